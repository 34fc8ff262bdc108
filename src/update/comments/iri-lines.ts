// The OWL API writes `###  IRI` above each entity. Those lines follow the statements, whatever a new text has.
import type { Edit } from '../../base/text/edits.js';
import { iriLineLike } from '../../model/generated-comments.js';
import type { Iri } from '../../model/terms.js';
import type { Comment, Statement, SyntaxTree } from '../../tree/syntax-tree.js';
import type { TreeEdits } from '../../tree/tree-edits.js';
import { around } from '../habits/habits.js';

/** So many named statements show whether a part of the text has such lines. */
const EXAMPLES = 3;
const REACH = 8;

export function addIriLine(
  statement: Statement,
  near: Statement,
  { statements }: SyntaxTree,
): void {
  const named = around(statements, near.index, REACH).filter(({ term }) => term.kind === 'iri');
  const model = named
    .slice(0, EXAMPLES)
    .flatMap(({ above }) => above)
    .find(isIriLine);
  if (model && statement.term.kind === 'iri') statement.above = [lineFor(statement.term, model)];
}

export function renameIriLine(statement: Statement, name: Iri, edits: TreeEdits): void {
  if (!statement.above.some(isIriLine)) return;
  edits.replaceComments(
    statement,
    'above',
    statement.above.map((each) => (isIriLine(each) ? lineFor(name, each) : each)),
  );
}

/** Edits the lines of the subjects whose namespace has moved. */
export function movedIriLines(
  { statements }: SyntaxTree,
  targetOf: (iri: Iri) => string | undefined,
): Edit[] {
  return statements.flatMap(({ term, above }) => {
    const line = above.find(isIriLine);
    const value = line && term.kind === 'iri' ? targetOf(term) : undefined;
    return value === undefined
      ? []
      : { start: line!.start, end: line!.end, text: iriLineLike(line!.lines[0]!, value) };
  });
}

function isIriLine({ generated }: Comment): boolean {
  return generated === 'iri line';
}

function lineFor(iri: Iri, model: Comment): Comment {
  return { ...model, lines: [iriLineLike(model.lines[0]!, iri.value)], text: undefined };
}
