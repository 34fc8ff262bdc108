// Reads which files some commits, the index or the work tree have changed.
import type { Repository } from './repository.js';

/** A text that git stores for a file. */
export interface Version {
  /** The id of the blob. */
  readonly id: string;
  /** The name that the file had then, from the root of the repository. */
  readonly name: string;
  readonly place: 'commit' | 'accepted commit' | 'index';
}

export interface FileChange {
  readonly name: string;
  readonly oldName: string;
  /** The new blob. Undefined if the name is no longer that of a regular file. */
  readonly id: string | undefined;
}

/** One commit, or what is staged. */
export interface ChangeSet {
  readonly place: Version['place'];
  readonly changes: FileChange[];
}

const RAW = ['--raw', '-z', '--no-abbrev', '--no-ext-diff', '--ignore-submodules'];
const RAW_LINE = /^\n?:\d+ (\d+) \w+ (\w+) ([A-Z])\d*$/;
/** It counts on any line, since a squash puts the messages of several commits together. */
const TRAILER = /^Prttl: *accept\s*$/im;

/** The commits that `git log` finds with these arguments, the newest first. */
export function commitsOf(repository: Repository, args: string[]): ChangeSet[] {
  const format = ['--format=message %B', '--no-show-signature', '--topo-order', '--root', '-m'];
  return parse(repository.fields(['log', ...format, ...RAW, '--find-renames', ...args]), 'commit');
}

export function stagedChanges(repository: Repository): ChangeSet {
  return parse(repository.fields(['diff', '--cached', ...RAW, '--find-renames']), 'index')[0]!;
}

/** How the work tree differs from a commit. Git does not know the blobs of the work tree yet. */
export function changesSince(repository: Repository, commit: string): FileChange[] {
  return parse(repository.fields(['diff', ...RAW, '--no-renames', commit, '--']), 'index')[0]!
    .changes;
}

function parse(fields: string[], place: 'commit' | 'index'): ChangeSet[] {
  const sets: ChangeSet[] = place === 'index' ? [{ place, changes: [] }] : [];
  for (let at = 0; at < fields.length;) {
    const field = fields[at++]!;
    const [, mode, id, status] = RAW_LINE.exec(field) ?? [];
    if (mode === undefined) {
      sets.push({ place: TRAILER.test(field) ? 'accepted commit' : 'commit', changes: [] });
      continue;
    }
    const oldName = fields[at++]!;
    const name = status === 'R' || status === 'C' ? fields[at++]! : oldName;
    sets.at(-1)!.changes.push({ name, oldName, id: mode.startsWith('100') ? id : undefined });
  }
  return sets;
}

/**
 * The versions that some change sets give a file, the oldest first, and all names that it had.
 * `sets` has the newest first. An accepted commit that changes nothing accepts all files.
 */
export function versionsIn(
  sets: ChangeSet[],
  newestName: string,
): { versions: Version[]; names: string[] } {
  const versions: Version[] = [];
  const names = [newestName];
  let acceptsNext = false;
  for (const { place, changes } of sets) {
    acceptsNext ||= place === 'accepted commit' && changes.length === 0;
    const change = changes.find(({ name }) => name === names[0]);
    if (change?.id === undefined) continue;
    versions.unshift({
      id: change.id,
      name: change.name,
      place: acceptsNext ? 'accepted commit' : place,
    });
    if (change.oldName !== change.name) names.unshift(change.oldName);
    acceptsNext = false;
  }
  return { versions, names };
}
