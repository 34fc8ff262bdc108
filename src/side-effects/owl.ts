// What the rows need to know of OWL.
import { converseOf, standsForSet } from '../model/known-predicates.js';
import type { Iri } from '../model/terms.js';
import { OWL_API_PLACEHOLDER } from '../model/vocabulary.js';
import { nameOf, type Node, type Value, valueIn } from './values.js';

export const SWRL = 'http://www.w3.org/2003/11/swrl#';
export const CARDINALITY = /^owl:(min|max|)(?:[qQ]ualified)?[cC]ardinality$/;
export const CONSTRUCTOR = /^owl:(?:unionOf|intersectionOf|oneOf|complementOf)$/;
const OF_EXPRESSION = /^owl:(?:onProperty|onDatatype)$/;

/** Tells whether a value is a class expression or a data range, such as a restriction or a union. */
export function isExpression(value: Value | undefined): boolean {
  return (
    value?.kind === 'node' &&
    value.properties.some(({ predicate }) =>
      [CONSTRUCTOR, OF_EXPRESSION].some((each) => each.test(nameOf(predicate))),
    )
  );
}

export function isPlaceholder(value: Value): value is Iri {
  return value.kind === 'iri' && value.value.startsWith(OWL_API_PLACEHOLDER);
}

export function isSymmetric(predicate: Value | undefined): predicate is Iri {
  return (
    nameOf(predicate).startsWith('owl:') &&
    converseOf(predicate as Iri) === (predicate as Iri).value
  );
}

/** Tells whether OWL reads the list of a predicate as a set. */
export function takesSet(predicate: Iri): boolean {
  return nameOf(predicate).startsWith('owl:') && standsForSet(predicate);
}

/** Tells whether the OWL API reads the list of a predicate at all. */
export function takesList(predicate: Iri): boolean {
  return (
    takesSet(predicate) ||
    nameOf(predicate) === 'owl:propertyChainAxiom' ||
    predicate.value.startsWith(SWRL)
  );
}

const PAIRWISE: Record<string, string> = {
  'owl:AllDisjointClasses': 'owl:disjointWith',
  'owl:AllDisjointProperties': 'owl:propertyDisjointWith',
  'owl:AllDifferent': 'owl:differentFrom',
};

/** Gives `a owl:disjointWith b` for an `owl:AllDisjointClasses` of two, and likewise for its kin. */
export function pairwiseOf(value: Value): { name: string; members: [Iri, Iri] } | undefined {
  const name = PAIRWISE[nameOf(valueIn(value, 'rdf:type'))];
  const list = valueIn(value, 'owl:members') ?? valueIn(value, 'owl:distinctMembers');
  if (!name || list?.kind !== 'list' || (value as Node).properties.length > 2) return undefined;
  const [a, b, third] = list.items;
  return a?.kind === 'iri' && b?.kind === 'iri' && !third ? { name, members: [a, b] } : undefined;
}
