// Matches the blank nodes that cannot be found through one parent: those with several references,
// and those on a cycle. Unchanged components go first, then nodes with unique content, keys or
// references.

import { type Pair, zip } from '../../base/pair.js';
import { type BlankNode, isShared } from '../../model/blank-nodes.js';
import type { IndexedDocument } from '../indexed-document.js';
import type { NodeKey, Pairing } from './pairing.js';
import { nodeKeyOf } from './similarity.js';

/** Tells whether a node is referred to, and yet cannot be nested. */
export function isSharedOrCyclic(node: BlankNode, { fingerprints }: IndexedDocument): boolean {
  return !fingerprints.isNestable(node) && (node.incoming.length > 0 || isShared(node));
}

export function matchSharedNodes(pairing: Pairing, allowEdits: boolean): void {
  const shared = pairing.each((version) =>
    version.nodes.all.filter((node) => isSharedOrCyclic(node, version)),
  );
  if (shared.every((nodes) => nodes.length === 0)) return;
  matchUnchangedComponents(pairing, shared);
  const content: NodeKey = (node, { fingerprints }) => fingerprints.deepHash(node);
  const references: NodeKey = (node, { fingerprints }) => fingerprints.references(node);
  pairing.matchUnique(
    shared,
    (node, version) => content(node, version)! + references(node, version)!,
  );
  if (!allowEdits) return;

  // A node becomes shared, or stops being so, when a reference to it comes or goes.
  const all = pairing.each(({ nodes, lists }) =>
    nodes.all.filter(({ term }) => !lists.isCell(term)),
  );
  const eitherIsShared = (a: BlankNode, b: BlankNode): boolean =>
    isSharedOrCyclic(a, pairing.earlier) || isSharedOrCyclic(b, pairing.later);
  const saysSomething: NodeKey = (node, version) =>
    node.outgoing.length > 0 ? content(node, version) : undefined;
  pairing.matchUnique(shared, saysSomething);
  pairing.matchUnique(all, saysSomething, eitherIsShared);
  pairing.matchUnique(all, nodeKeyOf, eitherIsShared);
  pairing.matchUnique(shared, references, (a, b) => pairing.areCompatible(a, b));
}

function matchUnchangedComponents(pairing: Pairing, shared: Pair<BlankNode[]>): void {
  const { earlier, later } = pairing;
  const components = pairing.each(({ symmetry }, index) => [
    ...new Set(shared[index].map(({ term }) => symmetry.componentOf(term))),
  ]);
  pairing.inGroups(
    components,
    ({ certificate }) => certificate,
    (group) => {
      for (const [left, right] of zip(group)) {
        const byRank = new Map([...left.ranks].map(([term, rank]) => [rank, term]));
        for (const [term, rank] of right.ranks) {
          // The cells of a list are only ever matched together.
          if (!later.lists.isCell(term)) {
            pairing.pair(earlier.nodes.get(byRank.get(rank)!), later.nodes.get(term));
          }
        }
      }
    },
  );
}
