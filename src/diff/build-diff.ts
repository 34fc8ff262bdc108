import { sameItems } from '../base/collections.js';
import type { Pair } from '../base/pair.js';
import type { Utf8Text } from '../base/text/utf8.js';
import type { Comparison } from '../compare/compare.js';
import type { IndexedDocument } from '../compare/indexed-document.js';
import type { Syntax } from '../options/style.js';
import { subjectsOf } from './group-by-subject.js';
import { statementsOf } from './nquads.js';
import type { DisplayOptions, GraphDiff, MovedName, SubjectDiff } from './result.js';
import type { DiffOutline } from './result.js';
import { TermDisplay } from './term-display.js';

/** Two versions of a file, and what changed between them. */
export interface Compared {
  readonly versions: Pair<IndexedDocument>;
  /** Their texts. There is none for a file that was converted from another syntax. */
  readonly sources: Pair<{ readonly text: Utf8Text; readonly syntax: Syntax } | undefined>;
  /** Undefined if they have the same graph. */
  readonly comparison: Comparison | undefined;
  readonly options: DisplayOptions;
}

export function outlineOf({ versions, comparison }: Compared): DiffOutline {
  const [oldComments, newComments] = versions.map(({ document }) =>
    document.commentTexts.toSorted(),
  );
  const { added = [], removed = [] } = comparison?.exact ?? {};
  return {
    verdict: comparison?.verdict ?? 'same',
    commentsChanged: !sameItems(oldComments!, newComments!),
    summary: { triples: { added: added.length, removed: removed.length } },
  };
}

/** Turns a comparison into plain data for programs: counts, moves, and changes by subject. */
export function buildDiff(compared: Compared): GraphDiff {
  const { versions, comparison, options } = compared;
  const outline = outlineOf(compared);
  const { moves, subjects } = comparison
    ? changesOf(comparison, options)
    : { moves: [], subjects: [] };
  const { added, removed } = statementsOf(
    comparison?.exact ?? { added: [], removed: [] },
    versions[0],
  );
  const countOf = (status: SubjectDiff['status']): number =>
    subjects.filter((each) => each.status === status).length;
  return {
    ...outline,
    summary: {
      subjects: {
        added: countOf('added'),
        removed: countOf('removed'),
        changed: countOf('changed'),
        renamed: countOf('renamed'),
      },
      ...outline.summary,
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
  return { moves: movesOf(comparison, display), subjects: subjectsOf(comparison, display) };
}

export function movesOf({ moves, renames }: Comparison, display: TermDisplay): MovedName[] {
  return [
    ...moves.map(({ kind, from, to }) => ({ kind, from: `<${from}>`, to: `<${to}>` })),
    ...renames.flatMap(({ kind, from, to }) =>
      kind === 'graph' ? { kind, from: display.name(from), to: display.name(to) } : [],
    ),
  ];
}
