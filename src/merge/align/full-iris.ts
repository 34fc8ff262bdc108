import { addTo } from '../../base/collections.js';
import type { IndexedDocument } from '../../compare/indexed-document.js';
import type { Substitution } from '../../compare/substitute.js';
import { anonymously, describeTriple } from '../../model/term-text.js';
import type { Triple } from '../../model/triple-set.js';
import { forEachObject, subjectOf, type Span, type Written } from '../../parse/spans/written.js';

/**
 * Gives the IRIs that a side wrote in full in a new triple, such as the old namespace in
 * `owl:priorVersion <…/1.0/>`. They mean just that IRI, wherever the other side moves a prefix.
 * A subject that the base has is not among them: to leave it behind would split its description.
 */
export function newFullIris(
  { text, statements }: Written,
  base: IndexedDocument,
): NonNullable<Substitution['spared']> {
  const isFull = ({ start, end }: Span): boolean =>
    /^<[A-Za-z][\w+.-]*:/.test(text.slice(start, Math.min(end, start + 40)));
  const spared = new Map<Triple, ('subject' | 'predicate' | 'object')[]>();
  // Blank nodes are not matched yet, so their triples count as old if any node had the same.
  const oldLines = new Set(
    base.nodes.all
      .flatMap(({ incoming, outgoing }) => [...incoming, ...outgoing])
      .map((each) => describeTriple(each, anonymously)),
  );
  for (const statement of statements) {
    forEachObject(statement, ({ triple, value }, group) => {
      if (base.has(triple) || oldLines.has(describeTriple(triple, anonymously))) return;
      const isNewSubject =
        triple.subject === subjectOf(statement) && !base.subjects.has(triple.subject);
      if (isNewSubject && isFull(statement.subject)) {
        addTo(spared, triple, 'subject');
      }
      if (group && isFull(group)) addTo(spared, triple, 'predicate');
      if (isFull(value)) addTo(spared, triple, 'object');
    });
  }
  return (triple) => spared.get(triple);
}
