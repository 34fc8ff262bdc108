import { expect, test } from 'vitest';
import { format } from '../../src/index.js';
import { range } from '../support/turtle.js';

const numbersIn = (text) => text.match(/\d+/g).map(Number);

// Each size takes another way of sorting.
test.each([20, 200, 2500])('%i subjects or objects have the right order', async (count) => {
  const mixed = range(count).map((n) => (n * 7919) % count);
  const subjects = mixed.map((n) => `<s${n}> <p> <o> .`).join('\n');
  const objects = (spell) => `<s> <p> ${mixed.map(spell).join(', ')} .`;
  const sorted = async (text, options) => numbersIn(await format(text, options));

  expect(await sorted(subjects)).toEqual(range(count).sort());
  expect(await sorted(subjects, { naturalSort: true })).toEqual(range(count));
  expect(await sorted(subjects, { subjectOrder: 'input' })).toEqual(mixed);
  expect(await sorted(objects((n) => `<o${n}>`))).toEqual(range(count).sort());
  const nested = objects((n) => `[ <q> <o${n}> ]`);
  expect(await sorted(nested, { blankNodeOrder: 'input' })).toEqual(mixed);
});
