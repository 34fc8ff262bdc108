import { sameItems } from '../base/collections.js';
import { completeStyle } from '../options/resolve.js';
import type { Style } from '../options/style.js';
import type { FileGroup } from './file-groups.js';
import type { FileProfile } from './measure/file-profile.js';

/** Options for some files, and why. */
export interface Decision {
  /** Empty for all files. */
  readonly globs: string[];
  readonly files: ReadonlySet<FileProfile>;
  readonly options: Partial<Style>;
  readonly evidence: string;
}

/** Collects decisions, and writes them as options and overrides. */
export class ConfigBuilder {
  readonly decisions: Decision[] = [];
  private readonly styles: Map<FileProfile, Partial<Style>>;

  constructor(files: readonly FileProfile[]) {
    this.styles = new Map(files.map((file) => [file, file.baseline]));
  }

  styleOf(file: FileProfile): Style {
    return completeStyle(this.styles.get(file)!);
  }

  /**
   * Records an answer for some groups of files, or for all if there is no group. Options that
   * change nothing are left out.
   */
  decide(groups: readonly FileGroup[], answer: Partial<Style>, evidence: string): void {
    const files =
      groups.length > 0 ? groups.flatMap((group) => group.files) : [...this.styles.keys()];
    const changes = ([key, value]: [string, unknown]): boolean =>
      files.some(
        (file) => JSON.stringify(this.styleOf(file)[key as keyof Style]) !== JSON.stringify(value),
      );
    const options = Object.fromEntries(Object.entries(answer).filter(changes));
    if (Object.keys(options).length === 0) return;
    for (const file of files) this.styles.set(file, { ...this.styles.get(file), ...options });
    this.decisions.push({
      globs: groups.map(({ glob }) => glob),
      files: new Set(files),
      options,
      evidence,
    });
  }

  /** The content of `.prttlrc.json`. */
  config(): object {
    const general: Partial<Style> = {};
    const overrides: Omit<Decision, 'evidence'>[] = [];
    for (const { globs, files, options } of this.decisions) {
      const lastRival = overrides.findLastIndex(
        (other) =>
          Object.keys(options).some((key) => key in other.options) &&
          [...files].some((file) => other.files.has(file)),
      );
      // Options may join an earlier override, unless one in between would overrule them.
      const open = overrides.slice(Math.max(lastRival, 0));
      const home =
        globs.length === 0 && lastRival < 0
          ? general
          : open.find((other) => sameItems(other.globs, globs))?.options;
      if (home) Object.assign(home, options);
      else overrides.push({ globs, files, options: { ...options } });
    }
    if (overrides.length === 0) return general;
    const written = overrides.map(({ globs, options }) => ({
      files: globs.length > 0 ? globs : ['*'],
      options,
    }));
    return { ...general, overrides: written };
  }
}
