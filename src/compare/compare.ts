// Finds what changed between two documents.
// Input: two indexed documents that share their terms.
// Output: a `Comparison`, or undefined if they have the same graph.
// Steps:
// 1. Find what corresponds to what (`correspond.ts`).
// 2. Subtract the triples, and pair removed values with the added ones that replace them.

import type { Pair } from '../base/pair.js';
import { type Changes, changesBetween, differenceOf } from './changes.js';
import { correspond } from './correspond.js';
import type { IndexedDocument } from './indexed-document.js';
import { sameness, type Sameness } from './isomorphism.js';
import type { Alignment } from './match/alignment.js';
import type { Move } from './namespace-moves.js';
import { POLICIES, type Policy } from './policy.js';
import type { Rename } from './renames.js';

/** All that changed between two versions of a graph. */
export interface Comparison {
  readonly verdict: Sameness;
  /**
   * The triples that were added and removed. A matched blank node is that of the earlier document.
   */
  readonly exact: Omit<Changes, 'replacements'>;
  readonly moves: readonly Move[];
  readonly renames: readonly Rename[];
  readonly alignment: Alignment;
  /**
   * Both documents with the later IRIs, shared blank nodes and folded lists.
   */
  readonly aligned: Pair<IndexedDocument>;
  /** The changes between the aligned documents, which no move or rename explains. */
  readonly changes: Changes;
}

/** Compares two versions that share their terms. Undefined if they are the same graph. */
export function compare(
  before: IndexedDocument,
  after: IndexedDocument,
  policy: Policy = POLICIES.diff,
): Comparison | undefined {
  const { moves, renames, renamed, alignment } = correspond(before, after, policy);
  const matched = alignment.nodes.size > 0 ? after.substituted({ blank: alignment.nodeOf }) : after;
  const exact = differenceOf(before.document, matched.document);
  if (exact.added.length + exact.removed.length === 0) return undefined;

  // The matching leaves nodes in doubt unmatched, so only a search can tell that there is a change.
  const verdict = sameness(before, after);
  if (verdict === 'same') return undefined;
  const aligned = [alignment.apply(renamed), alignment.apply(after)] as const;
  return {
    verdict,
    exact,
    moves,
    renames,
    alignment,
    aligned,
    changes: changesBetween(...aligned),
  };
}
