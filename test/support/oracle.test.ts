import { expect, test } from 'vitest';
import { commentsOf, isSameGraph } from './oracle.js';

const ring = (...names) =>
  names.map((name, i) => `_:${name} <p> _:${names[(i + 1) % names.length]} .`).join('');

test('the oracle tells graphs apart that look alike at every node', () => {
  expect(isSameGraph(ring(1, 2, 3, 4, 5, 6), ring(1, 2, 3) + ring(4, 5, 6))).toBe(false);
  expect(isSameGraph(ring(1, 2, 3) + ring(4, 5), ring(7, 8) + ring(2, 1, 3))).toBe(true);
  expect(isSameGraph('<s> <p> 1 .', '<s> <p> 01 .')).toBe(false);
});

test('the oracle finds comments, and no "#" of a term', () => {
  expect(commentsOf('<#s> <p> "# a", """\n# b""", :c\\#d . # e ')).toEqual(['# e']);
});
