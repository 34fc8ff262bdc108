import type { Pair } from '../base/pair.js';
import { type Changes, changesBetween, differenceOf } from './changes.js';
import type { IndexedDocument } from './indexed-document.js';
import { sameness, type Sameness } from './isomorphism.js';
import { Alignment } from './match/alignment.js';
import { matchBlankNodes } from './match/nested-nodes.js';
import { findMoves, type Move, substitutionForMoves } from './namespace-moves.js';
import { findRenames, type Rename, substitutionForRenames } from './renames.js';

/** All that changed between two versions of a graph. */
export interface Comparison {
  readonly verdict: Sameness;
  /** Triple by triple, with the matched blank nodes as the earlier version has them. */
  readonly exact: Omit<Changes, 'replacements'>;
  readonly moves: readonly Move[];
  readonly renames: readonly Rename[];
  /** Both versions in the later names, with their blank nodes shared and their lists folded. */
  readonly aligned: Pair<IndexedDocument>;
  /** What is left between those. */
  readonly changes: Changes;
}

/** Compares two versions that share their terms. Undefined if they are the same graph. */
export function compare(before: IndexedDocument, after: IndexedDocument): Comparison | undefined {
  const moves = findMoves(before, after, true);
  const moved =
    moves.length > 0
      ? before.substituted(substitutionForMoves(moves, before.document.terms, []))
      : before;
  const renames = findRenames(moved, after);
  const renamed =
    renames.length > 0 ? moved.substituted(substitutionForRenames(renames, [after])) : moved;

  const alignment = new Alignment();
  matchBlankNodes(renamed, after, alignment, 'likely');
  const matched = alignment.nodes.size > 0 ? after.substituted({ blank: alignment.nodeOf }) : after;
  const exact = differenceOf(before.document, matched.document);
  if (exact.added.length + exact.removed.length === 0) return undefined;

  // The matching leaves nodes in doubt unmatched, so only a search can tell that there is a change.
  const verdict = sameness(before, after);
  if (verdict === 'same') return undefined;
  const aligned = [alignment.apply(renamed), alignment.apply(after)] as const;
  return { verdict, exact, moves, renames, aligned, changes: changesBetween(...aligned) };
}
