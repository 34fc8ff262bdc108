import { describe, expect, test } from 'vitest';
import { format, merge } from '../../src/index.js';
import { formatBody, lines, range } from '../support/turtle.js';
import { mergeBodies, settled } from './support.js';

const shape = (...nodes) => `:S sh:property ${nodes.map((node) => `[ ${node} ]`).join(' , ')} .`;

describe('a clean merge', () => {
  test.each([
    ['neighbouring subjects', '', ':a :p 1 .', ':b :p 1 .', ':a :p 1 . :b :p 1 .'],
    [
      'an addition and a removal',
      ':s :p 1 , 2 .',
      ':s :p 2 .',
      ':s :p 1 , 2 , 3 .',
      ':s :p 2 , 3 .',
    ],
    ['two new IRIs', ':s :q 1 .', ':s :q 1 ; a :A .', ':s :q 1 ; a :B .', ':s :q 1 ; a :A , :B .'],
    [
      'two new languages',
      ':s a :A .',
      ':s a :A ; :p "a"@en .',
      ':s a :A ; :p "b"@de .',
      ':s a :A ; :p "a"@en , "b"@de .',
    ],
    [
      'further values',
      ':s :p "a" .',
      ':s :p "a" , "b" .',
      ':s :p "a" , "c" .',
      ':s :p "a" , "b" , "c" .',
    ],
    [
      'changes in two languages',
      ':s :p "a"@en , "a"@de .',
      ':s :p "b"@en , "a"@de .',
      ':s :p "a"@en , "c"@de .',
      ':s :p "b"@en , "c"@de .',
    ],
    ['the same change', ':s :p 1 .', ':s :p 2 .', ':s :p 2 .', ':s :p 2 .'],
    [
      'the same new node',
      '',
      ':s :p [ :q ( 1 ) ] .',
      ':s :p _:x . _:x :q ( 1 ) .',
      ':s :p [ :q ( 1 ) ] .',
    ],
    [
      'edits inside one node',
      shape('sh:path :a', 'sh:path :b'),
      shape('sh:path :a ; :x 1', 'sh:path :b'),
      shape('sh:path :b', 'sh:path :a ; :y 2'),
      shape('sh:path :a ; :x 1 ; :y 2', 'sh:path :b'),
    ],
    [
      'an edit of a renamed shared node',
      ':a :p _:n . :b :p _:n . _:n :q 1 .',
      ':a :p _:n . :b :p _:n . _:n :q 1 ; :r 2 .',
      ':a :p _:m . :b :p _:m . :c :p _:m . _:m :q 1 .',
      ':a :p _:m . :b :p _:m . :c :p _:m . _:m :q 1 ; :r 2 .',
    ],
    [
      'a comment and a new value',
      ':s :p 1 .',
      '# note\n:s :p 1 .',
      ':s :p 2 .',
      '# note\n:s :p 2 .',
    ],
    [
      'a removed comment',
      '# a\n:s :p 1 .',
      ':s :p 1 .',
      '# a\n:s :p 1 ; :q 2 .',
      ':s :p 1 ; :q 2 .',
    ],
    [
      'subjects under a fence',
      ':z :p 1 .\n\n# part\n\n:b :p 1 .',
      ':z :p 1 .\n\n# chapter\n\n:b :p 1 .',
      ':z :p 1 .\n\n# part\n\n:b :p 1 . :a :p 1 .',
      ':z :p 1 .\n\n# chapter\n\n:a :p 1 . :b :p 1 .',
    ],
  ])('takes in %s', async (_, base, ours, theirs, expected) => {
    expect(await mergeBodies(base, ours, theirs)).toEqual({
      text: await formatBody(expected),
      conflicts: [],
    });
  });

  test('goes graph by graph', async () => {
    const options = { syntax: 'trig' };
    const write = (g, h) => `:g { :s :p ${g} } :h { :s :p ${h} }`;
    expect(await mergeBodies(write(1, 1), write(2, 1), write(1, 3), options)).toEqual({
      text: await formatBody(write(2, 3), options),
      conflicts: [],
    });
  });

  test('follows a renamed prefix', async () => {
    const { text } = await merge(
      'PREFIX a: <x:> a:s a:p 1 .',
      'PREFIX b: <x:> b:s b:p 1 .',
      'PREFIX a: <x:> a:s a:p 1 . a:t a:p 1 .',
    );
    expect(text).toBe(await format('PREFIX b: <x:> b:s b:p 1 . b:t b:p 1 .'));
  });

  test('renames a prefix that the sides bound differently', async () => {
    const codes = [];
    const onWarning = ({ code }) => codes.push(code);
    const { text } = await merge('\n', 'PREFIX a: <x:> a:s a:p 1 .', 'PREFIX a: <y:> a:s a:p 2 .', {
      onWarning,
    });
    expect(text).toBe(await format('PREFIX a: <x:> PREFIX a2: <y:> a:s a:p 1 . a2:s a2:p 2 .'));
    expect(codes).toEqual(['prefix-renamed']);
  });
});

describe('a conflict', () => {
  test.each([
    ['a value replaced twice', 'replaced', ':s :p :a .', ':s :p :b .', ':s :p :c .'],
    ['two first literals', 'added', ':s :q 1 .', ':s :q 1 ; :p "a"@en .', ':s :q 1 ; :p "b"@en .'],
    ['a deleted subject that was edited', 'deleted', ':s :p 1 .', '', ':s :p 1 ; :q 2 .'],
    [
      'a deleted node that was edited',
      'deleted',
      shape('sh:path :a', 'sh:path :b'),
      shape('sh:path :b'),
      shape('sh:path :a ; :x 1', 'sh:path :b'),
    ],
    [
      'a value replaced twice in a node',
      'replaced',
      shape('sh:path :a ; :x 1'),
      shape('sh:path :a ; :x 2'),
      shape('sh:path :a ; :x 3'),
    ],
    [
      'a list changed twice',
      'replaced',
      ':s :p ( 1 2 ) .',
      ':s :p ( 1 2 0 ) .',
      ':s :p ( 1 2 3 ) .',
    ],
    [
      'nodes that cannot be told apart',
      'replaced',
      shape(':x 1', ':x 2'),
      shape(':x 3', ':x 4'),
      shape(':x 1 ; :y 1', ':x 2 ; :y 2'),
    ],
    ['a comment changed twice', 'comment', '# a\n:s :p 1 .', '# b\n:s :p 1 .', '# c\n:s :p 1 .'],
    ['a deleted subject that got a comment', 'deleted', ':s :p 1 .', '', '# new\n:s :p 1 .'],
  ])('marks %s, and merges the rest', async (_, reason, base, ours, theirs) => {
    const result = await mergeBodies(base, `${ours} :y :p 1 .`, `${theirs} :z :p 1 .`);
    expect(result.conflicts.map((each) => each.reason)).toContain(reason);
    for (const [side, body] of Object.entries({ ours, theirs })) {
      const chosen = settled(result.text, () => side);
      expect(await formatBody(chosen)).toBe(await formatBody(`${body} :y :p 1 . :z :p 1 .`));
    }
  });

  test('takes in all of a crowd of nodes that both sides changed', async () => {
    const [base, ours, theirs] = [0, 1, 2].map((value) =>
      shape(...range(400).map((n) => `:n ${n} ; :x ${value}`)),
    );
    const { text, conflicts } = await mergeBodies(base, ours, theirs);
    expect(conflicts).toMatchObject([{ reason: 'replaced', subject: ':S' }]);
    expect(settled(text, () => 'ours')).toBe(await formatBody(ours));
    expect(settled(text, () => 'theirs')).toBe(await formatBody(theirs));
  });

  test('in a shared node is named by the first subject that refers to it', async () => {
    const bodies = [0, 1, 2].map((n) => `:b :p _:n . :a :q _:n . _:n :k 1 ; :x ${n} .`);
    const { conflicts } = await mergeBodies(...bodies);
    expect(conflicts).toMatchObject([{ subject: ':a :q []', predicate: ':x' }]);
  });

  test('takes the fewest lines, and is named by its way', async () => {
    const write = (count) => shape(`sh:minCount ${count} ; sh:path :age`);
    const { text, conflicts } = await mergeBodies(write(0), write(1), write(2));
    expect(text).toContain(
      lines(
        '    [',
        '<<<<<<< ours',
        '      sh:minCount 1 ;',
        '=======',
        '      sh:minCount 2 ;',
        '>>>>>>> theirs',
        '      sh:path :age ;',
      ),
    );
    expect(conflicts).toMatchObject([
      { subject: ':S sh:property [ sh:path :age ]', predicate: 'sh:minCount' },
    ]);
  });

  test('never takes in a directive that both sides have', async () => {
    const write = (above, below) => `PREFIX a: <a:>\n${above}PREFIX b: <b:>\n${below}\n<s> <p> 1 .`;
    const { text } = await merge(
      write('# 1\n', '# 2\n'),
      write('# x\n# y\n', '# 3\n'),
      write('# 4\n', '# x\n# y\n'),
    );
    expect(text.match(/PREFIX b:/g)).toHaveLength(1);
    expect(text).toMatch(/^>{7} theirs\nPREFIX b:/m);
  });
});

test('an error names the input at fault', async () => {
  await expect(merge('', '', '<s>')).rejects.toMatchObject({
    code: 'syntax',
    message: expect.stringMatching(/^theirs: /),
  });
});

describe('moves and sections', () => {
  const based = (base, body) => `BASE <http://${base}/>\n${body}`;
  const bound = (namespace, body) => `PREFIX : <http://${namespace}/>\n${body}`;
  const parts = (...sections) =>
    sections.map((body, index) => `#### Part ${index}\n\n${body}\n`).join('\n');
  const A = '<a> <p> "a" .';
  const B = '<b> <p> "b" .';
  const C = '<c> <p> "c" .';
  const N = '<n> <p> "n" .';

  test.each([
    ['a moved base', based('x', A), based('y', A), based('x', A + B), based('y', A + B)],
    [
      'a rename and a comment',
      `${A} ${B}`,
      `<z> <p> "a" . ${B}`,
      `${B}\n# Why.\n${A}`,
      `${B}\n# Why.\n<z> <p> "a" .`,
    ],
    [
      'a move and an edit',
      N + '\n\n' + parts(A + B, C),
      N + '\n\n' + parts(A, B + C),
      N + '\n\n' + parts(`${A} <b> <p> "b" ; <q> 1 .`, C),
      N + '\n\n' + parts(A, `${C} <b> <p> "b" ; <q> 1 .`),
    ],
    [
      'both ends of a list',
      '<s> <p> ( 1 2 ) .',
      '<s> <p> ( 0 1 2 ) .',
      '<s> <p> ( 1 2 3 ) .',
      '<s> <p> ( 0 1 2 3 ) .',
    ],
  ])('%s merge', async (_, base, ours, theirs, expected) => {
    const clean = { text: await format(expected), conflicts: [] };
    expect(await merge(base, ours, theirs)).toEqual(clean);
    expect(await merge(base, theirs, ours)).toEqual(clean);
  });

  test.each([
    ['two moves', bound('x', ':a :p 1 .'), bound('y', ':a :p 1 .'), bound('z', ':a :p 1 .')],
    ['a rename and a deletion', A + B, `<z> <p> "a" . ${B}`, B],
    [
      'a deleted section that was added to',
      `${N}\n\n${parts(A, B)}`,
      `${N}\n\n${parts(A)}`,
      `${N}\n\n${parts(A, B + C)}`,
    ],
  ])('%s conflict', async (_, base, ours, theirs) => {
    const { text, conflicts } = await merge(base, ours, theirs);
    expect(conflicts).not.toEqual([]);
    expect(await format(settled(text, () => 'ours'))).toBe(await format(ours));
    expect(await format(settled(text, () => 'theirs'))).toBe(await format(theirs));
  });
});
