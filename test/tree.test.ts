// The four edits of a syntax tree, and who owns which comment.
import { describe, expect, test } from 'vitest';
import { applyEdits } from '../src/base/text/edits.js';
import { Utf8Text } from '../src/base/text/utf8.js';
import { parseTree } from '../src/tree/parse-tree.js';
import { objectsIn, tokenOf } from '../src/tree/parts.js';
import { TreeEdits } from '../src/tree/tree-edits.js';
import { TreeIndex } from '../src/tree/tree-index.js';

const treeOf = (text) => parseTree(Utf8Text.of(text), { syntax: 'trig' });

test('each comment has the owner that the parser gives it', () => {
  const tree = treeOf(`# header

# ==== heading
<a> <p> 1 . # object
# below

# statement
<b> # subject
  # predicate
  <p> [ # bracket
    <q> 2
    # closer
  ] ;
  . # dot
`);
  const index = new TreeIndex(tree);
  const owners = tree.comments.map((comment) => {
    const { owner, place = 'is' } = index.slotOf(comment);
    return `${comment.lines[0]}: ${place} ${owner.kind}`;
  });
  expect(owners).toEqual([
    '# header: is prose',
    '# ==== heading: is prose',
    '# object: after object',
    '# below: below statement',
    '# statement: above statement',
    '# subject: after predicates',
    '# predicate: above predicate',
    '# bracket: after node',
    '# closer: above node',
    '# dot: after statement',
  ]);
});

describe('edits that overlap are an error', () => {
  const [statement] = treeOf('<a> <p> 1, 2 .').statements;
  const [one, two] = objectsIn(statement);
  const three = tokenOf('3', one.value.term);
  const STEPS = {
    'remove the statement': (edits) => edits.remove(statement),
    'remove an object': (edits) => edits.remove(one),
    'replace its value': (edits) => edits.replace(one.value, three),
    'move it': (edits) => edits.move(one, 2),
    'insert beside it': (edits) => edits.insert(one.parent, 1, { ...two, start: -1 }),
  };

  test.each([
    ['remove the statement', 'remove an object'],
    ['remove the statement', 'insert beside it'],
    ['remove an object', 'replace its value'],
    ['remove an object', 'move it'],
    ['remove an object', 'remove an object'],
    ['replace its value', 'replace its value'],
  ])('%s, and %s', (...names) => {
    for (const [first, second] of [names, names.toReversed()]) {
      const edits = new TreeEdits();
      STEPS[first](edits);
      expect(() => STEPS[second](edits)).toThrow(/overlap/);
    }
  });

  test('but an item may be moved, and edited inside', () => {
    const edits = new TreeEdits();
    STEPS['move it'](edits);
    STEPS['replace its value'](edits);
    expect(edits.itemsOf(one.parent).map(({ value }) => edits.partFor(value).text)).toEqual([
      '2',
      '3',
    ]);
  });

  test('also in plain text', () => {
    const edits = [0, 1].map((start) => ({ start, end: 2, text: '' }));
    expect(() => applyEdits(Utf8Text.of('abc'), edits)).toThrow(/overlap/);
  });
});
