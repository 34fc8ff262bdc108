import { existsSync, lstatSync } from 'node:fs';
import { join } from 'node:path';
import { pushAll } from '../../base/collections.js';
import { Blobs, fetchTogether, isPartialClone } from '../git-blobs.js';
import { adviceOnRevision, git, gitFields, gitSetting, repositoryRoot } from '../git.js';
import { mayHoldRdf } from '../other-syntaxes/sniff.js';
import { Refusal } from '../problem.js';
import type { Revision } from '../revision-search.js';
import { withContexts } from './context-users.js';
import { type FilePair, type FileSide, onDisk, withConversions } from './on-disk.js';

export interface GitRange {
  /** None stands for all that is not committed, untracked files included. */
  readonly revisions: string[];
  readonly paths: string[];
  /** Flags of `git diff` that choose the two sides, such as `--cached`. */
  readonly flags?: string[];
}

const NO_OBJECT = /^0+$/;

/** Tells revisions from paths as git does. `pathCount` is known if `--` stood between them. */
export function rangeOf(words: string[], pathCount: number | undefined): GitRange {
  git(['rev-parse', '--git-dir']);
  const isRevision = (word: string): boolean =>
    !word.startsWith('-') &&
    git(['rev-parse', '--revs-only', word, '--'], { highestStatus: 128 }).status === 0;
  const firstPath = words.findIndex(
    (word, index) => index === words.length - (pathCount ?? 0) || !isRevision(word),
  );
  const revisions = words.slice(0, firstPath < 0 ? undefined : firstPath);
  const paths = words.slice(revisions.length);
  const isKnown = (path: string): boolean =>
    existsSync(path) ||
    git(['rev-list', '-1', '--all', '--', path], { highestStatus: 128 }).stdout.length > 0;
  const stray =
    pathCount === undefined
      ? paths.find((path) => !isKnown(path))
      : paths.slice(0, paths.length - pathCount)[0];
  if (stray === undefined) return { revisions, paths };
  const advice = adviceOnRevision(stray);
  throw new Refusal(
    `"${stray}" is no revision${pathCount === undefined ? ' and no path' : ''} of this repository${advice}`,
  );
}

export function isShallow(): boolean {
  return gitSetting(['rev-parse', '--is-shallow-repository']).trim() === 'true';
}

const RAW_DIFF = '--raw -z --no-abbrev --find-renames --no-relative --no-ext-diff --no-color'.split(
  ' ',
);

/** The RDF files that `git diff` lists, with its renames. */
export function pairsInGit({ revisions, paths, flags = [] }: GitRange): FilePair[] {
  const root = rootOfRepository();
  const compared = revisions.length > 0 ? revisions : [head()];
  const range = [...flags, ...compared];
  const fields = gitFields(['diff', ...RAW_DIFF, ...range, '--', ...paths]);
  const names = fields.filter(mayHoldRdf);
  const blobs = new Blobs(root, names);
  fetchTogether(range, names);
  const pairs: FilePair[] = [];
  for (let at = 0; at < fields.length;) {
    const [oldMode, newMode, oldId, newId, status, more] = fields[at++]!.slice(1).split(' ');
    if (more !== undefined) throw new Refusal('can compare two revisions only');
    const oldPath = fields[at++]!;
    const newPath = /^[RC]/.test(status!) ? fields[at++]! : oldPath;
    if (status === 'U' && flags.includes('--cached')) {
      const side = mayHoldRdf(oldPath) ? onDisk(join(root, oldPath), oldPath) : undefined;
      pairs.push({ old: side, new: side, isUnmerged: true });
      continue;
    }
    const now = sideOf(blobs, newPath, newMode!, newId!);
    const old = sideOf(blobs, oldPath, oldMode!, oldId!, NO_OBJECT.test(newId!) ? now : undefined);
    pairs.push({ old, new: now });
  }
  if (revisions.length + flags.length === 0) pushAll(pairs, untrackedPairs(root, paths));
  const found = pairs.filter((pair) => pair.old ?? pair.new);
  return withConversions(withContexts(found, fields, root, { flags, revisions: compared, paths }));
}

function rootOfRepository(): string {
  const isBare = gitSetting(['rev-parse', '--is-bare-repository']).trim() === 'true';
  return isBare ? process.cwd() : repositoryRoot();
}

/** Names the two sides of a range. */
export function titleOfRange({ revisions, flags = [] }: GitRange): string {
  const [first = 'HEAD', second] = revisions.map((each) =>
    each.replace(/\b([\da-f]{7})[\da-f]{33,}/g, '$1'),
  );
  if (second === undefined && /\.\.|\^!/.test(first)) return first;
  const start = flags.includes('--merge-base') ? `the merge base with ${first}` : first;
  return `${start} → ${second ?? (flags.includes('--cached') ? 'the staged files' : 'the working tree')}`;
}

/** Says where the new side of a range is. */
export function newRevisionOf({ revisions, flags = [] }: GitRange): Revision {
  const root = rootOfRepository();
  // `A..B`, `A...B` and `B^!` each expand to B and then others.
  const ids =
    revisions.length > 0
      ? gitSetting(['rev-parse', '--revs-only', revisions.at(-1)!])
          .trim()
          .split('\n')
      : [];
  // Searching a commit of a partial clone would fetch each of its files.
  if (revisions.length + ids.length > 2 && !isPartialClone()) return { root, git: ids[0]! };
  return { root, git: flags.includes('--cached') ? '--cached' : '--untracked' };
}

function untrackedPairs(root: string, paths: string[]): FilePair[] {
  const list = ['ls-files', '-z', '--full-name', '--others', '--exclude-standard'];
  return (
    gitFields([...list, '--', ...(paths.length > 0 ? paths : [':/'])])
      .filter(mayHoldRdf)
      // A name that is not UTF-8 is not found. It stays, to be reported as an error of its own.
      .filter((path) => lstatSync(join(root, path), { throwIfNoEntry: false })?.isFile() ?? true)
      .map((path) => ({ new: onDisk(join(root, path), path) }))
  );
}

/** Before the first commit, that is the empty tree. */
function head(): string {
  const id = gitSetting(['rev-parse', '--quiet', '--verify', 'HEAD']);
  return (
    id || git(['hash-object', '-t', 'tree', '--stdin'], { input: '' }).stdout.toString()
  ).trim();
}

/** Undefined for links, submodules and other files. `checkout` is the working file that it is compared with. */
function sideOf(
  blobs: Blobs,
  path: string,
  mode: string,
  id: string,
  checkout?: FileSide,
): FileSide | undefined {
  if (!mode.startsWith('100') || !mayHoldRdf(path)) return undefined;
  const file = onDisk(join(blobs.root, path), path);
  if (NO_OBJECT.test(id)) return file;
  // A checkout may have CR LF in its long strings, which git takes out again.
  const read = (): Buffer => blobs.read(id, path, checkout?.read().includes(0x0d));
  return { ...file, origin: `${path}@${id.slice(0, 7)}`, read };
}
