// Finds what corresponds to what in two versions of a graph. The diff, the update and the merge all
// ask here, and differ only in their policy. The merge takes the steps one by one, as it carries each
// side's result over to the other side in between.
// Steps:
// 1. Find the namespaces that moved (`namespace-moves.ts`).
// 2. Find the subjects and graphs that were renamed (`renames.ts`).
// 3. Set aside the subjects that have not changed (`unchanged.ts`).
// 4. Match the blank nodes and lists of the rest (`match/`).
// Values are paired on demand, for one predicate at a time (`pair-values.ts`).
import type { Pair } from '../base/pair.js';
import type { IndexedDocument } from './indexed-document.js';
import { Alignment } from './match/alignment.js';
import { matchBlankNodes } from './match/nested-nodes.js';
import { findMoves, type Move, substitutionForMoves } from './namespace-moves.js';
import type { Policy } from './policy.js';
import { findRenames, type Rename, substitutionForRenames } from './renames.js';
import { withoutUnchanged } from './unchanged.js';

export interface Correspondence {
  readonly moves: readonly Move[];
  readonly renames: readonly Rename[];
  /** The earlier version, with the IRIs that the moves and renames give it. */
  readonly renamed: IndexedDocument;
  readonly alignment: Alignment;
  /** That version and the later one, less the subjects that are the same in both. */
  readonly changed: Pair<IndexedDocument>;
}

/** The two versions must share their terms. */
export function correspond(
  before: IndexedDocument,
  after: IndexedDocument,
  policy: Policy,
): Correspondence {
  const moves = findMoves(before, after, policy);
  const moved =
    moves.length > 0
      ? before.substituted(substitutionForMoves(moves, before.document.terms, []))
      : before;
  const renames = findRenames(moved, after, policy);
  const renamed =
    renames.length > 0 ? moved.substituted(substitutionForRenames(renames, [after])) : moved;
  const alignment = new Alignment();
  const changed = withoutUnchanged(renamed, after, alignment);
  matchBlankNodes(...changed, alignment, policy.nodes);
  return { moves, renames, renamed, alignment, changed };
}
