import { spawnSync } from 'node:child_process';

/** The lines that git counts as added and removed between two files. */
export function changedLines(before, after) {
  const { stdout } = spawnSync('git', ['diff', '--no-index', '--numstat', '--', before, after], {
    encoding: 'utf8',
  });
  const [added = 0, removed = 0] = stdout.split('\t').slice(0, 2).map(Number);
  return added + removed;
}
