// What git knows of a file's past: whether it has changed since a revision, and its texts since then.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { getOrCreate } from '../../base/collections.js';
import { isFormattable, pathInside, realPathOf, workTreeOf } from '../files/paths.js';
import {
  changesSince,
  commitsOf,
  stagedChanges,
  versionsIn,
  type ChangeSet,
  type FileChange,
  type Version,
} from './changes.js';
import { Repository } from './repository.js';

/** The commit that files are compared with. */
export type Baseline =
  | { readonly kind: 'revision' | 'merge base'; readonly revision: string }
  /** `last change` is `HEAD` too, unless no file differs from that. Then it is the parent of `HEAD`. */
  | { readonly kind: 'last commit' | 'last change' };

export const LAST_COMMIT: Baseline = { kind: 'last commit' };

/** The histories of the repositories that some files are in. */
export class Histories {
  private readonly roots = new Map<string, string | undefined>();
  private readonly byRoot = new Map<string, History | Error>();

  constructor(private readonly baseline: Baseline) {}

  /** The history that a file is part of, and its name there. Undefined if it is in no work tree. */
  of(path: string): { history: History; name: string } | undefined {
    const real = realPathOf(path);
    const directory = dirname(real);
    if (!this.roots.has(directory)) this.roots.set(directory, workTreeOf(directory));
    const root = this.roots.get(directory);
    if (root === undefined) return undefined;
    const history = getOrCreate(this.byRoot, root, () => {
      try {
        return new History(new Repository(root), this.baseline);
      } catch (error) {
        return error as Error;
      }
    });
    if (history instanceof Error) throw history;
    return { history, name: pathInside(root, real)! };
  }
}

export class History {
  /** The commit of the baseline. Undefined if it lies before the first commit. */
  readonly start: string | undefined;
  readonly head: string | undefined;
  private readonly startFiles: Map<string, string>;
  private readonly changes: FileChange[];
  private readonly changedNames: Set<string>;
  private readonly staged: ChangeSet;
  private changeSets: ChangeSet[] | undefined;
  private goneFiles: Version[][] | undefined;

  constructor(
    readonly repository: Repository,
    baseline: Baseline,
  ) {
    const head = repository.find('HEAD');
    const since = (commit?: string): FileChange[] =>
      commit ? changesSince(repository, commit) : [];
    let start = 'revision' in baseline ? commitOf(repository, baseline) : head;
    let changes = since(start);
    this.staged = stagedChanges(repository);
    const isClean = ![...changes, ...this.staged.changes].some(({ name }) => isFormattable(name));
    if (head && baseline.kind === 'last change' && isClean) {
      start = repository.parentOf(head);
      changes = since(start);
    }
    [this.start, this.head, this.changes] = [start, head, changes];
    this.changedNames = new Set([...changes, ...this.staged.changes].map(({ name }) => name));
    this.startFiles = start ? repository.filesOf(start) : new Map<string, string>();
  }

  hasChanged(name: string): boolean {
    return this.changedNames.has(name) || !this.startFiles.has(name);
  }

  /** The Turtle and TriG files that git knows to have changed, deleted ones included. */
  changedFiles(): string[] {
    return [...this.changedNames].filter(isFormattable);
  }

  /** The text that a file had in the baseline, under whatever name git knows it by. */
  firstVersionOf(name: string): Version | undefined {
    const first = this.namesOf(name).find((each) => this.startFiles.has(each));
    if (first === undefined) return undefined;
    return { id: this.startFiles.get(first)!, name: first, place: 'accepted commit' };
  }

  /** That text, those of the later commits, and the staged one. */
  versionsOf(name: string): Version[] {
    const first = this.firstVersionOf(name);
    return [...(first ? [first] : []), ...versionsIn(this.laterChanges(), name).versions];
  }

  /** The versions of each file that is gone, and that git has not found under a new name. */
  gone(): Version[][] {
    if (this.goneFiles) return this.goneFiles;
    const later = this.laterChanges().flatMap(({ changes }) => changes);
    const renamed = new Set(
      later.flatMap(({ name, oldName }) => (name === oldName ? [] : oldName)),
    );
    const names = [...new Set([...this.changes, ...later].map(({ name }) => name))].filter(
      (name) =>
        isFormattable(name) && !renamed.has(name) && !existsSync(join(this.repository.root, name)),
    );
    this.goneFiles = names.map((name) => this.versionsOf(name)).filter(({ length }) => length > 0);
    return this.goneFiles;
  }

  private namesOf(name: string): string[] {
    return this.hasChanged(name) ? versionsIn(this.laterChanges(), name).names : [name];
  }

  private laterChanges(): ChangeSet[] {
    const { repository, start, head } = this;
    const range = start ? `${start}..${head}` : head!;
    return (this.changeSets ??= [
      this.staged,
      ...(head && head !== start ? commitsOf(repository, [range, '--']) : []),
    ]);
  }
}

function commitOf(
  repository: Repository,
  { kind, revision }: Baseline & { revision: string },
): string | undefined {
  if (revision === 'HEAD') return repository.find(revision);
  return kind === 'revision' ? repository.commitOf(revision) : repository.mergeBaseWith(revision);
}
