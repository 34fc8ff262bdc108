// Chooses the white space between two items of a draft.
import { pickPresent, three, VERSIONS, type Three } from '../../base/three-way.js';
import type { Entry, Piece } from './entries.js';
import { itemOf } from './merge-order.js';

export function wereNeighbours(previous: Entry, entry: Entry): boolean {
  return VERSIONS.some((name) => entry[name]?.previous === previous);
}

/**
 * Two items that were neighbours keep the white space between them. Otherwise the second keeps its
 * own, unless it opens a section, or did so before: there, white space belongs to the heading.
 */
export function leadOf(entry: Entry, previous: Entry | undefined, orders: Three<Entry[]>): string {
  const leadWhere = (test: (piece: Piece) => boolean): string | undefined =>
    pickPresent(three((name) => (entry[name] && test(entry[name]) ? entry[name].lead : undefined)));
  const opensSection = (before: Entry | undefined): boolean =>
    !before || (itemOf(before).kind === 'prose' && itemOf(entry).kind !== 'prose');
  return (
    leadWhere((piece) => piece.previous === previous) ??
    leadWhere((piece) => !opensSection(previous) && !opensSection(piece.previous)) ??
    spaceAfter(previous, orders) ??
    leadWhere(() => true)!
  );
}

/** The white space that followed an item, or else that at the start of the text. */
function spaceAfter(entry: Entry | undefined, orders: Three<Entry[]>): string | undefined {
  return pickPresent(
    three((name) => {
      const position = entry ? entry[name]?.item.position : -1;
      return position === undefined ? undefined : orders[name][position + 1]?.[name]!.lead;
    }),
  );
}
