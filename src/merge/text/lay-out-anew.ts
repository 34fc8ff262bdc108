// Gives the statements that one side has added the layout that the other side has given the file.
import type { Utf8Text } from '../../base/text/utf8.js';
import { bare, descendantsOf, NONE } from '../../tree/parts.js';
import type { Comment, Part, Statement, SyntaxTree } from '../../tree/syntax-tree.js';
import { TreeEdits } from '../../tree/tree-edits.js';
import { writeEdited } from '../../update/edit/gaps.js';
import { around, Habits } from '../../update/habits/habits.js';
import type { Writing } from '../output/writing.js';

/** How far to look for a statement that has the new layout. */
const REACH = 50;

export function laidOutAnew(
  tree: SyntaxTree,
  statements: Set<Statement>,
  { style, lineBreak }: Writing,
): Utf8Text {
  const edits = new TreeEdits();
  const models = new Map<Statement, Statement | undefined>();
  for (const statement of statements) {
    const copy = withoutGaps(statement);
    edits.remove(statement);
    edits.insertBefore(statement, copy);
    models.set(
      copy,
      around(tree.statements, statement.index, REACH).find((each) => !statements.has(each)),
    );
  }
  const habits = new Habits(tree, statements);
  return writeEdited(tree, edits, { style, lineBreak, habits, models });
}

/** A new statement with the tokens and comments of an old one. The writer chooses its gaps. */
function withoutGaps(statement: Statement): Statement {
  const copies = new Map<Part | undefined, Part>();
  const copyOf = <T extends Part | undefined>(part: T): T =>
    (copies.get(part) as T | undefined) ?? part;
  for (const part of descendantsOf(statement).reverse()) {
    const { above, after, below } = part;
    const unindented = (comments: readonly Comment[]): Comment[] =>
      comments.map((each) => ({ ...each, text: undefined }));
    const copy = { ...part, ...bare(), above: unindented(above), after, below: unindented(below) };
    if ('items' in part) Object.assign(copy, { items: part.items.map(copyOf) });
    else if (part.kind === 'predicate') Object.assign(copy, { objects: copyOf(part.objects) });
    else if (part.kind === 'annotation') Object.assign(copy, { block: copyOf(part.block) });
    else if (part.kind === 'object') {
      Object.assign(copy, { value: copyOf(part.value), annotations: copyOf(part.annotations) });
    } else if (part.kind === 'statement') {
      const { subject, predicates, triples } = part;
      Object.assign(copy, {
        subject: copyOf(subject),
        predicates: { ...copyOf(predicates), closer: '.' },
        triples,
        tail: NONE,
      });
    }
    copies.set(part, copy);
  }
  return copyOf(statement);
}
