// Merges the order of the items of a text or a graph. What one side has moved is moved, and what it
// has added stands after the item that it follows there.
import { addTo, longestAscending, sameItems } from '../../base/collections.js';
import { compareCodePoints } from '../../base/comparators.js';
import { both, OTHER, type Side, type Three } from '../../base/three-way.js';
import { localNameOf } from '../../model/iri.js';
import type { BodyItem } from '../../tree/syntax-tree.js';
import { SortedRun, type SortTexts } from '../../update/place/sorted-run.js';
import type { Entry } from './entries.js';

/** Fewer statements than this are in order by chance. */
const MIN_SORTED = 3;

export interface MergedOrder {
  /** All entries that either side has. */
  readonly order: Entry[];
  /** Set if both sides moved one item, in ways that do not combine. The preferred order then stays. */
  readonly isContested: boolean;
}

export function mergeOrders(orders: Three<Entry[]>, preferred: Side): MergedOrder {
  const moved = both((side) => movedIn(orders[side], orders.base));
  const leader =
    moved[preferred].size === 0 && moved[OTHER[preferred]].size > 0 ? OTHER[preferred] : preferred;
  const follower = OTHER[leader];
  const shared = both((side) => orders[side].filter(({ ours, theirs }) => ours && theirs));
  const overlaps = [...moved[follower]].some((entry) => moved[leader].has(entry));
  const isContested = overlaps && !sameItems(shared.ours, shared.theirs);
  const arrives = (entry: Entry): boolean =>
    !entry[leader] || (!overlaps && moved[follower].has(entry));

  const sections = sortedSections(orders[leader], leader, moved[leader]);
  /** By the entry that they follow, those that the follower brings. */
  const arrivals = new Map<Entry | undefined, Entry[]>();
  let anchor: Entry | undefined;
  for (const entry of orders[follower]) {
    if (arrives(entry)) {
      addTo(arrivals, (!entry.base && sections.get(anchor)?.(entry)) || anchor, entry);
    }
    // An addition does not follow its neighbour to another place, such as under "Deprecated".
    else if (!moved[leader].has(entry) || itemOf(entry).kind === 'prose') anchor = entry;
  }

  const order: Entry[] = [];
  const staying = orders[leader].filter((entry) => !arrives(entry));
  for (let at = -1; at < staying.length;) {
    const [entry, own] = [staying[at++], [] as Entry[]];
    const others = arrivals.get(entry) ?? [];
    const isOwnAddition = (each: Entry | undefined): each is Entry =>
      each !== undefined &&
      !each.base &&
      !each[follower] &&
      !arrivals.has(each) &&
      itemOf(each).kind !== 'prose';
    while (others.length > 0 && isOwnAddition(staying[at])) own.push(staying[at++]!);
    for (const each of [...(entry ? [entry] : []), ...together(own, others, entry, staying[at])]) {
      order.push(each);
    }
  }
  return { order, isContested };
}

/**
 * The fewest entries that a side must have moved. If two have changed places, either may be the one,
 * unless one of them has come under another heading.
 */
function movedIn(order: Entry[], base: Entry[]): Set<Entry> {
  const positionOf = (entry: Entry | undefined): number | undefined => entry?.base!.item.position;
  const ascending = (entries: Entry[]): Entry[] =>
    longestAscending(entries, (entry) => positionOf(entry)!);
  const common = order.filter((entry) => entry.base);
  if (ascending(common).length === common.length) return new Set();
  const [before, after] = [headingsOf(base), headingsOf(order)];
  const sure = ascending(common.filter((entry) => before.get(entry) === after.get(entry)));
  let next = 0;
  const fitting = common.filter((entry) => {
    if (entry === sure[next]) return ++next > 0;
    return (
      positionOf(entry)! > (positionOf(sure[next - 1]) ?? -1) &&
      positionOf(entry)! < (positionOf(sure[next]) ?? Infinity)
    );
  });
  const unmoved = new Set(ascending(fitting));
  return new Set(common.filter((entry) => !unmoved.has(entry)));
}

/** The prose that each entry stands under. */
function headingsOf(order: Entry[]): Map<Entry, Entry | undefined> {
  let heading: Entry | undefined;
  return new Map(
    order.map((entry) => [entry, (heading = itemOf(entry).kind === 'prose' ? entry : heading)]),
  );
}

export function itemOf({ base, ours, theirs }: Entry): BodyItem {
  return (ours ?? theirs ?? base)!.item;
}

/** Orders what both sides have added at one place, whichever side is ours. */
function together(
  one: Entry[],
  other: Entry[],
  before: Entry | undefined,
  after: Entry | undefined,
): Entry[] {
  if (one.length === 0 || other.length === 0 || itemOf(other[0]!).kind === 'prose') {
    return [...one, ...other];
  }
  // A statement about a blank node, such as an `owl:Axiom`, stays below the one that it follows.
  const keyed = [one, other].map((run) => {
    let key = '';
    return run.map((entry) => ({ entry, key: (key = textsOf(entry)[0] ?? key) }));
  });
  const isAscending = (keys: (string | undefined)[]): boolean =>
    keys.every(
      (key, index) =>
        index === 0 || key === undefined || compareCodePoints(keys[index - 1] ?? '', key) <= 0,
    );
  const bounds = [before, after].map((entry) => entry && textsOf(entry)[0]);
  const isSorted = keyed.every((run) =>
    isAscending([bounds[0], ...run.map(({ key }) => key), bounds[1]]),
  );
  const rankOf = ({ entry, key }: { entry: Entry; key: string }): string =>
    `${Number(itemOf(entry).kind !== 'directive')}${key}`;
  const runs = keyed.sort((a, b) => compareCodePoints(rankOf(a[0]!), rankOf(b[0]!))).flat();
  return (isSorted ? runs.sort((a, b) => compareCodePoints(rankOf(a), rankOf(b))) : runs).map(
    ({ entry }) => entry,
  );
}

/** For each entry of a section that a side has sorted, a function that gives the entry which a new one is to follow. */
function sortedSections(
  order: Entry[],
  side: Side,
  moved: Set<Entry>,
): Map<Entry | undefined, (entry: Entry) => Entry | undefined> {
  const placers = new Map<Entry | undefined, (entry: Entry) => Entry | undefined>();
  const sections: Entry[][] = [[]];
  for (const entry of moved.size > 0 ? order : []) {
    if (itemOf(entry).kind === 'statement') sections.at(-1)!.push(entry);
    else sections.push([entry]);
  }
  for (const section of sections.filter((each) => each.some((entry) => moved.has(entry)))) {
    const subjects = section.filter(
      (entry) => itemOf(entry).kind === 'statement' && textsOf(entry).length > 0,
    );
    const run = subjects.length < MIN_SORTED ? undefined : SortedRun.of(subjects.map(textsOf));
    const place = (entry: Entry): Entry | undefined => {
      if (!run || itemOf(entry).kind !== 'statement' || textsOf(entry).length === 0) {
        return undefined;
      }
      const index = run.placeOf(textsOf(entry));
      return index < subjects.length ? subjects[index]![side]!.previous : section.at(-1);
    };
    for (const entry of section) placers.set(entry, place);
  }
  return placers;
}

function textsOf(entry: Entry): SortTexts {
  const item = itemOf(entry);
  if (item.kind === 'directive') return [item.name];
  return item.kind === 'statement' && item.term.kind === 'iri'
    ? [item.term.value, localNameOf(item.term.value)]
    : [];
}
