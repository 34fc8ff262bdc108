import { COMMON_PREFIXES } from '../model/vocabulary.js';
import type { Preset } from './style.js';

export interface PresetLists {
  readonly types: readonly string[];
  /** These follow `a`. */
  readonly predicates: readonly string[];
  /** What identifies a blank node. */
  readonly keys?: readonly string[];
}

/** The namespaces of R2RML, of RML, and of the RML that extended R2RML. */
const MAPPING_NAMESPACES = ['rr', 'rml', 'rml1'];
const NAMESPACES = new Map([...COMMON_PREFIXES, ['rml1', 'http://semweb.mmlab.be/ns/rml#']]);

export function presetIri(name: string): string {
  const [prefix, local] = name.split(':');
  return NAMESPACES.get(prefix!)! + local!;
}

function mappingNames(list: string): string[] {
  return names(list).flatMap((name) => MAPPING_NAMESPACES.map((prefix) => `${prefix}:${name}`));
}

function names(list: string, prefix = ''): string[] {
  return list.split(/\s+/).map((name) => prefix + name);
}

export const PRESETS: Record<Preset, PresetLists> = {
  none: { types: [], predicates: [] },
  rdf: {
    types: names('rdfs:Datatype rdfs:Class rdfs:Resource rdf:Property'),
    predicates: names(`rdf:first rdf:rest rdfs:label rdfs:comment rdf:language rdfs:subClassOf
      rdfs:subPropertyOf rdfs:domain rdfs:range rdfs:seeAlso`),
  },
  owl: {
    types: names('Ontology Class ObjectProperty DatatypeProperty NamedIndividual', 'owl:'),
    predicates: names(`owl:imports rdf:first rdf:rest rdfs:label rdfs:comment rdf:language
      owl:sameAs rdfs:subClassOf rdfs:subPropertyOf rdfs:domain dcam:domainIncludes rdfs:range
      dcam:rangeIncludes rdfs:seeAlso owl:versionInfo owl:versionIRI vs:term_status owl:deprecated
      owl:cardinality owl:maxCardinality owl:minCardinality`),
  },
  protege: {
    types: names(`owl:Ontology owl:AnnotationProperty rdfs:Datatype owl:ObjectProperty
      owl:DatatypeProperty owl:Class owl:NamedIndividual`),
    predicates: names(`owl:versionIRI owl:imports owl:equivalentClass owl:equivalentProperty
      rdfs:subClassOf rdfs:subPropertyOf owl:inverseOf rdfs:domain rdfs:range owl:disjointWith
      owl:disjointUnionOf owl:propertyDisjointWith owl:propertyChainAxiom owl:hasKey owl:sameAs
      owl:annotatedSource owl:annotatedProperty owl:annotatedTarget owl:onProperty owl:onDatatype
      owl:cardinality owl:minCardinality owl:maxCardinality owl:qualifiedCardinality
      owl:minQualifiedCardinality owl:maxQualifiedCardinality`),
  },
  skos: {
    types: names('ConceptScheme Concept OrderedCollection Collection', 'skos:'),
    predicates: names(
      `prefLabel altLabel hiddenLabel changeNote editorialNote historyNote scopeNote note example
      broader narrower related member memberList broadMatch narrowMatch relatedMatch exactMatch
      closeMatch`,
      'skos:',
    ),
  },
  shacl: {
    types: names('NodeShape PropertyShape Shape', 'sh:'),
    predicates: names(
      `path deactivated name description namespace targetClass targetNode targetObjectsOf
      targetSubjectsOf target node nodeKind property value shapesGraph suggestedShapesGraph optional
      class datatype equals disjoint lessThan lessThanOrEquals maxCount maxExclusive maxInclusive
      maxLength minCount minExclusive minInclusive minLength pattern`,
      'sh:',
    ),
  },
  rml: {
    types: mappingNames('TriplesMap LogicalSource LogicalTable'),
    predicates: mappingNames(`logicalSource logicalTable source tableName sqlQuery query sqlVersion
      referenceFormulation iterator subject subjectMap predicateObjectMap predicate predicateMap
      object objectMap constant column reference template parentTriplesMap joinCondition child parent
      termType datatype language class graph graphMap`),
    keys: mappingNames('predicate predicateMap'),
  },
  shex: {
    types: names(
      'Schema ShapeExternal ShapeAnd ShapeOr ShapeNot Shape TripleConstraint Wildcard',
      'shex:',
    ),
    predicates: names(
      `start shapes shapeExpr shapeExprs closed extra expression expressions predicate inverse
      valueExpr nodeKind datatype values min max`,
      'shex:',
    ),
  },
};
