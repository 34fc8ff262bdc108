// What a graph uses each term as. The OWL API declares a term for each such use, and for no other.
import { getOrCreate } from '../base/collections.js';
import { type Iri, RDF_TYPE, type Term } from '../model/terms.js';
import type { Triple } from '../model/triple-set.js';
import { SWRL } from './owl.js';
import { nameOf, type Property, typeIn } from './values.js';

export type Role = 'class' | 'property' | 'individual' | 'ontology';

/** By each type that declares a term, the role that it declares. A datatype counts as a class. */
export const DECLARATIONS: Readonly<Record<string, Role>> = {
  'owl:Class': 'class',
  'rdfs:Datatype': 'class',
  'owl:ObjectProperty': 'property',
  'owl:DatatypeProperty': 'property',
  'owl:AnnotationProperty': 'property',
  'owl:NamedIndividual': 'individual',
  'owl:Ontology': 'ontology',
};

export function isDeclaration(property: Property): boolean {
  return Object.hasOwn(DECLARATIONS, typeIn(property));
}

const ANY: Role[] = ['class', 'property', 'individual'];

/** The roles that a predicate gives to its subject and to its object. */
const BY_PREDICATE: [RegExp, Role[], Role[]][] = [
  [/^rdfs:(?:domain|range)$/, ['property'], ['class']],
  [
    /^(?:rdfs:subPropertyOf|owl:(?:equivalentProperty|inverseOf|property\w+|\w+nProperty))$/,
    ['property'],
    ['property'],
  ],
  [/^owl:(?:sameAs|differentFrom|hasValue|\w+Individual)$/, ['individual'], ['individual']],
  [
    /^(?:rdfs:subClassOf|owl:(?:\w+(?:Class|Of|From)|disjointWith|hasKey|onData\w+))$/,
    ['class'],
    ['class'],
  ],
  [/^owl:imports$/, ['ontology'], ['ontology']],
  [/^(?:rdf:first|owl:annotated\w+)$/, [], ANY],
];

export function rolesIn(
  triples: readonly Triple[],
  isAnnotation: (predicate: Iri) => boolean,
): Map<Iri, Set<Role>> {
  const roles = new Map<Iri, Set<Role>>();
  const add = (term: Term | undefined, some: Role[]): void => {
    if (term?.kind !== 'iri') return;
    for (const role of some) getOrCreate(roles, term, () => new Set()).add(role);
  };
  const byPredicate = new Map<Iri, [Role[], Role[]]>();
  const ofPredicate = (predicate: Iri): [Role[], Role[]] => {
    const name = nameOf(predicate);
    const [, ofSubject = [], ofObject = []] =
      BY_PREDICATE.find(([names]) => names.test(name)) ?? [];
    if (name !== '') return [ofSubject, ofObject];
    if (predicate.value.startsWith(SWRL)) return [[], ANY];
    return isAnnotation(predicate) ? [[], []] : [['individual'], ['individual']];
  };
  for (const triple of triples) {
    const { subject, predicate, object } = triple;
    const [ofSubject, ofObject] =
      predicate === RDF_TYPE
        ? [[roleOfInstance(triple)], ['class' as const]]
        : getOrCreate(byPredicate, predicate, () => ofPredicate(predicate));
    add(subject, ofSubject);
    add(predicate, ['property']);
    if (object.kind === 'literal') add(object.datatype, ['class']);
    else add(object, ofObject);
  }
  return roles;
}

function roleOfInstance({ object }: Triple): Role {
  const name = nameOf(object);
  return (
    DECLARATIONS[name] ??
    (name.endsWith('Property') ? 'property' : name.endsWith('Class') ? 'class' : 'individual')
  );
}
