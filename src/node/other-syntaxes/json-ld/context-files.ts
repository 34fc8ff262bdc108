// Reads a context of JSON-LD from the repository and the revision of the document that names it.
import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, posix, relative, resolve, sep } from 'node:path';
import { pathInside } from '../../files/paths.js';
import { readInput } from '../../files/read.js';
import { Blobs } from '../../git-blobs.js';
import { gitSetting } from '../../git.js';
import { Refusal } from '../../problem.js';

/** Where a document is. */
export interface Home {
  readonly location: string;
  /** Set if it comes from git. The revision of the index is the empty string. */
  readonly stored?: { readonly root: string; readonly revision: string };
}

/** `reference` is the IRI of the context, as seen from the document. A `Refusal` says why it is not read. */
export function readContext(reference: string, home: Home | undefined): Uint8Array {
  if (!home || /^(?:[a-z][\w+.-]*:|\/)/i.test(reference)) {
    throw new Refusal(
      'is not in this file, and nothing is ever fetched; put a copy beside this file, and name that',
    );
  }
  const folder = dirname(resolve(home.location));
  const path = join(folder, decodeURIComponent(reference.replace(/[#?].*/s, '')));
  const bytes = home.stored ? fromGit(path, home.stored) : fromDisk(path, folder);
  if (!bytes) throw new Refusal('was not found');
  return bytes;
}

function fromDisk(path: string, folder: string): Uint8Array | undefined {
  const repository = gitSetting(['rev-parse', '--show-toplevel'], folder).replace(/\n$/, '');
  if (!existsSync(path)) return undefined;
  const real = realpathSync(path);
  const inside = pathInside(realpathSync(repository || folder), real);
  if (inside === undefined || /(?:^|[\\/])\.git[\\/]/i.test(inside)) {
    throw new Refusal(`lies outside ${repository ? 'the repository' : "this file's folder"}`);
  }
  return statSync(real).isFile() ? readInput(real) : undefined;
}

/** Git follows a link only inside the tree. */
function fromGit(
  path: string,
  { root, revision }: NonNullable<Home['stored']>,
): Uint8Array | undefined {
  const inside = relative(root, path).replaceAll(sep, posix.sep);
  if (inside.startsWith('../')) throw new Refusal('lies outside the repository');
  const name = `${revision || ':0'}:${inside}\n`;
  const found = gitSetting(['cat-file', '--batch-check', '--follow-symlinks'], root, name);
  const id = /^([\da-f]+) blob /.exec(found)?.[1];
  return id === undefined ? undefined : new Blobs(root, [inside]).read(id, inside);
}
