import { gitInBackground, gitSetting } from '../../node/git.js';
import type { MergedFile, MergeRequest } from './request.js';

/** `git merge-file` exits with the number of conflicts, up to this. */
const MAX_CONFLICTS = 127;

/** Git's own merge, of lines. */
export async function mergeText({ files, markers }: MergeRequest): Promise<MergedFile> {
  const { size, showBase, labels } = markers;
  const order = ['ours', 'base', 'theirs'] as const;
  const style = showBase && gitSetting(['config', '--get', 'merge.conflictStyle']).trim();
  const flags = [
    `--marker-size=${size}`,
    ...(style ? [`--${style}`] : []),
    ...order.flatMap((name) => ['-L', labels[name]]),
  ];
  const paths = order.map((name) => files[name]);
  const { stdout, status } = await gitInBackground(
    ['merge-file', '--stdout', ...flags, '--', ...paths],
    MAX_CONFLICTS,
  );
  return { content: stdout, isClean: status === 0 };
}
