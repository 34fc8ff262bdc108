import { addTo, firstIndex, sum } from '../../base/collections.js';
import { stemOf } from '../../model/iri.js';
import { RDF_TYPE, type Iri } from '../../model/terms.js';
import { presetIri, PRESETS } from '../../options/presets.js';
import {
  forEachObject,
  groupsOf,
  type Written,
  type WrittenGroup,
} from '../../parse/spans/written.js';
import { SortedRun, type SortTexts } from './sorted-run.js';

/** How many of the nearest blocks with a predicate say where it goes. */
const MAX_EXAMPLES = 12;
/** Among more predicates than this, a new one goes last unless they are sorted. */
const MAX_PREDICATES = 100;

interface Example {
  readonly statement: number;
  readonly predicates: Iri[];
}

/** Puts a new predicate where the other subjects of the old text have it. */
export class PredicateOrder {
  private examples: Map<Iri, Example[]> | undefined;

  constructor(private readonly written: Written) {}

  /** The index before which a predicate goes. Where nothing decides, that is `otherwise`. */
  placeOf(
    predicate: Iri,
    siblings: readonly Iri[],
    near: number,
    textsOf: (iri: Iri) => SortTexts,
    otherwise = siblings.length,
  ): number {
    if (siblings.length > MAX_PREDICATES) return otherwise;
    const own = this.examplesOf(predicate, near);
    const alphabet = this.alphabetOf(siblings, near, textsOf);
    /** Positive if the new predicate goes after a sibling. */
    const leaning = (sibling: Iri): number => {
      const sides = own.flatMap(({ predicates }) => {
        const at = predicates.indexOf(sibling);
        return at < 0 ? [] : Math.sign(predicates.indexOf(predicate) - at);
      });
      if (sides.length > 0) return sum(sides) / sides.length;
      if (sibling === RDF_TYPE || predicate === RDF_TYPE) return sibling === RDF_TYPE ? 0.9 : -0.9;
      if (alphabet) return 0.5 * Math.sign(alphabet.compare(textsOf(predicate), textsOf(sibling)));
      return (
        0.3 * (this.leaningOfKin(predicate, sibling, near) || leaningByCustom(predicate, sibling))
      );
    };
    let total = 0;
    const scores = [0, ...siblings.map((sibling) => (total += leaning(sibling)))];
    const best = Math.max(...scores);
    return scores[otherwise] === best ? otherwise : scores.lastIndexOf(best);
  }

  /** Where the other predicates of a namespace stand, relative to a sibling from another one. */
  private leaningOfKin({ value }: Iri, sibling: Iri, near: number): number {
    const isKin = (other: Iri): boolean =>
      other !== RDF_TYPE && stemOf(other.value) === stemOf(value);
    const sides = this.examplesOf(sibling, near).flatMap(({ predicates }) =>
      predicates.flatMap((other, index) =>
        isKin(other) ? Math.sign(index - predicates.indexOf(sibling)) : [],
      ),
    );
    return isKin(sibling) || sides.length === 0 ? 0 : sum(sides) / sides.length;
  }

  /** The alphabetical order that a block and its neighbours keep, if they keep one. */
  private alphabetOf(
    siblings: readonly Iri[],
    near: number,
    textsOf: (iri: Iri) => SortTexts,
  ): SortedRun | undefined {
    const others = siblings
      .slice(0, 3)
      .flatMap((sibling) => this.examplesOf(sibling, near).slice(0, 4));
    const blocks = [siblings, ...others.map(({ predicates }) => predicates)]
      .map((predicates) => [...new Set(predicates)].filter((each) => each !== RDF_TYPE))
      .filter(({ length }) => length > 1);
    const runs = blocks.map((predicates) => SortedRun.of(predicates.map(textsOf)));
    const longest = blocks.findIndex(
      ({ length }) => length > 2 && blocks.every((other) => other.length <= length),
    );
    return runs.every((run) => run !== undefined) ? runs[longest] : undefined;
  }

  private examplesOf(predicate: Iri, near: number): Example[] {
    const all = (this.examples ??= this.allExamples()).get(predicate) ?? [];
    const middle = firstIndex(all.length, (index) => all[index]!.statement >= near);
    const start = Math.max(0, Math.min(middle - MAX_EXAMPLES / 2, all.length - MAX_EXAMPLES));
    return all.slice(start, start + MAX_EXAMPLES);
  }

  private allExamples(): Map<Iri, Example[]> {
    const examples = new Map<Iri, Example[]>();
    for (const statement of this.written.statements) {
      const add = (groups: WrittenGroup[]): void => {
        if (groups.length < 2 || groups.length > MAX_PREDICATES) return;
        const example = {
          statement: statement.index,
          predicates: groups.map(({ predicate }) => predicate),
        };
        for (const predicate of example.predicates) addTo(examples, predicate, example);
      };
      add(groupsOf(statement));
      forEachObject(statement, ({ value }) => {
        if (value.kind === 'node') add(value.groups);
      });
    }
    return examples;
  }
}

/** Where the text has no example, the presets say what is customary: a label before a comment. */
function leaningByCustom(predicate: Iri, sibling: Iri): number {
  for (const preset of Object.values(PRESETS)) {
    const [own, other] = [predicate, sibling].map(({ value }) =>
      preset.predicates.findIndex((name) => presetIri(name) === value),
    );
    if (own! >= 0 && other! >= 0) return Math.sign(own! - other!);
  }
  return 0;
}
