// Makes the tree that a merge starts from: the parsed draft, which is then updated to the merged graph.
import { PrttlError } from '../../base/errors.js';
import { OTHER } from '../../base/three-way.js';
import { parseTree } from '../../tree/parse-tree.js';
import { extentOf } from '../../tree/parts.js';
import type { Statement, SyntaxTree } from '../../tree/syntax-tree.js';
import type { Inputs, Start } from '../inputs.js';
import type { Writing } from '../output/writing.js';
import { draftOf, type Draft, type DraftOptions } from './draft.js';
import { laidOutAnew } from './lay-out-anew.js';

/**
 * Starts from the first draft that parses. A draft is invalid if merged lines break a statement, or if a
 * statement has moved above a prefix that it uses. If none parses, the preferred side's text is taken.
 * A draft that is the text of a `reusable` tree is not parsed again.
 */
export function startOf(
  { parsed, versions }: Inputs,
  { preferred, isRelaid }: Pick<DraftOptions, 'preferred' | 'isRelaid'>,
  reusable: SyntaxTree[],
  writing: Writing,
): Start {
  const { syntax, terms, lineBreak } = writing;
  const read = ({ text, donor, moved, inOldLayout, untaken }: Draft): Start => {
    let tree =
      reusable.find((each) => each.text.equals(text)) ?? parseTree(text, { syntax, terms });
    const hasOldLayout = (statement: Statement): boolean => {
      const { start, end } = extentOf(statement);
      return inOldLayout.has(text.slice(start, end).trimEnd());
    };
    if (inOldLayout.size > 0) {
      tree = parseTree(laidOutAnew(tree, new Set(tree.statements.filter(hasOldLayout)), writing), {
        syntax,
        terms,
      });
    }
    return { tree, donors: [parsed[donor], parsed.theirs], moved, untaken };
  };
  for (const mergesLines of [true, false]) {
    try {
      return read(draftOf(parsed, versions, { preferred, isRelaid, mergesLines, lineBreak }));
    } catch (error) {
      if (!(error instanceof PrttlError)) throw error;
    }
  }
  const untaken = ['any change of order and layout'];
  return read({
    text: parsed[preferred].text,
    donor: OTHER[preferred],
    moved: new Set(),
    inOldLayout: new Set(),
    untaken,
  });
}
