import { visible } from '../../base/text/sanitize.js';
import type { DiffSummary, FileDiff } from '../result.js';
import type { Report } from '../review/review.js';
import { triplesIn } from './overview.js';

/** A report for programs. */
export function asJson({ files, review }: Report): string {
  const entries = files.map(({ diff, ...file }) => ({ ...file, added: [], removed: [], ...diff }));
  return safeJson({ summary: totalOf(files), files: entries, review });
}

export function summaryAsJson({ files, review }: Report): string {
  return safeJson({ summary: totalOf(files), review: { release: review.release } });
}

function totalOf(files: readonly FileDiff[]): DiffSummary {
  const subjects = { added: 0, removed: 0, changed: 0, renamed: 0 };
  for (const { diff } of files) {
    if (diff && 'subjects' in diff) for (const { status } of diff.subjects) subjects[status]++;
  }
  return { subjects, triples: triplesIn(files) };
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
