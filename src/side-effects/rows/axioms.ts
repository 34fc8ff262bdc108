// The OWL API reads axioms, and not triples. These are the ways in which it writes one back in another form.
import { type Iri, RDF_TYPE } from '../../model/terms.js';
import { CARDINALITY, CONSTRUCTOR, isExpression, isSymmetric, pairwiseOf } from '../owl.js';
import type { Scope, Tests } from '../row.js';
import { nameOf, type Node, type Property, ROOT, typeIn, type Value, valueIn } from '../values.js';

export const turnedRound: Tests = {
  hasHalves: true,
  drops: ({ predicate, value }, { subject, save }) =>
    isSymmetric(predicate) && save.has('saved', value, predicate, subject),
  undo: (property, scope) => {
    const { predicate, value } = property;
    const { subject, save } = scope;
    if (subject === ROOT && value.kind === 'node') return withAnnotationTurned(value, scope);
    const isTurned =
      isSymmetric(predicate) &&
      save.has('old', value, predicate, subject) &&
      !save.has('saved', value, predicate, subject);
    return isTurned ? [] : undefined;
  },
};

/** The annotation of an axiom turns with it, also if it is new or edited. */
function withAnnotationTurned(node: Node, { save, gone }: Scope): Property[] | undefined {
  const [source, predicate, target] = ['Source', 'Property', 'Target'].map((part) =>
    valueIn(node, `owl:annotated${part}`),
  );
  if (!isSymmetric(predicate) || source === target || !save.has('old', target, predicate, source)) {
    return undefined;
  }
  const wasTurned = ({ value }: Property): boolean =>
    valueIn(value, 'owl:annotatedSource') === target &&
    valueIn(value, 'owl:annotatedTarget') === source;
  const standsAsIs =
    save.has('old', source, predicate, target) || save.has('saved', target, predicate, source);
  if (standsAsIs && !gone.some(wasTurned)) return undefined;
  const swapped: Record<string, Value | undefined> = {
    'owl:annotatedSource': target,
    'owl:annotatedTarget': source,
  };
  const properties = node.properties.map((each) => ({
    ...each,
    value: swapped[nameOf(each.predicate)] ?? each.value,
  }));
  return [{ predicate: ROOT, value: { ...node, properties } }];
}

/** An `owl:AllDisjointClasses` of two classes becomes `owl:disjointWith`, and likewise for its kin. */
export const madePairwise: Tests = {
  hasHalves: true,
  drops: ({ value }, { subject, save }) => {
    const { name = '', members: [a, b] = [] } = (subject === ROOT && pairwiseOf(value)) || {};
    return (
      name !== '' &&
      (save.has('saved', a, save.iri(name), b) || save.has('saved', b, save.iri(name), a))
    );
  },
  undo: ({ predicate, value }, { subject, save }) => {
    if (!subject || !isSymmetric(predicate) || value.kind !== 'iri') return undefined;
    const keyOf = (name: string, members: Iri[]): string =>
      [name, ...members.map(({ id }) => id).sort()].join();
    const pairs = save.once(madePairwise, () => {
      const roots = save.changed.get(undefined)?.get(ROOT) ?? [];
      const found = roots.flatMap((each) => pairwiseOf(each.value) ?? []);
      return new Set(found.map(({ name, members }) => keyOf(name, members)));
    });
    return pairs.has(keyOf(nameOf(predicate), [subject, value])) ? [] : undefined;
  },
};

/** The same thing is said with another predicate. The saved value stays, as a person may have edited it. */
export const reworded: Tests = {
  undo: ({ predicate, value }, { subject, nodes, gone }) => {
    const name = nameOf(predicate);
    const goneWith = (test: (old: string) => boolean): Iri | undefined =>
      gone.find((each) => test(nameOf(each.predicate)))?.predicate;
    // `:A owl:unionOf ( … )` becomes `:A owl:equivalentClass [ owl:unionOf ( … ) ]`.
    if (subject && name === 'owl:equivalentClass' && value.kind === 'node') {
      const [own, other] = value.properties.filter((each) => each.predicate !== RDF_TYPE);
      const inner = nameOf(own?.predicate);
      return !other && CONSTRUCTOR.test(inner) && goneWith((old) => old === inner)
        ? [own!]
        : undefined;
    }
    if (name === 'owl:distinctMembers') {
      const members = goneWith((old) => old === 'owl:members');
      return members && [{ predicate: members, value }];
    }
    // A cardinality is qualified if it has a class, other than the class of all things.
    const bound = CARDINALITY.exec(name)?.[1];
    if (!nodes || bound === undefined) return undefined;
    const old = goneWith((each) => each !== name && CARDINALITY.exec(each)?.[1] === bound);
    const [before, after] = nodes.map((node) =>
      node.properties.find((each) => /^owl:on(?:Class|DataRange)$/.test(nameOf(each.predicate))),
    );
    const isTop = /^(?:owl:Thing|rdfs:Literal)$/.test(nameOf(before?.value));
    if (!old || (after ? !before || !/ualified/.test(name) : before && !isTop)) return undefined;
    return [{ predicate: old, value }, ...(before && !after ? [before] : [])];
  },
};

const EXPRESSION_TYPE = /^(?:owl:(?:Class|Restriction|DataRange)|rdfs:(?:Class|Datatype))$/;

const typesExpression = (property: Property, { nodes }: Scope): boolean =>
  nodes !== undefined && nodes.every(isExpression) && EXPRESSION_TYPE.test(typeIn(property));

/** An expression gets the one type that OWL 2 gives its kind. */
export const retypedExpression: Tests = {
  undo: (property, scope) =>
    typesExpression(property, scope) && isSameKind(...scope.nodes!) ? [] : undefined,
  drops: (property, scope) => typesExpression(property, scope) && isSameKind(...scope.nodes!),
};

function isSameKind(old: Node, saved: Node): boolean {
  const kindOf = (node: Node): string =>
    ['owl:onProperty', 'owl:onDatatype'].find((name) => valueIn(node, name)) ??
    node.properties
      .map(({ predicate }) => nameOf(predicate))
      .find((name) => CONSTRUCTOR.test(name))!;
  return kindOf(old) === kindOf(saved);
}
