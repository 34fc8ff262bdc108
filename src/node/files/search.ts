import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { compareCodePoints, compareSequences } from '../../base/comparators.js';
import { filesOfGit, isIgnoredByGit } from './git-files.js';
import { IgnoreFiles } from './ignore.js';
import { realPathOf, workTreeOf } from './paths.js';

const SKIPPED_DIRECTORIES = new Set(['.git', 'node_modules', '.venv']);

export interface Visitor {
  /** Whether a file of this name is of interest. */
  wants(name: string): boolean;
  file(path: string): Promise<void>;
  /** Says whether a directory is to be entered. */
  directory(path: string): Promise<boolean>;
  skipped(path: string): void;
  failed(path: string, error: unknown): void;
}

/** Visits the files below a directory in a fixed order: those that git sees, where it can be asked. */
export class Search {
  private readonly gitignore = new IgnoreFiles('.gitignore');

  constructor(private readonly visitor: Visitor) {}

  async start(directory: string): Promise<void> {
    const root = workTreeOf(realPathOf(directory));
    const isRoot = existsSync(join(directory, '.git'));
    const isIgnored =
      !isRoot &&
      ((root !== undefined && isIgnoredByGit(directory)) ||
        (await this.gitignore.ignores(directory, true)));
    const names = root === undefined || isIgnored ? undefined : filesOfGit(directory);
    if (!names) {
      // Naming a directory that git ignores is a request to look inside it all the same.
      await this.walk(directory, isIgnored ? directory : undefined, root !== undefined);
      return;
    }
    const wanted = names
      .filter((name) => !name.endsWith('/') && this.visitor.wants(name))
      .map((name) => name.split('/'));
    for (const parts of wanted.sort((a, b) => compareSequences(a, b, compareCodePoints))) {
      await this.visitor.file(join(directory, ...parts));
    }
  }

  private async walk(
    directory: string,
    within: string | undefined,
    isInWorkTree: boolean,
  ): Promise<void> {
    const { visitor } = this;
    const entries = readdirSync(directory, { withFileTypes: true }).filter((entry) =>
      entry.isDirectory() ? !SKIPPED_DIRECTORIES.has(entry.name) : visitor.wants(entry.name),
    );
    for (const entry of entries.sort((a, b) => compareCodePoints(a.name, b.name))) {
      const path = join(directory, entry.name);
      try {
        if (await this.gitignore.ignores(path, entry.isDirectory(), within)) visitor.skipped(path);
        else if (!entry.isDirectory()) await visitor.file(path);
        else if (!(await visitor.directory(path))) continue;
        else if (!existsSync(join(path, '.git'))) await this.walk(path, within, isInWorkTree);
        // A repository inside another belongs to someone else.
        else if (!isInWorkTree || within !== undefined) await this.start(path);
      } catch (error) {
        visitor.failed(path, error);
      }
    }
  }
}
