import type { Pair } from '../../base/pair.js';
import type { IndexedDocument } from '../../compare/indexed-document.js';
import { pairValues as pairAlike } from '../../compare/pair-values.js';
import type { Term } from '../../model/terms.js';

export interface Versions {
  readonly old: IndexedDocument;
  readonly wanted: IndexedDocument;
}

/** Returns pairs of indexes. With `onlyAlike`, a lone removed value and a lone new one need not be a pair. */
export function pairValues(
  gone: Term[],
  fresh: Term[],
  versions: Versions,
  onlyAlike: boolean,
): Pair<number>[] {
  if (gone.length === 0 || fresh.length === 0) return [];
  if (gone.length + fresh.length === 2 && !onlyAlike) return [[0, 0]];
  return pairAlike([gone, fresh], [versions.old, versions.wanted]);
}
