// The rules on what both sides added in one place.
import { groupBy } from '../../base/collections.js';
import { plural } from '../../base/text/plural.js';
import { both, OTHER, SIDES } from '../../base/three-way.js';
import { isItemLink } from '../../compare/folded-lists.js';
import type { IndexedDocument } from '../../compare/indexed-document.js';
import { isListCell, nestedTriples, nodeKeyOf, profileOf } from '../../compare/match/similarity.js';
import { kindOf } from '../../compare/pair-values.js';
import { subjectPredicateLanguageKey, unnestedNodes } from '../../compare/replacements.js';
import type { BlankNode } from '../../model/blank-nodes.js';
import { propertiesText } from '../../model/identity/fingerprints.js';
import {
  isCumulative,
  mostlyTakesOneValue,
  takesManyValues,
  takesOneValue,
} from '../../model/known-predicates.js';
import type { Term } from '../../model/terms.js';
import { subjectPredicateKey, type Triple } from '../../model/triple-set.js';
import { OWL } from '../../model/vocabulary.js';
import type { Finding } from '../conflicts.js';
import type { MergeContext } from '../context.js';
import type { Settlement } from '../resolutions.js';

/**
 * Groups the triples that only one side added by `keyOf`, and returns the groups that both sides
 * added to. Skips a group that earlier rules have wholly marked as a conflict.
 */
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

/**
 * Each side gave a predicate its first value in one language, or a new value where it takes only
 * one.
 *
 *     base:   :a a :C .
 *     ours:   :a a :C ; rdfs:label "x"@de .
 *     theirs: :a a :C ; rdfs:label "y"@de .
 *
 * It does not apply to a predicate that is known to take many values, or to an unknown one that has
 * several somewhere in the base.
 */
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
    const hasNone = !inBase.has(subjectPredicateLanguageKey(first));
    const isFirst = hasNone && !hasSeveral.has(first.predicate);
    // A new subject has a rule of its own.
    const isNew = first.subject.kind === 'iri' && base.triplesOfSubject(first).length === 0;
    if (
      (isFirst ||
        takesOneValue(first.predicate) ||
        (mostlyTakesOneValue(first.predicate) && hasNone)) &&
      !isNew
    ) {
      yield { triples };
    }
  }
}

/**
 * Each side added a node about the same thing, and the two differ.
 *
 *     base:   :S a sh:NodeShape .
 *     ours:   … ; sh:property [ sh:path :age ; sh:minCount 1 ] .
 *     theirs: … ; sh:property [ sh:path :age ; sh:maxCount 1 ] .
 */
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

/**
 * One side edited a node into just what the other added beside it. The result has it once.
 *
 *     base:   :a :p [ :k 1 ; :x 1 ] .
 *     ours:   :a :p [ :k 1 ; :x 2 ] .
 *     theirs: :a :p [ :k 1 ; :x 1 ] , [ :k 1 ; :x 2 ] .
 */
export function* editedIntoAddition({ branches }: MergeContext): Generator<Settlement> {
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
        yield {
          at: triple,
          explanation: `${OTHER[side]} edited a node into the one that ${side} added, so it stands once`,
          redundant: all,
        };
      }
    }
  }
}

/**
 * Both sides added the file, and differ. What one lacks, it may have deleted from a copy of the
 * other.
 *
 *     base:   (no file)
 *     ours:   :Owl a :Bird .
 *     theirs: :Owl a :Bird . :Bat a :Bird .
 */
export function noBase({ hasBase, branches: { own, versions } }: MergeContext): Finding[] {
  const triples = [...own.ours, ...own.theirs];
  if (
    hasBase ||
    triples.length === 0 ||
    SIDES.some((side) => versions[side].document.triples.all.length === 0)
  ) {
    return [];
  }
  const account = both((side) => `added it with ${plural(own[side].length, 'triple')} of its own`);
  return [{ triples, about: 'the file', account: { ...account, base: 'no such file' } }];
}
