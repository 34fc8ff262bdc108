import { getOrCreate } from '../../base/collections.js';
import { hashBag, hashText } from '../../base/hash.js';
import { type BlankNode, type BlankNodes, findCycles, isShared } from '../blank-nodes.js';
import { anonymously, describeProperty, describeTriple } from '../term-text.js';
import { type Blank, RDF_REST } from '../terms.js';
import type { Triple } from '../triple-set.js';
import { identityRank, isKeyPredicate } from '../vocabulary.js';
import { Surroundings } from './surroundings.js';

export function isIdentifying({ predicate }: Triple): boolean {
  return identityRank(predicate.value) !== undefined || isKeyPredicate(predicate.value);
}

/** Some properties as text, in one order, with nothing said of the blank nodes in them. */
export function propertiesText(triples: readonly Triple[]): string {
  return triples
    .map((triple) => describeProperty(triple, anonymously))
    .sort()
    .join('\n');
}

/** Hashes of a blank node that depend on no label, no prefix and no order of triples. */
export class Fingerprints {
  private readonly onCycle: Set<BlankNode>;
  private readonly shallowHashes = new Map<BlankNode, string>();
  private readonly deepHashes = new Map<BlankNode, string>();
  private readonly names = new Map<BlankNode, string>();
  private readonly paths = new Map<BlankNode, string>();
  private readonly surroundings = new Surroundings((term) =>
    this.shallowHash(this.nodes.get(term)),
  );

  /** `nameOf` gives the nodes that are known by other means than their content. */
  constructor(
    private readonly nodes: BlankNodes,
    private readonly nameOf: (term: Blank) => string | undefined = () => undefined,
  ) {
    this.onCycle = new Set(findCycles(nodes.all, (node) => this.parentOf(node)).flat());
  }

  /**
   * Tells whether exactly one triple refers to a node and it is on no cycle, so that it can be
   * written as `[ … ]`.
   */
  isNestable(node: BlankNode): boolean {
    return node.incoming.length === 1 && !isShared(node) && !this.onCycle.has(node);
  }

  /** Hashes the properties of a node. All blank nodes among their values look alike. */
  shallowHash(node: BlankNode): string {
    return getOrCreate(this.shallowHashes, node, () => hashText(propertiesText(node.outgoing)));
  }

  /** Hashes the properties of a node, and all that is nested in them. */
  deepHash(node: BlankNode): string {
    if (!this.deepHashes.has(node)) {
      // Parents come before their children here, and no recursion limits the length of a chain.
      const unknown = [node];
      for (const { outgoing } of unknown) {
        for (const { object } of outgoing) {
          const child = this.nodes.find(object);
          if (child && this.isNestable(child) && !this.deepHashes.has(child)) unknown.push(child);
        }
      }
      for (const each of unknown.reverse()) this.deepHashes.set(each, this.hashOf(each.outgoing));
    }
    return this.deepHashes.get(node)!;
  }

  /**
   * Hashes the properties that identify a node, such as `sh:path`. Returns undefined if it has
   * none.
   */
  identity(node: BlankNode, identifies = isIdentifying): string | undefined {
    const triples = node.outgoing.filter(identifies);
    return triples.length === 0 ? undefined : this.hashOf(triples);
  }

  /** Hashes the triples that refer to a node. */
  references(node: BlankNode): string {
    return this.surroundings.hash(node.term, [...node.incoming, ...node.mentions]);
  }

  /**
   * Hashes the way to a nested node from the nearest named one. Positions in lists do not count.
   */
  path(node: BlankNode): string {
    const unknown: BlankNode[] = [];
    let step: BlankNode | undefined = node;
    for (; step && this.isNestable(step) && !this.paths.has(step); step = this.parentOf(step)) {
      unknown.push(step);
    }
    for (const each of unknown.reverse()) this.paths.set(each, this.extendPath(each));
    return this.paths.get(node) ?? '';
  }

  /** One property, with all that is nested in it. */
  private property(triple: Triple): string {
    return describeProperty(triple, (term) => {
      const node = this.nodes.get(term);
      return (
        this.nameOf(term) ?? (this.isNestable(node) ? this.deepHash(node) : this.shallowHash(node))
      );
    });
  }

  private extendPath(node: BlankNode): string {
    const reference = node.incoming[0]!;
    const parent = this.parentOf(node);
    const start = (parent && this.paths.get(parent)) ?? '';
    if (parent && reference.predicate === RDF_REST) return start;
    const identity = parent
      ? getOrCreate(this.names, parent, () =>
          hashText(propertiesText(parent.outgoing.filter(isIdentifying))),
        )
      : '';
    return hashText(start + identity + describeTriple(reference, anonymously));
  }

  private hashOf(triples: readonly Triple[]): string {
    return hashBag(triples.map((triple) => this.property(triple)));
  }

  private parentOf(node: BlankNode): BlankNode | undefined {
    const reference = isShared(node) ? undefined : node.incoming[0];
    return reference && this.nodes.find(reference.subject);
  }
}
