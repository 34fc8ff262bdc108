import { expect, test } from 'vitest';
import { format, merge } from '../../src/index.js';
import { errorOf, lines } from '../support/turtle.js';

const prefixes = { ex: 'http://e.org/', other: 'http://o.org/' };
const EX = 'PREFIX ex: <http://e.org/>';

test.each([
  ['gets its name', 'PREFIX e: <http://e.org/> e:s e:p 1 .'],
  ['is declared where it is needed', '<http://e.org/s> <http://e.org/p> 1 .'],
  ['loses its aliases', `PREFIX : <http://e.org/> ${EX} :s :p 1 .`],
])('a namespace of the map %s', async (_, input) => {
  expect(await format(input, { prefixes })).toBe(lines(EX, '', 'ex:s ex:p 1 .'));
});

test('a name that a query uses stays declared', async () => {
  expect(
    await format('PREFIX e: <http://e.org/> e:s e:p "ASK { e:a ?b ?c }" .', { prefixes }),
  ).toBe(lines('PREFIX e: <http://e.org/>', EX, '', 'ex:s ex:p "ASK { e:a ?b ?c }" .'));
});

test('a name that clashes is reported, and left', async () => {
  const codes = [];
  const text = lines('PREFIX ex: <http://x.org/>', '', 'ex:s <http://e.org/p> 1 .');
  expect(await format(text, { prefixes, onWarning: ({ code }) => codes.push(code) })).toBe(text);
  expect(codes).toEqual(['prefix-clash']);
});

test('the map resolves the names of other options', async () => {
  const output = await format('<s> <http://e.org/a> 1; <http://e.org/z> 2 .', {
    prefixes,
    predOrder: 'ex:z',
  });
  expect(output).toMatch(/ex:z[^]*ex:a/);
});

test('an undeclared prefix stays an error, which shows the line to add', async () => {
  expect(await errorOf('ex:s ex:p 1 .', { prefixes })).toMatchObject({
    code: 'undeclared-prefix',
    message: expect.stringContaining('ex: <http://e.org/>'),
  });
});

test('the merge tells nodes apart by a given key', async () => {
  const port = (index, size) => `[ <x:index> ${index}; <x:size> ${size} ]`;
  const sides = [`<s> <q> 1 .`, `<s> <q> 1; <p> ${port(0, 1)} .`, `<s> <q> 1; <p> ${port(0, 2)} .`];
  expect((await merge(...sides)).conflicts).toEqual([]);
  expect(
    (await merge(...sides, { blankNodeKey: 'x:index', prefixes: { x: 'x:' } })).conflicts,
  ).toHaveLength(1);
});
