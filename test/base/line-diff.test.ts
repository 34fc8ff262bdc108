import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diffLines } from '../../src/base/lines/line-diff.js';
import { RUNS } from '../support/arbitraries.js';

test('the changes lead from the old lines to the new', () => {
  const text = fc.array(fc.nat(30).map(String), { maxLength: 300, size: 'max' });
  const property = fc.property(text, text, (before, after) => {
    const patched = diffLines(before, after).reduceRight(
      (lines, { oldStart, oldEnd, newStart, newEnd }) =>
        lines.toSpliced(oldStart, oldEnd - oldStart, ...after.slice(newStart, newEnd)),
      before,
    );
    expect(patched).toEqual(after);
  });
  fc.assert(property, RUNS);
});

test('separate edits are separate changes', () => {
  expect(diffLines([...'abcde'], [...'aXcdeY'])).toEqual([
    { oldStart: 1, oldEnd: 2, newStart: 1, newEnd: 2 },
    { oldStart: 5, oldEnd: 5, newStart: 5, newEnd: 6 },
  ]);
});
