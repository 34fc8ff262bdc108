// Finds the files of a revision that mention some words, and parses only those.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compareCodePoints } from '../base/comparators.js';
import type { Document } from '../model/document.js';
import { decode } from '../parse/decode.js';
import { parse } from '../parse/parse.js';
import { type FileSide, sidesIn } from './file-pairs/on-disk.js';
import { git, gitSetting } from './git.js';
import { mayExhaustHeap } from './isolation.js';
import { asOwnText } from './other-syntaxes/as-turtle.js';
import { contentOf, mayHoldRdf } from './other-syntaxes/sniff.js';

/** A directory, or what `git grep` is told to search: a commit, `--cached` or `--untracked`. */
export type Revision =
  { readonly directory: string } | { readonly root: string; readonly git: string };

/** Past a few words, looking for each costs more than parsing the file. */
const MAX_WORDS = 100;

type Candidate = Pick<FileSide, 'path' | 'read'>;

/** A file that is invalid, or that `wants` refuses by its path, is passed over. */
export async function* documentsMentioning(
  revision: Revision,
  given: readonly string[],
  wants: (path: string) => boolean = () => true,
): AsyncGenerator<Document> {
  const words = [...new Set(given)];
  for (const candidate of await candidatesIn(revision, words)) {
    const document =
      wants(candidate.path) && (await documentOf(candidate, words).catch(() => undefined));
    if (document) yield document;
  }
}

export async function pathsMentioning(
  revision: Revision,
  words: readonly string[],
): Promise<string[]> {
  return (await candidatesIn(revision, [...new Set(words)])).map(({ path }) => path);
}

async function documentOf(candidate: Candidate, words: string[]): Promise<Document | undefined> {
  const [{ path }, original] = [candidate, Buffer.from(candidate.read())];
  if (words.length <= MAX_WORDS && !words.some((word) => original.includes(word))) return undefined;
  if (await mayExhaustHeap(original.length)) return undefined;
  const content = contentOf(path, original, 'trig');
  const { bytes, syntax } = await asOwnText({ path, bytes: original, content });
  return parse(
    decode(bytes, () => undefined),
    { syntax, comments: 'remove' },
  );
}

async function candidatesIn(revision: Revision, words: string[]): Promise<Candidate[]> {
  if ('directory' in revision) {
    return [...(await sidesIn(revision.directory)).values()].sort((a, b) =>
      compareCodePoints(a.path, b.path),
    );
  }
  const { root: cwd, git: where } = revision;
  const search = ['grep', '-z', '-l', '-I', '-F', '--no-color', '-f', '-', where, '--'];
  const found = gitSetting(search, cwd, `${words.join('\n')}\n`).split('\0');
  return found.filter(mayHoldRdf).map((name) => {
    if (where === '--untracked') {
      return { path: join(cwd, name), read: () => readFileSync(join(cwd, name)) };
    }
    const object = where === '--cached' ? `:0:${name}` : name;
    return { path: name, read: () => git(['cat-file', 'blob', object], { cwd }).stdout };
  });
}
