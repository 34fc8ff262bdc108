import { visible } from '../../base/text/sanitize.js';
import type { FileDiff } from '../result.js';
import { totalOf } from './rows.js';

/** A diff for programs. Its escapes also make it safe to print. */
export function asJson(files: readonly FileDiff[]): string {
  const entries = files.map(({ diff, ...file }) => ({ ...file, added: [], removed: [], ...diff }));
  const lines = JSON.stringify({ summary: totalOf(files), files: entries }, null, 2).split('\n');
  // A CI runner would read `##[…]` as a command, so its first `#` is escaped.
  return `${lines
    .map(visible)
    .join('\n')
    .replace(/#(?=#(?:vso)?\[)/g, '\\u0023')}\n`;
}
