export type Pair<T> = readonly [T, T];

export function zip<T>([left, right]: Pair<T[]>): Pair<T>[] {
  return left.slice(0, right.length).map((item, index) => [item, right[index]!]);
}
