// The terms of the standard vocabularies. A test checks that each term of their published files is
// here. The others are from RDF 1.2, SHACL-AF, the drafts of SHACL 1.2, DCAT 3, and the datatypes and facets of OWL 2.
import { PUBLISHED_NAMES } from './published-names.js';

export interface Vocabulary {
  readonly title: string;
  /** Its usual prefix. */
  readonly prefix: string;
  readonly namespace: string;
  readonly names: ReadonlySet<string>;
  /** Set for those that people mix up with each other, such as RDF and RDFS. */
  readonly isCore: boolean;
  /** Set if it may have names that are not listed here, as it keeps growing or its file is incomplete. */
  readonly isOpen: boolean;
}

function vocabulary(title: string, prefix: string, namespace: string, names: string): Vocabulary {
  return {
    title,
    prefix,
    namespace,
    names: new Set(names.split(/\s+/)),
    isCore: true,
    isOpen: false,
  };
}

function published(
  title: string,
  prefix: keyof typeof PUBLISHED_NAMES,
  namespace: string,
  growth: 'open' | 'closed',
  more = '',
): Vocabulary {
  const names = `${PUBLISHED_NAMES[prefix]} ${more}`.trim();
  return {
    ...vocabulary(title, prefix, namespace, names),
    isCore: false,
    isOpen: growth === 'open',
  };
}

/** Where several have a name, the first is the one to suggest. */
export const VOCABULARIES: readonly Vocabulary[] = [
  vocabulary(
    'RDF',
    'rdf',
    'http://www.w3.org/1999/02/22-rdf-syntax-ns#',
    `Alt Bag CompoundLiteral HTML JSON List PlainLiteral Property PropositionForm Seq Statement
    XMLLiteral dirLangString direction first langRange langString language nil object
    predicate propositionFormObject propositionFormPredicate propositionFormSubject reifies
    rest subject type value`,
  ),
  vocabulary(
    'RDFS',
    'rdfs',
    'http://www.w3.org/2000/01/rdf-schema#',
    `Class Container ContainerMembershipProperty Datatype Literal Proposition Resource comment
    domain isDefinedBy label member range seeAlso subClassOf subPropertyOf`,
  ),
  vocabulary(
    'OWL',
    'owl',
    'http://www.w3.org/2002/07/owl#',
    `AllDifferent AllDisjointClasses AllDisjointProperties Annotation AnnotationProperty
    AsymmetricProperty Axiom Class DataRange DatatypeProperty DeprecatedClass
    DeprecatedProperty FunctionalProperty InverseFunctionalProperty IrreflexiveProperty
    NamedIndividual NegativePropertyAssertion Nothing ObjectProperty Ontology
    OntologyProperty ReflexiveProperty Restriction SymmetricProperty Thing
    TransitiveProperty allValuesFrom annotatedProperty annotatedSource annotatedTarget
    assertionProperty backwardCompatibleWith bottomDataProperty bottomObjectProperty
    cardinality complementOf datatypeComplementOf deprecated differentFrom disjointUnionOf
    disjointWith distinctMembers equivalentClass equivalentProperty hasKey hasSelf hasValue
    imports incompatibleWith intersectionOf inverseOf maxCardinality maxQualifiedCardinality
    members minCardinality minQualifiedCardinality onClass onDataRange onDatatype
    onProperties onProperty oneOf priorVersion propertyChainAxiom propertyDisjointWith
    qualifiedCardinality rational real sameAs someValuesFrom sourceIndividual
    targetIndividual targetValue topDataProperty topObjectProperty unionOf versionIRI
    versionInfo withRestrictions`,
  ),
  vocabulary(
    'XSD',
    'xsd',
    'http://www.w3.org/2001/XMLSchema#',
    `ENTITIES ENTITY ID IDREF IDREFS NCName NMTOKEN NMTOKENS NOTATION Name QName anyAtomicType
    anySimpleType anyType anyURI assertion assertions base64Binary boolean byte date
    dateTime dateTimeStamp dayTimeDuration decimal double duration enumeration
    explicitTimezone float fractionDigits gDay gMonth gMonthDay gYear gYearMonth hexBinary
    int integer language length long maxExclusive maxInclusive maxLength minExclusive
    minInclusive minLength negativeInteger nonNegativeInteger nonPositiveInteger
    normalizedString pattern positiveInteger precisionDecimal short string time token
    totalDigits unsignedByte unsignedInt unsignedLong unsignedShort whiteSpace
    yearMonthDuration`,
  ),
  vocabulary(
    'SKOS',
    'skos',
    'http://www.w3.org/2004/02/skos/core#',
    `Collection Concept ConceptScheme OrderedCollection altLabel broadMatch broader
    broaderTransitive changeNote closeMatch definition editorialNote exactMatch example
    hasTopConcept hiddenLabel historyNote inScheme mappingRelation member memberList
    narrowMatch narrower narrowerTransitive notation note prefLabel related relatedMatch
    scopeNote semanticRelation topConceptOf`,
  ),
  vocabulary(
    'DCMI Terms',
    'dcterms',
    'http://purl.org/dc/terms/',
    `Agent AgentClass BibliographicResource Box DCMIType DDC FileFormat Frequency IMT ISO3166
    ISO639-2 ISO639-3 Jurisdiction LCC LCSH LicenseDocument LinguisticSystem Location
    LocationPeriodOrJurisdiction MESH MediaType MediaTypeOrExtent MethodOfAccrual
    MethodOfInstruction NLM Period PeriodOfTime PhysicalMedium PhysicalResource Point Policy
    ProvenanceStatement RFC1766 RFC3066 RFC4646 RFC5646 RightsStatement SizeOrDuration
    Standard TGN UDC URI W3CDTF abstract accessRights accrualMethod accrualPeriodicity
    accrualPolicy alternative audience available bibliographicCitation conformsTo
    contributor coverage created creator date dateAccepted dateCopyrighted dateSubmitted
    description educationLevel extent format hasFormat hasPart hasVersion identifier
    instructionalMethod isFormatOf isPartOf isReferencedBy isReplacedBy isRequiredBy
    isVersionOf issued language license mediator medium modified provenance publisher
    references relation replaces requires rights rightsHolder source spatial subject
    tableOfContents temporal title type valid`,
  ),
  vocabulary(
    'the Dublin Core element set',
    'dc',
    'http://purl.org/dc/elements/1.1/',
    `contributor coverage creator date description format identifier language publisher relation
    rights source subject title type`,
  ),
  vocabulary(
    'the DCMI type vocabulary',
    'dcmitype',
    'http://purl.org/dc/dcmitype/',
    `Collection Dataset Event Image InteractiveResource MovingImage PhysicalObject Service
    Software Sound StillImage Text`,
  ),
  vocabulary(
    'the DCMI abstract model',
    'dcam',
    'http://purl.org/dc/dcam/',
    `VocabularyEncodingScheme domainIncludes memberOf rangeIncludes`,
  ),
  vocabulary(
    'SHACL',
    'sh',
    'http://www.w3.org/ns/shacl#',
    `AbstractResult AndConstraintComponent BlankNode BlankNodeOrIRI BlankNodeOrLiteral ByTypes
    ClassConstraintComponent ClosedConstraintComponent ConstraintComponent CountExpression
    DataGraph DatatypeConstraintComponent Debug DisjointConstraintComponent
    DistinctExpression EqualsConstraintComponent ExistsExpression
    ExpressionConstraintComponent FilterShapeExpression FocusNodeOrConstantTermExpression
    Function FunctionExpression GroupConcatExpression HasValueConstraintComponent IRI
    IRIOrLiteral IfExpression InConstraintComponent Info IntersectionExpression JSConstraint
    JSConstraintComponent JSExecutable JSFunction JSLibrary JSRule JSTarget JSTargetType
    JSValidator LanguageInConstraintComponent LessThanConstraintComponent
    LessThanOrEqualsConstraintComponent LimitExpression ListParameterExpression Literal
    MaxCountConstraintComponent MaxExclusiveConstraintComponent MaxExpression
    MaxInclusiveConstraintComponent MaxLengthConstraintComponent
    MaxListLengthConstraintComponent MemberShapeConstraintComponent
    MinCountConstraintComponent MinExclusiveConstraintComponent MinExpression
    MinInclusiveConstraintComponent MinLengthConstraintComponent
    MinListLengthConstraintComponent MinusExpression NamedParameterExpression
    NodeByExpressionConstraintComponent NodeConstraintComponent NodeExpression NodeKind
    NodeKindConstraintComponent NodeShape NotConstraintComponent OffsetExpression
    OrConstraintComponent OrderByExpression Parameter Parameterizable PathExpression
    PatternConstraintComponent PrefixDeclaration PropertyConstraintComponent PropertyGroup
    PropertyShape QualifiedMaxCountConstraintComponent QualifiedMinCountConstraintComponent
    ReifierShapeConstraintComponent ResultAnnotation RootClassConstraintComponent Rule Rules
    RulesEntailment SPARQLAskExecutable SPARQLAskExpression SPARQLAskValidator SPARQLConstraint
    SPARQLConstraintComponent SPARQLConstructExecutable SPARQLExecutable
    SPARQLExprExpression SPARQLFunction SPARQLRule SPARQLSelectExecutable
    SPARQLSelectExpression SPARQLSelectValidator SPARQLTarget SPARQLTargetType
    SPARQLUpdateExecutable SelectExpression Severity Shape ShapeClass ShapesGraph
    SingleLineConstraintComponent SomeValueConstraintComponent SubsetOfConstraintComponent
    SumExpression Target TargetType Trace TripleRule TripleTerm UnionExpression
    UniqueLangConstraintComponent UniqueMembersConstraintComponent
    UniqueValuesForConstraintComponent ValidationReport ValidationResult Validator Violation
    Warning XoneConstraintComponent agentInstruction alternativePath and annotationProperty
    annotationValue annotationVarName ask class closed codeIdentifier condition
    conformanceDisallows conforms construct count datatype deactivated declare defaultValue
    desc description detail disjoint distinct else entailment equals exists expression
    filterShape flags focusNode group groupConcat hasValue if ignoredProperties in intent
    intersection inversePath js jsFunctionName jsLibrary jsLibraryURL keyParameter
    labelTemplate languageIn lessThan lessThanOrEquals limit max maxCount maxExclusive
    maxInclusive maxLength maxListLength memberShape message min minCount minExclusive
    minInclusive minLength minListLength minus name namespace node nodeByExpression nodeKind
    nodeValidator nodes not object offset oneOrMorePath optional or order orderBy parameter
    path pattern predicate prefix prefixes property propertyValidator qualifiedMaxCount
    qualifiedMinCount qualifiedValueShape qualifiedValueShapesDisjoint reificationRequired
    reifierShape result resultAnnotation resultMessage resultPath resultSeverity returnType
    rootClass rule select separator severity shape shapesGraph shapesGraphWellFormed
    singleLine someValue sourceConstraint sourceConstraintComponent sourceShape sparql
    sparqlExpr subject subsetOf suggestedShapesGraph sum target targetClass targetNode
    targetObjectsOf targetSubjectsOf targetWhere then this union uniqueLang uniqueMembers
    uniqueValuesFor unit update validator value values xone zeroOrMorePath zeroOrOnePath`,
  ),
  published('FOAF', 'foaf', 'http://xmlns.com/foaf/0.1/', 'closed'),
  published('PROV', 'prov', 'http://www.w3.org/ns/prov#', 'closed'),
  published('SKOS-XL', 'skosxl', 'http://www.w3.org/2008/05/skos-xl#', 'closed'),
  published('the Organization Ontology', 'org', 'http://www.w3.org/ns/org#', 'closed'),
  published(
    'DCAT',
    'dcat',
    'http://www.w3.org/ns/dcat#',
    'open',
    `DatasetSeries first hasCurrentVersion hasVersion inCatalog inSeries isDistributionOf isVersionOf last next
    nextVersion prev previousVersion resource seriesMember version`,
  ),
  published('schema.org', 'schema', 'https://schema.org/', 'open'),
  published('schema.org', 'schema', 'http://schema.org/', 'open'),
  published('VANN', 'vann', 'http://purl.org/vocab/vann/', 'open'),
  published('VoID', 'void', 'http://rdfs.org/ns/void#', 'open'),
  published('DOAP', 'doap', 'http://usefulinc.com/ns/doap#', 'open'),
  published('OWL-Time', 'time', 'http://www.w3.org/2006/time#', 'open'),
  published('vCard', 'vcard', 'http://www.w3.org/2006/vcard/ns#', 'open'),
  published('R2RML', 'rr', 'http://www.w3.org/ns/r2rml#', 'open'),
];

export function vocabularyOf(iri: string): Vocabulary | undefined {
  return VOCABULARIES.find(({ namespace }) => iri.startsWith(namespace));
}

/** Such as `sh:path`, whatever prefix a file has. Undefined outside these vocabularies. */
export function usualNameOf(iri: string): string | undefined {
  const own = vocabularyOf(iri);
  return own && `${own.prefix}:${iri.slice(own.namespace.length)}`;
}

export function defines({ prefix, names }: Vocabulary, name: string): boolean {
  // These are the members of containers, and the versions of RDF.
  if (prefix === 'rdf' && /^(?:_[1-9]\d*|version-[\w.-]+)$/.test(name)) return true;
  // SHACL names a parameter after its component: `sh:OrConstraintComponent-or`.
  return (prefix === 'sh' ? name.split('-', 3) : [name]).every((part) => names.has(part));
}
