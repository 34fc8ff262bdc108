// Finds the files that the action is to check.
import { existsSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { devNull, tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { GLOB, pathInside, realPathOf, workTreeOf } from '../../node/files/paths.js';
import { git, gitSetting } from '../../node/git.js';

/** How far below the workspace a checkout is looked for. */
const MAX_DEPTH = 3;

/** The root of the repository that some paths are in, or else of the only one below them. */
export function repositoryOf(paths: string[]): string | undefined {
  const directories = paths.map((path) => realPathOf(directoryOf(path)));
  const around = directories.flatMap((directory) => workTreeOf(directory) ?? []);
  const roots = new Set(
    around.length > 0 ? around : directories.flatMap((each) => repositoriesIn(each, MAX_DEPTH)),
  );
  return roots.size === 1 ? [...roots][0] : undefined;
}

/** The nearest directory that exists, at or above a path or a glob. */
function directoryOf(path: string): string {
  return existsSync(path) && statSync(path).isDirectory() ? path : directoryOf(dirname(path));
}

function repositoriesIn(directory: string, depth: number): string[] {
  if (existsSync(join(directory, '.git'))) return [directory];
  const entries = depth > 0 ? readdirSync(directory, { withFileTypes: true }) : [];
  return entries
    .filter((entry) => entry.isDirectory())
    .flatMap(({ name }) => repositoriesIn(join(directory, name), depth - 1));
}

/** A path or a glob of the workspace, as it is written from the root of a repository. */
export function fromRoot(root: string, path: string): string {
  const inside = pathInside(root, resolve(path));
  if (inside !== undefined) return inside || '.';
  return GLOB.test(path) ? path : '.';
}

/**
 * Does a step in a checkout of another commit. That commit may be a stranger's, so no hook runs,
 * and its symbolic links become plain files.
 */
export function inCheckoutOf<T>(commit: string, step: (directory: string) => T): T {
  const parent = realPathOf(mkdtempSync(join(process.env.RUNNER_TEMP ?? tmpdir(), 'prttl-')));
  const directory = join(parent, 'head');
  try {
    git([
      '-c',
      'core.symlinks=false',
      '-c',
      `core.hooksPath=${devNull}`,
      'worktree',
      'add',
      '--detach',
      directory,
      commit,
    ]);
    return step(directory);
  } finally {
    rmSync(parent, { recursive: true, force: true });
    gitSetting(['worktree', 'prune']);
  }
}
