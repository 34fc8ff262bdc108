// What the OWL API loses, as it is no OWL, or none that it can read.
import { type Iri, RDF_TYPE } from '../../model/terms.js';
import { CONSTRUCTOR, isExpression, isPlaceholder, takesList } from '../owl.js';
import type { Scope, Tests } from '../row.js';
import type { Save, Version } from '../save.js';
import {
  isEmptyNode,
  isNested,
  nameOf,
  type Property,
  ROOT,
  typeIn,
  valueIn,
  type Value,
} from '../values.js';

export const emptied: Tests = {
  changes: (old, saved, predicate) =>
    isEmptyNode(saved) && (old.kind === 'list' ? !takesList(predicate) : isExpression(old)),
};

/** It reads these restrictions, whatever their property is. If one is gone, a person has replaced it. */
function isReadable(value: Value): boolean {
  const filler = ['someValuesFrom', 'allValuesFrom', 'hasValue'].some((name) =>
    valueIn(value, `owl:${name}`),
  );
  return filler && valueIn(value, 'owl:onProperty') !== undefined;
}

export const placeholder: Tests = {
  // It also fails on a datatype that is not declared, in a union of datatypes.
  changes: (old, saved, predicate, save) =>
    isPlaceholder(saved) &&
    ((isNested(old) && !isReadable(old)) ||
      (old.kind === 'iri' && takesList(predicate) && !save.isA('old', old, 'rdfs:Datatype'))),
};

/** What was inside an emptied list or an unread restriction is left as a node that nothing refers to. */
export const looseNode: Tests = {
  undo: ({ value }, { subject, save }) =>
    subject === ROOT && value.kind === 'node' && save.ownerOfFragment(value) ? [] : undefined,
};

/** Beside the blank nodes in the header of an ontology, one more appears that is empty. */
export const emptyNode: Tests = {
  undo: ({ predicate, value }, { subject, save, gone }) => {
    const isInHeader = subject && isEmptyNode(value) && save.headers('saved').includes(subject);
    if (
      !isInHeader ||
      gone.some((each) => each.predicate === predicate && each.value.kind === 'list')
    ) {
      return undefined;
    }
    const hadNode = save.pairsOf('old', predicate).some(([, object]) => object.kind === 'blank');
    return hadNode ? [] : undefined;
  },
};

/** An expression loses what OWL gives no meaning there, such as a comment. That is left as a loose node. */
export const cutOff: Tests = {
  drops: (property, { nodes, save }) => {
    if (!nodes || !isExpression(nodes[0])) return false;
    const loose = save.once(cutOff, () => {
      const properties = save.savedRoots.flatMap((node) => node.properties);
      return new Set(properties.map((each) => save.keys.ofProperty(each, 'loose')));
    });
    return property.predicate !== RDF_TYPE && loose.has(save.keys.ofProperty(property, 'loose'));
  },
};

/** The predicates of RDF and OWL that it reads on a named subject. */
const READ = new RegExp(
  `^(?:rdf:(?:type|value)|owl:(?:${[
    'equivalent(?:Class|Property)|disjoint(?:With|UnionOf)|hasKey|propertyDisjointWith|inverseOf',
    'propertyChainAxiom|sameAs|differentFrom|imports|version(?:IRI|Info)|priorVersion',
    'backwardCompatibleWith|incompatibleWith|deprecated',
  ].join('|')}))$`,
);
const UNREAD_TYPE = /^(?:rdf:(?:Property|List)|owl:(?:Restriction|OntologyProperty|DataRange))$/;

/** It never writes these, so no person can have deleted them there. */
function isNeverKept(property: Property, { subject, save }: Scope): boolean {
  const name = nameOf(property.predicate);
  if (subject === ROOT) {
    const { value } = property;
    return (
      value.kind === 'node' &&
      isExpression(value) &&
      !value.properties.some(({ predicate }) => isAxiom(predicate))
    );
  }
  if (!subject) return /^rdf:(?:_\d+|subject|predicate|object)$/.test(name);
  if (name === 'owl:versionIRI') return !save.ontologies().has(subject);
  if (name === 'rdf:type') return UNREAD_TYPE.test(typeIn(property));
  return /^(?:rdf|owl):/.test(name) && !READ.test(name) && !CONSTRUCTOR.test(name);
}

const isAxiom = (predicate: Iri): boolean =>
  READ.test(nameOf(predicate)) ? predicate !== RDF_TYPE : nameOf(predicate) === 'rdfs:subClassOf';

/** It cannot tell which kind of axiom this is, unless it knows what kind of terms it is about. */
function lacksDeclarations(
  subject: Value | undefined,
  { predicate, value }: Property,
  isA: (term: Value, ...types: string[]) => boolean,
): boolean {
  const name = nameOf(predicate);
  const kinds = ['owl:ObjectProperty', 'owl:DatatypeProperty'];
  if (subject?.kind !== 'iri' || value.kind !== 'iri') return false;
  if (name === 'owl:equivalentClass') {
    return ![subject, value].some((each) => isA(each, 'owl:Class', 'rdfs:Class', 'rdfs:Datatype'));
  }
  if (name === 'owl:equivalentProperty' || name === 'owl:propertyDisjointWith') {
    return !kinds.some((kind) => isA(subject, kind) && isA(value, kind));
  }
  return typeIn({ predicate, value }) === 'owl:FunctionalProperty' && !isA(subject, ...kinds);
}

export const dropped: Tests = {
  drops: (property, scope) => {
    if (isNeverKept(property, scope)) return true;
    const { subject, save } = scope;
    const { predicate } = property;
    const lacksIn = (version: Version, term: Value | undefined, value: Value): boolean =>
      lacksDeclarations(term, { predicate, value }, (each, ...types) =>
        save.isA(version, each, ...types),
      );
    if (!lacksIn('old', subject, property.value)) return false;
    const hasImports = save.pairsOf('old', save.iri('owl:imports')).length > 0;
    if (!hasImports && lacksIn('saved', subject, property.value)) return true;
    // An import or another axiom may have told the kind, and then a person has seen this axiom.
    // If several such axioms are all gone, that was the tool.
    const [before, after] = (['old', 'saved'] as const).map((version) =>
      save.once(`undeclared ${version} ${predicate.id}`, () =>
        save.pairsOf(version, predicate).filter(([term, value]) => lacksIn('saved', term, value)),
      ),
    );
    return (
      (after!.length === 0 && before!.length > 1 && lacksIn('saved', subject, property.value)) ||
      'doubt'
    );
  },
};

/** A file has one ontology. All that is said of the others is moved to that one. */
export const mergedHeaders: Tests = {
  hasHalves: true,
  undo: ({ predicate, value }, { subject, save }) => {
    const others = subject === survivorOf(save) ? [...save.ontologies()] : [];
    const { keys } = save;
    const key = keys.ofProperty({ predicate, value }, 'loose');
    const hadIt = (other: Value): boolean =>
      other.kind === 'iri' &&
      other !== subject &&
      (save.changed.get(undefined)?.get(other) ?? []).some(
        (each) => keys.ofProperty(each, 'loose') === key,
      );
    return subject && others.some(hadIt) ? [] : undefined;
  },
  drops: (property, { subject, save }) => {
    const survivor = survivorOf(save);
    if (!subject || !survivor || !save.ontologies().has(subject)) return false;
    const { predicate, value } = property;
    if (subject === survivor) {
      // It keeps one of the old version IRIs, whichever ontology had that.
      const [before, after] = [save.pairsOf('old', predicate), save.pairsOf('saved', predicate)];
      return (
        nameOf(predicate) === 'owl:versionIRI' && before.some(([, each]) => each === after[0]?.[1])
      );
    }
    const isHeader = typeIn(property) === 'owl:Ontology' || nameOf(predicate) === 'owl:versionIRI';
    return isHeader || isNested(value) || save.has('saved', survivor, predicate, value);
  },
};

/** The one of several old ontologies that the save has. */
function survivorOf(save: Save): Value | undefined {
  const [old, [survivor, other]] = [save.ontologies(), save.headers('saved')];
  return old.size > 1 && survivor && !other && old.has(survivor) ? survivor : undefined;
}
