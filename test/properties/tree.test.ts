// Printing an untouched syntax tree gives its text. RDF_TESTS, RDF_CORPUS and RDF_REPOS name real files.
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PrttlError } from '../../src/base/errors.js';
import { Utf8Text } from '../../src/base/text/utf8.js';
import { format } from '../../src/index.js';
import { syntaxOf } from '../../src/node/files/paths.js';
import { decode } from '../../src/parse/decode.js';
import { parseTree } from '../../src/tree/parse-tree.js';
import { objectsIn } from '../../src/tree/parts.js';
import { TreeEdits } from '../../src/tree/tree-edits.js';
import { writeTree } from '../../src/tree/write-tree.js';
import { dice, directives, RUNS, SYNTAXES, written } from '../support/arbitraries.js';
import { withComments } from '../support/comments.js';
import { relaid } from '../support/layouts.js';
import { filesIn, ROOT } from '../support/scratch.js';

/** Edits that change nothing, but make the writer build each item instead of copying it. */
class AllBuilt extends TreeEdits {
  isTouched(part) {
    return !('items' in part);
  }
}

function expectLossless(text, syntax, name = '') {
  const tree = parseTree(text, { syntax });
  for (const edits of [new TreeEdits(), new AllBuilt()]) {
    const printed = writeTree(tree, edits, '\n', () => expect.unreachable());
    if (!printed.equals(text)) expect(String(printed), name).toBe(String(text));
  }
  const strays = tree.statements
    .flatMap((each) => objectsIn(each))
    .filter(({ value, triple }) => value.term !== triple.object);
  expect(strays, name).toEqual([]);
}

test.each(SYNTAXES)('random %s', (syntax, quads) =>
  fc.assert(
    fc.asyncProperty(directives, quads, dice, async (head, some, newDice) => {
      const roll = newDice();
      const flat = head + written(some, roll, { relabel: true });
      const text = relaid(roll(4) === 0 ? flat : await format(flat, { syntax }), roll);
      expectLossless(Utf8Text.of(roll(3) === 0 ? text : withComments(text, roll)), syntax);
    }),
    RUNS,
  ),
);

const { RDF_TESTS, RDF_CORPUS, RDF_REPOS } = process.env;

test.each([join(ROOT, 'fixtures'), RDF_TESTS, RDF_CORPUS, RDF_REPOS].filter(Boolean))(
  'each valid file in %s',
  (folder) => {
    let valid = 0;
    for (const [name, bytes] of Object.entries(filesIn(folder)).filter(([name]) =>
      syntaxOf(name),
    )) {
      try {
        expectLossless(
          decode(bytes, () => undefined),
          syntaxOf(name),
          name,
        );
        valid++;
      } catch (error) {
        if (!(error instanceof PrttlError)) throw error;
      }
    }
    expect(valid).toBeGreaterThan(0);
  },
  300_000,
);
