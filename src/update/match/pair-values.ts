// Pairs the values that are gone from a predicate with the new ones that most likely replace them.
import { groupBy } from '../../base/collections.js';
import type { Pair } from '../../base/pair.js';
import { valueKeyOf, type IndexedDocument } from '../../compare/indexed-document.js';
import { featuresOf, nodeKeyOf, overlap } from '../../compare/match/similarity.js';
import { kindOf, letterPairs } from '../../compare/replacements.js';
import type { Term } from '../../model/terms.js';

/** Past this many pairs, only equal nodes are paired. */
const MAX_COMPARISONS = 10_000;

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
  const pairs: Pair<number>[] = [];
  const [left, right] = [new Set(gone.keys()), new Set(fresh.keys())];
  const take = (a: number, b: number | undefined): void => {
    if (b === undefined || !left.has(a) || !right.delete(b)) return;
    left.delete(a);
    pairs.push([a, b]);
  };
  const twins = groupBy(right, (index) => valueKeyOf(fresh[index]!, versions.wanted));
  for (const index of left) take(index, twins.get(valueKeyOf(gone[index]!, versions.old))?.pop());
  if (left.size * right.size > MAX_COMPARISONS) return pairs;

  const before = [...left].map((index) => ({ index, ...lookOf(gone[index]!, versions.old) }));
  const after = [...right].map((index) => ({ index, ...lookOf(fresh[index]!, versions.wanted) }));
  const isAlone = ({ kind }: Look): boolean =>
    kind.startsWith('@') &&
    [before, after].every((looks) => looks.filter((each) => each.kind === kind).length === 1);
  const scored = before.flatMap((a) => {
    const least = isAlone(a) ? 0 : 0.5;
    return after.flatMap((b) => {
      const score = likeness(a, b);
      return score >= least ? { a, b, score } : [];
    });
  });
  for (const { a, b } of scored.sort((x, y) => y.score - x.score)) take(a.index, b.index);
  return pairs;
}

interface Look {
  /** Such as `iri`, `list` or `@en`. */
  readonly kind: string;
  /** The pairs of letters in a text, or the properties of a node. */
  readonly features: Set<string>;
  readonly key?: string;
}

function lookOf(term: Term, version: IndexedDocument): Look {
  const [kind, node] = [kindOf(term, version), version.nodes.find(term)];
  if (!node) return { kind, features: letterPairs(term) };
  return { kind, features: featuresOf(node, version), key: nodeKeyOf(node, version) };
}

function likeness(a: Look, b: Look): number {
  const share = overlap(a.features, b.features);
  if (a.kind !== b.kind) return share === 1 ? 0.5 : -1;
  return a.key !== undefined && a.key === b.key ? 0.5 + share : share;
}
