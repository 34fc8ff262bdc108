// A document of JSON-LD takes the meaning of its keys from its context, which may be another file.
import { basename, join } from 'node:path';
import { git, gitSetting } from '../git.js';
import { type FilePair, type FileSide, onDisk } from './on-disk.js';

/**
 * Tells each side in which revision its context is, and adds the documents that name a changed file,
 * as their graphs may have changed with it. `range` is what `git diff` was given.
 */
export function withContexts(
  pairs: FilePair[],
  changed: readonly string[],
  root: string,
  range: { flags: string[]; revisions: string[]; paths: string[] },
): FilePair[] {
  const names = changed
    .filter((path) => /\.json(?:ld)?$/i.test(path))
    .map((path) => basename(path));
  if (names.length === 0) return pairs;
  const [old, now] = revisionsOf(range.revisions, range.flags);
  const inRevision = (
    side: FileSide | undefined,
    revision: string | undefined,
  ): FileSide | undefined =>
    side && revision !== undefined ? { ...side, stored: { root, revision } } : side;
  const stored = (path: string): FileSide => ({
    ...onDisk(join(root, path), path),
    read: () => git(['cat-file', 'blob', `${old}:${path}`], { cwd: root }).stdout,
  });
  const known = new Set(changed);
  const search = ['grep', '-z', '-l', '-F', '--no-color', '--full-name', '-f', '-', old, '--'];
  const users = gitSetting([...search, ':(top,icase)*.jsonld'], root, `${names.join('\n')}\n`)
    .split('\0')
    .map((name) => name.slice(old.length + 1))
    .filter((path) => path !== '' && !known.has(path))
    .map((path) => ({ old: stored(path), new: stored(path) }));
  // With paths, a file that is not listed may have changed all the same.
  return [...pairs, ...(range.paths.length > 0 ? [] : users)].map((pair) => ({
    ...pair,
    old: inRevision(pair.old, old),
    new: inRevision(pair.new, now),
  }));
}

/** The new revision is empty for the index, and missing for the working tree. */
function revisionsOf(revisions: string[], flags: string[]): [old: string, now: string | undefined] {
  const answer = (...args: string[]): string[] => gitSetting(args).trim().split('\n');
  // `A..B`, `A...B` and `B^!` each expand to B first, and end with what they leave out.
  const ids = answer('rev-parse', '--revs-only', ...revisions);
  const [first = '', second] = ids;
  const start = ids.find((id) => id.startsWith('^'));
  if (start) return [start.slice(1), first];
  const old = flags.includes('--merge-base')
    ? answer('merge-base', first, second ?? 'HEAD')[0]!
    : first;
  return [old, second ?? (flags.includes('--cached') ? '' : undefined)];
}
