import { addTo, least } from '../../base/collections.js';
import { compareCodePoints } from '../../base/comparators.js';
import { hashBag } from '../../base/hash.js';
import { blanksOfTriple } from '../blank-nodes.js';
import type { Document } from '../document.js';
import { describeTriple } from '../term-text.js';
import type { Blank } from '../terms.js';
import type { Triple } from '../triple-set.js';
import { Partition } from './colour-refinement.js';

/** Blank nodes that triples connect, and their one order. */
export interface Component {
  readonly index: number;
  /** Equal for components that differ only in their labels. */
  readonly certificate: string;
  /** Equal for nodes that nothing around them tells apart. */
  readonly colours: ReadonlyMap<Blank, number>;
  /** Different for all nodes. */
  readonly ranks: ReadonlyMap<Blank, number>;
  readonly triples: ReadonlySet<Triple>;
}

/** Trying every choice takes cubic time, so only components up to this size do. */
const LOOKAHEAD_LIMIT = 64;

/**
 * Orders blank nodes that look alike, by the shape of the graph around them. Where the shape leaves
 * a choice, the nodes are interchangeable, and the output is the same either way.
 * Nothing is computed until it is asked for, which ordinary files never do.
 */
export class Symmetry {
  private triples: Map<Blank, Triple[]> | undefined;
  private readonly components = new Map<Blank, Component>();

  /** `mark` gives what tells a node from others besides its triples. */
  constructor(
    private readonly document: Document,
    private readonly mark: (node: Blank) => string = () => '',
  ) {}

  /** Compares nodes of one component, and ties those that nothing tells apart. */
  compareColours(a: Blank, b: Blank): number {
    const { colours } = this.componentOf(a);
    return colours.get(a)! - colours.get(b)!;
  }

  /** A total order that keeps the nodes of each component together. */
  compare(a: Blank, b: Blank): number {
    const left = this.componentOf(a);
    const right = this.componentOf(b);
    return (
      compareCodePoints(left.certificate, right.certificate) ||
      left.index - right.index ||
      left.ranks.get(a)! - right.ranks.get(b)!
    );
  }

  componentOf(node: Blank): Component {
    if (!this.components.has(node)) this.explore(node);
    return this.components.get(node)!;
  }

  private explore(start: Blank): void {
    const nodes = new Set([start]);
    const triples = new Set<Triple>();
    let links = 0;
    for (const node of nodes) {
      for (const triple of this.triplesOf(node)) {
        if (triples.has(triple)) continue;
        triples.add(triple);
        const neighbours = blanksOfTriple(triple);
        links += neighbours.length - 1;
        for (const neighbour of neighbours) nodes.add(neighbour);
      }
    }
    const partition = Partition.of([...nodes], (node) => this.triplesOf(node), this.mark);
    const colours = new Map(partition.colours);
    // In a tree, nodes of one colour are always interchangeable.
    separateAll(partition, links >= nodes.size && nodes.size <= LOOKAHEAD_LIMIT);

    const ranks = partition.colours;
    const name = (node: Blank): string => `_${ranks.get(node)!}:${this.mark(node)}`;
    const lines = [...triples].map((triple) => describeTriple(triple, name));
    const certificate = hashBag([...lines, ...[...nodes].map(name)]);
    const component = { index: this.components.size, certificate, colours, ranks, triples };
    for (const node of nodes) this.components.set(node, component);
  }

  triplesOf(node: Blank): readonly Triple[] {
    if (!this.triples) {
      this.triples = new Map();
      for (const triple of this.document.triples.all) {
        for (const each of blanksOfTriple(triple)) addTo(this.triples, each, triple);
      }
    }
    return this.triples.get(node) ?? [];
  }
}

function separateAll(partition: Partition, lookAhead: boolean): void {
  for (const cell of partition.cells) {
    while (lookAhead && cell.size > 1) {
      const trials = [...cell].map((node) => ({
        node,
        trace: partition.copy().isolate(node).trace,
      }));
      partition.isolate(least(trials, (a, b) => compareCodePoints(a.trace, b.trace)).node);
    }
    for (const node of cell) if (cell.size > 1) partition.isolate(node);
  }
}
