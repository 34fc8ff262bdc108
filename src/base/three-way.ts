// The three versions of a merge, and choices among them.
import { runsAfter, sameItems } from './collections.js';

export type Side = 'ours' | 'theirs';
export type VersionName = 'base' | Side;
export type Both<T> = Record<Side, T>;
export type Three<T> = Record<VersionName, T>;

export const SIDES: readonly Side[] = ['ours', 'theirs'];
export const VERSIONS: readonly VersionName[] = ['base', ...SIDES];
export const OTHER: Both<Side> = { ours: 'theirs', theirs: 'ours' };

export function both<T>(of: (side: Side) => T): Both<T> {
  return { ours: of('ours'), theirs: of('theirs') };
}

export function three<T>(of: (version: VersionName) => T): Three<T> {
  return { base: of('base'), ...both(of) };
}

/** The value of the side that changed it; ours if both did. */
export function pick<T>({ base, ours, theirs }: Three<T>): T {
  return ours === base ? theirs : ours;
}

/** As `pick`, where a version that lacks a value has no say. */
export function pickPresent<T>({ base, ours, theirs }: Three<T | undefined>): T | undefined {
  return pick({ base, ours: ours ?? base, theirs: theirs ?? base });
}

/** Whether both sides changed a value, and differently. */
export function clashes<T>({ base, ours, theirs }: Three<T>): boolean {
  return ours !== base && theirs !== base && ours !== theirs;
}

/** As `pick`, where one version prevails if the sides clash. */
export function pickFor<T>(winner: VersionName, values: Three<T>): T {
  return clashes(values) ? values[winner] : pick(values);
}

/** All items of all versions: in the order of the side that reordered them, others after their neighbours. */
export function mergeOrder<T>(items: Three<readonly T[]>): T[] {
  const { base } = items;
  const shortest = Math.min(...VERSIONS.map((name) => items[name].length));
  const agreeAt = (index: number): boolean =>
    SIDES.every((side) => items[side].at(index) === base.at(index));
  let [head, tail] = [0, 0];
  while (head < shortest && agreeAt(head)) head++;
  while (head + tail < shortest && agreeAt(-tail - 1)) tail++;
  const middle = three((name) => items[name].slice(head, items[name].length - tail));
  return base.slice(0, head).concat(mergeDifferingOrder(middle), base.slice(base.length - tail));
}

function mergeDifferingOrder<T>(items: Three<readonly T[]>): T[] {
  const common = (from: readonly T[], among: readonly T[]): T[] => {
    const set = new Set(among);
    return from.filter((item) => set.has(item));
  };
  const leader = sameItems(common(items.base, items.theirs), common(items.theirs, items.base))
    ? 'ours'
    : 'theirs';
  return [items[OTHER[leader]], items.base].reduce<T[]>(withMissing, [...items[leader]]);
}

function withMissing<T>(order: T[], others: readonly T[]): T[] {
  const known = new Set(order);
  const followers = runsAfter(others, (item) => (known.has(item) ? item : undefined));
  return [
    ...(followers.get(undefined) ?? []),
    ...order.flatMap((item) => [item, ...(followers.get(item) ?? [])]),
  ];
}
