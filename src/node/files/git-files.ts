import { basename, dirname } from 'node:path';
import { git, gitFields } from '../git.js';
import { realPathOf } from './paths.js';

// A hook sets these for the root of its repository, and they would mislead git anywhere else.
export const OWN_REPOSITORY = {
  ...process.env,
  GIT_DIR: undefined,
  GIT_WORK_TREE: undefined,
  GIT_INDEX_FILE: undefined,
};
/** Looking at a repository must not run a command from its config. */
export const NO_MONITOR = ['-c', 'core.fsmonitor='];

/** The paths that git sees below a directory, or undefined if git cannot say. */
export function filesOfGit(directory: string): string[] | undefined {
  try {
    const args = [...NO_MONITOR, 'ls-files', '-z', '--cached', '--others', '--exclude-standard'];
    return gitFields(args, { cwd: directory, env: OWN_REPOSITORY });
  } catch {
    return undefined;
  }
}

export function isIgnoredByGit(directory: string): boolean {
  const real = realPathOf(directory);
  try {
    const args = [
      ...NO_MONITOR,
      'check-ignore',
      '--quiet',
      '--no-index',
      '--',
      `./${basename(real)}`,
    ];
    return git(args, { cwd: dirname(real), env: OWN_REPOSITORY, highestStatus: 1 }).status === 0;
  } catch {
    return false;
  }
}

/** The encoding that git's attributes give a file, if any. */
export function workingTreeEncodingOf(path: string): string | undefined {
  const real = realPathOf(path);
  try {
    const args = ['check-attr', '-z', 'working-tree-encoding', '--', basename(real)];
    const value = gitFields(args, { cwd: dirname(real), env: OWN_REPOSITORY })[2];
    return value === 'unspecified' || value === 'unset' ? undefined : value;
  } catch {
    return undefined;
  }
}
