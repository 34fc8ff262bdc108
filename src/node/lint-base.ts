// Reads what the lint compares a run with: the old text of each file that has changed since a commit.
import { join } from 'node:path';
import { Blobs } from './git-blobs.js';
import { isPrttlignored } from './files/ignore.js';
import type { History } from './history/histories.js';
import { OWN_REPOSITORY } from './files/git-files.js';

export interface LintBase {
  readonly root: string;
  readonly files: readonly ChangedText[];
}

export interface ChangedText {
  /** Where the file is, or was. */
  readonly path: string;
  /** Undefined for a new file. */
  readonly old: Uint8Array | undefined;
}

/** `edited` are files that count as changed whatever the work tree has, as those of an editor do. */
export async function lintBaseOf(
  history: History,
  edited: readonly string[] = [],
): Promise<LintBase> {
  const { root } = history.repository;
  const names = [];
  for (const name of new Set([...history.changedFiles(), ...edited])) {
    if (!(await isPrttlignored(join(root, name)))) names.push(name);
  }
  const firsts = new Map(names.map((name) => [name, history.firstVersionOf(name)]));
  const formerNames = new Set(
    [...firsts].flatMap(([name, first]) => (first && first.name !== name ? first.name : [])),
  );
  const blobs = new Blobs(
    root,
    [...firsts.values()].flatMap((first) => first?.name ?? []),
    OWN_REPOSITORY,
  );
  const files = [...firsts]
    .filter(([name]) => !formerNames.has(name))
    .map(([name, first]) => ({
      path: join(root, name),
      old: first && blobs.read(first.id, first.name),
    }));
  return { root, files };
}
