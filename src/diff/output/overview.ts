// What the formats say of whole files, and of a whole run.

import { sum } from '../../base/collections.js';
import { plural } from '../../base/text/plural.js';
import type { DiffSummary, FileDiff, SubjectDiff } from '../result.js';
import type { Report } from '../review/review.js';

export function totalOf(files: readonly FileDiff[]): DiffSummary {
  const summaries = files.flatMap(({ diff }) => diff?.summary ?? []);
  const subjects = (key: SubjectDiff['status']): number =>
    sum(summaries.map((each) => each.subjects[key]));
  const triples = (key: 'added' | 'removed'): number =>
    sum(summaries.map((each) => each.triples[key]));
  return {
    subjects: {
      added: subjects('added'),
      removed: subjects('removed'),
      changed: subjects('changed'),
      renamed: subjects('renamed'),
    },
    triples: { added: triples('added'), removed: triples('removed') },
  };
}

export function overviewOf(report: Report): string {
  return `${plural(report.files.length, 'file')}. ${countsOf(report)}`;
}

export function countsOf({ files, review: { counts } }: Report): string {
  const list = (numbers: Record<string, number>): string =>
    Object.entries(numbers)
      .filter(([what, number]) => what !== 'moved' || number > 0)
      .map(([what, number]) => `${number} ${what}`)
      .join(', ');
  return `Subjects: ${list(counts)}. Triples: ${list(totalOf(files).triples)}.`;
}

export function titleOf({ path, oldPath, status }: FileDiff): string {
  if (oldPath !== undefined) return `${oldPath} → ${path}`;
  return status === 'modified' ? path : `${path} (${status === 'added' ? 'new' : status})`;
}

/** What there is to say of a file besides its changes. */
export function remarkOn({ diff, remark }: FileDiff): string | undefined {
  if (remark !== undefined || !diff) return remark ?? 'could not be compared';
  if (diff.verdict === 'same') {
    return `same graph; comments ${diff.commentsChanged ? 'changed' : 'unchanged'}`;
  }
  if (diff.verdict === 'different') return undefined;
  return 'undecided: its blank nodes could not be matched within the work limit, so the graphs may be the same';
}
