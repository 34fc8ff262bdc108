import { firstIndex, groupBy } from '../../base/collections.js';
import {
  compareCodePoints,
  compareNaturally,
  compareOptional,
  type Compare,
} from '../../base/comparators.js';

/** The texts by which an item may have been sorted, such as its IRI and its name. */
export type SortTexts = readonly (string | undefined)[];

const ASCENDING: Compare<string>[] = [
  compareCodePoints,
  (a, b) => compareCodePoints(a.toLowerCase(), b.toLowerCase()),
  compareNaturally,
];

/** Of a long run, this share may be out of order, as people slip. */
const SLIPS = 0.1;

/** Siblings that stand in some order, into which a new one can be put. */
export class SortedRun {
  private constructor(
    readonly compare: Compare<SortTexts>,
    /** The siblings that are in order with the one before them, by their index. */
    private readonly inOrder: [number, SortTexts][],
  ) {}

  /** Finds the order that fits some siblings best, if any does. */
  static of(siblings: readonly SortTexts[], mayDescend = false): SortedRun | undefined {
    const orders = mayDescend
      ? [compareNaturally, (a: string, b: string) => compareNaturally(b, a)]
      : ASCENDING;
    let best: SortedRun | undefined;
    let fewest = Math.floor(SLIPS * siblings.length) + 1;
    for (const key of siblings.length > 1 ? siblings[0]!.keys() : []) {
      if (
        siblings.some((texts) => texts[key] === undefined) ||
        siblings[0]![key] === siblings.at(-1)![key]
      ) {
        continue;
      }
      for (const order of orders) {
        const compare: Compare<SortTexts> = (a, b) => compareOptional(a[key], b[key], order);
        // Siblings that tie are told apart by their last text.
        const finer: Compare<SortTexts> = (a, b) =>
          compare(a, b) || compareOptional(a.at(-1), b.at(-1), order);
        const slips = new Set<number>();
        for (let index = 1; index < siblings.length && slips.size < fewest; index++) {
          if (compare(siblings[index - 1]!, siblings[index]!) > 0) slips.add(index);
        }
        if (slips.size >= fewest) continue;
        const isSound = ([index]: [number, SortTexts]): boolean =>
          !slips.has(index) && !slips.has(index + 1);
        [best, fewest] = [
          new SortedRun(finer, [...siblings.entries()].filter(isSound)),
          slips.size,
        ];
      }
    }
    return best;
  }

  /** The index before which a new sibling goes. */
  placeOf(texts: SortTexts): number {
    const { inOrder } = this;
    const next = firstIndex(inOrder.length, (index) => this.compare(inOrder[index]![1], texts) > 0);
    return next === 0 ? 0 : inOrder[next - 1]![0] + 1;
  }
}

/** Puts each new item before the old one of its index. Those of one index stay in their order. */
export function interleave<Old, New>(
  olds: readonly Old[],
  news: (readonly [New, number])[],
): (Old | New)[] {
  const byPlace = groupBy(news, ([, place]) => place);
  const at = (place: number): New[] => byPlace.get(place)?.map(([item]) => item) ?? [];
  return [...olds.flatMap((old, place) => [...at(place), old]), ...at(olds.length)];
}

/**
 * Gives the index that a new item has among old ones in another text: after the one that it follows
 * there. `offsets` says where the old ones stand in that text.
 */
export function placesBy(
  offsets: readonly (number | undefined)[],
): (offset: number | undefined) => number | undefined {
  const known = [...offsets.entries()]
    .filter((entry): entry is [number, number] => entry[1] !== undefined)
    .sort((a, b) => a[1] - b[1]);
  return (offset) => {
    if (offset === undefined || known.length === 0) return undefined;
    const next = firstIndex(known.length, (index) => known[index]![1] > offset);
    return next === 0 ? known[0]![0] : known[next - 1]![0] + 1;
  };
}
