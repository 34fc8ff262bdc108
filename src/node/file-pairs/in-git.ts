import { existsSync, lstatSync } from 'node:fs';
import { join } from 'node:path';
import { syntaxOf } from '../files/paths.js';
import { git, gitFields, gitSetting, repositoryRoot } from '../git.js';
import { Refusal } from '../problem.js';
import { type FilePair, onDisk, type FileSide, withConversions } from './on-disk.js';

export interface GitRange {
  /** None stands for all that is not committed, untracked files included. */
  readonly revisions: string[];
  readonly paths: string[];
}

const NO_OBJECT = /^0+$/;
const LFS_POINTER = 'version https://git-lfs';

/** Tells revisions from paths as git does. `pathCount` is known if `--` stood between them. */
export function rangeOf(words: string[], pathCount: number | undefined): GitRange {
  repositoryRoot();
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
  const advice = isShallow() ? '; this clone is shallow, so fetch more of its history' : '';
  throw new Refusal(
    `"${stray}" is no revision${pathCount === undefined ? ' and no path' : ''} of this repository${advice}`,
  );
}

export function isShallow(): boolean {
  return gitSetting(['rev-parse', '--is-shallow-repository']).trim() === 'true';
}

/** The RDF files that `git diff` lists, with its renames. */
export function pairsInGit({ revisions, paths }: GitRange): FilePair[] {
  const root = repositoryRoot();
  const flags = [
    '--raw',
    '-z',
    '--no-abbrev',
    '--find-renames',
    '--no-relative',
    '--no-ext-diff',
    '--no-color',
  ];
  const range = revisions.length > 0 ? revisions : [head()];
  const fields = gitFields(['diff', ...flags, ...range, '--', ...paths]);

  const pairs: FilePair[] = [];
  for (let at = 0; at < fields.length;) {
    const [oldMode, newMode, oldId, newId, status, more] = fields[at++]!.slice(1).split(' ');
    if (more !== undefined) throw new Refusal('can compare two revisions only');
    const oldPath = fields[at++]!;
    const newPath = /^[RC]/.test(status!) ? fields[at++]! : oldPath;
    const now = sideOf(root, newPath, newMode!, newId!);
    pairs.push({
      old: sideOf(root, oldPath, oldMode!, oldId!, NO_OBJECT.test(newId!) ? now : undefined),
      new: now,
    });
  }
  if (revisions.length === 0) {
    const untracked = gitFields([
      'ls-files',
      '-z',
      '--full-name',
      '--others',
      '--exclude-standard',
      '--',
      ...(paths.length > 0 ? paths : [':/']),
    ]);
    for (const path of untracked.filter(syntaxOf)) {
      if (lstatSync(join(root, path)).isFile()) pairs.push({ new: onDisk(join(root, path), path) });
    }
  }
  return withConversions(pairs.filter((pair) => pair.old ?? pair.new));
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
  root: string,
  path: string,
  mode: string,
  id: string,
  checkout?: FileSide,
): FileSide | undefined {
  if (!mode.startsWith('100') || !syntaxOf(path)) return undefined;
  const file = onDisk(join(root, path), path);
  if (NO_OBJECT.test(id)) return file;
  const read = (): Buffer => {
    const stored = git(['cat-file', 'blob', id]).stdout;
    // A checkout may have CR LF in its long strings, which git takes out again.
    const needsFilters =
      stored.toString('latin1', 0, LFS_POINTER.length) === LFS_POINTER ||
      checkout?.read().includes(0x0d);
    return needsFilters
      ? git(['cat-file', '--filters', `--path=${path}`, id], { cwd: root }).stdout
      : stored;
  };
  return { ...file, origin: `${path}@${id.slice(0, 7)}`, read };
}
