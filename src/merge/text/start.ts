import { PrttlError } from '../../base/errors.js';
import { OTHER } from '../../base/three-way.js';
import { parseTree } from '../../tree/parse-tree.js';
import type { SyntaxTree } from '../../tree/syntax-tree.js';
import type { Inputs, Start } from '../inputs.js';
import type { Writing } from '../output/writing.js';
import { draftOf, type Draft, type DraftOptions } from './draft.js';

/** The first draft that is valid. Lines that are merged, or statements that pass a late prefix, may not be. */
export function startOf(
  { parsed, versions }: Inputs<SyntaxTree>,
  { preferred, isRelaid }: Pick<DraftOptions, 'preferred' | 'isRelaid'>,
  { syntax, terms, lineBreak }: Writing,
): Start {
  const read = ({ text, donor, moved, untaken }: Draft): Start => ({
    tree: parseTree(text, { syntax, terms }),
    donors: [parsed[donor], parsed.theirs],
    trust: isRelaid[OTHER[donor]] ? 'side in old layout' : 'side',
    moved,
    untaken,
  });
  for (const mergesLines of [true, false]) {
    try {
      return read(draftOf(parsed, versions, { preferred, isRelaid, mergesLines, lineBreak }));
    } catch (error) {
      if (!(error instanceof PrttlError)) throw error;
    }
  }
  const untaken = ['any change of order and layout'];
  return read({ text: parsed[preferred].text, donor: OTHER[preferred], moved: new Set(), untaken });
}
