import { completeStyle } from '../options/resolve.js';
import type { Style } from '../options/style.js';
import type { FileGroup } from './file-groups.js';
import type { FileProfile } from './measure/file-profile.js';

/** Options for some files, and the evidence for them. */
export interface Choice {
  /** Undefined for all files. */
  readonly group: FileGroup | undefined;
  readonly options: Partial<Style>;
  readonly evidence: string;
}

/** The config so far, as a list of choices. An override overrules the options for all files. */
export class Draft {
  constructor(readonly choices: readonly Choice[] = []) {}

  /** The groups that have an override, in the order in which they apply. */
  get groups(): FileGroup[] {
    return [...new Set(this.choices.flatMap(({ group }) => group ?? []))];
  }

  /** Adds a choice, less the options that change nothing for any of its files. */
  with(choice: Choice, files: readonly FileProfile[]): Draft {
    const styles = [...(choice.group?.files ?? files)].map((file) => this.styleOf(file));
    const changes = ([key, value]: [string, unknown]): boolean =>
      styles.some((style) => JSON.stringify(style[key as keyof Style]) !== JSON.stringify(value));
    const options = Object.fromEntries(Object.entries(choice.options).filter(changes));
    return Object.keys(options).length > 0
      ? new Draft([...this.choices, { ...choice, options }])
      : this;
  }

  without(choice: Choice): Draft {
    return new Draft(this.choices.filter((each) => each !== choice));
  }

  styleOf(file: FileProfile): Style {
    const style = { ...file.baseline, ...this.optionsOf(undefined) };
    for (const group of this.groups) {
      if (group.files.has(file)) Object.assign(style, this.optionsOf(group));
    }
    return completeStyle(style);
  }

  /** Returns the content of `.prttlrc.json`. Overrides with the same options are joined. */
  config(): object {
    const overrides: { files: string[]; options: Partial<Style> }[] = [];
    for (const group of this.groups) {
      const [last, options] = [overrides.at(-1), this.optionsOf(group)];
      if (last && JSON.stringify(last.options) === JSON.stringify(options)) {
        last.files.push(group.glob);
      } else overrides.push({ files: [group.glob], options });
    }
    return { ...this.optionsOf(undefined), ...(overrides.length > 0 && { overrides }) };
  }

  private optionsOf(group: FileGroup | undefined): Partial<Style> {
    const options: Partial<Style> = {};
    for (const choice of this.choices) {
      if (choice.group === group) Object.assign(options, choice.options);
    }
    return options;
  }
}
