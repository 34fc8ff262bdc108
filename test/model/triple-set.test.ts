import { expect, test } from 'vitest';
import { format } from '../../src/index.js';
import { range } from '../support/turtle.js';

const OBJECTS = ['<o>', '1', '"1"', '"1"@en', '"1"@de', '"1"^^<t>', '<<( <s> <p> "1" )>>'];

// Around these sizes, the triples of a subject no longer fit in its chain.
test.each([0, 44, 48, 500])('only equal triples merge, after %i others', async (count) => {
  const objects = [...range(count).map((n) => `"x${n}"`), ...OBJECTS];
  const once = ['<p>', '<q>']
    .map((predicate) => `<s> ${predicate} ${objects.join(', ')} .`)
    .join('');
  const text = await format(`${once} <g> { ${once} ${once} } ${once}`, {
    syntax: 'trig',
    oneTriplePerLine: true,
  });
  expect(text.match(/ ;$/gm)).toHaveLength(objects.length * 4);
});
