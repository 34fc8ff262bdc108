import { firstIndex } from '../../base/collections.js';
import type { Compare } from '../../base/comparators.js';

const MIN_PRESORT = 2000;
const MAX_INSERTION_SORT = 64;

/**
 * A stable sort in place. `roughKey` must be the same for values that compare as equal; the nearer
 * its order is to the true one, the faster a long array is sorted.
 */
export function sort<T>(values: T[], compare: Compare<T>, roughKey: (value: T) => string): void {
  if (values.length >= MIN_PRESORT) presort(values, roughKey);
  if (values.length > MAX_INSERTION_SORT) values.sort(compare);
  else insertionSort(values, compare);
}

// Most arrays are short and nearly in order. The engine's sort copies each, and calls back slowly.
function insertionSort<T>(values: T[], compare: Compare<T>): void {
  for (let index = 1; index < values.length; index++) {
    const value = values[index]!;
    if (compare(values[index - 1]!, value) <= 0) continue;
    const place = firstIndex(index - 1, (at) => compare(values[at]!, value) > 0);
    for (let at = index; at > place; at--) values[at] = values[at - 1]!;
    values[place] = value;
  }
}

// A true comparison chases pointers all over the heap. An array that is nearly in order needs few.
function presort<T>(values: T[], roughKey: (value: T) => string): void {
  const keys = values.map(roughKey);
  const given = [...values];
  [...keys.keys()]
    .sort((a, b) => (keys[a] === keys[b] ? 0 : keys[a]! < keys[b]! ? -1 : 1))
    .forEach((from, to) => (values[to] = given[from]!));
}
