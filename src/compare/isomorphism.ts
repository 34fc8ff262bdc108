// Decides graph isomorphism: whether two documents differ only in the labels of their blank nodes.

import { groupBy, sameItems } from '../base/collections.js';
import { hashBag } from '../base/hash.js';
import type { Pair } from '../base/pair.js';
import { blanksOfTriple } from '../model/blank-nodes.js';
import { Partition } from '../model/identity/colour-refinement.js';
import type { Component } from '../model/identity/symmetry.js';
import { describeTriple } from '../model/term-text.js';
import type { Blank } from '../model/terms.js';
import type { Triple } from '../model/triple-set.js';
import type { IndexedDocument } from './indexed-document.js';

/** How many nodes a search may colour in all. A count gives one answer on every machine. */
const MAX_WORK = 1_000_000;

const MAX_DEPTH = 2000;

export type Sameness = 'same' | 'different' | 'undecided';

/** Whether two versions differ in nothing but their blank nodes' labels. */
export function sameness(
  before: IndexedDocument,
  after: IndexedDocument,
  work = MAX_WORK,
): Sameness {
  const [left, right] = [before.document.triples.all, after.document.triples.all];
  const isGround = (triple: Triple): boolean => blanksOfTriple(triple).length === 0;
  const hasSameCounts =
    left.length === right.length && left.filter(isGround).length === right.filter(isGround).length;
  if (!hasSameCounts || left.some((triple) => isGround(triple) && !after.has(triple))) {
    return 'different';
  }
  return new Search(before, after, work).run();
}

function componentsOf({ nodes, symmetry }: IndexedDocument): Component[] {
  const components = new Set(nodes.all.map(({ term }) => symmetry.componentOf(term)));
  return [...components].filter(({ triples }) => triples.size > 0);
}

/**
 * Pairs each connected component of blank nodes with an isomorphic one. Hashes only propose pairs;
 * the triples decide.
 */
class Search {
  constructor(
    private readonly before: IndexedDocument,
    private readonly after: IndexedDocument,
    private work: number,
  ) {}

  run(): Sameness {
    const byCertificate = groupBy(componentsOf(this.after), ({ certificate }) => certificate);
    // Equal certificates settle nearly all. Very regular graphs may get different ones.
    const open = componentsOf(this.before).filter((component) => {
      const twins = byCertificate.get(component.certificate) ?? [];
      const twin = twins.at(-1);
      return !(twin && this.fits([component, twin], [component.ranks, twin.ranks]) && twins.pop());
    });

    const candidates = groupBy([...byCertificate.values()].flat(), shapeOf);
    for (const component of open) {
      const twins = candidates.get(shapeOf(component)) ?? [];
      const index = twins.findIndex((twin) =>
        this.search(
          [component, twin],
          [partitionOf(component, this.before), partitionOf(twin, this.after)],
        ),
      );
      if (index < 0) return this.work < 0 ? 'undecided' : 'different';
      twins.splice(index, 1);
    }
    return 'same';
  }

  /**
   * Individualisation and refinement, as in nauty: takes a left node whose colour is not unique,
   * gives it a colour of its own, and tries each right node of that colour as its image.
   */
  private search(components: Pair<Component>, [left, right]: Pair<Partition>, depth = 0): boolean {
    if (depth > MAX_DEPTH) this.work = -1;
    if (left.trace !== right.trace || this.work < 0) return false;
    const colour = left.cells.findIndex(({ size }) => size > 1);
    if (colour < 0) return this.fits(components, [left.colours, right.colours]);

    const [node] = left.cells[colour]!;
    const refined = left.copy().isolate(node!);
    for (const candidate of right.cells[colour] ?? []) {
      if ((this.work -= right.colours.size) < 0) break;
      if (this.search(components, [refined, right.copy().isolate(candidate)], depth + 1)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Checks that mapping each left node to the right node of equal rank maps the triples onto each
   * other.
   */
  private fits([left, right]: Pair<Component>, ranks: Pair<ReadonlyMap<Blank, number>>): boolean {
    const lines = ({ triples }: Component, index: 0 | 1): string[] =>
      [...triples]
        .map((triple) => describeTriple(triple, (node) => `_:${ranks[index].get(node)!}`))
        .sort();
    return sameItems(lines(left, 0), lines(right, 1));
  }
}

function partitionOf({ ranks }: Component, { symmetry }: IndexedDocument): Partition {
  return Partition.of(
    [...ranks.keys()],
    (node) => symmetry.triplesOf(node),
    () => '',
  );
}

/** Returns a hash that isomorphic components share. Others may share it too. */
function shapeOf({ triples, colours }: Component): string {
  return hashBag(
    [...triples].map((triple) => describeTriple(triple, (node) => `_:${colours.get(node)!}`)),
  );
}
