// Matches the blank nodes of two documents by their content and place, never by their labels.
// Shared nodes go first (`shared-nodes.ts`). Nested nodes are then matched top-down, each among the
// siblings that have the same parent and predicate. The passes, from the surest:
// 1. Equal content, all that is nested included.
// 2. The only list on each side.
// 3. The same value of a configured key (`blankNodeKey`).
// 4. The same identifying properties, such as `sh:path` and `sh:order`.
// 5. The same key alone, such as `sh:path` or `owl:onProperty`.
// 6. An annotation that differs only in the value that it annotates.
// 7. The only sibling on each side, if the two do not contradict each other.
// 8. Mutual best matches with more than half of their properties in common.
// 9. Only if likely edits count: annotations of the same subject and predicate, and then best
//    matches with more than a third in common.

import { type Pair, zip } from '../../base/pair.js';
import { type BlankNode, isShared } from '../../model/blank-nodes.js';
import { Fingerprints } from '../../model/identity/fingerprints.js';
import { standsForSet } from '../../model/known-predicates.js';
import { type Blank, RDF_FIRST } from '../../model/terms.js';
import type { Triple } from '../../model/triple-set.js';
import { linkOf } from '../folded-lists.js';
import type { IndexedDocument } from '../indexed-document.js';
import type { Tolerance } from '../policy.js';
import type { Alignment } from './alignment.js';
import { ItemPairs } from './list-items.js';
import { type NodeKey, Pairing } from './pairing.js';
import { isSharedOrCyclic, matchSharedNodes } from './shared-nodes.js';
import {
  annotatedPropertyKeyOf,
  annotationKeyOf,
  featuresOf,
  isListCell,
  nodeKeyOf,
  overlap,
  configuredKeyOf,
} from './similarity.js';

/** Past this many pairs of sibling nodes, none is matched by mere resemblance. */
const MAX_COMPARISONS = 10_000;

/**
 * Adds the matches to `alignment`. A node in doubt stays unmatched, and counts as removed and
 * added.
 */
export function matchBlankNodes(
  earlier: IndexedDocument,
  later: IndexedDocument,
  alignment: Alignment,
  tolerance: Tolerance,
): void {
  if (earlier.nodes.all.length === 0 || later.nodes.all.length === 0) return;
  const pairing = new Pairing(earlier, later, alignment);
  matchSharedNodes(pairing, tolerance !== 'equal');
  new NestedMatcher(pairing, tolerance).run();
}

/** Matches nodes from the outside in, each among those in the same place. */
class NestedMatcher {
  private readonly fingerprints = new Map<IndexedDocument, Fingerprints>();
  /** The first cells of the lists that have a counterpart. */
  private readonly matchedLists = new Set<Blank>();

  constructor(
    private readonly pairing: Pairing,
    private readonly tolerance: Tolerance,
  ) {
    // From here on, a node that points to a shared one stays the same if that one is edited.
    const shared = pairing.pairs.filter(
      ([a, b]) => isSharedOrCyclic(a, pairing.earlier) || isSharedOrCyclic(b, pairing.later),
    );
    pairing.each((version, index) => {
      const names = new Map(shared.map((pair) => [pair[index].term, `_:${pair[0].term.id}`]));
      const fingerprints =
        names.size > 0
          ? new Fingerprints(version.nodes, (term) => names.get(term))
          : version.fingerprints;
      this.fingerprints.set(version, fingerprints);
    });
  }

  run(): void {
    const { pairing } = this;
    const { lists } = pairing.alignment;
    const inherited = pairing.each(({ nodes }) => nodes.all.filter(({ term }) => lists.has(term)));
    for (const { term } of inherited.flat()) this.matchedLists.add(term);
    pairing.inGroups(
      inherited,
      ({ term }) => String(lists.get(term)!.id),
      ([[a], [b]]) => this.matchItems([a!, b!]),
    );

    const roots = pairing.each(({ nodes }) =>
      nodes.all.filter((node) => node.incoming.length === 0 && !isShared(node)),
    );
    pairing.inGroups(
      roots,
      (node) => pairing.idOf(node.graph),
      (group) => this.matchSiblings(group, false),
    );
    this.matchChildren(
      pairing.each(({ nodes }) =>
        nodes.all.flatMap(({ incoming }) =>
          incoming.filter(({ subject }) => subject.kind === 'iri'),
        ),
      ),
    );
    for (const pair of pairing.pairs) {
      const isCell = pairing.earlier.lists.isCell(pair[0].term);
      this.matchChildren(
        pairing.each((_, index) =>
          isCell ? [linkOf(pair[index], RDF_FIRST)!] : pair[index].outgoing,
        ),
      );
    }
  }

  private matchChildren(triples: Pair<Triple[]>): void {
    const { pairing } = this;
    const references = pairing.each(({ nodes, fingerprints }, index) =>
      triples[index].filter(
        ({ object }) => object.kind === 'blank' && fingerprints.isNestable(nodes.get(object)),
      ),
    );
    const parentKeyOf = ({ subject, predicate, section }: Triple): string =>
      `${pairing.idOf(section.graph)} ${pairing.idOf(subject)} ${predicate.id}`;
    pairing.inGroups(references, parentKeyOf, (group) => {
      this.matchSiblings(
        pairing.each(({ nodes }, index) => group[index].map(({ object }) => nodes.find(object)!)),
        true,
      );
    });
  }

  private matchSiblings(siblings: Pair<BlankNode[]>, haveParent: boolean): void {
    const { pairing } = this;
    const twins = new Set<BlankNode>();
    pairing.inGroups(
      this.unmatched(siblings),
      (node, version) => this.fingerprints.get(version)!.deepHash(node),
      (group) => {
        // Twins may still point to different shared nodes, so the order of the text must not decide.
        pairing.each(({ symmetry }, index) =>
          group[index].sort((a, b) => symmetry.compare(a.term, b.term)),
        );
        for (const pair of zip(group)) this.match(pair);
        for (const node of group[0]) twins.add(node);
      },
    );
    if (this.tolerance === 'equal') return;

    // Of equal nodes, nobody can tell which was edited.
    const left = this.unmatched(siblings).map((nodes) => nodes.filter((node) => !twins.has(node)));
    if (left.some((nodes) => nodes.length === 0)) return;
    const lists = pairing.each(({ lists }, index) =>
      left[index]!.filter(({ term }) => lists.isCell(term)),
    );
    if (haveParent && lists.every((heads) => heads.length === 1)) this.match(zip(lists)[0]!);

    const editable = pairing.each((_, index) => left[index]!.filter((node) => !isListCell(node)));
    const fingerprintsOf = (version: IndexedDocument): Fingerprints =>
      this.fingerprints.get(version)!;
    pairing.matchUnique(editable, (node, version) =>
      configuredKeyOf(node, version, fingerprintsOf(version)),
    );
    const keyless = pairing.each((version, index) =>
      editable[index].filter((node) => !configuredKeyOf(node, version)),
    );
    pairing.matchUnique(keyless, (node, version) => fingerprintsOf(version).identity(node));
    pairing.matchUnique(editable, (node, version) =>
      nodeKeyOf(node, version, fingerprintsOf(version)),
    );
    pairing.matchUnique(editable, (node, version) =>
      annotationKeyOf(node, fingerprintsOf(version)),
    );
    if (haveParent && siblings.every((nodes) => nodes.length === 1)) {
      pairing.matchUnique(
        editable,
        () => '',
        (a, b) => pairing.areCompatible(a, b),
      );
    }
    this.matchClosest(pairing.free(editable), 1 / 2);
    if (this.tolerance !== 'likely') return;
    pairing.matchUnique(editable, annotatedPropertyKeyOf);
    this.matchClosest(pairing.free(editable), 1 / 3);
  }

  /** Pairs nodes that have more than some share of their content in common, and more than with any other. */
  private matchClosest(nodes: Pair<BlankNode[]>, share: number): void {
    const comparisons = nodes[0].length * nodes[1].length;
    if (comparisons === 0 || comparisons > MAX_COMPARISONS) return;
    const [left, right] = this.pairing.each((version, index) =>
      nodes[index].map((node) => ({
        key: nodeKeyOf(node, version),
        features: featuresOf(node, version),
      })),
    );
    const scores = left.map((a) =>
      right.map((b) => (a.key === b.key ? overlap(a.features, b.features) : 0)),
    );
    scores.forEach((row, a) => {
      const best = Math.max(...row);
      const b = row.indexOf(best);
      const hasRival =
        row.lastIndexOf(best) !== b || scores.some((other) => other !== row && other[b]! >= best);
      if (best > share && !hasRival) this.pairing.pair(nodes[0][a]!, nodes[1][b]!);
    });
  }

  private match(pair: Pair<BlankNode>): void {
    const [a, b] = pair;
    const areLists = this.pairing.each(({ lists }, index) => lists.isCell(pair[index].term));
    if (!areLists.includes(true)) this.pairing.pair(a, b);
    if (areLists.includes(false)) return;
    this.matchedLists.add(a.term).add(b.term);
    this.pairing.alignment.lists.set(b.term, a.term);
    this.matchItems(pair);
  }

  /** Pairs the cells of two lists: equal items, then nodes that are alike, then by position. */
  private matchItems(heads: Pair<BlankNode>): void {
    const { pairing } = this;
    const cells = pairing.each(({ lists }, index) => lists.startingAt(heads[index].term)!);
    const textOf: NodeKey = (cell, version) =>
      pairing.isFree(cell)
        ? this.fingerprints.get(version)!.identity(cell, ({ predicate }) => predicate === RDF_FIRST)
        : pairing.idOf(cell.term);
    const { inPlace, gaps } = new ItemPairs(
      ...pairing.each((version, index) => cells[index].map((cell) => textOf(cell, version)!)),
    );
    for (const [a, b] of inPlace) pairing.pair(cells[0][a]!, cells[1][b]!);
    const pairAll = (group: Pair<BlankNode[]>): void =>
      zip(group).forEach(([a, b]) => pairing.pair(a, b));
    if (this.tolerance !== 'equal' || standsForSet(heads[0].incoming[0]!.predicate)) {
      pairing.inGroups(pairing.free(cells), textOf, pairAll);
    }
    if (this.tolerance === 'equal') return;

    const free = pairing.free(cells);
    const items = pairing.each(({ nodes, fingerprints }, index) =>
      free[index]
        .flatMap((cell) => nodes.find(linkOf(cell, RDF_FIRST)!.object) ?? [])
        .filter((node) => fingerprints.isNestable(node) && !isListCell(node)),
    );
    const known = pairing.pairs.length;
    this.matchSiblings(items, false);
    for (const pair of pairing.pairs.slice(known)) {
      pairing.pair(
        ...pairing.each(({ nodes }, index) => nodes.find(pair[index].incoming[0]!.subject)!),
      );
    }
    for (const gap of gaps) {
      pairAll(pairing.free(pairing.each((_, index) => gap[index].map((at) => cells[index][at]!))));
    }
  }

  private unmatched(nodes: Pair<BlankNode[]>): Pair<BlankNode[]> {
    const { pairing } = this;
    return pairing.each((_, index) =>
      nodes[index].filter((node) => pairing.isFree(node) && !this.matchedLists.has(node.term)),
    );
  }
}
