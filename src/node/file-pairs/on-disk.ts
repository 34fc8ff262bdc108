import { existsSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { groupBy } from '../../base/collections.js';
import { compareCodePoints } from '../../base/comparators.js';
import { checkName, pathInside, shownPath } from '../files/paths.js';
import { readInput } from '../files/read.js';
import { Search } from '../files/search.js';
import type { Home } from '../other-syntaxes/json-ld/context-files.js';
import { mayHoldRdf } from '../other-syntaxes/sniff.js';
import { about, Refusal, toProblem } from '../problem.js';

/** One version of a file. */
export interface FileSide {
  /** As it is shown. */
  readonly path: string;
  /** Where it is, or would be, on disk. That chooses its config. */
  readonly location: string;
  /** How an error names it. */
  readonly origin: string;
  /** Set if the files around it are to be read from git. */
  readonly stored?: Home['stored'];
  read(): Uint8Array;
}

/** A side is missing for a file that is new or deleted. */
export interface FilePair {
  readonly old?: FileSide;
  readonly new?: FileSide;
  /** Set if the user has paired them, so that two names are no rename. */
  readonly isGiven?: boolean;
  /** Set if git's index has no one version of it, as during a conflict. */
  readonly isUnmerged?: boolean;
}

export function onDisk(location: string, path = location): FileSide {
  const read = (): Buffer => {
    checkName(location);
    return readInput(location);
  };
  return { path, location, origin: shownPath(location), read };
}

export async function pairsOnDisk(old: string, now: string): Promise<FilePair[]> {
  const [isOld, isNew] = [old, now].map((path) => about(path, () => statSync(path)).isDirectory());
  if (isOld !== isNew) throw new Refusal('cannot compare a file with a directory');
  if (!isOld) return [{ old: onDisk(old), new: onDisk(now), isGiven: true }];
  const [before, after] = [await sidesIn(old), await sidesIn(now)];
  const paths = new Set([...before.keys(), ...after.keys()]);
  return withConversions(
    [...paths].map((path) => ({ old: before.get(path), new: after.get(path) })),
  );
}

export async function sidesIn(directory: string): Promise<Map<string, FileSide>> {
  const sides = new Map<string, FileSide>();
  await new Search({
    wants: mayHoldRdf,
    file: (path) => {
      const inside = pathInside(directory, path)!;
      if (existsSync(path) && statSync(path).isFile()) {
        sides.set(inside, onDisk(join(directory, inside), inside));
      }
      return Promise.resolve();
    },
    directory: () => Promise.resolve(true),
    skipped: () => undefined,
    failed: (path, error) => {
      throw new Refusal(toProblem(error).message, { path });
    },
  }).start(directory);
  return sides;
}

/**
 * Joins a deleted file with the one new file of its name, in another syntax or folder. Git cannot see
 * such a rename if the text was rewritten too. The result is in the order of the paths.
 */
export function withConversions(pairs: FilePair[]): FilePair[] {
  const nameOf = (pair: FilePair): string => basename(pathOf(pair));
  // What may hold no RDF, or is not read, has not been converted.
  const stemOfFile = (pair: FilePair): string =>
    nameOf(pair).replace(/\.(?!xml$|obo$|ofn$|omn$|owx$)\w+$/i, '');
  return joinedBy(joinedBy(pairs, nameOf), stemOfFile).sort((a, b) =>
    compareCodePoints(pathOf(a), pathOf(b)),
  );
}

function pathOf(pair: FilePair): string {
  return (pair.new ?? pair.old)!.path;
}

function joinedBy(pairs: FilePair[], keyOf: (pair: FilePair) => string): FilePair[] {
  const lone = groupBy(
    pairs.filter((pair) => !pair.old || !pair.new),
    keyOf,
  );
  const joined = [...lone.values()].flatMap((group) =>
    group.length === 2 && !group[0]!.old !== !group[1]!.old
      ? { old: group[0]!.old ?? group[1]!.old, new: group[0]!.new ?? group[1]!.new }
      : group,
  );
  return [...pairs.filter((pair) => pair.old && pair.new), ...joined];
}
