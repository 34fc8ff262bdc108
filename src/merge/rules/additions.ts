// The rules on what both sides added in one place.
import { groupBy } from '../../base/collections.js';
import { both, OTHER, SIDES } from '../../base/three-way.js';
import { isItemLink } from '../../compare/folded-lists.js';
import type { IndexedDocument } from '../../compare/indexed-document.js';
import { isListCell, profileOf, nestedTriples, nodeKeyOf } from '../../compare/match/similarity.js';
import { subjectPredicateLanguageKey, kindOf, unnestedNodes } from '../../compare/replacements.js';
import type { BlankNode } from '../../model/blank-nodes.js';
import { propertiesText } from '../../model/identity/fingerprints.js';
import { isCumulative, takesManyValues, takesOneValue } from '../../model/known-predicates.js';
import type { Term } from '../../model/terms.js';
import { subjectPredicateKey, type Triple } from '../../model/triple-set.js';
import { OWL } from '../../model/vocabulary.js';
import type { Finding } from '../conflicts.js';
import type { MergeContext } from '../context.js';

/** For each key that both sides have among their own additions, those additions. */
function competingAdditions(
  { branches, resolutions }: MergeContext,
  keyOf: (triple: Triple, version: IndexedDocument) => string | undefined,
): Triple[][] {
  const groups = both((side) => {
    const open = branches.own[side].filter(
      (triple) => !resolutions.isSettled(triple) && !isItemLink(triple),
    );
    return groupBy(open, (triple) => keyOf(triple, branches.versions[side]));
  });
  return [...groups.ours]
    .map(([key, ours]) =>
      key !== undefined && groups.theirs.has(key) ? [...ours, ...groups.theirs.get(key)!] : [],
    )
    .filter((triples) => triples.some((triple) => !resolutions.isInConflict(triple)));
}

export function* twoFirstValues(merge: MergeContext): Generator<Finding> {
  const { base } = merge.branches.versions;
  const groups = competingAdditions(merge, (triple, version) => {
    const { predicate, object } = triple;
    if (takesOneValue(predicate)) return subjectPredicateLanguageKey(triple);
    // Other nodes compete only if they are about the same thing.
    return takesManyValues(predicate) || kindOf(object, version) === 'blank'
      ? undefined
      : subjectPredicateLanguageKey(triple);
  });
  const predicates = new Set(groups.map(([triple]) => triple!.predicate));
  const inBase = groupBy(
    base.document.triples.all.filter(({ predicate }) => predicates.has(predicate)),
    subjectPredicateLanguageKey,
  );
  const hasSeveral = new Set([...inBase.values()].flatMap(([, second]) => second?.predicate ?? []));
  for (const triples of groups) {
    const first = triples[0]!;
    const isFirst =
      !inBase.has(subjectPredicateLanguageKey(first)) && !hasSeveral.has(first.predicate);
    // A new subject has a rule of its own.
    const isNew = first.subject.kind === 'iri' && base.triplesOfSubject(first).length === 0;
    if ((isFirst || takesOneValue(first.predicate)) && !isNew) yield { triples };
  }
}

export function* twoNodesForOneThing(merge: MergeContext): Generator<Finding> {
  const { versions, own } = merge.branches;
  const thingOf = (node: BlankNode | undefined, version: IndexedDocument): string | undefined => {
    if (!node || node.outgoing.some(({ predicate }) => isCumulative(predicate))) return undefined;
    const key = nodeKeyOf(node, version);
    const isRestriction = node.outgoing.some(
      ({ predicate }) => predicate.value === `${OWL}onProperty`,
    );
    // Restrictions on one property contradict each other only if they are of one kind.
    const about = node.outgoing.filter(({ predicate }) => predicate.value === `${OWL}onClass`);
    return key && isRestriction
      ? key + profileOf(node, version).predicates + propertiesText(about)
      : key;
  };
  const nested = competingAdditions(merge, (triple, version) => {
    const thing =
      triple.object.kind === 'blank'
        ? thingOf(version.nodes.get(triple.object), version)
        : undefined;
    return thing && `${subjectPredicateKey(triple)} ${thing}`;
  });
  for (const triples of nested) yield { triples };

  const things = both((side) => {
    const nodes = unnestedNodes(own[side], versions[side], versions.base).filter(
      ({ term }) => !versions[OTHER[side]].nodes.find(term),
    );
    return new Map<Term, string | undefined>(
      nodes.map((node) => [node.term, thingOf(node, versions[side])]),
    );
  });
  const loose = competingAdditions(merge, ({ subject, section }) => {
    const thing = things.ours.get(subject) ?? things.theirs.get(subject);
    return thing && `${section.graph?.id ?? ''} ${thing}`;
  });
  for (const triples of loose) yield { triples, isAboutSubject: true };
}

/** One side edited a node into just what the other added beside it. */
export function dropRepeatedNodes({ branches, resolutions }: MergeContext): void {
  const { versions } = branches;
  for (const side of SIDES) {
    const [adder, editor] = [versions[side], versions[OTHER[side]]];
    const contentIn = (
      { nodes, fingerprints }: IndexedDocument,
      { object }: Triple,
    ): string | undefined => {
      const node = object.kind === 'blank' ? nodes.find(object) : undefined;
      return node && fingerprints.isNestable(node) && !isListCell(node)
        ? fingerprints.deepHash(node)
        : undefined;
    };
    const added = branches.own[side].filter(
      (triple) => contentIn(adder, triple) && !isItemLink(triple),
    );
    const siblings = [
      ...new Set(added.map((triple) => versions.base.triplesOfSubject(triple))),
    ].flat();
    const edited = siblings.filter((triple) => {
      const before = contentIn(versions.base, triple);
      return (
        before &&
        contentIn(adder, triple) === before &&
        (contentIn(editor, triple) ?? before) !== before
      );
    });
    const results = new Set(
      edited.map((triple) => `${subjectPredicateKey(triple)} ${contentIn(editor, triple)!}`),
    );
    for (const triple of added) {
      if (!results.delete(`${subjectPredicateKey(triple)} ${contentIn(adder, triple)!}`)) continue;
      const all = [triple, ...nestedTriples(adder.nodes.find(triple.object)!, adder)];
      const isOwn = branches.onlyIn(side, all).length === all.length;
      if (isOwn && all.every(({ comments }) => !comments)) {
        for (const each of all) resolutions.redundant.add(each);
      }
    }
  }
}
