import { existsSync, statSync } from 'node:fs';
import { extname } from 'node:path';
import { addNew } from '../../base/collections.js';
import { Refusal, toProblem, type Problem } from '../problem.js';
import { IgnoreFiles } from './ignore.js';
import { GLOB, isFormattable, realPathOf } from './paths.js';
import type { Visitor } from './search.js';

const BAD_NAME = 'the name is not valid UTF-8; rename it';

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
    if (await this.prttlignore.ignores(path, isDirectory)) this.ignored.push(path);
    else if (!isDirectory) this.addFile(path);
    else await this.search(path, isFormattable, (each) => this.addFound(each));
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
    for (const path of matches) await this.guarded(path, () => this.addFound(path, this.ignored));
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

  private async addFound(path: string, refused = this.skipped): Promise<void> {
    if (!(await this.admits(path, false, refused))) return;
    // A link may lead to a directory or nowhere, and git also lists files that have been deleted.
    if (existsSync(path) && statSync(path).isFile()) this.addFile(path);
  }

  private async admits(path: string, isDirectory: boolean, refused: string[]): Promise<boolean> {
    const isIgnored = await this.prttlignore.ignores(path, isDirectory);
    if (isIgnored) refused.push(path);
    else if (path.includes('\uFFFD') && !existsSync(path)) throw new Refusal(BAD_NAME);
    return !isIgnored;
  }

  private addFile(path: string): void {
    if (addNew(this.seen, realPathOf(path))) this.files.push({ path, size: statSync(path).size });
  }
}
