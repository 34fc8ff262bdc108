import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hashText, hashVariants } from '../../src/base/hash.js';
import { format } from '../../src/index.js';
import { RUNS } from '../support/arbitraries.js';
import { range } from '../support/turtle.js';

test('variants have the hashes of their whole texts', () => {
  const property = fc.property(
    fc.array(fc.string(), { minLength: 1 }),
    fc.integer({ min: 1, max: 3 }),
    fc.infiniteStream(fc.string()),
    (names, rounds, strings) => {
      const [start, ...pieces] = strings.take(rounds * names.length + 1);
      const name = (gap, star) => (gap % names.length === star ? '*' : names[gap % names.length]);
      const whole = (star) => start + pieces.map((piece, gap) => name(gap, star) + piece).join('');
      const hashes = hashVariants([start, ...pieces], names);
      expect(hashes).toEqual(names.map((_, star) => hashText(whole(star))));
    },
  );
  fc.assert(property, RUNS);
});

const nested = (labels, leaf) =>
  `<s> <p> ${labels.map((label) => `<<( ${label} <p> `).join('')}${leaf}${' )>>'.repeat(labels.length)} .`;
const labelled = (name) => range(12).map((n) => `_:${name}${n}`);
const repeating = (name) => range(12).map((n) => `_:${name}${n % 11}`);
const withIriAt = (place) => labelled('a').with(place, '<x>');

test.each([
  ['a node twice', [nested(repeating('a'), 1), nested(repeating('b'), 1)], 'a9e14edcfecb0b59'],
  ['nodes of their own', [nested(labelled('a'), 1), nested(labelled('b'), 2)], 'fbd4e32e9363dd27'],
  ['the same nodes', [3, 1, 2].map((leaf) => nested(labelled('a'), leaf)), '3d9f5e474c05ea17'],
  [
    'some of the same nodes',
    [nested(labelled('a'), 1), nested(withIriAt(5), 1)],
    '27cc68b73b7b5cc6',
  ],
  [
    'the same nodes at other depths',
    [nested(['<x>', ...labelled('a')], 1), nested([...labelled('a'), '<x>'], 1)],
    '3b0533a1cf072dca',
  ],
])('deep triple terms with %s have the stable labels of 1.0.0', async (_, triples, hash) => {
  expect(hashText(await format(triples.join(''), { blankNodeLabels: 'stable' }))).toBe(hash);
});
