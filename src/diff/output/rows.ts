// The lines that the text and the Markdown have in common.

import { sum } from '../../base/collections.js';
import { plural } from '../../base/text/plural.js';
import type { DiffSummary, FileDiff, GraphDiff, SubjectDiff, ValueChange } from '../result.js';
import { markWords, type Stretch } from './word-diff.js';

export interface Row {
  readonly sign: '+' | '-' | '~' | '>';
  /** 0 for a subject, 1 for a change, 2 for one of its long values. */
  readonly depth: number;
  readonly text: string;
}

const SIGNS = { added: '+', removed: '-', changed: '~', renamed: '>' } as const;
/** Past this, an old and a new value each get a line. */
const MAX_PAIR = 70;

export function rowsOf({ moves, subjects }: GraphDiff): Row[] {
  return [
    ...moves.map(({ kind, from, to }): Row => ({
      sign: '>',
      depth: 0,
      text: `${kind} ${from} → ${to}`,
    })),
    ...subjects.flatMap((subject) => [
      headingOf(subject),
      ...subject.changes.flatMap(rowsOfChange),
    ]),
  ];
}

function headingOf({ status, name, oldName, label, graph }: SubjectDiff): Row {
  const parts = [
    oldName && `${oldName} →`,
    name,
    label !== undefined && `“${label}”`,
    graph && `in graph ${graph}`,
  ];
  return { sign: SIGNS[status], depth: 0, text: parts.filter(Boolean).join(' ') };
}

function rowsOfChange({ kind, place, old = '', new: now = '' }: ValueChange): Row[] {
  if (kind === 'added' || kind === 'removed') {
    return [{ sign: SIGNS[kind], depth: 1, text: `${place} ${old}${now}` }];
  }
  if (old.length + now.length <= MAX_PAIR) {
    return [{ sign: '~', depth: 1, text: `${place}: ${old} → ${now}` }];
  }
  const [before, after] = markWords(old, now);
  const marked = (stretches: Stretch[], open: string, close: string): string =>
    stretches.map(({ text, isChanged }) => (isChanged ? open + text + close : text)).join('');
  return [
    { sign: '~', depth: 1, text: `${place}:` },
    { sign: '-', depth: 2, text: marked(before, '[-', '-]') },
    { sign: '+', depth: 2, text: marked(after, '{+', '+}') },
  ];
}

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

export function overviewOf(files: readonly FileDiff[]): string {
  return `${plural(files.length, 'file')}. ${summaryLine(totalOf(files))}`;
}

export function summaryLine({ subjects, triples }: DiffSummary): string {
  const list = (counts: Record<string, number>): string =>
    Object.entries(counts)
      .map(([what, number]) => `${number} ${what}`)
      .join(', ');
  return `Subjects: ${list(subjects)}. Triples: ${list(triples)}.`;
}

export function titleOf({ path, oldPath, status }: FileDiff): string {
  if (oldPath !== undefined) return `${oldPath} → ${path}`;
  return status === 'modified' ? path : `${path} (${status === 'added' ? 'new' : status})`;
}

/** What there is to say of a file besides its changes. */
export function remarkOn({ diff }: FileDiff): string | undefined {
  if (!diff) return 'could not be compared';
  if (diff.verdict === 'same') {
    return `same graph; comments ${diff.commentsChanged ? 'changed' : 'unchanged'}`;
  }
  if (diff.verdict === 'different') return undefined;
  return 'undecided: its blank nodes could not be matched within the work limit, so the graphs may be the same';
}
