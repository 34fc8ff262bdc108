// Asks git about one work tree.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { NO_MONITOR, OWN_REPOSITORY } from '../files/git-files.js';
import { adviceOnRevision, git, gitFields } from '../git.js';
import { Refusal } from '../problem.js';

/** `REBASE_HEAD` is not among them, as it outlives a rebase. */
const MIDWAY_REFS = ['MERGE_HEAD', 'CHERRY_PICK_HEAD', 'REVERT_HEAD'];
const REBASE_DIRECTORIES = ['rebase-merge', 'rebase-apply'];

export class Repository {
  constructor(readonly root: string) {}

  ask(args: string[], highestStatus = 0, input?: string): string {
    const options = { cwd: this.root, env: OWN_REPOSITORY, highestStatus, input };
    return git([...NO_MONITOR, ...args], options)
      .stdout.toString()
      .replace(/\n$/, '');
  }

  fields(args: string[]): string[] {
    return gitFields([...NO_MONITOR, ...args], { cwd: this.root, env: OWN_REPOSITORY });
  }

  gitDirectory(): string {
    return resolve(this.root, this.ask(['rev-parse', '--git-dir']));
  }

  /** Whether a merge, a rebase, a cherry-pick or a revert has stopped halfway. */
  isMidway(): boolean {
    const paths = this.ask([
      'rev-parse',
      ...REBASE_DIRECTORIES.flatMap((each) => ['--git-path', each]),
    ]);
    if (paths.split('\n').some((path) => existsSync(resolve(this.root, path)))) return true;
    return / commit /.test(
      this.ask(['cat-file', '--batch-check'], 0, `${MIDWAY_REFS.join('\n')}\n`),
    );
  }

  /** The id of a commit. Undefined if there is none of that name. */
  find(revision: string): string | undefined {
    const args = ['rev-parse', '--quiet', '--verify', '--end-of-options', `${revision}^{commit}`];
    return this.ask(args, 1) || undefined;
  }

  commitOf(revision: string): string {
    return this.find(revision) ?? this.refuse(revision, 'is no revision of this repository');
  }

  mergeBaseWith(revision: string): string {
    const base = this.ask(['merge-base', this.commitOf(revision), 'HEAD'], 1);
    return base || this.refuse(revision, 'has no merge base with HEAD');
  }

  isAncestor(commit: string): boolean {
    return this.ask(['merge-base', commit, 'HEAD'], 128) === commit;
  }

  /** The first parent of a commit. Undefined for the first commit of all. */
  parentOf(commit: string): string | undefined {
    // A shallow clone hides the parents that it lacks, but the commit itself still names them.
    const header = this.ask(['cat-file', 'commit', commit]).split('\n\n')[0]!;
    const parent = /^parent (\w+)/m.exec(header)?.[1];
    if (parent === undefined || this.find(parent)) return parent;
    throw new Refusal(
      'the last commit is checked against its parent, which this shallow clone lacks; run "git fetch --deepen=1", or set "fetch-depth: 2" on actions/checkout',
      { path: undefined },
    );
  }

  /** The blob of each regular file in a commit, by its name. */
  filesOf(commit: string): Map<string, string> {
    const files = new Map<string, string>();
    for (const entry of this.fields(['ls-tree', '-r', '-z', commit])) {
      const [, id, name] = /^100\d+ blob (\w+)\t(.*)$/s.exec(entry) ?? [];
      if (id !== undefined) files.set(name!, id);
    }
    return files;
  }

  private refuse(revision: string, fault: string): never {
    throw new Refusal(`"${revision}" ${fault}${adviceOnRevision(revision, this.root)}`, {
      path: undefined,
    });
  }
}
