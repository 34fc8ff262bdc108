// What a clean merge of lines is looked over for. Each finding is something that the result has and
// neither side had. Nothing else may stop or alter such a merge.
import { getOrCreate, groupBy } from '../../base/collections.js';
import type { Warning } from '../../base/errors.js';
import { both, OTHER, SIDES, three, type Both } from '../../base/three-way.js';
import { annotatedBy } from '../../compare/annotation-target.js';
import { TermDescriber } from '../../compare/describe-location.js';
import type { IndexedDocument } from '../../compare/indexed-document.js';
import { overlap } from '../../compare/match/similarity.js';
import { languageOf } from '../../compare/pair-values.js';
import { subjectPredicateLanguageKey } from '../../compare/replacements.js';
import { IriSpeller } from '../../format/spell/iris.js';
import { blanksOfTriple } from '../../model/blank-nodes.js';
import { takesOneValue } from '../../model/known-predicates.js';
import { anonymously, describeTriple } from '../../model/term-text.js';
import { RDF_FIRST, RDF_REST, type Iri, type Term } from '../../model/terms.js';
import { isReification, type Triple } from '../../model/triple-set.js';
import { listOf } from '../accounts.js';
import { carriedMove, staleReference } from '../rules/naming.js';
import { staleAnnotation } from '../rules/stale-annotations.js';
import { factOf, factsOf, placeKeyOf, tripleKeyIn, type LineMerge } from './line-merge.js';
import { broughtBack, deletedElsewhere, standsTwice } from './misplaced.js';

/** Triples of the result that exclude each other, by the side that they came from. */
export interface Rivals extends Both<Triple[]> {
  readonly isAboutSubject?: boolean;
}

export const STOPPING_LINES: Record<string, (merge: LineMerge) => Rivals[]> = {
  'two new subjects': twoNewSubjectsByLines,
  'two values': twoValues,
};

export const WARNING_LINES: Record<string, (merge: LineMerge) => Iterable<Warning>> = {
  'carried over': ({ moves }) =>
    SIDES.flatMap((side) => moves[side].map((move) => carriedMove(move, side))),
  'stale reference': staleReferencesByLines,
  'stale annotation': staleAnnotationsByLines,
  'other subject': underOtherSubject,
  'deleted elsewhere': deletedElsewhere,
  'brought back': broughtBack,
  'stands twice': standsTwice,
};

/**
 * Each side gave a value to a predicate that can have only one.
 *
 *     base:   :age a :P ; :x 1 .
 *     ours:   :age rdfs:range xsd:int ; a :P ; :x 1 .
 *     theirs: :age a :P ; :x 1 ; rdfs:range xsd:long .
 */
function twoValues({ result, versions }: LineMerge): Rivals[] {
  const valuesIn = ({ document }: IndexedDocument): Triple[][] => [
    ...groupBy(
      document.triples.all.filter(({ predicate }) => takesOneValue(predicate)),
      subjectPredicateLanguageKey,
    ).values(),
  ];
  const keyOf = ([first]: Triple[], version: IndexedDocument): string =>
    `${placeKeyOf(first!, version)} ${languageOf(first!.object)}`;
  const several = valuesIn(result).filter(({ length }) => length > 1);
  if (several.length === 0) return [];
  const before = both((side) =>
    groupBy(valuesIn(versions[side]), (values) => keyOf(values, versions[side])),
  );
  return several.flatMap((values) => {
    const groups = both((side) => before[side].get(keyOf(values, result)) ?? []);
    const hadAsMany = SIDES.some((side) =>
      groups[side].some(({ length }) => length >= values.length),
    );
    return hadAsMany
      ? []
      : rivalsAmong(
          values,
          result,
          both((side) => factsOf(groups[side].flat(), versions[side])),
        );
  });
}

/**
 * Both sides took one new name, and neither description contains the other.
 *
 *     base:   :C1 a :C .
 *     ours:   :C2 rdfs:label "cat" . :C1 a :C .
 *     theirs: :C1 a :C . :C2 rdfs:label "dog" .
 *
 * If both renamed one subject alike, they have merely edited it.
 */
function twoNewSubjectsByLines({ result, versions }: LineMerge): Rivals[] {
  const { base } = versions;
  const found = [...result.bySubject].flatMap(([graph, subjects]) =>
    [...subjects].flatMap(([subject, triples]) => {
      if (subject.kind !== 'iri' || base.about(subject, graph).length > 0) return [];
      const facts = both((side) => factsOf(versions[side].about(subject, graph), versions[side]));
      return rivalsAmong(triples, result, facts).map((rivals) => ({
        ...rivals,
        isAboutSubject: true,
        facts,
      }));
    }),
  );
  const gone =
    found.length === 0
      ? []
      : [...base.bySubject].flatMap(([graph, subjects]) =>
          [...subjects]
            .filter(
              ([subject]) => subject.kind === 'iri' && result.about(subject, graph).length === 0,
            )
            .map(([, triples]) => factsOf(triples, base)),
        );
  const isRename = (facts: Both<Set<string>>): boolean =>
    gone.some((old) => SIDES.every((side) => overlap(old, facts[side]) >= 0.5));
  const isNew = ({ ours }: Rivals): boolean => !base.subjects.has(ours[0]!.subject);
  return found.filter((rivals) => isNew(rivals) && !isRename(rivals.facts));
}

/** Splits triples by the one side that has each. There are rivals only if both sides have some. */
function rivalsAmong(
  triples: readonly Triple[],
  result: IndexedDocument,
  facts: Both<Set<string>>,
): Rivals[] {
  const own = both((side) =>
    triples.filter(
      (triple) =>
        facts[side].has(factOf(triple, result)) && !facts[OTHER[side]].has(factOf(triple, result)),
    ),
  );
  return SIDES.every((side) => own[side].length > 0) ? [own] : [];
}

/**
 * One side newly refers to a subject that the other deleted or renamed.
 *
 *     base:   :fax a :Property .
 *     ours:   :email a :Property .
 *     theirs: :fax a :Property . :firm :fax "123" .
 */
function* staleReferencesByLines({ result, versions, names }: LineMerge): Generator<Warning> {
  const gone = new Set<Term>(
    [...versions.base.subjects].filter((each) => each.kind === 'iri' && !result.subjects.has(each)),
  );
  if (gone.size === 0) return;
  const referencesIn = ({ document }: IndexedDocument): Triple[] =>
    document.triples.all.filter(({ predicate, object }) => gone.has(predicate) || gone.has(object));
  const known = three(
    (name) =>
      new Set(referencesIn(versions[name]).map((triple) => describeTriple(triple, anonymously))),
  );
  for (const triple of referencesIn(result)) {
    const line = describeTriple(triple, anonymously);
    const iri = (gone.has(triple.object) ? triple.object : triple.predicate) as Iri;
    const side = SIDES.find((each) => known[each].has(line) && versions[each].subjects.has(iri));
    if (side && !known.base.has(line) && !known[OTHER[side]].has(line)) {
      yield staleReference(triple, iri, side, names);
    }
  }
}

/**
 * One side annotated a value that the other changed or deleted.
 *
 *     base:   :a :p "cot" .
 *     ours:   :a :p "cat" .
 *     theirs: :a :p "cot" . [ owl:annotatedTarget "cot" ; … ] .
 */
function* staleAnnotationsByLines({ result, versions, names }: LineMerge): Generator<Warning> {
  const staleIn = ({ nodes, document: { triples } }: IndexedDocument): Triple[] => {
    const axioms = nodes.all.flatMap((node) => {
      const about = annotatedBy(node);
      return about ? { ...about.links[0]!, ...about } : [];
    });
    const reified = triples.all.filter(isReification).map((triple) => {
      const { subject, predicate, object } = triple.object;
      return { ...triple, subject, predicate, object };
    });
    return [...axioms, ...reified].filter(
      (target) => blanksOfTriple(target).length === 0 && !triples.twinOf(target),
    );
  };
  const stale = staleIn(result).filter((target) => versions.base.has(target));
  const known = new Set(
    stale.length > 0
      ? SIDES.flatMap((side) => staleIn(versions[side])).map((each) =>
          describeTriple(each, anonymously),
        )
      : [],
  );
  for (const target of stale) {
    const side = SIDES.find((each) => versions[each].has(target));
    if (side && !known.has(describeTriple(target, anonymously))) {
      yield staleAnnotation(target, side, names);
    }
  }
}

/**
 * One side added a line, and the other changed which subject stands above it.
 *
 *     base:   :a :p 1 ; :q 2 ; :r 3 .
 *     ours:   :a :p 1 . :b :q 2 ; :r 3 .
 *     theirs: :a :p 1 ; :q 2 ; :r 3 ; :s 4 .
 */
function* underOtherSubject({ result, versions, names }: LineMerge): Generator<Warning> {
  const keys = new Map<IndexedDocument, Set<string>>();
  const isGround = ({ subject, object }: Triple): boolean =>
    subject.kind === 'iri' && object.kind !== 'blank';
  const has = (version: IndexedDocument, triple: Triple, home: IndexedDocument): boolean => {
    if (isGround(triple)) return version.has(triple);
    const all = getOrCreate(
      keys,
      version,
      () =>
        new Set(
          version.document.triples.all
            .filter((each) => !isGround(each))
            .map((each) => tripleKeyIn(each, version)),
        ),
    );
    return all.has(tripleKeyIn(triple, home));
  };
  const strays = result.document.triples.all.filter(
    (triple) =>
      triple.predicate !== RDF_FIRST &&
      triple.predicate !== RDF_REST &&
      SIDES.every((side) => !has(versions[side], triple, result)),
  );
  const byFact = groupBy(strays, (triple) => factOf(triple, result));
  const predicates = new Set(strays.map(({ predicate }) => predicate));
  for (const side of SIDES) {
    const own = versions[side];
    const sideNames = new TermDescriber([own], new IriSpeller(result.document));
    for (const triple of own.document.triples.all.filter(({ predicate }) =>
      predicates.has(predicate),
    )) {
      const [stray] = byFact.get(factOf(triple, own)) ?? [];
      if (!stray || has(versions.base, triple, own) || has(result, triple, own)) continue;
      const [was, is] = [sideNames.wayTo(triple.subject), names.wayTo(stray.subject)];
      const value = listOf([triple], own, sideNames, true);
      if (was !== is) {
        yield {
          code: 'other-subject',
          message: `${side} wrote ${value} under ${was}, and it now stands under ${is}`,
        };
      }
    }
  }
}
