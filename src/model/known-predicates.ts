// What is known of the predicates of common vocabularies, for comparing and merging.
import { localNameOf } from './iri.js';
import type { Iri } from './terms.js';
import { COMMON_PREFIXES, OWL, RDF } from './vocabulary.js';

const NAMESPACES = new Map([...COMMON_PREFIXES, ['sdo', 'http://schema.org/']]);

function iris(names: Record<string, string>): Set<string> {
  return new Set(
    Object.entries(names).flatMap(([prefixes, locals]) =>
      prefixes
        .split(' ')
        .flatMap((prefix) => locals.split(/\s+/).map((local) => NAMESPACES.get(prefix)! + local)),
    ),
  );
}

/** One more value says one more thing. */
const MANY_VALUED = iris({
  rdf: 'type reifies',
  rdfs: 'subClassOf subPropertyOf seeAlso member',
  owl: `imports disjointWith equivalentClass equivalentProperty propertyDisjointWith sameAs
    differentFrom hasKey propertyChainAxiom`,
  skos: `altLabel hiddenLabel note example scopeNote editorialNote changeNote historyNote broader
    narrower related broaderTransitive narrowerTransitive member inScheme hasTopConcept topConceptOf
    exactMatch closeMatch broadMatch narrowMatch relatedMatch`,
  skosxl: 'altLabel hiddenLabel',
  sh: `property sparql rule declare prefixes parameter target targetClass targetNode targetSubjectsOf
    targetObjectsOf`,
  'dc dcterms': 'creator contributor subject source relation language',
  dcterms: 'references isReferencedBy hasPart requires isRequiredBy conformsTo replaces',
  dcam: 'domainIncludes rangeIncludes',
  dcat: 'keyword theme distribution dataset',
  foaf: 'knows member made maker',
  prov: 'wasDerivedFrom wasAttributedTo used',
  'schema sdo': 'domainIncludes rangeIncludes sameAs alternateName author contributor keywords',
  oboInOwl:
    'hasDbXref hasExactSynonym hasRelatedSynonym hasBroadSynonym hasNarrowSynonym inSubset hasAlternativeId',
  obo: 'IAO_0000112 IAO_0000116 IAO_0000117 IAO_0000118 IAO_0000119',
  'rr rml': 'predicateObjectMap class joinCondition',
});

/** Two values would mean "both at once", or are not allowed. */
const SINGLE_VALUED = iris({
  rdf: 'first rest',
  rdfs: 'range domain',
  owl: `onProperty onClass onDataRange onDatatype someValuesFrom allValuesFrom hasValue cardinality
    minCardinality maxCardinality qualifiedCardinality minQualifiedCardinality maxQualifiedCardinality
    complementOf unionOf intersectionOf oneOf members inverseOf versionIRI deprecated`,
  skos: 'prefLabel',
  sh: `path datatype class node nodeKind minCount maxCount minLength maxLength minInclusive
    maxInclusive minExclusive maxExclusive pattern flags in or xone languageIn uniqueLang closed
    severity deactivated order group defaultValue qualifiedValueShape qualifiedMinCount
    qualifiedMaxCount select ask`,
});

/** Several values are allowed, and yet two people who each add one in a language mean to give the one. */
const MOSTLY_SINGLE = iris({
  rdfs: 'label',
  skos: 'definition',
  'dc dcterms': 'title',
  obo: 'IAO_0000115',
  owl: 'versionInfo',
  sh: 'name',
});

/** `a p b` says the same as `b q a`. */
const CONVERSES = new Map(
  [
    ...[
      ...iris({
        owl: 'disjointWith equivalentClass equivalentProperty propertyDisjointWith inverseOf sameAs differentFrom',
        skos: 'related exactMatch closeMatch relatedMatch',
      }),
    ].map((iri) => [iri, iri]),
    ...['broader narrower', 'broadMatch narrowMatch', 'hasTopConcept topConceptOf'].map((skos) => [
      ...iris({ skos }),
    ]),
  ].flatMap(([a, b]) => [
    [a!, b!],
    [b!, a!],
  ]),
);

/** The order of their list means nothing. */
const SET_VALUED = iris({
  owl: 'members distinctMembers unionOf intersectionOf oneOf disjointUnionOf hasKey withRestrictions',
  sh: 'in or and xone languageIn ignoredProperties alternativePath',
});

const MAPPINGS = iris({
  owl: 'equivalentClass equivalentProperty sameAs',
  skos: 'exactMatch closeMatch broadMatch narrowMatch relatedMatch',
});

/** A class may have many such restrictions on one property. */
const CUMULATIVE = iris({ owl: 'someValuesFrom hasValue' });

/** The predicates whose values are names for people, the best first. */
export const LABELS = [
  ...iris({
    skos: 'prefLabel',
    rdfs: 'label',
    'dcterms dc': 'title',
    'sh schema sdo foaf': 'name',
  }),
];

/** The predicates by which a node names the triple that it annotates. */
export const ANNOTATIONS = [
  {
    subject: `${OWL}annotatedSource`,
    predicate: `${OWL}annotatedProperty`,
    object: `${OWL}annotatedTarget`,
  },
  { subject: `${RDF}subject`, predicate: `${RDF}predicate`, object: `${RDF}object` },
];

export const takesManyValues = ({ value }: Iri): boolean => MANY_VALUED.has(value);
export const takesOneValue = ({ value }: Iri): boolean => SINGLE_VALUED.has(value);
export const standsForSet = ({ value }: Iri): boolean => SET_VALUED.has(value);
export const isMapping = ({ value }: Iri): boolean => MAPPINGS.has(value);
export const isCumulative = ({ value }: Iri): boolean => CUMULATIVE.has(value);

export const mostlyTakesOneValue = ({ value }: Iri): boolean => MOSTLY_SINGLE.has(value);
export const converseOf = ({ value }: Iri): string | undefined => CONVERSES.get(value);

const BOOKKEEPING_WORD =
  /^(?:creat\w*|contribut\w*|author(?:s|ed)?|curat\w*|dated?|updated|modified|issued|status|version|licen[cs]e|(?:copy)?rights?)$/;

/**
 * Who wrote a term, when, and how far it has come say nothing of which term it is. Many vocabularies
 * have their own predicates for that, so the words of the local name decide: `ex:lastModifiedBy` is
 * one, and `ex:conversionNote` is none.
 */
export function isBookkeeping({ value }: Iri): boolean {
  const name = localNameOf(value);
  const words = name.split(/[_-]|(?<=[a-z])(?=[A-Z])/).map((word) => word.toLowerCase());
  return /editor$|IAO_000011[47]$/i.test(name) || words.some((word) => BOOKKEEPING_WORD.test(word));
}
