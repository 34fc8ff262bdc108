import type { Compare } from '../../base/comparators.js';

const MIN_PRESORT = 2000;

/**
 * A stable sort in place. `roughKey` must be the same for values that compare as equal; the nearer
 * its order is to the true one, the faster a long array is sorted.
 */
export function sort<T>(values: T[], compare: Compare<T>, roughKey: (value: T) => string): void {
  if (values.length >= MIN_PRESORT) presort(values, roughKey);
  values.sort(compare);
}

// A true comparison chases pointers all over the heap. An array that is nearly in order needs few.
function presort<T>(values: T[], roughKey: (value: T) => string): void {
  const keys = values.map(roughKey);
  const given = [...values];
  [...keys.keys()]
    .sort((a, b) => (keys[a] === keys[b] ? 0 : keys[a]! < keys[b]! ? -1 : 1))
    .forEach((from, to) => (values[to] = given[from]!));
}
