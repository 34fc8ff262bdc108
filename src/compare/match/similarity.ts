// How much two blank nodes of different versions have in common.
import { pushAll } from '../../base/collections.js';
import type { BlankNode } from '../../model/blank-nodes.js';
import { type Fingerprints, isIdentifying } from '../../model/identity/fingerprints.js';
import { ANNOTATIONS } from '../../model/known-predicates.js';
import { anonymously, describeProperty, describeTerm } from '../../model/term-text.js';
import { RDF_FIRST, RDF_REST } from '../../model/terms.js';
import { isReification, type Triple } from '../../model/triple-set.js';
import { isKeyPredicate, SH_ORDER } from '../../model/vocabulary.js';
import { annotatedBy } from '../annotation-target.js';
import { isItemLink } from '../folded-lists.js';
import type { IndexedDocument } from '../indexed-document.js';

/** The facts by which two blank nodes are judged to be alike. */
export interface NodeProfile {
  /** What the node is about or, failing that, its name. Its position does not count. */
  readonly key: string | undefined;
  readonly properties: ReadonlySet<string>;
  readonly predicates: string;
}

export function isListCell({ outgoing }: BlankNode): boolean {
  return outgoing.some((triple) => triple.predicate === RDF_FIRST || isItemLink(triple));
}

/** The IRI of the one graph that a node is in; empty if there is none. */
export function namedGraphOf({ graph, spansGraphs }: BlankNode): string {
  return graph?.kind === 'iri' && !spansGraphs ? graph.value : '';
}

/** Hashes a node's values of the `blankNodeKey` predicates. Returns undefined if it has none. */
export function configuredKeyOf(
  node: BlankNode,
  version: IndexedDocument,
  fingerprints = version.fingerprints,
): string | undefined {
  const { keys } = version;
  return keys.length === 0
    ? undefined
    : fingerprints.identity(node, ({ predicate }) => keys.includes(predicate));
}

/**
 * Hashes what a node is about: its configured key, or else `sh:path` and the like, or else its
 * label.
 */
export function nodeKeyOf(
  node: BlankNode,
  version: IndexedDocument,
  fingerprints = version.fingerprints,
): string | undefined {
  const isKey = ({ predicate }: Triple): boolean => isKeyPredicate(predicate.value);
  const isName = (triple: Triple): boolean =>
    isIdentifying(triple) && triple.predicate.value !== SH_ORDER;
  return (
    configuredKeyOf(node, version, fingerprints) ??
    fingerprints.identity(node, isKey) ??
    fingerprints.identity(node, isName)
  );
}

/**
 * Returns a key for matching an `owl:Axiom` or a reifier across documents. It leaves out the
 * annotated object (`owl:annotatedTarget`), which changes whenever the annotated triple is edited.
 */
export function annotationKeyOf(node: BlankNode, fingerprints: Fingerprints): string | undefined {
  const isValue = (triple: Triple): boolean =>
    isReification(triple) || ANNOTATIONS.some(({ object }) => object === triple.predicate.value);
  const value = node.outgoing.find(isValue);
  if (!value) return undefined;
  const { object } = value;
  const place =
    object.kind === 'triple'
      ? `${describeTerm(object.subject, anonymously)} ${object.predicate.id}`
      : '';
  return `${place} ${fingerprints.identity(node, (triple) => triple !== value) ?? ''}`;
}

/** Returns a key of the subject and predicate of the triple that a node annotates. */
export function annotatedPropertyKeyOf(node: BlankNode): string | undefined {
  const about = annotatedBy(node);
  return about && `${about.subject.id} ${about.predicate.id}`;
}

/** Lists the triples of a node and of all nodes that are nested in it. */
export function nestedTriples(
  node: Pick<BlankNode, 'outgoing'>,
  { nodes, fingerprints }: IndexedDocument,
): Triple[] {
  const triples = [...node.outgoing];
  for (const { object } of triples) {
    const child = nodes.find(object);
    if (child && fingerprints.isNestable(child)) pushAll(triples, child.outgoing);
  }
  return triples;
}

export function featuresOf(node: BlankNode, version: IndexedDocument): Set<string> {
  const triples = nestedTriples(node, version).filter(({ predicate }) => predicate !== RDF_REST);
  return new Set(triples.map((triple) => describeProperty(triple, anonymously)));
}

/** Returns the size of the intersection of two sets, divided by the size of the larger. */
export function overlap<T>(a: ReadonlySet<T>, b: ReadonlySet<T>): number {
  return countShared(a, b) / Math.max(a.size, b.size, 1);
}

function countShared<T>(a: ReadonlySet<T>, b: ReadonlySet<T>): number {
  let shared = 0;
  for (const item of a) if (b.has(item)) shared++;
  return shared;
}

export function profileOf(node: BlankNode, version: IndexedDocument): NodeProfile {
  return {
    key: nodeKeyOf(node, version),
    properties: new Set(node.outgoing.map((triple) => describeProperty(triple, anonymously))),
    predicates: [...new Set(node.outgoing.map(({ predicate }) => predicate.id))].sort().join(),
  };
}

function haveKeys(a: NodeProfile, b: NodeProfile): boolean {
  return a.key !== undefined && b.key !== undefined;
}

/** Tells whether two nodes can be the same, given that each is the only one in its place. */
export function areCompatible(a: NodeProfile, b: NodeProfile): boolean {
  if (haveKeys(a, b)) return a.key === b.key;
  return (
    countShared(a.properties, b.properties) > 0 ||
    a.properties.size === 0 ||
    b.properties.size === 0
  );
}

/** Whether a new node looks like an edit of an old one, wherever each stands. */
export function resembles(old: NodeProfile, fresh: NodeProfile): boolean {
  if (haveKeys(old, fresh) ? old.key === fresh.key : old.predicates === fresh.predicates) {
    return true;
  }
  return countShared(old.properties, fresh.properties) * 2 > old.properties.size;
}

/** Whether a new node could be an edit of an old one that stood in the same place. */
export function mayBeEdit(old: NodeProfile, fresh: NodeProfile): boolean {
  return !haveKeys(old, fresh) || resembles(old, fresh);
}
