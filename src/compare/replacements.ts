// Pairs removed triples with the added ones that took their place, so that `"Cat"` to `"House cat"`
// is one edit.

import { groupBy } from '../base/collections.js';
import type { BlankNode } from '../model/blank-nodes.js';
import { subjectPredicateKey, type Triple } from '../model/triple-set.js';
import { isItemLink } from './folded-lists.js';
import type { IndexedDocument } from './indexed-document.js';
import {
  mayBeEdit,
  namedGraphOf,
  type NodeProfile,
  profileOf,
  resembles,
} from './match/similarity.js';
import { kindOf, languageOf, pairValues, textOf } from './pair-values.js';

/**
 * The `old` values gave way to the `fresh` ones. With several of each, it is unknown which replaced
 * which.
 */
export interface Replacement {
  readonly old: readonly Triple[];
  readonly fresh: readonly Triple[];
  /** False if the new values are plainly about other things, as shapes with another path are. */
  readonly isEdit: boolean;
}

/** Past this many pairs of old and new values, any of them may be an edit of any other. */
const MAX_COMPARISONS = 100_000;

export function findReplacements(
  removed: readonly Triple[],
  added: readonly Triple[],
  before: IndexedDocument,
  after: IndexedDocument,
): Replacement[] {
  const addedByPredicate = groupBy(added, subjectPredicateKey);
  const ofPredicates = [...groupBy(removed, subjectPredicateKey)].flatMap(([key, old]) => {
    const fresh = addedByPredicate.get(key);
    return fresh && !isItemLink(old[0]!) ? replacementsOfPredicate(old, fresh, before, after) : [];
  });
  return [
    ...ofPredicates,
    ...replacedUnnestedNodes(
      unnestedNodes(removed, before, after),
      unnestedNodes(added, after, before),
      before,
      after,
    ),
  ];
}

/**
 * Returns a map key of graph, subject, predicate and language. Two `rdfs:label`s in @en share it;
 * one in @en and one in @de do not.
 */
export function subjectPredicateLanguageKey(triple: Triple): string {
  return `${subjectPredicateKey(triple)} ${languageOf(triple.object)}`;
}

function replacementsOfPredicate(
  removed: Triple[],
  added: Triple[],
  before: IndexedDocument,
  after: IndexedDocument,
): Replacement[] {
  const [old, fresh] = [new Set(removed), new Set(added)];
  const found: Replacement[] = [];
  const take = (from: Triple[], to: Triple[]): void => {
    if (from.length === 0 || to.length === 0) return;
    found.push({ old: from, fresh: to, isEdit: mayBeEdits(from, to, before, after) });
    for (const triple of from) old.delete(triple);
    for (const triple of to) fresh.delete(triple);
  };

  const freshByKind = groupBy(added, ({ object }) => kindOf(object, after));
  for (const [kind, from] of groupBy(removed, ({ object }) => kindOf(object, before))) {
    const to = freshByKind.get(kind) ?? [];
    // The nodes that are edits of each other have been matched already.
    const objects = [from, to].map((triples) => triples.map(({ object }) => object));
    const areTerms = kind !== 'blank' && kind !== 'list';
    for (const [a, b] of areTerms ? pairValues([objects[0]!, objects[1]!], [before, after]) : []) {
      take([from[a]!], [to[b]!]);
    }
    take(
      from.filter((each) => old.has(each)),
      to.filter((each) => fresh.has(each)),
    );
  }
  // A text in one language is no edit of another text in another.
  const texts = new Set(
    [...old].map(({ object }) => (languageOf(object) ? textOf(object) : undefined)),
  );
  take(
    [...old],
    [...fresh].filter(
      ({ object }) => !languageOf(object) || texts.has(undefined) || texts.has(textOf(object)),
    ),
  );
  return found;
}

function mayBeEdits(
  from: Triple[],
  to: Triple[],
  before: IndexedDocument,
  after: IndexedDocument,
): boolean {
  const areNodes = [...from, ...to].every(({ object }) => object.kind === 'blank');
  if (!areNodes || from.length * to.length > MAX_COMPARISONS) return true;
  const profiles = (triples: Triple[], version: IndexedDocument): NodeProfile[] =>
    triples.map(({ object }) => profileOf(version.nodes.find(object)!, version));
  const fresh = profiles(to, after);
  return profiles(from, before).some((old) => fresh.some((each) => mayBeEdit(old, each)));
}

/**
 * Returns the blank subjects of some triples that cannot be nested, and that the other document
 * lacks.
 */
export function unnestedNodes(
  triples: readonly Triple[],
  version: IndexedDocument,
  other: IndexedDocument,
): BlankNode[] {
  return [...new Set(triples.map(({ subject }) => subject))]
    .flatMap((subject) =>
      subject.kind === 'blank' && !other.nodes.find(subject) ? version.nodes.get(subject) : [],
    )
    .filter((node) => !version.fingerprints.isNestable(node));
}

// Unnested nodes have no parent in common, so only their properties can relate them.
function replacedUnnestedNodes(
  old: BlankNode[],
  fresh: BlankNode[],
  before: IndexedDocument,
  after: IndexedDocument,
): Replacement[] {
  const replacement = (from: BlankNode[], to: BlankNode[]): Replacement => ({
    old: from.flatMap(({ outgoing }) => outgoing),
    fresh: to.flatMap(({ outgoing }) => outgoing),
    isEdit: true,
  });
  if (old.length * fresh.length > MAX_COMPARISONS) return [replacement(old, fresh)];
  const profiles = fresh.map((node) => profileOf(node, after));
  return old.flatMap((node) => {
    const profile = profileOf(node, before);
    const alike = fresh.filter(
      (each, index) =>
        namedGraphOf(each) === namedGraphOf(node) && resembles(profile, profiles[index]!),
    );
    return alike.length > 0 ? replacement([node], alike) : [];
  });
}
