// Which sections, or groups of prefixes, of the three versions are the same.
import { addNew, getOrCreate, groupBy } from '../../base/collections.js';
import { both, mergeOrder, three, type Three } from '../../base/three-way.js';

/** The same section or prefix group in base, ours and theirs; undefined where it is absent. */
export type Matched<T> = Three<T | undefined>;

interface GroupAccessors<T> {
  readonly title: (item: T) => string;
  readonly members: (item: T) => readonly unknown[];
}

/**
 * Matches the sections or prefix groups of the three versions, and returns them in their merged
 * order.
 */
export function matchGroups<T>(
  items: Three<readonly T[]>,
  accessors: GroupAccessors<T>,
): Matched<T>[] {
  const inherited = new Map(
    items.base.map((base): [T, Matched<T>] => [base, { base, ours: undefined, theirs: undefined }]),
  );
  const added = new Map<string, Matched<T>>();
  const orders = both((side) => {
    const ancestors = ancestorsOf(items.base, items[side], accessors);
    const counts = new Map<string, number>();
    return items[side].map((item) => {
      const title = accessors.title(item);
      if (!ancestors.has(item)) counts.set(title, (counts.get(title) ?? 0) + 1);
      const matched = ancestors.has(item)
        ? inherited.get(ancestors.get(item)!)!
        : getOrCreate(added, `${counts.get(title)!} ${title}`, () => three(() => undefined));
      matched[side] = item;
      return matched;
    });
  });
  return mergeOrder({ base: [...inherited.values()], ...orders });
}

/**
 * Maps each group of a side to its group in the base: by title, or else by having at least half of
 * the members in common.
 */
function ancestorsOf<T>(
  old: readonly T[],
  fresh: readonly T[],
  { title, members }: GroupAccessors<T>,
): Map<T, T> {
  const ancestors = new Map<T, T>();
  const taken = new Set<T>();
  const pair = (item: T, ancestor: T | undefined): void => {
    if (ancestor !== undefined && !ancestors.has(item) && addNew(taken, ancestor)) {
      ancestors.set(item, ancestor);
    }
  };
  const homes = new Map(
    old.flatMap((item) => members(item).map((member) => [member, item] as const)),
  );
  const kin = fresh
    .flatMap((item) =>
      [...groupBy(members(item), (member) => homes.get(member))].map(([ancestor, { length }]) => ({
        item,
        ancestor,
        length,
      })),
    )
    .filter(({ ancestor }) => ancestor !== undefined)
    .sort((a, b) => b.length - a.length);

  for (const { item, ancestor } of kin) if (title(item) === title(ancestor!)) pair(item, ancestor);
  const namesakes = groupBy(old.filter((item) => !taken.has(item)).reverse(), title);
  for (const item of fresh) if (!ancestors.has(item)) pair(item, namesakes.get(title(item))?.pop());
  for (const { item, ancestor, length } of kin) {
    if (length * 2 >= Math.min(members(item).length, members(ancestor!).length)) {
      pair(item, ancestor);
    }
  }
  // One that had no members is known only by its place.
  const places = new Map(old.map((item, place) => [item, place]));
  fresh.forEach((item, index) => {
    const above = ancestors.get(fresh[index - 1]!);
    const next = above === undefined ? undefined : old[places.get(above)! + 1];
    if (next !== undefined && members(next).length === 0) pair(item, next);
  });
  return ancestors;
}
