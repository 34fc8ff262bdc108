import { groupBy } from '../../base/collections.js';
import { hashBag } from '../../base/hash.js';
import { type BlankNode, type BlankNodes, blanksOfTriple } from '../../model/blank-nodes.js';
import { describeTriple } from '../../model/term-text.js';
import type { Triple } from '../../model/triple-set.js';

/** Steps that any graph may take, and further steps for each of its blank nodes. */
const BASE_STEPS = 50_000;
const STEPS_PER_NODE = 20;
/** Each step copies the labels issued so far, as many as there are linked nodes that look alike. */
const MAX_COPIES = 10_000_000;

export interface WorkLimit {
  maxDeepIterations: number;
  maxPermutationChecks: number;
}

/** How much RDFC-1.0 may do: enough for ordinary data of any size, and seconds at most beyond it. */
export function workLimit(nodes: BlankNodes): WorkLimit {
  const wanted = BASE_STEPS + STEPS_PER_NODE * nodes.all.length;
  const cluster = largestLookalikeCluster(nodes);
  const affordable =
    Math.ceil((MAX_COPIES + 100 * wanted) / cluster ** 2) + Math.ceil(MAX_COPIES / cluster / 10);
  const steps = Math.min(wanted, affordable);
  return { maxDeepIterations: steps, maxPermutationChecks: Math.ceil(steps / 3) };
}

function triplesOf({ outgoing, incoming, mentions }: BlankNode): Triple[] {
  return [...outgoing, ...incoming, ...mentions];
}

/** The size of the largest set of linked nodes that each have the same triples as some other node. */
function largestLookalikeCluster(nodes: BlankNodes): number {
  const byLook = groupBy(nodes.all, (node) =>
    hashBag(
      triplesOf(node).map((triple) =>
        describeTriple(triple, (term) => (term === node.term ? '*' : '_')),
      ),
    ),
  );
  const unvisited = new Set([...byLook.values()].filter((group) => group.length > 1).flat());
  let largest = 1;
  for (const start of unvisited) {
    unvisited.delete(start);
    const cluster = [start];
    for (const node of cluster) {
      for (const term of triplesOf(node).flatMap(blanksOfTriple)) {
        if (unvisited.delete(nodes.get(term))) cluster.push(nodes.get(term));
      }
    }
    largest = Math.max(largest, cluster.length);
  }
  return largest;
}
