// Pairs the values that are gone from a predicate with the new ones that are edits of them.
import { groupBy } from '../base/collections.js';
import { compareCodePoints } from '../base/comparators.js';
import type { Pair } from '../base/pair.js';
import { localNameOf } from '../model/iri.js';
import { RDF_NIL, type Term } from '../model/terms.js';
import { valueKeyOf, type IndexedDocument } from './indexed-document.js';
import { featuresOf, isListCell, nodeKeyOf, overlap } from './match/similarity.js';

/** Past this many pairs, only equal nodes are paired. */
const MAX_COMPARISONS = 10_000;
/** Two values are alike if they have this share of their features in common. */
const ALIKE = 0.5;

/** Returns pairs of indexes: of equal nodes, and then of values that are alike, the most similar first. */
export function pairValues(
  [gone, fresh]: Pair<Term[]>,
  [before, after]: Pair<IndexedDocument>,
): Pair<number>[] {
  const pairs: Pair<number>[] = [];
  const [left, right] = [new Set(gone.keys()), new Set(fresh.keys())];
  const take = (a: number, b: number | undefined): void => {
    if (b === undefined || !left.has(a) || !right.delete(b)) return;
    left.delete(a);
    pairs.push([a, b]);
  };
  const twins = groupBy(right, (index) => valueKeyOf(fresh[index]!, after));
  for (const index of left) take(index, twins.get(valueKeyOf(gone[index]!, before))?.pop());
  if (left.size * right.size > MAX_COMPARISONS) return pairs;

  const [olds, news] = [looksOf(left, gone, before), looksOf(right, fresh, after)];
  const isOnlyOfLanguage = ({ kind }: Look): boolean =>
    kind.startsWith('@') &&
    [olds, news].every((looks) => looks.filter((each) => each.kind === kind).length === 1);
  const scored = olds.flatMap((a) => {
    const least = isOnlyOfLanguage(a) ? 0 : ALIKE;
    return news.map((b) => ({ a, b, score: likeness(a, b) })).filter(({ score }) => score >= least);
  });
  for (const { a, b } of scored.sort((x, y) => y.score - x.score)) take(a.index, b.index);
  return pairs;
}

export function languageOf(term: Term): string {
  return term.kind === 'literal' ? term.language.toLowerCase() : '';
}

/** Classifies a value by its datatype, its language, or as a list, IRI or node. */
export function kindOf(term: Term, version: IndexedDocument): string {
  if (term.kind === 'literal') return term.datatype?.value ?? `@${languageOf(term)}`;
  const isList = term === RDF_NIL || (term.kind === 'blank' && isListCell(version.nodes.get(term)));
  return isList ? 'list' : term.kind;
}

export function textOf(term: Term): string {
  return 'value' in term ? term.value : '';
}

interface Look {
  readonly index: number;
  readonly kind: string;
  /** The pairs of letters in a text, or the properties of a node. */
  readonly features: Set<string>;
  /** What a node is about, such as its `sh:path`. */
  readonly key: string | undefined;
}

/** They are sorted, so that the order of the text decides no tie. */
function looksOf(indexes: Set<number>, terms: Term[], version: IndexedDocument): Look[] {
  return [...indexes]
    .sort((a, b) => compareCodePoints(textOf(terms[a]!), textOf(terms[b]!)))
    .map((index) => {
      const [term, node] = [terms[index]!, version.nodes.find(terms[index]!)];
      const features = node ? featuresOf(node, version) : letterPairs(term);
      return {
        index,
        kind: kindOf(term, version),
        features,
        key: node && nodeKeyOf(node, version),
      };
    });
}

/** Values of two kinds are alike only if they have the same text, as `"1"` and `1` do. */
function likeness(a: Look, b: Look): number {
  const share = overlap(a.features, b.features);
  if (a.kind !== b.kind) return share === 1 ? ALIKE : -1;
  return a.key !== undefined && a.key === b.key ? ALIKE + share : share;
}

// IRIs of one namespace all look alike, so only their local names count.
function letterPairs(term: Term): Set<string> {
  const text = term.kind === 'iri' ? localNameOf(term.value) : textOf(term);
  const start = text && ` ${text.slice(0, 2000).toLowerCase()} `;
  return new Set(
    Array.from({ length: Math.max(start.length - 1, 0) }, (_, at) => start.slice(at, at + 2)),
  );
}
