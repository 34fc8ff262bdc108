import { existsSync, lstatSync, statSync } from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import { addNew, getOrCreate } from '../../base/collections.js';
import { Refusal, toProblem, type Problem } from '../problem.js';
import { IgnoreFiles } from './ignore.js';
import { checkName, GLOB, isFormattable, parentOf, realPathOf } from './paths.js';
import type { Visitor } from './search.js';

export interface FoundFile {
  readonly path: string;
  readonly size: number;
}

export interface Found {
  /** In a fixed order, and each once, however many paths lead to it. */
  readonly files: FoundFile[];
  /** The named paths that `.prttlignore` lists. */
  readonly ignored: string[];
  /** What a search has passed over. */
  readonly skipped: string[];
  readonly errors: Problem[];
}

export async function findFiles(paths: readonly string[]): Promise<Found> {
  const finder = new Finder();
  for (const path of paths) await finder.guarded(path, () => finder.add(path));
  return finder;
}

class Finder implements Found {
  readonly files: FoundFile[] = [];
  readonly ignored: string[] = [];
  readonly skipped: string[] = [];
  readonly errors: Problem[] = [];
  private readonly links = new Map<string, boolean>();
  private readonly seen = new Set<string>();
  private readonly prttlignore = new IgnoreFiles('.prttlignore');

  async guarded(path: string, step: () => Promise<void>): Promise<void> {
    try {
      await step();
    } catch (error) {
      this.errors.push(toProblem(error, path));
    }
  }

  async add(path: string): Promise<void> {
    await (GLOB.test(path) && !existsSync(path) ? this.addMatches(path) : this.addNamed(path));
  }

  private async addNamed(path: string): Promise<void> {
    const isDirectory = statSync(path).isDirectory();
    if (await this.isIgnored(path, isDirectory)) this.ignored.push(path);
    else if (!isDirectory) this.addFile(path);
    else await this.search(path, isFormattable, (each) => this.addFound(each, path));
  }

  private async addMatches(glob: string): Promise<void> {
    const pattern = new (await import('./pattern.js')).Pattern(glob);
    const wants = (name: string): boolean =>
      isFormattable(name) || (pattern.namesExtension && extname(name) === extname(glob));
    const matches: string[] = [];
    if (existsSync(pattern.directory)) {
      await this.search(pattern.directory, wants, (path) => {
        if (pattern.matches(path)) matches.push(path);
        return Promise.resolve();
      });
    }
    if (matches.length === 0) {
      throw new Refusal('no such file, and no file matches it as a pattern');
    }
    for (const path of matches) {
      await this.guarded(path, () => this.addFound(path, pattern.directory, this.ignored));
    }
  }

  private async search(
    directory: string,
    wants: Visitor['wants'],
    visit: Visitor['file'],
  ): Promise<void> {
    const { Search } = await import('./search.js');
    await new Search({
      wants,
      file: (path) => this.guarded(path, () => visit(path)),
      directory: (path) => this.admits(path, true, this.skipped),
      skipped: (path) => this.skipped.push(path),
      failed: (path, error) => this.errors.push(toProblem(error, path)),
    }).start(directory);
  }

  private async addFound(path: string, directory: string, refused = this.skipped): Promise<void> {
    if (!(await this.admits(path, false, refused))) return;
    // Git also lists files that have been deleted, and those of a folder that has become a link.
    if (!existsSync(path)) return;
    if (this.passesLink(path, resolve(directory))) this.skipped.push(path);
    else if (statSync(path).isFile()) this.addFile(path);
  }

  /** Tells whether there is a symbolic link on the way from a directory down to a path. */
  private passesLink(path: string, directory: string): boolean {
    const absolute = resolve(path);
    if (absolute === directory || parentOf(absolute) === undefined) return false;
    const isLink = getOrCreate(this.links, absolute, () => lstatSync(absolute).isSymbolicLink());
    return isLink || this.passesLink(dirname(absolute), directory);
  }

  /** A named link is ignored if its target is, as that is the file which would be written. */
  private async isIgnored(path: string, isDirectory: boolean): Promise<boolean> {
    const { prttlignore } = this;
    return (
      (await prttlignore.ignores(path, isDirectory)) ||
      prttlignore.ignores(realPathOf(path), isDirectory)
    );
  }

  private async admits(path: string, isDirectory: boolean, refused: string[]): Promise<boolean> {
    const isIgnored = await this.prttlignore.ignores(path, isDirectory);
    if (isIgnored) refused.push(path);
    else checkName(path);
    return !isIgnored;
  }

  private addFile(path: string): void {
    if (addNew(this.seen, realPathOf(path))) this.files.push({ path, size: statSync(path).size });
  }
}
