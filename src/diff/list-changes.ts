import { diffLines } from '../base/lines/line-diff.js';
import type { Pair } from '../base/pair.js';
import { isItemLink } from '../compare/folded-lists.js';
import type { IndexedDocument } from '../compare/indexed-document.js';
import type { Blank } from '../model/terms.js';
import type { Triple } from '../model/triple-set.js';

/** What happened to an item of a list. Positions start at 1. */
export interface ItemChange {
  readonly link: Triple;
  readonly from?: number;
  readonly to?: number;
}

/** The items that came, went or moved in the folded lists that two versions share. */
export function itemChanges([before, after]: Pair<IndexedDocument>): ItemChange[] {
  return after.nodes.all.flatMap(({ term, outgoing: links }) => {
    const oldLinks = links.some(isItemLink) ? before.nodes.find(term)?.outgoing : undefined;
    if (!oldLinks) return [];
    const cellOf = ({ object }: Triple): string => String((object as Blank).id);
    const [old, now] = [oldLinks.map(cellOf), links.map(cellOf)];
    const positions = new Map(old.map((cell, index) => [cell, index + 1]));
    const kept = new Set(now);
    return diffLines(old, now).flatMap(({ oldStart, oldEnd, newStart, newEnd }): ItemChange[] => [
      ...oldLinks
        .slice(oldStart, oldEnd)
        .flatMap((link, at) => (kept.has(cellOf(link)) ? [] : { link, from: oldStart + at + 1 })),
      ...links
        .slice(newStart, newEnd)
        .map((link, at) => ({ link, from: positions.get(cellOf(link)), to: newStart + at + 1 })),
    ]);
  });
}
