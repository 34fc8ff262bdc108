import { visible } from '../../base/text/sanitize.js';
import type { Report } from '../review/review.js';
import { totalOf } from './overview.js';

/** A report for programs. */
export function asJson({ files, review }: Report): string {
  const entries = files.map(({ diff, ...file }) => ({ ...file, added: [], removed: [], ...diff }));
  return safeJson({ summary: totalOf(files), files: entries, review });
}

export function summaryAsJson({ files, review }: Report): string {
  return safeJson({ summary: totalOf(files), review: { release: review.release } });
}

/** Its escapes make it safe to print. */
function safeJson(value: object): string {
  const lines = JSON.stringify(value, null, 2).split('\n');
  // A CI runner would read `##[…]` as a command, so its first `#` is escaped.
  return `${lines
    .map(visible)
    .join('\n')
    .replace(/#(?=#(?:vso)?\[)/g, '\\u0023')}\n`;
}
