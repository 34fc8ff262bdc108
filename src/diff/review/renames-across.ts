// Finds the subjects that have a new name, in whichever files they are described and used.

import { groupBy, least } from '../../base/collections.js';
import type { Pair } from '../../base/pair.js';
import { IndexedDocument } from '../../compare/indexed-document.js';
import { POLICIES } from '../../compare/policy.js';
import { findRenames, type Rename } from '../../compare/renames.js';
import { createDocument } from '../../model/document.js';
import { type Iri, type Term, Terms } from '../../model/terms.js';
import { irisOfTriple } from '../../model/triple-set.js';
import { TermDisplay } from '../term-display.js';
import {
  ChangedFile,
  copyInto,
  describedIn,
  namedSubjects,
  subjectsOfRevisions,
} from './changed-file.js';

/** Gives the earlier version of each file the new names, and notes each rename in its new home. */
export function followRenames(files: readonly ChangedFile[]): void {
  const renames = renamesIn(files);
  if (renames.size === 0) return;
  const traces = groupBy(
    files.flatMap((file) => applyRenames(file, renames)),
    ({ from }) => from,
  );
  const homes = homesOf(files, new Set(renames.values()));
  for (const [from, all] of traces) {
    const to = renames.get(from)!;
    const [home, source] = [homes.get(to)!, least(all, (a, b) => b.described - a.described)];
    const references = all
      .filter(({ file, followed }) => file !== home && file !== source.file && followed > 0)
      .map(({ file, followed }) => ({ file: file.path, count: followed }));
    const staleIn = all.filter(({ isStale }) => isStale).map(({ file }) => file.path);
    Object.assign(home.fateOf(to), {
      oldName: source.oldName,
      ...(references.length > 0 && { references }),
      ...(staleIn.length > 0 && { staleIn }),
    });
  }
}

function renamesIn(files: readonly ChangedFile[]): Map<string, string> {
  const [was, is] = subjectsOfRevisions(files);
  const gone = new Set([...was].filter((iri) => !is.has(iri)));
  const fresh = new Set([...is].filter((iri) => !was.has(iri)));
  const areLone = ({ kind, from, to }: Rename): boolean =>
    kind === 'subject' && gone.has(from.value) && fresh.has(to.value);
  const ownOf = ({ compared }: ChangedFile): Rename[] =>
    compared.comparison.renames.filter(areLone);
  const found =
    files.length > 1 && gone.size > 0 && fresh.size > 0
      ? findRenames(...unionsOf(files), POLICIES.diff).filter(areLone)
      : files.flatMap(ownOf);
  const renames = new Map(found.map(({ from, to }) => [from.value, to.value]));
  for (const file of files) {
    for (const { from } of ownOf(file)) if (!renames.has(from.value)) file.notRenamed.push(from);
  }
  return renames;
}

/** Joins the files of each revision, as evidence counts only if no subject of any file shares it. */
function unionsOf(files: readonly ChangedFile[]): Pair<IndexedDocument> {
  const terms = new Terms(true);
  const unionOf = (side: 'before' | 'after'): IndexedDocument => {
    const union = createDocument(terms);
    for (const file of files) copyInto(union, file.terms, file[side].document.triples.all);
    return new IndexedDocument(union);
  };
  return [unionOf('before'), unionOf('after')];
}

/** Finds the file that says most about each of some subjects. */
function homesOf(
  files: readonly ChangedFile[],
  iris: ReadonlySet<string>,
): Map<string, ChangedFile> {
  const homes = new Map<string, ChangedFile>();
  for (const file of files) {
    for (const { value } of namedSubjects(file.after).filter((each) => iris.has(each.value))) {
      const rival = homes.get(value);
      const size = (each: ChangedFile): number => describedIn(each.after, value).length;
      if (!rival || size(file) > size(rival)) homes.set(value, file);
    }
  }
  return homes;
}

/** What one file did with an old name. */
interface Trace {
  readonly file: ChangedFile;
  readonly from: string;
  readonly oldName: string;
  readonly described: number;
  readonly followed: number;
  readonly isStale: boolean;
}

/**
 * Where a file has both names in one version, it is unknown which references followed. There only
 * the subject is renamed, and each reference shows as the change that it is.
 */
function applyRenames(file: ChangedFile, renames: ReadonlyMap<string, string>): Trace[] {
  const { before, after, terms } = file;
  const olds = [...before.iris].filter(({ value }) => renames.has(value));
  if (olds.length === 0) return [];
  const targetOf = (iri: Iri): Iri => terms.iri(renames.get(iri.value)!);
  const [oldUses, newUses] = [usesIn(before), usesIn(after)];
  const everywhere = new Set(
    olds.filter(
      (iri) =>
        !after.iris.has(iri) &&
        !before.iris.has(targetOf(iri)) &&
        (before.subjects.has(iri) || after.iris.has(targetOf(iri))),
    ),
  );
  const asSubject = new Set<Term>(olds.filter((iri) => !everywhere.has(iri)));
  const display = new TermDisplay([after, before], file.compared.options);
  file.rewrite({
    iri: (iri) => (everywhere.has(iri) ? targetOf(iri) : iri),
    triple: (triple) =>
      asSubject.has(triple.subject)
        ? [{ ...triple, subject: targetOf(triple.subject as Iri) }]
        : undefined,
  });
  return olds.map((iri) => ({
    file,
    from: iri.value,
    oldName: display.name(iri),
    described: before.about(iri, undefined).length,
    followed: everywhere.has(iri)
      ? Math.min(oldUses.get(iri)!, newUses.get(targetOf(iri)) ?? 0)
      : 0,
    isStale: after.iris.has(iri),
  }));
}

function usesIn({ document }: IndexedDocument): Map<Iri, number> {
  const uses = new Map<Iri, number>();
  for (const triple of document.triples.all) {
    for (const iri of irisOfTriple(triple)) uses.set(iri, (uses.get(iri) ?? 0) + 1);
  }
  return uses;
}
