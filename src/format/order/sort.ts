import type { Compare } from '../../base/comparators.js';

const MAX_INSERTION_SORT = 32;
const MIN_PRESORT = 2000;

/**
 * A stable sort in place. `roughKey` must be the same for values that compare as equal; the nearer
 * its order is to the true one, the faster a long array is sorted.
 */
export function sort<T>(values: T[], compare: Compare<T>, roughKey: (value: T) => string): void {
  if (values.length <= MAX_INSERTION_SORT) {
    insertionSort(values, compare);
    return;
  }
  if (values.length >= MIN_PRESORT) presort(values, roughKey);
  values.sort(compare);
}

// The built-in sort takes longer to start than a short array takes to sort.
function insertionSort<T>(values: T[], compare: Compare<T>): void {
  for (let next = 1; next < values.length; next++) {
    const value = values[next]!;
    let place = next;
    for (; place > 0 && compare(values[place - 1]!, value) > 0; place--) {
      values[place] = values[place - 1]!;
    }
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
