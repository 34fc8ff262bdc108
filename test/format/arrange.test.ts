import { expect, test } from 'vitest';
import { format } from '../../src/index.js';
import { formatBody, labelsIn, lines, range } from '../support/turtle.js';

const flat = async (body, options) => (await formatBody(body, options)).replace(/\s+/g, ' ').trim();

test.each([
  ['a node with one reference nests', ':s :p _:a . _:a :q 1 .', ':s :p [ :q 1 ] .'],
  ['a node with none is a statement', '_:a :q 1 .', '[ :q 1 ] .'],
  [
    'a node in a triple term keeps its label',
    ':s :p <<( _:a :q 1 )>> .',
    ':s :p <<( _:a :q 1 )>> .',
  ],
  [
    'a cycle is labelled by content',
    '_:x :name "b" ; :p _:y . _:y :name "a" ; :p _:x .',
    '_:y :name "a" ; :p [ :name "b" ; :p _:y ; ] ; .',
  ],
  ['cells become a list', ':s :p _:a . _:a rdf:first 1 ; rdf:rest rdf:nil .', ':s :p ( 1 ) .'],
  [
    'an open list is spelled out',
    ':s :p [ rdf:first 1 ; rdf:rest :x ] .',
    ':s :p [ rdf:first 1 ; rdf:rest :x ; ] ; .',
  ],
  ['a head with properties is a subject', '_:a rdf:first 1 ; rdf:rest () ; :p 2 .', '( 1 ) :p 2 .'],
  [
    'rdf:nil is () but in a triple term',
    'rdf:nil :p <<( :s :p rdf:nil )>> .',
    '() :p <<( :s :p rdf:nil )>> .',
  ],
  [
    'a blank reifier is an annotation',
    ':s :p 1 . [] rdf:reifies <<( :s :p 1 )>> ; :q 2 .',
    ':s :p 1 {| :q 2 |} .',
  ],
  ['a named reifier follows ~', ':s :p 1 ~ :r {| :q 2 |} .', ':r :q 2 . :s :p 1 ~ :r .'],
  [
    'a reifier stands for its one reference',
    ':a :b [ rdf:reifies <<( :s :p 1 )>> ] .',
    ':a :b << :s :p 1 >> .',
  ],
])('%s', async (_, input, expected) => {
  expect(await flat(input)).toBe(expected);
});

test('-l labels all nodes but the cells of lists', async () => {
  expect(await flat(':s :p ( _:a ) . _:a :q 1 .', { labelAllBlankNodes: true })).toBe(
    ':s :p ( _:a ) . _:a :q 1 .',
  );
});

const chain = (length) =>
  `<s> <p> _:n1 .${range(length)
    .map((n) => `_:n${n + 1} <p> _:n${n + 2} .`)
    .join('\n')}`;

test('nesting stops at 32 levels', async () => {
  expect(labelsIn(await format(chain(31)))).toEqual([]);
  expect(labelsIn(await format(chain(32)))).toEqual(['_:n33']);
});

test.each(['keep', 'stable'])('a long chain works with %s labels', async (blankNodeLabels) => {
  const output = await format(chain(33_000), { blankNodeLabels });
  expect(labelsIn(output)).toHaveLength(1000);
});

test('a long list works', async () => {
  const items = range(150_000);
  const output = await format(`<s> <p> ( ${items.join(' ')} ) .`);
  expect(output.match(/\d+/g).map(Number)).toEqual(items);
});

test('TriG has the default graph first, and labels nodes that span graphs', async () => {
  const input = ':h { :s :p _:a } GRAPH :g { _:a :q [] } :empty { } _:n { :s :p 1 } { :z :p 1 }';
  expect(await formatBody(input, { syntax: 'trig' })).toBe(
    lines(
      ...[':z :p 1 .', ''],
      ...['GRAPH :empty {', '}', ''],
      ...['GRAPH :g {', '  _:a :q [] .', '}', ''],
      ...['GRAPH :h {', '  :s :p _:a .', '}', ''],
      ...['GRAPH _:n {', '  :s :p 1 .', '}'],
    ),
  );
});
