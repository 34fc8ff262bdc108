// Reads the versions of files that git stores.
import { git, gitFields, gitSetting } from './git.js';

const LFS_POINTER = 'version https://git-lfs';
/** A command line has a limited length. */
const PATHS_PER_COMMAND = 200;

export class Blobs {
  /** The paths that pass a smudge filter on checkout, as those of git-crypt and Git LFS do. */
  private readonly filtered = new Set<string>();

  /** `paths` lead from the root to all files that will be read. */
  constructor(
    readonly root: string,
    paths: readonly string[],
    private readonly env = process.env,
  ) {
    if (paths.length === 0) return;
    const input = `${paths.join('\0')}\0`;
    const fields = gitFields(['check-attr', '-z', '--stdin', 'filter'], { cwd: root, env, input });
    for (let at = 0; at < fields.length; at += 3) {
      if (!['unspecified', 'unset'].includes(fields[at + 2]!)) this.filtered.add(fields[at]!);
    }
  }

  /** The text of a blob. With `asCheckedOut`, it also gets the line endings of a checkout. */
  read(id: string, path: string, asCheckedOut = false): Buffer {
    if (!asCheckedOut && !this.filtered.has(path)) {
      const stored = git(['cat-file', 'blob', id], { cwd: this.root, env: this.env }).stdout;
      if (stored.toString('latin1', 0, LFS_POINTER.length) !== LFS_POINTER) return stored;
    }
    return git(['cat-file', '--filters', `--path=${path}`, id], { cwd: this.root, env: this.env })
      .stdout;
  }
}

/**
 * A partial clone fetches each missing blob when it is read, with a request of its own. Asking git
 * for the size of a diff makes it fetch all blobs of that diff at once.
 */
export function fetchTogether(range: string[], paths: readonly string[]): void {
  if (paths.length < 2 || !isPartialClone()) return;
  for (let at = 0; at < paths.length; at += PATHS_PER_COMMAND) {
    const some = paths.slice(at, at + PATHS_PER_COMMAND).map((path) => `:(top,literal)${path}`);
    gitSetting([
      'diff',
      '--shortstat',
      '--no-renames',
      '--no-ext-diff',
      '--no-textconv',
      ...range,
      '--',
      ...some,
    ]);
  }
}

export function isPartialClone(): boolean {
  const setting = '^(remote\\..*\\.promisor|extensions\\.partialclone)$';
  return gitSetting(['config', '--get-regexp', setting]) !== '';
}
