// Seeded single edits of a graph.
import { DataFactory } from 'n3';
import { groupBy } from '../../dist/lib/base/collections.js';
import { pick } from './random.js';

const { blankNode, literal, namedNode, quad } = DataFactory;
const NOTE = namedNode('http://www.w3.org/2000/01/rdf-schema#comment');
const SEE_ALSO = namedNode('http://www.w3.org/2000/01/rdf-schema#seeAlso');
const IDENTIFYING =
  /[/#](order|path|onProperty|annotated\w+|subject|predicate|object|name|label|prefLabel|sortingId)$/;
const STRUCTURAL = /[/#](type|first|rest)$/;

const isBlank = (term) => term.termType === 'BlankNode';
const isNamed = (term) => term.termType === 'NamedNode';
const isPlain = ({ object }) =>
  isNamed(object) || (object.datatype && !object.value.includes('\n'));

/** The places in some triples where edits can be made. */
export function placesIn(triples) {
  const bySubject = groupBy(triples, ({ subject }) => subject.id);
  const references = triples.filter(({ object }) => isBlank(object));
  const slots = groupBy(references, ({ subject, predicate }) => `${subject.id} ${predicate.id}`);
  const identifies = ({ predicate }) => IDENTIFYING.test(predicate.value);
  return {
    values: triples.filter(
      (each) => isNamed(each.subject) && isPlain(each) && bySubject.get(each.subject.id).length > 1,
    ),
    // Only nodes that something identifies can be expected to stay in their place.
    inSiblings: [...slots.values()]
      .filter((slot) => slot.length > 1)
      .flatMap((slot) => slot.map(({ object }) => bySubject.get(object.id) ?? []))
      .filter((properties) => properties.some(identifies))
      .flat()
      .filter(
        (each) => isPlain(each) && !identifies(each) && !STRUCTURAL.test(each.predicate.value),
      ),
  };
}

function another(term, roll) {
  const mark = `x${roll(1e6)}`;
  if (isNamed(term)) return namedNode(term.value + mark);
  return literal(mark, term.language || term.datatype);
}

const variant = ({ subject, predicate, object }, roll) =>
  quad(subject, predicate, another(object, roll));

function change(candidates, roll) {
  if (candidates.length === 0) return undefined;
  const old = pick(candidates, roll);
  return { removed: [old], added: [variant(old, roll)] };
}

/** Each gives the triples to remove and add, or nothing if there is no place for it. */
export const EDITS = {
  'add a value': ({ values }, roll) => ({ added: [variant(pick(values, roll), roll)] }),
  'remove a value': ({ values }, roll) => ({ removed: [pick(values, roll)] }),
  'change a value': ({ values }, roll) => change(values, roll),
  'add a subject': ({ values }, roll) => {
    const subject = another(pick(values, roll).subject, roll);
    return { added: [quad(subject, NOTE, literal('new')), quad(subject, SEE_ALSO, NOTE)] };
  },
  'change a sibling node': ({ inSiblings }, roll) => change(inSiblings, roll),
  'add a shared node': ({ values }, roll) => {
    const node = blankNode(`shared${roll(1e6)}`);
    const uses = [1, 2].map(() => quad(pick(values, roll).subject, SEE_ALSO, node));
    return { added: [...uses, quad(node, NOTE, literal(node.value))] };
  },
};

export function applied(graph, edits) {
  const removed = new Set(edits.flatMap((edit) => edit.removed ?? []));
  const added = edits.flatMap((edit) => edit.added ?? []);
  return { ...graph, triples: [...graph.triples.filter((each) => !removed.has(each)), ...added] };
}
