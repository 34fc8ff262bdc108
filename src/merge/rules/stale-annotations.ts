// The rules on statements about a triple that the other side has taken away.
import type { Warning } from '../../base/errors.js';
import { OTHER, SIDES, type Side } from '../../base/three-way.js';
import type { TermDescriber } from '../../compare/describe-location.js';
import type { IndexedDocument } from '../../compare/indexed-document.js';
import { ANNOTATIONS } from '../../model/known-predicates.js';
import { isReification, type Triple, type TripleSet } from '../../model/triple-set.js';
import type { Finding } from '../conflicts.js';
import type { MergeContext } from '../context.js';

interface StaleAnnotation {
  /** The triple by which it names the value. */
  readonly link: Triple;
  readonly target: Triple;
  readonly isFatal: boolean;
  /** The side that annotated it. */
  readonly side: Side;
}

function* staleOnes({ branches }: MergeContext): Generator<StaleAnnotation> {
  const { versions } = branches;
  for (const side of SIDES) {
    for (const link of branches.own[side]) {
      const target = targetOf(link, versions[side], versions.base.document.triples);
      if (!target || !versions[side].has(target) || versions[OTHER[side]].has(target)) continue;
      // `{| … |}` is written on the value itself, and cannot outlive even an edit of it.
      const isChanged = branches.replacementsOf(target, OTHER[side]).length > 0;
      yield { link, target, side, isFatal: !isChanged || isReification(link) };
    }
  }
}

function targetOf(link: Triple, version: IndexedDocument, triples: TripleSet): Triple | undefined {
  const { graph } = link.section;
  if (isReification(link)) {
    return triples.find(link.object.subject, link.object.predicate, link.object.object, graph);
  }
  const names = ANNOTATIONS.find(({ object }) => object === link.predicate.value);
  if (!names) return undefined;
  const [subject, predicate] = [names.subject, names.predicate].map(
    (name) => version.triplesOfSubject(link).find((each) => each.predicate.value === name)?.object,
  );
  const isNamed =
    (subject?.kind === 'iri' || subject?.kind === 'blank') && predicate?.kind === 'iri';
  return isNamed ? triples.find(subject, predicate, link.object, graph) : undefined;
}

/**
 * One side annotated a value that the other deleted.
 *
 *     base:   :a :p 1 , 2 .
 *     ours:   :a :p 1 .
 *     theirs: :a :p 1 , 2 {| :source :x |} .
 */
export function* removedAndAnnotated(merge: MergeContext): Generator<Finding> {
  for (const { link, target, side, isFatal } of staleOnes(merge)) {
    if (isFatal) {
      yield { triples: [target, link], at: [target], account: { [side]: 'annotated it' } };
    }
  }
}

/**
 * One side gave an `owl:Axiom` to a value that the other changed.
 *
 *     base:   :a :p "cot" .
 *     ours:   :a :p "cat" .
 *     theirs: :a :p "cot" . [ owl:annotatedTarget "cot" ; … ] .
 */
export function* staleAnnotations(merge: MergeContext): Generator<Warning> {
  for (const { target, side, isFatal } of staleOnes(merge)) {
    if (!isFatal) yield staleAnnotation(target, side, merge.names);
  }
}

export function staleAnnotation(target: Triple, side: Side, names: TermDescriber): Warning {
  const message = `${names.placeOf(target)}: ${side} annotated a value that ${OTHER[side]} changed or deleted; the annotation still names the old value`;
  return { code: 'stale-annotation', message };
}
