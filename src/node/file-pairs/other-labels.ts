// Looks for labels in the files of a revision that a change has not touched.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compareCodePoints } from '../../base/comparators.js';
import { IndexedDocument } from '../../compare/indexed-document.js';
import { SubjectLabels } from '../../diff/subject-titles.js';
import { decode } from '../../parse/decode.js';
import { parse } from '../../parse/parse.js';
import { git, gitFields } from '../git.js';
import { asOwnText } from '../other-syntaxes/as-turtle.js';
import { contentOf, mayHoldRdf } from '../other-syntaxes/sniff.js';
import { type FileSide, sidesIn } from './on-disk.js';

/** A directory, or what `git grep` is told to search: a commit, `--cached` or `--untracked`. */
export type Revision =
  { readonly directory: string } | { readonly root: string; readonly git: string };

/** Only a file that mentions the local name of a wanted IRI is parsed. One that is invalid has no labels. */
export async function labelsIn(
  revision: Revision,
  iris: ReadonlySet<string>,
  language: string,
): Promise<Map<string, string>> {
  const labels = new Map<string, string>();
  // A prefix may end after an underscore, as `GO:` does for `…/GO_0008150`.
  const clues = new Set(
    [...iris].map((iri) =>
      /[^/#_]*\d{3}[^/#]*$/
        .exec(iri)![0]
        .split(/[^\w-]/)
        .find((part) => /\d{3}/.test(part))!,
    ),
  );
  for (const side of await candidatesIn(revision, [...clues])) {
    if (labels.size === iris.size) break;
    try {
      const original = side.read();
      if (!mentionsAny(original, clues)) continue;
      const { bytes, syntax } = await asOwnText(
        side.path,
        original,
        contentOf(side.path, original, 'trig'),
      );
      const document = parse(
        decode(bytes, () => undefined),
        { syntax, comments: 'remove' },
      );
      for (const [iri, label] of new SubjectLabels(
        [new IndexedDocument(document)],
        language,
      ).all()) {
        if (iris.has(iri) && !labels.has(iri)) labels.set(iri, label);
      }
    } catch {
      continue;
    }
  }
  return labels;
}

/** Past a few clues, looking for each costs more than parsing the file. */
const MAX_CLUES = 100;

function mentionsAny(bytes: Uint8Array, clues: ReadonlySet<string>): boolean {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return clues.size > MAX_CLUES || [...clues].some((clue) => buffer.includes(clue));
}

async function candidatesIn(
  revision: Revision,
  clues: string[],
): Promise<Pick<FileSide, 'path' | 'read'>[]> {
  if ('directory' in revision) {
    return [...(await sidesIn(revision.directory))]
      .sort(([a], [b]) => compareCodePoints(a, b))
      .map(([, side]) => side);
  }
  const { root: cwd, git: where } = revision;
  const isCommit = !where.startsWith('--');
  const search = ['grep', '-z', '-l', '-I', '-F', '--no-color', '-f', '-', where, '--'];
  const found = gitFields(search, { cwd, input: `${clues.join('\n')}\n`, highestStatus: 255 });
  return found.filter(mayHoldRdf).map((name) => ({
    path: name,
    read: () =>
      where === '--untracked'
        ? readFileSync(join(cwd, name))
        : git(['cat-file', 'blob', isCommit ? name : `:0:${name}`], { cwd }).stdout,
  }));
}
