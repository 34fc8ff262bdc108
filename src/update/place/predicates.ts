// What the rule of placement needs to know of predicates: where the other subjects have them.
import { addTo, firstIndex, groupBy, sum } from '../../base/collections.js';
import { compareCodePoints } from '../../base/comparators.js';
import { RDF_TYPE, type Iri } from '../../model/terms.js';
import type { Triple } from '../../model/triple-set.js';
import { presetIri, PRESETS } from '../../options/presets.js';
import type { Statement, SyntaxTree } from '../../tree/syntax-tree.js';
import type { Donor } from '../donor.js';
import { around } from '../habits/habits.js';
import { Siblings } from './siblings.js';
import { SortedRun, type SortTexts } from './sorted-run.js';

/** How many statements with a predicate, on each side, say where it goes. */
const REACH = 6;
/** Among more predicates than this, a new one goes last. */
const MAX_PREDICATES = 100;

/** The objects of one predicate, as their wanted triples. */
export type Group = readonly Triple[];

export class PredicateOrder {
  private statementsWith: Map<Iri, Statement[]> | undefined;

  constructor(private readonly tree: SyntaxTree) {}

  /** Returns all groups in their order. `vacancy` is the index at which one was removed. */
  place(
    olds: readonly Group[],
    news: readonly Group[],
    {
      near,
      vacancy,
      sortText,
      donor,
    }: { near?: Statement; vacancy?: number; sortText: (iri: Iri) => string; donor?: Donor },
  ): Group[] {
    const verbOf = ([first]: Group): Iri => first!.predicate;
    const textsOf = (verb: Iri): SortTexts => [sortText(verb), verb.value];
    const isSorted = (verbs: Iri[]): boolean =>
      verbs.length < 2 || !!SortedRun.of(verbs.map(textsOf));
    const groups = [...olds];
    // Each new predicate is a sibling of the next.
    for (const group of news.toSorted((a, b) =>
      compareCodePoints(sortText(verbOf(a)), sortText(verbOf(b))),
    )) {
      const verb = verbOf(group);
      const examples = groups.length > 0 ? this.examplesOf(verb, near) : [];
      const others = groups.filter((each) => verbOf(each) !== RDF_TYPE);
      // A few predicates may be in order by chance, so the examples must be so too.
      const maySort =
        verb !== RDF_TYPE &&
        others.length > 2 &&
        examples.every((each) => isSorted(each.filter((other) => other !== RDF_TYPE)));
      const [[, spot] = []] = new Siblings<Group, Group>(groups, {
        offsetOf: ([first]) => donor?.offsetOf(first!),
        textsOf: (each) => textsOf(verbOf(each)),
        peersOf: () => (maySort ? [others] : []),
        usualSpot: () => {
          const sibling =
            groups[
              usualIndex(
                verb,
                groups.map(verbOf),
                examples,
                groups.length === olds.length ? vacancy : undefined,
              )
            ];
          return sibling && { sibling, side: 'before' };
        },
      }).place([group]);
      groups.splice(
        spot ? groups.indexOf(spot.sibling) + Number(spot.side === 'after') : 0,
        0,
        group,
      );
    }
    return groups;
  }

  /** The predicates of the subjects near a statement that have some predicate, each in their order. */
  private examplesOf(predicate: Iri, near: Statement | undefined): Iri[][] {
    const all = (this.statementsWith ??= this.index()).get(predicate) ?? [];
    const middle = firstIndex(all.length, (at) => all[at]!.index >= (near?.index ?? 0));
    return around(all, middle, REACH)
      .flatMap(({ triples }) => [
        ...groupBy(triples.slice(0, 10 * MAX_PREDICATES), ({ subject }) => subject).values(),
      ])
      .map((triples) => [...new Set(triples.map((each) => each.predicate))])
      .filter((predicates) => predicates.length > 1 && predicates.includes(predicate));
  }

  private index(): Map<Iri, Statement[]> {
    const statementsWith = new Map<Iri, Statement[]>();
    for (const statement of this.tree.statements) {
      for (const { predicate } of statement.triples) {
        if (statementsWith.get(predicate)?.at(-1) !== statement) {
          addTo(statementsWith, predicate, statement);
        }
      }
    }
    return statementsWith;
  }
}

/** The index before which a predicate agrees best with the examples. A tie goes to the `vacancy`, or the end. */
function usualIndex(
  predicate: Iri,
  siblings: readonly Iri[],
  examples: Iri[][],
  vacancy: number | undefined,
): number {
  const otherwise = vacancy ?? siblings.length;
  // What is customary elsewhere says less than the place that a removed predicate has left.
  const customOf = (sibling: Iri): number =>
    vacancy === undefined ? customaryOrder(predicate, sibling) : 0;
  if (siblings.length > MAX_PREDICATES) return otherwise;
  /** From 1, if the predicate always follows a sibling, to -1. Without an example, it is only a hint. */
  const leaning = (sibling: Iri): number => {
    const sides = examples
      .filter((each) => each.includes(sibling))
      .map((each) => Math.sign(each.indexOf(predicate) - each.indexOf(sibling)));
    if (sides.length > 0) return sum(sides) / sides.length;
    if (predicate === RDF_TYPE || sibling === RDF_TYPE) return sibling === RDF_TYPE ? 1 : -1;
    return customOf(sibling) / siblings.length;
  };
  let total = 0;
  const scores = [0, ...siblings.map((sibling) => (total += leaning(sibling)))];
  const best = Math.max(...scores);
  return scores[otherwise] === best ? otherwise : scores.lastIndexOf(best);
}

/** Where the text has no example, the presets say what is customary: a label before a comment. */
function customaryOrder(a: Iri, b: Iri): number {
  for (const { predicates } of Object.values(PRESETS)) {
    const [own, other] = [a, b].map(({ value }) =>
      predicates.findIndex((name) => presetIri(name) === value),
    );
    if (own! >= 0 && other! >= 0) return Math.sign(own! - other!);
  }
  return 0;
}
