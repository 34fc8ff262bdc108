// Matches the blank nodes that have no one place to be found by.
import { type Pair, zip } from '../../base/pair.js';
import { type BlankNode, isShared } from '../../model/blank-nodes.js';
import type { Version } from '../indexed-document.js';
import type { NodeKey, Pairing } from './pairing.js';
import { nodeKeyOf } from './similarity.js';

/** Whether a node is neither nested nor unreferenced. */
export function isTangled(node: BlankNode, { prints }: Version): boolean {
  return !prints.isOwned(node) && (node.incoming.length > 0 || isShared(node));
}

export function matchSharedNodes(pairing: Pairing, allowEdits: boolean): void {
  const tangled = pairing.each((version) =>
    version.nodes.all.filter((node) => isTangled(node, version)),
  );
  if (tangled.every((nodes) => nodes.length === 0)) return;
  matchUnchangedComponents(pairing, tangled);
  const content: NodeKey = (node, { prints }) => prints.content(node);
  const references: NodeKey = (node, { prints }) => prints.references(node);
  pairing.matchUnique(
    tangled,
    (node, version) => content(node, version)! + references(node, version)!,
  );
  if (!allowEdits) return;

  // A node becomes shared, or stops being so, when a reference to it comes or goes.
  const all = pairing.each(({ nodes, lists }) =>
    nodes.all.filter(({ term }) => !lists.isCell(term)),
  );
  const eitherIsTangled = (a: BlankNode, b: BlankNode): boolean =>
    isTangled(a, pairing.earlier) || isTangled(b, pairing.later);
  const saysSomething: NodeKey = (node, version) =>
    node.outgoing.length > 0 ? content(node, version) : undefined;
  pairing.matchUnique(tangled, saysSomething);
  pairing.matchUnique(all, saysSomething, eitherIsTangled);
  pairing.matchUnique(all, nodeKeyOf, eitherIsTangled);
  pairing.matchUnique(tangled, references, (a, b) => pairing.areCompatible(a, b));
}

function matchUnchangedComponents(pairing: Pairing, tangled: Pair<BlankNode[]>): void {
  const { earlier, later } = pairing;
  const components = pairing.each(({ symmetry }, index) => [
    ...new Set(tangled[index].map(({ term }) => symmetry.componentOf(term))),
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
