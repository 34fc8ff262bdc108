// Brings the three versions to the same names, so that each side's changes follow the other's moves.
import { both, type Both, OTHER, type Side, SIDES, type Three } from '../../base/three-way.js';
import type { Version } from '../../compare/indexed-document.js';
import {
  findMoves,
  type Move,
  moveBetween,
  movingTranslation,
} from '../../compare/namespace-moves.js';
import { findRenames, type Rename, renamingTranslation } from '../../compare/renames.js';
import type { Translation } from '../../compare/rewrite-terms.js';
import type { Iri } from '../../model/terms.js';

/** A move or rename that the other side contradicts. It is undone, and redone in its side's result. */
export interface Contest {
  readonly kind: 'moved twice' | 'renamed twice' | 'renamed and deleted' | 'name taken';
  /** What moved, or the old and new names. */
  readonly about: string | readonly Iri[];
}

export interface Carried {
  readonly versions: Three<Version>;
  readonly contests: Contest[];
  /** The renames of each side that the other's changes have followed. */
  readonly renames: Both<Rename[]>;
  /** What turns a merged document into that of one side, in the order given. */
  readonly redo: Both<Translation[]>;
}

export function carryOver(given: Three<Version>): Carried {
  const moved = carryMoves(given);
  const renamed = carryRenames(moved.versions);
  return {
    ...renamed,
    contests: [...moved.contests, ...renamed.contests],
    redo: both((side) => [...renamed.redo[side], ...moved.redo[side]]),
  };
}

/** What each side did, by what the other side makes of it. */
interface Sorted<T> {
  readonly own: T[];
  readonly shared: T[];
  readonly contested: T[];
}

function carryMoves(versions: Three<Version>): Omit<Carried, 'renames'> {
  const moves = both((side) => findMoves(versions.base, versions[side]));
  const sorted = both((side) =>
    sortBy(moves[side], ({ kind, from, to }) => {
      const rival = moves[OTHER[side]].find((each) => each.kind === kind && each.from === from);
      return rival ? (rival.to === to ? 'shared' : 'contested') : 'own';
    }),
  );
  const translation = (some: Move[], movers: Side[]): Translation =>
    movingTranslation(
      some,
      versions.base.document.terms,
      movers.map((side) => versions[side].document.directives),
    );
  const undo = (move: Move, side: Side): Move =>
    moveBetween(versions[side], versions.base, { kind: move.kind, from: move.to, to: move.from });
  return {
    ...carried(versions, sorted, translation, undo),
    contests: sorted.ours.contested.map(({ kind, from }) => ({
      kind: 'moved twice',
      about: `the ${kind} <${from}>`,
    })),
  };
}

function carryRenames(versions: Three<Version>): Carried {
  const renames = both((side) => findRenames(versions.base, versions[side]));
  const contests: Contest[] = [];
  const sorted = both((side) => {
    const other = versions[OTHER[side]];
    const rivals = new Map(renames[OTHER[side]].map(({ from, to }) => [from, to]));
    return sortBy(renames[side], ({ kind, from, to }) => {
      const has = (name: Iri): boolean =>
        (kind === 'graph' ? other.topics : other.subjects).has(name);
      // The same rename, with edits, is not found as one.
      if (has(from) !== has(to) && (rivals.get(from) ?? to) === to) {
        return has(to) ? 'shared' : 'own';
      }
      const why = rivals.has(from)
        ? 'renamed twice'
        : has(from)
          ? 'name taken'
          : 'renamed and deleted';
      contests.push({ kind: why, about: [from, to] });
      return 'contested';
    });
  });
  const translation = (some: Rename[], renamers: Side[]): Translation =>
    renamingTranslation(
      some,
      renamers.map((side) => versions[side]),
    );
  return {
    ...carried(versions, sorted, translation, ({ kind, from, to }) => ({
      kind,
      from: to,
      to: from,
    })),
    contests,
    renames: both((side) => sorted[side].own),
  };
}

function sortBy<T>(items: T[], statusOf: (item: T) => keyof Sorted<T>): Sorted<T> {
  const sorted: Sorted<T> = { own: [], shared: [], contested: [] };
  for (const item of items) sorted[statusOf(item)].push(item);
  return sorted;
}

/** The base makes all that is agreed, and each side what only the other made. */
function carried<T>(
  versions: Three<Version>,
  sorted: Both<Sorted<T>>,
  translation: (items: T[], makers: Side[]) => Translation,
  undo: (item: T, side: Side) => T,
): Pick<Carried, 'versions' | 'redo'> {
  const after = (version: Version, items: T[], makers: Side[]): Version =>
    items.length > 0 ? version.translated(translation(items, makers)) : version;
  const agreed = (version: Version, side: Side): Version =>
    after(version, [...sorted[side].own, ...sorted[side].shared], [side]);
  const aligned = {
    base: SIDES.reduce(agreed, versions.base),
    ...both((side) => {
      const undone = after(
        versions[side],
        sorted[side].contested.map((item) => undo(item, side)),
        [],
      );
      return after(undone, sorted[OTHER[side]].own, [OTHER[side]]);
    }),
  };
  const redo = both((side) =>
    sorted[side].contested.length > 0 ? [translation(sorted[side].contested, [side])] : [],
  );
  return { versions: aligned, redo };
}
