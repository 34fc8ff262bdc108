// The one rule that places a new prefix, statement, predicate or object among its siblings:
// 1. Where a person put it, unless that is merely the end.
// 2. In order, if it has peers that are sorted.
// 3. At the end, if a person put it there.
// 4. Where such items usually stand in this file.
// 5. Last.
import { firstIndex, groupBy } from '../../base/collections.js';
import { commonStart, compareCodePoints, compareOptional } from '../../base/comparators.js';
import type { Item } from '../../tree/syntax-tree.js';
import { SortedRun, type SortTexts } from './sorted-run.js';

export interface Spot<T> {
  readonly sibling: T;
  readonly side: 'before' | 'after';
}

export function positionOf({ sibling, side }: Spot<Item>): number {
  return sibling.position + Number(side === 'after');
}

/**
 * An item that a person has appended is sorted in only among so many siblings, as fewer are often
 * in order by chance. `:c` stays last after `:b, :d`, and is sorted into `:b, :d, :e`.
 */
const MIN_TO_OVERRULE = 3;

/** Among more siblings than this, only the last ones are compared with a new item. */
const MAX_NAMESAKES = 500;

/** Of some siblings, the last whose name starts most like a new one, as `Gtk3UI` does for `Gtk4UI`. */
export function namesakeOf<T>(
  name: string,
  siblings: readonly T[],
  nameOf: (sibling: T) => string,
): T | undefined {
  const last = siblings.slice(-MAX_NAMESAKES);
  const likeness = last.map((each) => commonStart(nameOf(each), name));
  return last[likeness.lastIndexOf(Math.max(...likeness))];
}

/** What one level knows of its items. */
export interface Order<Old, New> {
  /** Where the donor has an item, if there is one. */
  offsetOf(item: Old | New): number | undefined;
  textsOf(item: Old | New): SortTexts;
  /** Whether the donor has a heading between an old item and a new one that follows it. */
  isFenced?(old: Old, item: New): boolean;
  /** The runs of siblings that an item may be sorted into, the best first. By default, all of them. */
  peersOf?(item: New): (readonly Old[])[];
  usualSpot?(item: New): Spot<Old> | undefined;
  /** Orders new items where nothing else does. */
  compare?(a: New, b: New): number;
}

export class Siblings<Old, New> {
  private landmarks: { sibling: Old; offset: number }[] | undefined;
  private readonly runs = new Map<readonly Old[], SortedRun | undefined>();

  constructor(
    private readonly olds: readonly Old[],
    private readonly order: Order<Old, New>,
  ) {}

  /** Gives each new item a spot, or none if it has no sibling. Those that share a spot come in their order. */
  place(news: readonly New[]): [New, Spot<Old> | undefined][] {
    const { order } = this;
    const placed = news
      .map((item) => ({ item, offset: order.offsetOf(item), texts: order.textsOf(item) }))
      .sort(
        (a, b) =>
          compareOptional(a.offset, b.offset, (x, y) => x - y) ||
          (order.compare?.(a.item, b.item) ?? 0) ||
          compareOptional(a.texts[0], b.texts[0], compareCodePoints),
      )
      .map((each) => ({ ...each, ...this.spotFor(each.item, each.offset, each.texts) }));
    return [...groupBy(placed, ({ run }) => run)]
      .flatMap(([run, together]) =>
        run ? together.sort((a, b) => run.compare(a.texts, b.texts)) : together,
      )
      .map(({ item, spot }) => [item, spot]);
  }

  private spotFor(
    item: New,
    offset: number | undefined,
    texts: SortTexts,
  ): { spot?: Spot<Old>; run?: SortedRun } {
    const { olds, order, runs } = this;
    const last = olds.at(-1);
    const chosen = offset === undefined ? undefined : this.chosenSpot(item, offset);
    if (chosen && (chosen.sibling !== last || chosen.side === 'before')) return { spot: chosen };
    for (const peers of order.peersOf?.(item) ?? [olds]) {
      if (chosen && peers.length < MIN_TO_OVERRULE) continue;
      if (!runs.has(peers)) runs.set(peers, SortedRun.of(peers.map((each) => order.textsOf(each))));
      const run = runs.get(peers);
      if (!run) continue;
      const index = run.placeOf(texts);
      return {
        run,
        spot: { sibling: peers[Math.max(0, index - 1)]!, side: index === 0 ? 'before' : 'after' },
      };
    }
    return {
      spot:
        chosen ??
        order.usualSpot?.(item) ??
        (last === undefined ? undefined : { sibling: last, side: 'after' }),
    };
  }

  /** After the sibling that the item follows in the donor, or else before the one that it precedes. */
  private chosenSpot(item: New, offset: number): Spot<Old> | undefined {
    const landmarks = (this.landmarks ??= this.olds
      .flatMap((sibling) => {
        const own = this.order.offsetOf(sibling);
        return own === undefined ? [] : { sibling, offset: own };
      })
      .sort((a, b) => a.offset - b.offset));
    const next = firstIndex(landmarks.length, (index) => landmarks[index]!.offset > offset);
    const [above, below] = [landmarks[next - 1]?.sibling, landmarks[next]?.sibling];
    if (above !== undefined && (below === undefined || !this.order.isFenced?.(above, item))) {
      return { sibling: above, side: 'after' };
    }
    return below === undefined ? undefined : { sibling: below, side: 'before' };
  }
}
