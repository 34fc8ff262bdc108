// The types that the OWL API adds to terms, and those that it trades for others.
import { RDF_TYPE } from '../../model/terms.js';
import { DECLARATIONS, isDeclaration } from '../roles.js';
import type { Tests } from '../row.js';
import { nameOf, type Property, ROOT, typeIn } from '../values.js';

export const declared: Tests = {
  undo: (property, { subject, save, gone, came }) => {
    const { value } = property;
    if (subject === ROOT) {
      const [only, other] = value.kind === 'node' ? value.properties : [];
      const isBareHeader = only && !other && typeIn(only) === 'owl:Ontology';
      return isBareHeader && save.headers('old').length === 0 ? [] : undefined;
    }
    if (!subject || !isDeclaration(property)) return undefined;
    // A person has changed what kind of term it is, or has defined a term that was only mentioned.
    const isDefined = !save.old.subjects.has(subject) && !came.every(isDeclaration);
    if (isDefined || gone.some(isDeclaration)) return undefined;
    return save.rolesOf(subject)?.has(DECLARATIONS[typeIn(property)]!) ? [] : undefined;
  },
};

const OWL_TYPES_FOR: Readonly<Record<string, string[]>> = {
  'rdfs:Class': ['owl:Class', 'rdfs:Datatype'],
  'rdf:Property': ['owl:ObjectProperty', 'owl:DatatypeProperty', 'owl:AnnotationProperty'],
};

/** `a rdfs:Class` gives way to `a owl:Class`, and `a rdf:Property` to one of OWL's kinds of property. */
export const tradedType: Tests = {
  hasHalves: true,
  undo: (property, { subject, gone }) => {
    const old = gone.find((each) => OWL_TYPES_FOR[typeIn(each)]?.includes(typeIn(property)));
    return subject && old && !gone.some(isDeclaration) ? [] : undefined;
  },
  drops: (property, { subject, save }) =>
    save.isA('saved', subject, ...(OWL_TYPES_FOR[typeIn(property)] ?? [])),
};

export const tradedDeprecation: Tests = {
  hasHalves: true,
  undo: ({ predicate, value }, { gone }) => {
    const isTrue =
      nameOf(predicate) === 'owl:deprecated' && value.kind === 'literal' && value.value === 'true';
    return isTrue && gone.some(isDeprecatedType) ? [] : undefined;
  },
  drops: (property, { subject, save }) => {
    const yes = save.old.document.terms.typed('true', save.iri('xsd:boolean'));
    return (
      isDeprecatedType(property) && save.has('saved', subject, save.iri('owl:deprecated'), yes)
    );
  },
};

function isDeprecatedType({ predicate, value }: Property): boolean {
  return predicate === RDF_TYPE && nameOf(value).startsWith('owl:Deprecated');
}
