export function getOrCreate<K, V>(map: Map<K, V>, key: K, create: () => NoInfer<V>): V {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = create()));
  return value;
}

export function addTo<K, V>(map: Map<K, V[]>, key: K, value: V): void {
  const values = map.get(key);
  if (values) values.push(value);
  else map.set(key, [value]);
}

export function groupBy<K, V>(values: Iterable<V>, keyOf: (value: V) => K): Map<K, V[]> {
  const groups = new Map<K, V[]>();
  for (const value of values) addTo(groups, keyOf(value), value);
  return groups;
}

/** Unlike `push(...values)`, this works for any number of values. */
export function pushAll<T>(target: T[], values: Iterable<T>): void {
  for (const value of values) target.push(value);
}

export function sameItems<T>(a: readonly T[], b: readonly T[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}

/** The first of the least values. There must be at least one. */
export function least<T>(values: readonly T[], compare: (a: T, b: T) => number): T {
  return values.reduce((best, value) => (compare(value, best) < 0 ? value : best));
}

/** Adds a value to a set, and says whether it is new there. */
export function addNew<T>(set: Set<T>, value: T): boolean {
  return set.size < set.add(value).size;
}

export function sum(numbers: Iterable<number>): number {
  let total = 0;
  for (const number of numbers) total += number;
  return total;
}

/** The items that follow each anchor, up to the next. `anchorOf` is undefined for all others. */
export function runsAfter<T, A>(
  items: Iterable<T>,
  anchorOf: (item: T) => A | undefined,
): Map<A | undefined, T[]> {
  const runs = new Map<A | undefined, T[]>();
  let anchor: A | undefined;
  for (const item of items) {
    const next = anchorOf(item);
    if (next === undefined) addTo(runs, anchor, item);
    else anchor = next;
  }
  return runs;
}

/** Binary search: the first index that passes a test, which all later ones pass too. Else `length`. */
export function firstIndex(length: number, test: (index: number) => boolean): number {
  let low = 0;
  for (let high = length; low < high;) {
    const middle = (low + high) >>> 1;
    if (test(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The longest subsequence whose numbers ascend. Of a reordered list, these are the items that did not move. */
export function longestAscending<T>(items: Iterable<T>, numberOf: (item: T) => number): T[] {
  interface Run {
    readonly last: T;
    readonly number: number;
    readonly rest: Run | undefined;
  }
  const bestByLength: Run[] = [];
  for (const last of items) {
    const number = numberOf(last);
    const length = firstIndex(bestByLength.length, (at) => bestByLength[at]!.number >= number);
    bestByLength[length] = { last, number, rest: bestByLength[length - 1] };
  }
  const longest: T[] = [];
  for (let run = bestByLength.at(-1); run; run = run.rest) longest.push(run.last);
  return longest.reverse();
}

/** The value that occurs most often. A tie goes to the first. */
export function commonest<T>(values: readonly T[]): T | undefined {
  const counts = [...groupBy(values, (value) => value)];
  return counts.length > 0 ? least(counts, ([, a], [, b]) => b.length - a.length)[0] : undefined;
}
