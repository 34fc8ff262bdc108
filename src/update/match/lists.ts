// Matches the items of a list in the old text with the cells of a wanted list.
import { groupBy } from '../../base/collections.js';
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
import type { List, ObjectItem } from '../../tree/syntax-tree.js';
import type { Counterparts } from './counterparts.js';
import type { Images } from './images.js';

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

/** Pairs old items with the indexes of cells: equal ones wherever they stand, and then those in one place. */
export function pairItems(
  { items }: List,
  cells: Cell[],
  { changed: [old, wanted], nodes }: Counterparts,
): [ObjectItem, number][] {
  const before = items.map(({ value: { term } }) => {
    const image = term.kind === 'blank' ? nodes.get(term) : undefined;
    return image && wanted.nodes.find(image) ? valueKeyOf(image, wanted) : valueKeyOf(term, old);
  });
  const after = cells.map(({ first }) => valueKeyOf(first.object, wanted));
  const { inPlace, gaps } = new ItemPairs(before, after);
  const arrivals = groupBy(gaps.flatMap(([, right]) => right).reverse(), (index) => after[index]);
  const moved = gaps
    .flatMap(([left]) => left)
    .flatMap((index) => {
      const target = arrivals.get(before[index])?.pop();
      return target === undefined ? [] : [[index, target] as const];
    });
  const [sources, targets] = [new Set(moved.map(([a]) => a)), new Set(moved.map(([, b]) => b))];
  const replaced = gaps.flatMap(([left, right]) => {
    const open = [
      left.filter((at) => !sources.has(at)),
      right.filter((at) => !targets.has(at)),
    ] as const;
    return open[0].length === open[1].length ? zip(open) : [];
  });
  return [...inPlace, ...moved, ...replaced].map(([a, b]) => [items[a]!, b]);
}
