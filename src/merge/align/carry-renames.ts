// Brings the three versions to the same names, so that each side's changes follow the other's moves.
import { both, OTHER, SIDES, type Both, type Side, type Three } from '../../base/three-way.js';
import type { IndexedDocument } from '../../compare/indexed-document.js';
import {
  findMoves,
  moveBetween,
  substitutionForMoves,
  type Move,
} from '../../compare/namespace-moves.js';
import { POLICIES } from '../../compare/policy.js';
import { findRenames, substitutionForRenames, type Rename } from '../../compare/renames.js';
import type { Substitution } from '../../compare/substitute.js';
import type { Iri } from '../../model/terms.js';
import type { SyntaxTree } from '../../tree/syntax-tree.js';
import { newFullIris } from './full-iris.js';

/** A move or rename that the other side contradicts. It is undone, and redone in its side's result. */
export interface Contest {
  readonly kind: 'moved twice' | 'renamed twice' | 'renamed and deleted' | 'name taken';
  /** What moved, or the old and new names. */
  readonly about: string | readonly Iri[];
  /** What each side did to it. */
  readonly did: Both<string | { readonly renamedTo: Iri }>;
}

export interface Carried {
  readonly versions: Three<IndexedDocument>;
  readonly contests: Contest[];
  /** The renames of each side that the other's changes have followed. */
  readonly renames: Both<Rename[]>;
  /** The moves of each side that the other's changes have followed. */
  readonly moves: Both<Move[]>;
  /** What turns a merged document into that of one side, in the order given. */
  readonly redo: Both<Substitution[]>;
}

export function carryOver(given: Three<IndexedDocument>, texts: Both<SyntaxTree>): Carried {
  const moved = carryMoves(given, texts);
  const renamed = carryRenames(moved.versions);
  return {
    ...renamed,
    moves: moved.moves,
    contests: [...moved.contests, ...renamed.contests],
    redo: both((side) => [...renamed.redo[side], ...moved.redo[side]]),
  };
}

/**
 * The moves or renames of one side: those that only it made, that both made, and that the other
 * contradicts.
 */
interface Classified<T> {
  readonly own: T[];
  readonly shared: T[];
  readonly contested: T[];
}

function carryMoves(
  versions: Three<IndexedDocument>,
  texts: Both<SyntaxTree>,
): Omit<Carried, 'renames'> {
  const moves = both((side) => findMoves(versions.base, versions[side], POLICIES.merge));
  const classified = both((side) =>
    classify(moves[side], ({ kind, from, to }) => {
      const rival = moves[OTHER[side]].find((each) => each.kind === kind && each.from === from);
      return rival ? (rival.to === to ? 'shared' : 'contested') : 'own';
    }),
  );
  const substitution = (some: Move[], movers: Side[], follower?: Side): Substitution => ({
    ...substitutionForMoves(
      some,
      versions.base.document.terms,
      movers.map((side) => versions[side].document.directives),
    ),
    spared: follower && newFullIris(texts[follower], versions.base),
  });
  const undo = (move: Move, side: Side): Move =>
    moveBetween(versions[side], versions.base, { kind: move.kind, from: move.to, to: move.from });
  return {
    ...applyToAllVersions(versions, classified, substitution, undo),
    contests: classified.ours.contested.map(({ kind, from }) => ({
      kind: 'moved twice',
      about: `the ${kind} <${from}>`,
      did: both(
        (side) =>
          `moved it to <${moves[side].find((move) => move.kind === kind && move.from === from)!.to}>`,
      ),
    })),
    moves: both((side) => classified[side].own),
  };
}

function carryRenames(versions: Three<IndexedDocument>): Omit<Carried, 'moves'> {
  const renames = both((side) => findRenames(versions.base, versions[side], POLICIES.merge));
  const contests: Contest[] = [];
  const classified = both((side) => {
    const other = versions[OTHER[side]];
    const rivals = new Map(renames[OTHER[side]].map(({ from, to }) => [from, to]));
    return classify(renames[side], ({ kind, from, to }) => {
      const has = (name: Iri): boolean =>
        (kind === 'graph' ? other.bySubject : other.subjects).has(name);
      // The same rename, with edits, is not found as one.
      if (has(from) !== has(to) && (rivals.get(from) ?? to) === to) {
        return has(to) ? 'shared' : 'own';
      }
      const why = rivals.has(from)
        ? 'renamed twice'
        : has(from)
          ? 'name taken'
          : 'renamed and deleted';
      const rival = rivals.get(from);
      const others = rival
        ? { renamedTo: rival }
        : has(from)
          ? 'used that name for something else'
          : 'deleted it';
      contests.push({
        kind: why,
        about: [from, to],
        did: both((each) => (each === side ? { renamedTo: to } : others)),
      });
      return 'contested';
    });
  });
  const substitution = (some: Rename[], renamers: Side[]): Substitution =>
    substitutionForRenames(
      some,
      renamers.map((side) => versions[side]),
    );
  return {
    ...applyToAllVersions(versions, classified, substitution, ({ kind, from, to }) => ({
      kind,
      from: to,
      to: from,
    })),
    contests,
    renames: both((side) => classified[side].own),
  };
}

function classify<T>(items: T[], statusOf: (item: T) => keyof Classified<T>): Classified<T> {
  const classified: Classified<T> = { own: [], shared: [], contested: [] };
  for (const item of items) classified[statusOf(item)].push(item);
  return classified;
}

/**
 * Rewrites the three versions to use the same IRIs. The base gets every uncontested move or rename,
 * and each side gets those of the other. A contested one is undone here; `redo` applies it again to
 * that side's result.
 */
function applyToAllVersions<T>(
  versions: Three<IndexedDocument>,
  classified: Both<Classified<T>>,
  substitution: (items: T[], makers: Side[], follower?: Side) => Substitution,
  undo: (item: T, side: Side) => T,
): Pick<Carried, 'versions' | 'redo'> {
  const after = (
    version: IndexedDocument,
    items: T[],
    makers: Side[],
    follower?: Side,
  ): IndexedDocument =>
    items.length > 0 ? version.substituted(substitution(items, makers, follower)) : version;
  const agreed = (version: IndexedDocument, side: Side): IndexedDocument =>
    after(version, [...classified[side].own, ...classified[side].shared], [side]);
  const aligned = {
    base: SIDES.reduce(agreed, versions.base),
    ...both((side) => {
      const undone = after(
        versions[side],
        classified[side].contested.map((item) => undo(item, side)),
        [],
      );
      return after(undone, classified[OTHER[side]].own, [OTHER[side]], side);
    }),
  };
  const redo = both((side) =>
    classified[side].contested.length > 0 ? [substitution(classified[side].contested, [side])] : [],
  );
  return { versions: aligned, redo };
}
