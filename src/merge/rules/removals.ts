// The rules on what one side or both took away.
import { addNew, getOrCreate, groupBy } from '../../base/collections.js';
import { both, OTHER, SIDES, three, type Both, type Side } from '../../base/three-way.js';
import { isItemLink } from '../../compare/folded-lists.js';
import type { IndexedDocument } from '../../compare/indexed-document.js';
import { subjectPredicateLanguageKey, type Replacement } from '../../compare/replacements.js';
import { blanksOfTriple } from '../../model/blank-nodes.js';
import { graphBlocksOf } from '../../model/document.js';
import { converseOf } from '../../model/known-predicates.js';
import { subjectPredicateKey, type Triple } from '../../model/triple-set.js';
import type { Finding } from '../conflicts.js';
import type { MergeContext } from '../context.js';

/** For the triples that both sides removed, what each put there. Each case comes once. */
function* removals({
  branches,
  resolutions,
}: MergeContext): Generator<{ old: Triple; fresh: Both<Triple[]>; isEdit: Both<boolean> }> {
  const seen = new Map<Replacement | undefined, Set<Replacement | undefined>>();
  for (const old of branches.removedByBoth()) {
    const replacements = both((side) => branches.replacementsOf(old, side));
    if (
      !addNew(
        getOrCreate(seen, replacements.ours[0], () => new Set()),
        replacements.theirs[0],
      )
    ) {
      continue;
    }
    const fresh = both((side) => replacements[side].flatMap((each) => each.fresh));
    if (SIDES.some((side) => fresh[side].some((triple) => resolutions.isSettled(triple)))) continue;
    yield { old, fresh, isEdit: both((side) => replacements[side].some(({ isEdit }) => isEdit)) };
  }
}

/**
 * The sides changed one value differently.
 *
 *     base:   :a :p 1 .
 *     ours:   :a :p 2 .
 *     theirs: :a :p 3 .
 */
export function* replacedTwice(merge: MergeContext): Generator<Finding> {
  for (const { old, fresh } of removals(merge)) {
    const own = both((side) => merge.branches.onlyIn(side, fresh[side]));
    if (own.ours.length > 0 && own.theirs.length > 0) {
      yield { triples: [old, ...own.ours, ...own.theirs] };
    }
  }
}

/**
 * One side deleted a value that the other changed, or moved to another predicate.
 *
 *     base:   :a a :C ; :p "A cot." .
 *     ours:   :a a :C .
 *     theirs: :a a :C ; :p "A cat." .
 */
export function* removedAndChanged(merge: MergeContext): Generator<Finding> {
  const { branches } = merge;
  for (const { old, fresh, isEdit } of removals(merge)) {
    for (const side of SIDES) {
      const own =
        fresh[OTHER[side]].length === 0 && isEdit[side] ? branches.onlyIn(side, fresh[side]) : [];
      if (own.length > 0) yield { triples: [old, ...own] };
    }
  }
  // To move a value to another predicate is to change it too.
  for (const old of branches.removedByBoth()) {
    const moved = both((side) => branches.movedTo(old, side));
    const isReplaced = SIDES.every((side) => branches.replacementsOf(old, side).length > 0);
    const agree = moved.ours.some((triple) => branches.versions.theirs.has(triple));
    if (moved.ours.length + moved.theirs.length > 0 && !agree && !isReplaced) {
      const did = (side: Side): string =>
        moved[side].length > 0
          ? `moved it to ${merge.names.terms.verb(moved[side][0]!.predicate)}`
          : 'deleted or changed it';
      yield { triples: [old], account: both(did) };
    }
  }
}

/**
 * One side deleted a subject, a node or a graph, and the other changed it or newly needs it.
 *
 *     base:   :a :p 1 .
 *     ours:   (nothing)
 *     theirs: :a :p 1 ; :q 2 .
 */
export function* deletedAndEdited({ branches }: MergeContext): Generator<Finding> {
  const { versions, changes } = branches;
  for (const side of SIDES) {
    const isDeleted = (has: (version: IndexedDocument) => unknown): boolean =>
      !!has(versions.base) && !!has(versions[side]) && !has(versions[OTHER[side]]);
    const hasLostSubject = (triple: Triple): boolean =>
      isDeleted((version) => version.triplesOfSubject(triple).length);
    for (const triple of changes[side].added) {
      const hasLostNode = blanksOfTriple(triple).some((node) =>
        isDeleted(({ nodes }) => nodes.find(node)),
      );
      if (hasLostNode || hasLostSubject(triple)) yield { triples: [triple] };
    }
    for (const triple of changes[side].removed) {
      if (!isItemLink(triple) && hasLostSubject(triple)) yield { triples: [triple] };
    }
    const graphs = new Set(graphBlocksOf(versions[OTHER[side]].document).map(({ name }) => name));
    for (const [graph, added] of groupBy(changes[side].added, ({ section }) => section.graph)) {
      if (!graph || graphs.has(graph) || !versions.base.bySubject.has(graph)) continue;
      yield {
        triples: [...added, ...[...versions.base.bySubject.get(graph)!.values()].flat()],
        at: added,
      };
    }
  }
}

/**
 * Each side removed the values that the other kept.
 *
 *     base:   :a :parent :B , :C .
 *     ours:   :a :parent :B .
 *     theirs: :a :parent :C .
 */
export function* noneLeft({ branches }: MergeContext): Generator<Finding> {
  const { versions, changes } = branches;
  for (const keyOf of [subjectPredicateKey, subjectPredicateLanguageKey]) {
    const removed = both((side) => groupBy(changes[side].removed, keyOf));
    const refilled = new Set(SIDES.flatMap((side) => changes[side].added).map(keyOf));
    const inBase = new Map<readonly Triple[], Map<string, Triple[]>>();
    for (const [key, ours] of removed.ours) {
      const theirs = removed.theirs.get(key);
      if (!theirs || refilled.has(key)) continue;
      const ofSubject = versions.base.triplesOfSubject(ours[0]!);
      const values = getOrCreate(inBase, ofSubject, () => groupBy(ofSubject, keyOf)).get(key)!;
      const eachKeptSome = Math.max(ours.length, theirs.length) < values.length;
      if (eachKeptSome && new Set([...ours, ...theirs]).size === values.length) {
        yield { triples: values };
      }
    }
  }
}

/**
 * One side deleted a triple that the other only turned around, so that it would come back.
 *
 *     base:   :B owl:disjointWith :A .
 *     ours:   (nothing)
 *     theirs: :A owl:disjointWith :B .
 */
export function* removedAndTurned({ branches, names }: MergeContext): Generator<Finding> {
  for (const old of branches.removedByBoth()) {
    const { subject, predicate, object, section } = old;
    const converse = branches.versions.base.document.terms.findIri(converseOf(predicate) ?? '');
    if (!converseOf(predicate) || !converse || object.kind !== 'iri') continue;
    const turned = three((name) =>
      branches.versions[name].document.triples.find(object, converse, subject, section.graph),
    );
    if (turned.base || !turned.ours === !turned.theirs) continue;
    const fresh = (turned.ours ?? turned.theirs)!;
    const did = (side: Side): string =>
      turned[side]
        ? `turned it into ${names.placeOf(fresh)} ${names.wayTo(subject)}`
        : 'deleted it';
    yield { triples: [old, fresh], at: [old], account: both(did) };
  }
}
