// Decides whether a change is one that the user wants to fail on.
import { doubtfulIn } from './output/overview.js';
import type { Report } from './review/review.js';

export const GATES = ['removal', 'breaking', 'any'] as const;
export type Gate = (typeof GATES)[number];

/** What could not be compared in full fails every gate, as it may hide anything. */
export function fails(gate: Gate, { files, review: { release, moves } }: Report): boolean {
  if (doubtfulIn(files).length > 0) return true;
  if (gate === 'any') return files.some(({ diff }) => diff!.verdict !== 'same');
  if (gate === 'breaking') return release.risk !== 'none';
  return release.removed.length + release.renamed.length + moves.length > 0;
}
