import { addTo, groupBy, pushAll } from '../../base/collections.js';
import { hashText } from '../../base/hash.js';
import { blanksOfTriple } from '../blank-nodes.js';
import type { Blank } from '../terms.js';
import type { Triple } from '../triple-set.js';
import { Surroundings } from './surroundings.js';

export type TriplesOf = (node: Blank) => readonly Triple[];

/**
 * Colour refinement: blank nodes share a cell until their triples tell them apart.
 * The numbers of the cells, their colours, depend on no label and no order of triples.
 */
export class Partition {
  /** A hash of all splits so far. */
  trace = '';

  private constructor(
    private readonly triplesOf: TriplesOf,
    readonly colours: Map<Blank, number>,
    readonly cells: Set<Blank>[],
  ) {}

  static of(nodes: Blank[], triplesOf: TriplesOf, mark: (node: Blank) => string): Partition {
    const colours = new Map(nodes.map((node) => [node, 0]));
    const partition = new Partition(triplesOf, colours, [new Set(nodes)]);
    partition.split(0, nodes, mark);
    partition.refine(nodes);
    return partition;
  }

  copy(): Partition {
    const cells = this.cells.map((cell) => new Set(cell));
    return new Partition(this.triplesOf, new Map(this.colours), cells);
  }

  /** Gives a node a cell of its own, and draws the consequences. */
  isolate(node: Blank): this {
    this.refine(this.split(this.colours.get(node)!, [node], () => ''));
    return this;
  }

  // Only the triples of recoloured nodes are looked at again, so long chains take linear time.
  private refine(start: Blank[]): void {
    for (let recoloured = start; recoloured.length > 0;) {
      const evidence = this.evidenceFrom(recoloured);
      const byColour = groupBy(evidence.keys(), (node) => this.colours.get(node)!);
      recoloured = [];
      for (const [colour, nodes] of [...byColour].sort(([a], [b]) => a - b)) {
        pushAll(
          recoloured,
          this.split(colour, nodes, (node) => evidence.get(node)!),
        );
      }
    }
  }

  private evidenceFrom(recoloured: Blank[]): Map<Blank, string> {
    const triples = new Map<Blank, Triple[]>();
    for (const triple of new Set(recoloured.flatMap(this.triplesOf))) {
      for (const node of blanksOfTriple(triple)) {
        if (this.cells[this.colours.get(node)!]!.size > 1) addTo(triples, node, triple);
      }
    }
    const surroundings = new Surroundings((node) => `_${this.colours.get(node)!}`);
    return new Map([...triples].map(([node, own]) => [node, surroundings.hash(node, own)]));
  }

  /** Moves some nodes of a cell to new cells, one for each key. Returns those that moved. */
  private split(colour: number, nodes: Blank[], keyOf: (node: Blank) => string): Blank[] {
    const cell = this.cells[colour]!;
    const groups = [...groupBy(nodes, keyOf)].sort(
      ([keyA, a], [keyB, b]) => b.length - a.length || (keyA < keyB ? -1 : 1),
    );
    const summary = groups.map(([key, group]) => `${key} ${group.length}`).join();
    this.trace = hashText(`${this.trace} ${colour} ${summary}`);

    if (nodes.length === cell.size) groups.shift();
    for (const [, group] of groups) {
      for (const node of group) {
        cell.delete(node);
        this.colours.set(node, this.cells.length);
      }
      this.cells.push(new Set(group));
    }
    return groups.flatMap(([, group]) => group);
  }
}
