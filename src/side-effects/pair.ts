// Pairs the old values of one predicate, or the items of one list, with the saved ones.
// The passes, from the surest:
// 1. Equal values.
// 2. Values with one loose key, if both sides have as many.
// 3. Values that a row turns into each other, if both sides have as many.
// 4. Nested values that are about the same thing, and more like each other than like any other.
import { groupBy } from '../base/collections.js';
import { overlap } from '../compare/match/similarity.js';
import { type Iri, RDF_TYPE } from '../model/terms.js';
import { isKeyPredicate, RDF } from '../model/vocabulary.js';
import type { Keys } from './keys.js';
import { allIn, isNested, type Nested, type Value } from './values.js';

/** Past this many pairs of values, none is paired by a row or by resemblance. */
const MAX_COMPARISONS = 10_000;

/** Returns the index of the old value for each index of a saved one that has a partner. */
export function pairValues(
  old: readonly Value[],
  saved: readonly Value[],
  predicate: Iri,
  keys: Keys,
  isChangedInto: (old: Value, saved: Value) => boolean,
): Map<number, number> {
  const partners = new Map<number, number>();
  let [olds, fresh] = [[...old.keys()], [...saved.keys()]];
  const pass = (groups: () => Iterable<[number[], number[]]>): void => {
    if (olds.length === 0 || fresh.length === 0) return;
    const taken = new Set<number>();
    for (const [some, others] of groups()) {
      if (some.some((at) => taken.has(at))) continue;
      for (const [index, at] of some.slice(0, others.length).entries()) {
        partners.set(others[index]!, at);
        taken.add(at);
      }
    }
    [olds, fresh] = [olds.filter((at) => !taken.has(at)), fresh.filter((at) => !partners.has(at))];
  };
  const byKey = (keyOf: (value: Value) => string | undefined): [number[], number[]][] => {
    const others = groupBy(fresh, (at) => keyOf(saved[at]!));
    return [...groupBy(olds, (at) => keyOf(old[at]!))].flatMap(([key, some]) =>
      key !== undefined && others.has(key) ? [[some, others.get(key)!]] : [],
    );
  };
  // If one of two alike values is gone, nobody can tell which.
  const areAsMany = ([some, others]: [number[], number[]]): boolean =>
    some.length === others.length;

  pass(() => byKey((value) => keys.of(value, predicate, 'exact')));
  pass(() => byKey((value) => keys.of(value, predicate, 'loose')).filter(areAsMany));
  pass(() => {
    if (olds.length * fresh.length > MAX_COMPARISONS) return [];
    const sources = new Map(
      fresh.map((at) => [at, olds.filter((each) => isChangedInto(old[each]!, saved[at]!))]),
    );
    return [...groupBy(fresh, (at) => sources.get(at)!.join()).values()]
      .map((others): [number[], number[]] => [sources.get(others[0]!)!, others])
      .filter(areAsMany);
  });
  pass(() =>
    byKey((value) => (isNested(value) ? topicOf(value, keys) : undefined)).flatMap(
      ([some, others]) =>
        some.length * others.length > MAX_COMPARISONS
          ? []
          : closest(
              some.map((at) => featuresOf(old[at]!, keys)),
              others.map((at) => featuresOf(saved[at]!, keys)),
            ).map(([a, b]): [number[], number[]] => [[some[a]!], [others[b]!]]),
    ),
  );
  return partners;
}

/** What a nested value is about, such as its `sh:path` or its `owl:onProperty`. */
function topicOf(value: Nested, keys: Keys): string {
  if (value.kind === 'list') return 'list';
  return value.properties
    .filter(({ predicate }) => isKeyPredicate(predicate.value) && !predicate.value.startsWith(RDF))
    .map((each) => keys.ofProperty(each, 'loose'))
    .sort()
    .join();
}

/** Nearly all siblings have the same type, so types do not count. */
function featuresOf(value: Value, keys: Keys): Set<string> {
  const features = [...allIn(value)].flatMap((each) => {
    if (each.kind === 'list') {
      return each.items
        .filter((item) => !isNested(item))
        .map((item) => keys.of(item, RDF_TYPE, 'loose'));
    }
    if (each.kind !== 'node') return [];
    return each.properties
      .filter(({ predicate }) => predicate !== RDF_TYPE)
      .map((own) =>
        isNested(own.value) ? `${own.predicate.id} …` : keys.ofProperty(own, 'loose'),
      );
  });
  return new Set(features);
}

/** Pairs the sets that have something in common, and more than either has with any other. */
function closest(left: Set<string>[], right: Set<string>[]): [number, number][] {
  const scores = left.map((a) => right.map((b) => overlap(a, b)));
  return scores.flatMap((row, a): [number, number][] => {
    const best = Math.max(...row);
    const b = row.indexOf(best);
    const hasRival =
      row.lastIndexOf(best) !== b || scores.some((other) => other !== row && other[b]! >= best);
    return best > 0 && !hasRival ? [[a, b]] : [];
  });
}
