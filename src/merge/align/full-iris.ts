import { addTo } from '../../base/collections.js';
import type { Span } from '../../base/text/edits.js';
import type { IndexedDocument } from '../../compare/indexed-document.js';
import type { Substitution } from '../../compare/substitute.js';
import { anonymously, describeTriple } from '../../model/term-text.js';
import type { Triple } from '../../model/triple-set.js';
import { objectsIn, predicateOf } from '../../tree/parts.js';
import type { SyntaxTree } from '../../tree/syntax-tree.js';

/**
 * Gives the IRIs that a side wrote in full in a new triple, such as the old namespace in
 * `owl:priorVersion <…/1.0/>`. They mean just that IRI, wherever the other side moves a prefix.
 * A subject that the base has is not among them: to leave it behind would split its description.
 */
export function newFullIris(
  { text, statements }: SyntaxTree,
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
  const isOld = (triple: Triple): boolean =>
    base.has(triple) || oldLines.has(describeTriple(triple, anonymously));
  for (const statement of statements) {
    for (const object of statement.triples.every(isOld) ? [] : objectsIn(statement)) {
      const { triple, value } = object;
      const predicate = predicateOf(object);
      if (isOld(triple)) continue;
      const isNewSubject = triple.subject === statement.term && !base.subjects.has(triple.subject);
      if (isNewSubject && isFull(statement.subject)) {
        addTo(spared, triple, 'subject');
      }
      if (predicate && isFull(predicate)) addTo(spared, triple, 'predicate');
      if (isFull(value)) addTo(spared, triple, 'object');
    }
  }
  return (triple) => spared.get(triple);
}
