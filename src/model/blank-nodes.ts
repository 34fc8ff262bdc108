import { type Document, graphBlocksOf } from './document.js';
import { type Blank, blanksIn, type Resource, type Term } from './terms.js';
import type { Triple } from './triple-set.js';

/** Everything a dataset says of one blank node. */
export interface BlankNode {
  readonly term: Blank;
  /** The triples with this node as their subject. */
  readonly outgoing: Triple[];
  /** The triples with this node as their object. */
  incoming: Triple[];
  /** The triples with this node inside a triple term, once for each occurrence. */
  mentions: Triple[];
  /** The graph it was first seen in. */
  readonly graph: Resource | undefined;
  /** Whether it occurs in two graphs or names one. */
  spansGraphs: boolean;
}

const NONE: Triple[] = [];

// Most nodes have one reference or none, and a first `push` would make room for seventeen.
function withOneMore(triples: Triple[], triple: Triple): Triple[] {
  if (triples === NONE) return [triple];
  triples.push(triple);
  return triples;
}

export class BlankNodes {
  readonly all: BlankNode[] = [];
  private readonly byId: (BlankNode | undefined)[];

  constructor(document: Document) {
    this.byId = new Array<BlankNode | undefined>(document.terms.count);
    document.triples.all.forEach((triple) => {
      const { subject, object } = triple;
      const { graph } = triple.section;
      if (subject.kind === 'blank') this.occurs(subject, graph).outgoing.push(triple);
      if (object.kind === 'blank') {
        const node = this.occurs(object, graph);
        node.incoming = withOneMore(node.incoming, triple);
      } else if (object.kind === 'triple') {
        for (const term of blanksIn(object)) {
          const node = this.occurs(term, graph);
          node.mentions = withOneMore(node.mentions, triple);
        }
      }
    });
    for (const { name } of graphBlocksOf(document)) {
      if (name.kind === 'blank') this.occurs(name, undefined).spansGraphs = true;
    }
  }

  get(term: Blank): BlankNode {
    return this.byId[term.id]!;
  }

  /** The node of a term, if it is a blank node of this dataset. */
  find(term: Term): BlankNode | undefined {
    return term.kind === 'blank' ? this.byId[term.id] : undefined;
  }

  private occurs(term: Blank, graph: Resource | undefined): BlankNode {
    let node = this.byId[term.id];
    if (!node) {
      node = { term, outgoing: [], incoming: NONE, mentions: NONE, graph, spansGraphs: false };
      this.byId[term.id] = node;
      this.all.push(node);
    }
    if (node.graph !== graph) node.spansGraphs = true;
    return node;
  }
}

/** Whether a node is named in more places than the one where it could be nested. */
export function isShared(node: BlankNode): boolean {
  return node.incoming.length > 1 || node.mentions.length > 0 || node.spansGraphs;
}

/** The blank nodes of a triple, its graph name included, once for each occurrence. */
export function blanksOfTriple({ subject, object, section }: Triple): Blank[] {
  const found = blanksIn(object);
  if (subject.kind === 'blank') found.unshift(subject);
  if (section.graph?.kind === 'blank') found.push(section.graph);
  return found;
}

/** The cycles among nodes that each have at most one parent. */
export function findCycles(
  nodes: readonly BlankNode[],
  parentOf: (node: BlankNode) => BlankNode | undefined,
): BlankNode[][] {
  const cycles: BlankNode[][] = [];
  const reachedFrom = new Map<BlankNode, BlankNode>();
  for (const start of nodes) {
    let node = parentOf(start);
    for (; node && !reachedFrom.has(node); node = parentOf(node)) reachedFrom.set(node, start);
    if (!node || reachedFrom.get(node) !== start) continue;
    const cycle = [node];
    for (let next = parentOf(node)!; next !== node; next = parentOf(next)!) cycle.push(next);
    cycles.push(cycle);
  }
  return cycles;
}
