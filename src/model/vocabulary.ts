export const RDF = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#';
export const XSD = 'http://www.w3.org/2001/XMLSchema#';
export const OWL = 'http://www.w3.org/2002/07/owl#';
const SH = 'http://www.w3.org/ns/shacl#';
const PRTR = 'http://w3id.org/oseg/ont/prtr#';

/** The prefixes that presets use, and that order lists may use without a declaration. */
export const WELL_KNOWN_PREFIXES: ReadonlyMap<string, string> = new Map([
  ['dcam', 'http://purl.org/dc/dcam/'],
  ['owl', OWL],
  ['prtr', PRTR],
  ['rdf', RDF],
  ['rdfs', 'http://www.w3.org/2000/01/rdf-schema#'],
  ['sh', SH],
  ['shex', 'http://www.w3.org/ns/shex#'],
  ['skos', 'http://www.w3.org/2004/02/skos/core#'],
  ['vs', 'http://www.w3.org/2003/06/sw-vocab-status/ns#'],
  ['xsd', XSD],
]);

/** The prefixes whose namespace an error can suggest. */
export const COMMON_PREFIXES: ReadonlyMap<string, string> = new Map([
  ...WELL_KNOWN_PREFIXES,
  ['dc', 'http://purl.org/dc/elements/1.1/'],
  ['dcat', 'http://www.w3.org/ns/dcat#'],
  ['dct', 'http://purl.org/dc/terms/'],
  ['dcterms', 'http://purl.org/dc/terms/'],
  ['foaf', 'http://xmlns.com/foaf/0.1/'],
  ['obo', 'http://purl.obolibrary.org/obo/'],
  ['oboInOwl', 'http://www.geneontology.org/formats/oboInOwl#'],
  ['org', 'http://www.w3.org/ns/org#'],
  ['prov', 'http://www.w3.org/ns/prov#'],
  ['rml', 'http://w3id.org/rml/'],
  ['rr', 'http://www.w3.org/ns/r2rml#'],
  ['schema', 'https://schema.org/'],
  ['skosxl', 'http://www.w3.org/2008/05/skos-xl#'],
  ['vann', 'http://purl.org/vocab/vann/'],
  ['vcard', 'http://www.w3.org/2006/vcard/ns#'],
  ['void', 'http://rdfs.org/ns/void#'],
]);

/** The OWL API puts an IRI with this start where it cannot read an expression. */
export const OWL_API_PLACEHOLDER = 'http://org.semanticweb.owlapi/error#';

export const SORTING_ID = `${PRTR}sortingId`;
export const SH_ORDER = `${SH}order`;

/** The predicates that say what a blank node is about. */
const KEY_PREDICATES = [
  `${SH}path`,
  `${OWL}onProperty`,
  `${OWL}annotatedSource`,
  `${OWL}annotatedProperty`,
  `${OWL}annotatedTarget`,
  `${RDF}subject`,
  `${RDF}predicate`,
  `${RDF}object`,
];

const IDENTITY_RANKS = new Map([SH_ORDER, ...KEY_PREDICATES].map((iri, rank) => [iri, rank]));
const NAME_OR_LABEL = /[/#:](?:name|label|prefLabel)$/;

/** How strongly a predicate identifies a blank node: 0 is strongest, undefined is not at all. */
export function identityRank(predicate: string): number | undefined {
  const rank = IDENTITY_RANKS.get(predicate);
  return rank ?? (NAME_OR_LABEL.test(predicate) ? IDENTITY_RANKS.size : undefined);
}

/** Whether a predicate says what a blank node is about, as opposed to its name or position. */
export function isKeyPredicate(predicate: string): boolean {
  return KEY_PREDICATES.includes(predicate) || predicate === `${RDF}reifies`;
}
