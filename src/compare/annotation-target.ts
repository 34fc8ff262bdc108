import { type BlankNode, isShared } from '../model/blank-nodes.js';
import { ANNOTATIONS } from '../model/known-predicates.js';
import { isReification, type Triple } from '../model/triple-set.js';

/** The triple that a node annotates, and the triples that say so. */
export interface Annotated extends Pick<Triple, 'subject' | 'predicate' | 'object'> {
  readonly links: readonly Triple[];
}

/**
 * Returns the triple that an `owl:Axiom`, an `rdf:Statement` or a reifier is about. Returns
 * undefined if anything refers to the node, or if the annotated subject is blank.
 */
export function annotatedBy(node: BlankNode): Annotated | undefined {
  if (node.incoming.length > 0 || isShared(node)) return undefined;
  const withPredicate = (iri: string): Triple[] =>
    node.outgoing.filter(({ predicate }) => predicate.value === iri);
  const [reifies, another] = node.outgoing.filter(isReification);
  if (reifies) {
    const { subject, predicate, object } = reifies.object;
    return !another && subject.kind === 'iri'
      ? { subject, predicate, object, links: [reifies] }
      : undefined;
  }
  for (const names of ANNOTATIONS) {
    const roles = [names.subject, names.predicate, names.object].map(withPredicate);
    if (roles.some(({ length }) => length !== 1)) continue;
    const [subject, predicate, object] = roles.flat().map((triple) => triple.object);
    if (subject?.kind === 'iri' && predicate?.kind === 'iri') {
      return { subject, predicate, object: object!, links: roles.flat() };
    }
  }
  return undefined;
}
