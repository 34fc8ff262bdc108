import { sameItems } from '../base/collections.js';
import type { Pair } from '../base/pair.js';
import type { Comparison } from '../compare/compare.js';
import type { IndexedDocument } from '../compare/indexed-document.js';
import { subjectsOf } from './group-by-subject.js';
import { statementsOf } from './nquads.js';
import type { GraphDiff, DisplayOptions, SubjectDiff } from './result.js';
import { TermDisplay } from './term-display.js';

/** Turns a comparison into plain data for reviewers: counts, moves, and changes by subject. */
export function buildDiff(
  [before, after]: Pair<IndexedDocument>,
  comparison: Comparison | undefined,
  options: DisplayOptions,
): GraphDiff {
  const [oldComments, newComments] = [before, after].map(({ document }) =>
    document.commentTexts.toSorted(),
  );
  const { moves, subjects } = comparison
    ? changesOf(comparison, options)
    : { moves: [], subjects: [] };
  const { added, removed } = statementsOf(comparison?.exact ?? { added: [], removed: [] }, before);
  const countOf = (status: SubjectDiff['status']): number =>
    subjects.filter((each) => each.status === status).length;
  return {
    verdict: comparison?.verdict ?? 'same',
    commentsChanged: !sameItems(oldComments!, newComments!),
    summary: {
      subjects: {
        added: countOf('added'),
        removed: countOf('removed'),
        changed: countOf('changed'),
        renamed: countOf('renamed'),
      },
      triples: { added: added.length, removed: removed.length },
    },
    moves,
    subjects,
    added,
    removed,
  };
}

function changesOf(
  comparison: Comparison,
  options: DisplayOptions,
): Pick<GraphDiff, 'moves' | 'subjects'> {
  const display = new TermDisplay(comparison.aligned, options);
  const graphs = comparison.renames.filter(({ kind }) => kind === 'graph');
  return {
    moves: [
      ...comparison.moves.map(({ kind, from, to }) => ({ kind, from: `<${from}>`, to: `<${to}>` })),
      ...graphs.map(({ from, to }) => ({
        kind: 'graph' as const,
        from: display.name(from),
        to: display.name(to),
      })),
    ],
    subjects: subjectsOf(comparison, display),
  };
}
