import { groupBy } from '../../base/collections.js';
import type { Pair } from '../../base/pair.js';
import type { BlankNode } from '../../model/blank-nodes.js';
import type { Blank, Resource } from '../../model/terms.js';
import type { IndexedDocument } from '../indexed-document.js';
import type { Alignment } from './alignment.js';
import { areCompatible, isListCell, profileOf, namedGraphOf } from './similarity.js';

export type NodeKey = (node: BlankNode, version: IndexedDocument) => string | undefined;

/** Holds the pairs of matched blank nodes while the passes run. Each `Pair` is [earlier, later]. */
export class Pairing {
  readonly versions: Pair<IndexedDocument>;
  /**
   * The matches so far. The array grows while it is walked, as the children of each pair are
   * matched.
   */
  readonly pairs: Pair<BlankNode>[] = [];
  /** The nodes of either version that have a counterpart. */
  private readonly taken = new Set<Blank>();

  constructor(
    readonly earlier: IndexedDocument,
    readonly later: IndexedDocument,
    readonly alignment: Alignment,
  ) {
    this.versions = [earlier, later];
    // Two sides share the nodes that both have from their base.
    const matched = this.each(({ nodes }) =>
      nodes.all.filter(({ term }) => alignment.nodes.has(term)),
    );
    for (const { term } of matched.flat()) this.taken.add(term);
    this.inGroups(
      matched,
      ({ term }) => String(alignment.nodeOf(term).id),
      ([[a], [b]]) => this.pairs.push([a!, b!]),
    );
  }

  isFree({ term }: BlankNode): boolean {
    return !this.taken.has(term);
  }

  pair(a: BlankNode, b: BlankNode): void {
    if (!this.isFree(a) || !this.isFree(b)) return;
    this.taken.add(a.term).add(b.term);
    this.alignment.nodes.set(b.term, a.term);
    this.pairs.push([a, b]);
  }

  free(nodes: Pair<BlankNode[]>): Pair<BlankNode[]> {
    return this.each((_, index) => nodes[index].filter((node) => this.isFree(node)));
  }

  /** Pairs two free nodes if each is the only one in its document with some key. */
  matchUnique(
    nodes: Pair<BlankNode[]>,
    key: NodeKey,
    accept?: (a: BlankNode, b: BlankNode) => boolean,
  ): void {
    const keyInGraph: NodeKey = (node, version) => {
      const text = key(node, version);
      return text === undefined ? undefined : `${text} ${namedGraphOf(node)}`;
    };
    this.inGroups(this.free(nodes), keyInGraph, ([[a, otherA], [b, otherB]]) => {
      if (!otherA && !otherB && (accept?.(a!, b!) ?? true)) this.pair(a!, b!);
    });
  }

  areCompatible(a: BlankNode, b: BlankNode): boolean {
    if (isListCell(a) || isListCell(b)) return false;
    return areCompatible(profileOf(a, this.earlier), profileOf(b, this.later));
  }

  /** Groups the items of both documents by a key, and visits each group that both have. */
  inGroups<T>(
    items: Pair<T[]>,
    key: (item: T, version: IndexedDocument) => string | undefined,
    visit: (group: Pair<T[]>) => void,
  ): void {
    if (items.some((list) => list.length === 0)) return;
    const [left, right] = this.each((version, index) =>
      groupBy(items[index], (item) => key(item, version)),
    );
    for (const [text, group] of left) {
      const other = text === undefined ? undefined : right.get(text);
      if (other) visit([group, other]);
    }
  }

  idOf(term: Resource | undefined): string {
    return String(term?.kind === 'blank' ? this.alignment.nodeOf(term).id : term?.id);
  }

  each<T>(of: (version: IndexedDocument, index: 0 | 1) => T): Pair<T> {
    return [of(this.earlier, 0), of(this.later, 1)];
  }
}
