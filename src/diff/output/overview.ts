// What the formats say of whole files, and of a whole run.

import { sum } from '../../base/collections.js';
import { plural } from '../../base/text/plural.js';
import type { DiffSummary, FileDiff } from '../result.js';
import type { Report } from '../review/review.js';

export function triplesIn(files: readonly FileDiff[]): DiffSummary['triples'] {
  const total = (key: 'added' | 'removed'): number =>
    sum(files.map(({ diff }) => diff?.summary.triples[key] ?? 0));
  return { added: total('added'), removed: total('removed') };
}

export function overviewOf(report: Report): string {
  const left = report.excluded ? `, and ${report.excluded} left out` : '';
  return `${plural(report.files.length, 'file')}${left}. ${countsOf(report)}`;
}

export function countsOf({ files, review: { counts } }: Report): string {
  const list = (numbers: Record<string, number>): string =>
    Object.entries(numbers)
      .filter(([what, number]) => what !== 'moved' || number > 0)
      .map(([what, number]) => `${number} ${what}`)
      .join(', ');
  return `Subjects: ${list(counts)}. Triples: ${list(triplesIn(files))}.`;
}

export function titleOf({ path, oldPath, status }: FileDiff): string {
  if (oldPath !== undefined) return `${oldPath} → ${path}`;
  return status === 'modified' ? path : `${path} (${status === 'added' ? 'new' : status})`;
}

/** What there is to say of a file besides its changes. */
export function remarkOn({ diff, remark, caveat }: FileDiff): string | undefined {
  if (caveat !== undefined) return caveat;
  if (remark !== undefined || !diff) return remark ?? 'could not be compared';
  if (diff.verdict === 'same') {
    return `same graph; comments ${diff.commentsChanged ? 'changed' : 'unchanged'}`;
  }
  if (diff.verdict === 'different') return undefined;
  return 'undecided: its blank nodes could not be matched within the work limit, so the graphs may be the same';
}

/** The files of which a report may not tell all. */
export function doubtfulIn(files: readonly FileDiff[]): FileDiff[] {
  return files.filter(({ diff, caveat }) => !diff || caveat);
}
