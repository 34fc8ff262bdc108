// Finds namespaces that moved, as when `ex:` is bound to `…/v2#` instead of `…/v1#`. One move then
// stands for the change of every IRI in the namespace.

import { groupBy } from '../base/collections.js';
import { compareCodePoints } from '../base/comparators.js';
import { absoluteBaseOf, prefixKey, type Directives } from '../model/directive.js';
import { expandName, isAbsolute, relativeTo, resolveIri, SEAM, stemOf } from '../model/iri.js';
import type { Iri, Terms } from '../model/terms.js';
import type { IndexedDocument } from './indexed-document.js';
import type { Policy } from './policy.js';
import { byText, type Substitution } from './substitute.js';

/** A namespace or a base that has moved, and taken its names along. */
export interface Move {
  readonly kind: 'namespace' | 'base';
  /** Empty if there was no absolute base. */
  readonly from: string;
  readonly to: string;
  /** Returns the IRI that an IRI becomes, or undefined if the move leaves it alone. */
  readonly apply: (iri: Iri) => string | undefined;
}

/** Fewer names may have left one by one, unless the two namespaces look alike. */
const MANY_NAMES = 5;

/**
 * Finds the prefixes and the base that were bound anew. If the policy allows, it also finds a
 * namespace whose local names all reappear in another.
 */
export function findMoves(before: IndexedDocument, after: IndexedDocument, policy: Policy): Move[] {
  const guess = policy.moves !== 'declared';
  const [old, fresh] = [before.document.directives, after.document.directives];
  const bindings = new Map(fresh.prefixes.map(({ name, namespace }) => [name, namespace]));
  const rebound = old.prefixes.flatMap(({ name, namespace }): [string, string][] =>
    (bindings.get(name) ?? namespace) === namespace ? [] : [[namespace, bindings.get(name)!]],
  );
  const [from = '', to = ''] = [absoluteBaseOf(old), absoluteBaseOf(fresh)];
  if (!guess && rebound.length === 0 && from === to) return [];

  if ([...before.iris].every((iri) => after.iris.has(iri))) return [];

  const members = groupBy(before.iris, namespacesOf(old));
  const candidates = [...rebound, ...(guess ? guessedMoves(members, before, after, policy) : [])];
  const moves = new Map<string, Move>();
  for (const [source, target] of candidates.sort(([, a], [, b]) => compareCodePoints(a, b))) {
    const move = moveBetween(before, after, { kind: 'namespace', from: source, to: target });
    if (!moves.has(source) && hasMoved(move, members.get(source) ?? [], after)) {
      moves.set(source, move);
    }
  }
  const ofBase = moveBetween(before, after, { kind: 'base', from, to });
  const isCovered = (iri: Iri): boolean =>
    [...moves.values()].some((move) => move.apply(iri) !== undefined);
  const hasBaseMoved =
    from !== to &&
    hasMoved(
      ofBase,
      [...before.iris].filter((iri) => !isCovered(iri)),
      after,
    );
  return [...moves.values(), ...(hasBaseMoved ? [ofBase] : [])];
}

export function moveBetween(
  before: IndexedDocument,
  after: IndexedDocument,
  { kind, from, to }: Omit<Move, 'apply'>,
): Move {
  const { directives } = before.document;
  const namespaceOf = namespacesOf(directives);
  const declared = new Set(directives.prefixes.map(({ namespace }) => namespace));
  const twinOf = (iri: Iri): string | undefined => {
    const { value } = iri;
    if (kind === 'namespace') {
      return namespaceOf(iri) === from
        ? expandName(to, value.slice(from.length).replace(SEAM, ''))
        : undefined;
    }
    if (declared.has(namespaceOf(iri))) return undefined;
    const reference = from ? relativeTo(from, value) : isAbsolute(value) ? undefined : value;
    return reference === undefined ? undefined : resolveIri(reference, to || undefined);
  };
  const apply = (iri: Iri): string | undefined => {
    const twin = twinOf(iri);
    const hasStayed =
      twin !== undefined && before.iris.has(iri) && after.iris.has(iri) && !mentions(after, twin);
    return hasStayed || twin === iri.value ? undefined : twin;
  };
  return { kind, from, to, apply };
}

/**
 * Returns the substitution that applies some moves to IRIs and directives. A prefix that the
 * `mover` still binds as before stays.
 */
export function substitutionForMoves(
  moves: readonly Move[],
  terms: Terms,
  mover: Directives[],
): Substitution {
  const targets = new Map(
    moves.flatMap(({ kind, from, to }) => (kind === 'namespace' ? [[from, to] as const] : [])),
  );
  const ofBase = moves.find(({ kind }) => kind === 'base');
  const stillBound = new Set(mover.flatMap(({ prefixes }) => prefixes.map(prefixKey)));
  return {
    iri: byText(terms, (iri) =>
      moves.reduce<string | undefined>((text, move) => text ?? move.apply(iri), undefined),
    ),
    directives: ({ base, prefixes, ...rest }) => ({
      ...rest,
      base: ofBase?.to ? { comments: base?.comments, text: ofBase.to } : base,
      prefixes: prefixes.map((prefix) => {
        const namespace = stillBound.has(prefixKey(prefix))
          ? undefined
          : targets.get(prefix.namespace);
        return namespace === undefined ? prefix : { ...prefix, namespace, text: namespace };
      }),
    }),
  };
}

function mentions({ iris, document }: IndexedDocument, text: string | undefined): boolean {
  const iri = text === undefined ? undefined : document.terms.findIri(text);
  return iri !== undefined && iris.has(iri);
}

/**
 * Tells whether at least one IRI has gone to the new namespace, and at least as many have gone as
 * stayed.
 */
function hasMoved(move: Move, iris: readonly Iri[], after: IndexedDocument): boolean {
  const moved = iris.filter((iri) => mentions(after, move.apply(iri)));
  const stayed =
    move.kind === 'base' ? 0 : iris.filter((iri) => after.iris.has(iri) && !move.apply(iri)).length;
  return moved.length >= stayed && moved.some((iri) => !after.iris.has(iri));
}

/** Returns a function that gives the longest declared namespace of an IRI, or else its stem. */
export function namespacesOf({ prefixes }: Directives): (iri: Iri) => string {
  const longestFirst = prefixes
    .map(({ namespace }) => namespace)
    .sort((a, b) => b.length - a.length);
  const byStem = groupBy(longestFirst, stemOf);
  return ({ value }) =>
    byStem.get(stemOf(value))?.find((each) => value.startsWith(each)) ?? stemOf(value);
}

/**
 * Pairs each namespace that lost all its IRIs with the one that gained most of their local names.
 */
function guessedMoves(
  members: Map<string, Iri[]>,
  before: IndexedDocument,
  after: IndexedDocument,
  policy: Policy,
): [string, string][] {
  const namespaceOf = namespacesOf(after.document.directives);
  const fresh = [...after.iris].filter((iri) => !before.iris.has(iri));
  const byLocalName = groupBy(fresh, (iri) => iri.value.slice(namespaceOf(iri).length));
  return [...members].flatMap(([from, iris]): [string, string][] => {
    if (iris.length < 2 || iris.some((iri) => after.iris.has(iri))) return [];
    const namesakes = iris.flatMap(
      ({ value }) => byLocalName.get(value.slice(from.length))?.slice(0, 20) ?? [],
    );
    const homes = [...groupBy(namesakes, namespaceOf)].filter(
      ([, { length }]) => length * 2 > iris.length,
    );
    const to = homes[0]?.[0];
    if (to === undefined || homes.length > 1) return [];
    return policy.moves === 'possible' || iris.length >= MANY_NAMES || areAlike(from, to)
      ? [[from, to]]
      : [];
  });
}

/** Two namespaces are alike if they differ only in a version, or in `http` and `https`. */
function areAlike(a: string, b: string): boolean {
  const plain = (namespace: string): string =>
    namespace.replace(/^https/, 'http').replace(/[\d.]+/g, '');
  return plain(a) === plain(b);
}
