import { firstIndex } from '../../base/collections.js';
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
/** Releases and versions are often listed from the newest down. A few items may be so by chance. */
const DESCENDING: Compare<string> = (a, b) => compareNaturally(b, a);
const MIN_DESCENDING = 4;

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
  static of(siblings: readonly SortTexts[]): SortedRun | undefined {
    const orders = siblings.length < MIN_DESCENDING ? ASCENDING : [...ASCENDING, DESCENDING];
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
