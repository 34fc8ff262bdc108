// What git knows of a file's past: whether it has changed since a revision, and its text there.
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { getOrCreate } from '../base/collections.js';
import { NO_MONITOR, OWN_REPOSITORY } from './files/git-files.js';
import { pathInside, realPathOf, workTreeOf } from './files/paths.js';
import { Blobs } from './git-blobs.js';
import { git, gitFields } from './git.js';
import { Refusal } from './problem.js';

/** The commit that files are compared with. */
export interface Baseline {
  readonly revision: string;
  /** Whether it is the merge base of that revision and `HEAD`, and not the revision itself. */
  readonly isMergeBase: boolean;
}

export const LAST_COMMIT: Baseline = { revision: 'HEAD', isMergeBase: false };

const UNFINISHED = ['MERGE_HEAD', 'CHERRY_PICK_HEAD', 'REVERT_HEAD', 'REBASE_HEAD'];

/** The histories of the repositories that some files are in. */
export class Histories {
  private readonly roots = new Map<string, string | undefined>();
  private readonly byRoot = new Map<string, History | Error>();

  constructor(private readonly baseline: Baseline) {}

  /** The past of a file. Undefined if it is in no git work tree. */
  of(path: string): FileHistory | undefined {
    const real = realPathOf(path);
    const directory = dirname(real);
    if (!this.roots.has(directory)) this.roots.set(directory, workTreeOf(directory));
    const root = this.roots.get(directory);
    if (root === undefined) return undefined;
    const history = getOrCreate(this.byRoot, root, () => {
      try {
        return new History(root, this.baseline);
      } catch (error) {
        return error as Error;
      }
    });
    if (history instanceof Error) throw history;
    return history.of(pathInside(root, real)!);
  }
}

export interface FileHistory {
  readonly status: 'new' | 'changed' | 'unchanged';
  /** Whether a merge, a rebase, a cherry-pick or a revert has stopped halfway. */
  readonly isMerging: boolean;
  /** Reads the old text. With `asCheckedOut`, it has the line endings that a checkout gives it. */
  readonly readOld: (asCheckedOut: boolean) => Buffer;
}

class History {
  /** The blob of each file in the baseline, by the name that the file has now. */
  private readonly ids = new Map<string, string>();
  private readonly changed = new Set<string>();
  private readonly isMerging: boolean;
  private blobs: Blobs | undefined;

  constructor(
    private readonly root: string,
    baseline: Baseline,
  ) {
    const gitDirectory = resolve(root, this.ask(['rev-parse', '--git-dir']));
    this.isMerging = UNFINISHED.some((name) => existsSync(join(gitDirectory, name)));
    const commit = this.commitOf(baseline);
    if (commit === undefined) return;
    for (const entry of this.fields(['ls-tree', '-r', '-z', commit])) {
      const [, id, name] = /^100\d+ blob (\w+)\t(.*)$/s.exec(entry) ?? [];
      if (id !== undefined) this.ids.set(name!, id);
    }
    const fields = this.fields([
      ...NO_MONITOR,
      'diff',
      '--name-status',
      '-z',
      '--find-renames',
      '--no-ext-diff',
      '--ignore-submodules',
      commit,
      '--',
    ]);
    for (let at = 0; at < fields.length;) {
      const [status, old] = [fields[at++]!, fields[at++]!];
      const name = /^[RC]/.test(status) ? fields[at++]! : old;
      if (this.ids.has(old)) this.ids.set(name, this.ids.get(old)!);
      this.changed.add(name);
    }
  }

  of(name: string): FileHistory {
    const id = this.ids.get(name);
    return {
      status: id === undefined ? 'new' : this.changed.has(name) ? 'changed' : 'unchanged',
      isMerging: this.isMerging,
      readOld: (asCheckedOut) =>
        (this.blobs ??= new Blobs(this.root, [name, ...this.changed], OWN_REPOSITORY)).read(
          id!,
          name,
          asCheckedOut,
        ),
    };
  }

  /** Undefined before the first commit. */
  private commitOf(baseline: Baseline): string | undefined {
    const { revision, isMergeBase } = baseline;
    const id = this.ask(
      ['rev-parse', '--quiet', '--verify', '--end-of-options', `${revision}^{commit}`],
      1,
    );
    const commit = id && isMergeBase ? this.ask(['merge-base', id, 'HEAD'], 1) : id;
    if (commit || revision === 'HEAD') return commit || undefined;
    const isShallow = this.ask(['rev-parse', '--is-shallow-repository']) === 'true';
    const advice = isShallow ? '; this clone is shallow, so fetch more of its history' : '';
    throw new Refusal(
      `"${revision}" ${id ? 'has no merge base with HEAD' : 'is no revision of this repository'}${advice}`,
      { path: undefined },
    );
  }

  private ask(args: string[], highestStatus = 0): string {
    return git(args, { cwd: this.root, env: OWN_REPOSITORY, highestStatus })
      .stdout.toString()
      .trim();
  }

  private fields(args: string[]): string[] {
    return gitFields(args, { cwd: this.root, env: OWN_REPOSITORY });
  }
}
