import { compareCodePoints, compareSequences } from '../../base/comparators.js';
import { diffLines } from '../../base/lines/line-diff.js';
import type { Pair } from '../../base/pair.js';

/** Pairs the items of two lists, given as texts. Equal texts are equal items. */
export class ItemPairs {
  /** The items that are equal and in the same order. */
  readonly inPlace: Pair<number>[] = [];
  /** The stretches between them. */
  readonly gaps: Pair<number[]>[] = [];

  constructor(left: string[], right: string[]) {
    // A diff may choose among equal items, and must choose alike whichever list is given first.
    const isSwapped = compareSequences(left, right, compareCodePoints) > 0;
    const [first, second] = isSwapped ? [right, left] : [left, right];
    const ordered = <T>(a: T, b: T): Pair<T> => (isSwapped ? [b, a] : [a, b]);
    const end = {
      oldStart: first.length,
      oldEnd: first.length,
      newStart: second.length,
      newEnd: second.length,
    };
    let [a, b] = [0, 0];
    for (const { oldStart, oldEnd, newStart, newEnd } of [...diffLines(first, second), end]) {
      while (a < oldStart) this.inPlace.push(ordered(a++, b++));
      this.gaps.push(ordered(range(oldStart, oldEnd), range(newStart, newEnd)));
      [a, b] = [oldEnd, newEnd];
    }
  }
}

function range(start: number, end: number): number[] {
  return Array.from({ length: end - start }, (_, index) => start + index);
}
