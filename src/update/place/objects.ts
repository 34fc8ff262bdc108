// What the rule of placement needs to know of the objects of one predicate.
import type { IndexedDocument } from '../../compare/indexed-document.js';
import { isIdentifying } from '../../model/identity/fingerprints.js';
import { anonymously, describeTerm } from '../../model/term-text.js';
import { RDF_TYPE, type Iri, type Term } from '../../model/terms.js';
import type { Triple } from '../../model/triple-set.js';
import type { Donor } from '../donor.js';
import type { Habit } from '../habits/habits.js';
import { TRAITS } from '../habits/traits.js';
import { namesakeOf, type Order } from './siblings.js';
import type { SortTexts } from './sorted-run.js';

/** By so many of its properties a node may have been sorted. */
const MAX_SORT_KEYS = 6;

/** Old and new objects are both known by their wanted triple. */
export function objectOrder(
  olds: readonly Triple[],
  wanted: IndexedDocument,
  {
    sortText,
    habit,
    donor,
  }: { sortText: (iri: Iri) => string; habit: Habit; donor: Donor | undefined },
): Order<Triple, Triple> {
  const isNode = ({ object }: Triple): boolean => object.kind === 'blank';
  const [terms, nodes] = [olds.filter((each) => !isNode(each)), olds.filter(isNode)];
  const textOf = (term: Term): string =>
    term.kind === 'iri' ? sortText(term) : term.kind === 'literal' ? term.value : '';
  const outgoing = (triple: Triple | undefined): Triple[] =>
    (triple && wanted.nodes.find(triple.object)?.outgoing) ?? [];
  const sortKeys = outgoing(nodes[0])
    .toSorted((a, b) => Number(isIdentifying(b)) - Number(isIdentifying(a)))
    .slice(0, MAX_SORT_KEYS);
  const textsOf = (triple: Triple): SortTexts => {
    const { object } = triple;
    if (object.kind === 'literal') return [object.value, `${object.language} ${object.value}`];
    if (object.kind !== 'blank') {
      return [textOf(object), describeTerm(object, anonymously).slice(0, -1)];
    }
    const own = outgoing(triple);
    const values = sortKeys.map(
      (key) => own.find(({ predicate }) => predicate === key.predicate)?.object,
    );
    const content = own
      .map((each) => `${textOf(each.predicate)} ${textOf(each.object)}`)
      .sort()
      .join(' ');
    return [...values.map((value) => value && textOf(value)), content];
  };
  const precedes = ({ predicate, object: a }: Triple, { object: b }: Triple): number =>
    Number(
      predicate === RDF_TYPE &&
        a.kind === 'iri' &&
        b.kind === 'iri' &&
        habit(TRAITS.typeBefore(a, b)) === 'yes',
    );
  return {
    offsetOf: (triple) => donor?.offsetOf(triple),
    textsOf,
    // Terms and nodes are sorted apart, the terms first.
    peersOf: (triple) => [isNode(triple) ? nodes : terms],
    compare: (a, b) => Number(isNode(a)) - Number(isNode(b)) || precedes(b, a) - precedes(a, b),
    usualSpot: (triple) => {
      const nameOf = ({ object }: Triple): string => (object.kind === 'iri' ? object.value : '');
      const last = namesakeOf(nameOf(triple), isNode(triple) ? nodes : terms, nameOf);
      if (last) return { sibling: last, side: 'after' };
      return isNode(triple) || olds.length === 0
        ? undefined
        : { sibling: olds[0]!, side: 'before' };
    },
  };
}
