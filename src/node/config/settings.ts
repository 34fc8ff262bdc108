import { dirname, join, resolve } from 'node:path';
import type { Style } from '../../options/style.js';
import { parentOf, shownPath } from '../files/paths.js';
import { readNothing, readOptional, readText } from '../files/read.js';
import { about, Refusal } from '../problem.js';
import { parseConfig, styleFor, type Config } from './config-file.js';
import { EditorConfigs } from './editorconfig.js';

const CONFIG_NAMES = ['.prttlrc.json', 'package.json'];

/** Finds the options of each file: flags beat the config, which beats `.editorconfig`. */
export class Settings {
  /** The config files that have been used. */
  readonly used = new Set<string>();
  private readonly named: Config | undefined;
  private readonly nearest = new Map<string, Config | undefined>();
  private readonly editorConfigs: EditorConfigs;

  /** `config` is a file, false for none, or undefined for the nearest. */
  constructor(
    private readonly flags: Partial<Style> = {},
    private readonly config?: string | false,
    private readonly readAbsent = readNothing,
  ) {
    this.editorConfigs = new EditorConfigs(readAbsent);
    if (typeof config !== 'string') return;
    this.named = load(resolve(config), readText);
    if (!this.named) throw new Refusal('found no "prttl" key', { path: config });
  }

  async styleOf(path: string): Promise<Partial<Style>> {
    if (this.config === false) return this.flags;
    const config = this.named ?? this.nearestTo(dirname(resolve(path)));
    if (config) this.used.add(shownPath(config.path));
    return {
      ...this.editorConfigs.styleFor(path),
      ...(config && (await styleFor(config, path))),
      ...this.flags,
    };
  }

  private nearestTo(directory: string | undefined): Config | undefined {
    if (directory === undefined) return undefined;
    if (!this.nearest.has(directory)) {
      let config: Config | undefined;
      const read = (path: string): string | undefined =>
        readOptional(path) ?? this.readAbsent(path);
      for (const name of CONFIG_NAMES) config ??= load(join(directory, name), read);
      this.nearest.set(directory, config ?? this.nearestTo(parentOf(directory)));
    }
    return this.nearest.get(directory);
  }
}

function load(path: string, read: (path: string) => string | undefined): Config | undefined {
  return about(shownPath(path), () => {
    const text = read(path);
    return text === undefined ? undefined : parseConfig(path, text);
  });
}
