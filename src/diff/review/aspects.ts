// What kind of term a subject is, and whether a change to it matters only to people.

import type { Pair } from '../../base/pair.js';
import { isItemLink } from '../../compare/folded-lists.js';
import { IndexedDocument } from '../../compare/indexed-document.js';
import { RDF_TYPE, type Term } from '../../model/terms.js';
import type { Triple } from '../../model/triple-set.js';
import { OWL, WELL_KNOWN_PREFIXES } from '../../model/vocabulary.js';
import { presetIri } from '../../options/presets.js';
import type { Located } from '../locate-changes.js';
import type { Edit, TermKind } from './result.js';

/** The first kind that a type of the subject has is its kind. */
const KINDS = (
  [
    ['ontology', 'owl:Ontology skos:ConceptScheme'],
    ['class', 'owl:Class rdfs:Class owl:DeprecatedClass'],
    [
      'property',
      `rdf:Property owl:ObjectProperty owl:DatatypeProperty owl:AnnotationProperty
      owl:FunctionalProperty owl:TransitiveProperty owl:SymmetricProperty owl:DeprecatedProperty`,
    ],
    ['shape', 'sh:NodeShape sh:PropertyShape sh:Shape'],
    ['concept', 'skos:Concept'],
    ['datatype', 'rdfs:Datatype'],
    ['individual', 'owl:NamedIndividual'],
  ] as const
).map(([kind, names]) => ({ kind, types: new Set(names.split(/\s+/).map(presetIri)) }));

const FOR_PEOPLE = new Set(
  `rdfs:seeAlso rdfs:isDefinedBy owl:versionInfo owl:versionIRI owl:priorVersion
  owl:backwardCompatibleWith owl:incompatibleWith sh:message sh:order sh:group vs:term_status`
    .split(/\s+/)
    .map(presetIri),
);
const FOR_PEOPLE_BY_NAME =
  /(?:label|comment|note|definition|description|title|example|abstract|[/#]name|synonym)$|^http:\/\/purl\.org\/(?:dc|vocab\/vann)\/|\/IAO_0000(?:11\d|232|600)$/i;
const OF_LOGIC = ['owl', 'rdf', 'rdfs', 'sh'].map((name) => WELL_KNOWN_PREFIXES.get(name)!);
const SUCCESSOR = /(?:replaced_?by|superseded_?by|useInstead|IAO_0100001)$/i;

export function termKindOf(description: readonly Triple[]): TermKind {
  const types = description.flatMap(({ predicate, object }) =>
    predicate === RDF_TYPE && object.kind === 'iri' ? object.value : [],
  );
  return KINDS.find((each) => types.some((type) => each.types.has(type)))?.kind ?? 'other';
}

/** In doubt a change is one of logic, as a summary must not call it harmless. */
export function aspectOf(
  { triple, path }: Located,
  kind: TermKind,
  versions: Pair<IndexedDocument>,
): Edit['aspect'] {
  const { subject, predicate, object } = triple;
  const isAnnotation = path.steps[0]?.startsWith('annotation of ');
  const isNotice = SUCCESSOR.test(predicate.value) || isDeprecated([triple]);
  const isForPeople = FOR_PEOPLE.has(predicate.value) || FOR_PEOPLE_BY_NAME.test(predicate.value);
  if (isAnnotation || isNotice || isForPeople) return 'text';
  if (isItemLink(triple) || OF_LOGIC.some((each) => predicate.value.startsWith(each))) {
    return 'logic';
  }
  const isDeclared = versions.some((version) =>
    version
      .about(predicate, undefined)
      .some(
        (each) => each.object.kind === 'iri' && each.object.value === `${OWL}AnnotationProperty`,
      ),
  );
  // In OWL, a string on a class, a property or an ontology can only be an annotation.
  const isOnVocabulary = subject === path.owner && ['class', 'property', 'ontology'].includes(kind);
  const isProse =
    object.kind === 'literal' && (!!object.language || (isOnVocabulary && !object.datatype));
  return isProse || (isDeclared && object.kind === 'literal') ? 'text' : 'logic';
}

export function isDeprecated(description: readonly Triple[]): boolean {
  return description.some(({ predicate: { value: name }, object }) => {
    const value = 'value' in object ? object.value : '';
    if (name === `${OWL}deprecated`) return value === 'true' || value === '1';
    if (name === RDF_TYPE.value) return value.startsWith(`${OWL}Deprecated`);
    return name.endsWith('#term_status') && /^(?:deprecated|archaic)$/i.test(value);
  });
}

/** Returns what a description names as the replacements of its subject. */
export function successorsIn(description: readonly Triple[]): Term[] {
  return description.flatMap(({ predicate, object }) =>
    SUCCESSOR.test(predicate.value) ? object : [],
  );
}
