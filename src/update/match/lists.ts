// Matches the items of a list in the old text with the cells of a wanted list.
import { zip } from '../../base/pair.js';
import { linkOf } from '../../compare/folded-lists.js';
import { valueKeyOf, type IndexedDocument } from '../../compare/indexed-document.js';
import { ItemPairs } from '../../compare/match/list-items.js';
import type { Cell } from '../../format/arrange/short-forms.js';
import {
  RDF_FIRST,
  RDF_NIL,
  RDF_REST,
  type Blank,
  type Resource,
  type Term,
} from '../../model/terms.js';
import type { WrittenList, WrittenObject } from '../../parse/spans/written.js';
import type { Hints } from './hints.js';
import type { Images } from './images.js';
import type { Versions } from './pair-values.js';

/** The cells from a head to `rdf:nil`, if `( … )` can state them. The head may have other triples. */
export function cellsFrom(
  head: Blank,
  graph: Resource | undefined,
  { nodes }: IndexedDocument,
  images: Images,
): Cell[] | undefined {
  const cells: Cell[] = [];
  for (let term: Term = head; term !== RDF_NIL;) {
    const node = nodes.find(term);
    if (!node || !images.isFree(node.term) || node.spansGraphs || node.graph !== graph) {
      return undefined;
    }
    const [first, rest] = [linkOf(node, RDF_FIRST), linkOf(node, RDF_REST)];
    const isSubject = cells.length === 0 && node.incoming.length === 0;
    const isPlain = node.outgoing.length === 2 && node.incoming.length === 1;
    if (!first || !rest || rest.object === head || !(isSubject || isPlain)) return undefined;
    cells.push({ first, rest });
    term = rest.object;
  }
  return cells;
}

/** Pairs old items with the indexes of cells, in order: equal ones, and then those in one place. */
export function pairItems(
  { items }: WrittenList,
  cells: Cell[],
  versions: Versions,
  hints: Hints,
): [WrittenObject, number][] {
  const gone = items.map(({ value }) => value.term);
  const fresh = cells.map(({ first }) => first.object);
  const before = gone.map((term) => {
    const image = term.kind === 'blank' ? hints.nodes.get(term) : undefined;
    return image ? valueKeyOf(image, versions.wanted) : valueKeyOf(term, versions.old);
  });
  const after = fresh.map((term) => valueKeyOf(term, versions.wanted));
  const [had, has] = [new Set(before), new Set(after)];
  const { inPlace, gaps } = new ItemPairs(before, after);
  // An item that has moved replaces nothing, so that it keeps its own comment.
  const replaced = gaps.flatMap(([left, right]) => {
    const open = [
      left.filter((at) => !has.has(before[at]!)),
      right.filter((at) => !had.has(after[at]!)),
    ] as const;
    return open[0].length === open[1].length ? zip(open) : [];
  });
  return [...inPlace, ...replaced].map(([a, b]) => [items[a]!, b]);
}
