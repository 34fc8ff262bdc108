// Reads the changed files of a revision as one change.
// Input: the comparison of each file. Output: a `FileStory` for each, which `review.ts` joins.
// Steps: find copies, follow renames and moved terms from file to file, set the side effects of tools apart,
// compare what is left, and put that into a reader's terms.

import { groupBy, pushAll } from '../../base/collections.js';
import type { IndexedDocument } from '../../compare/indexed-document.js';
import { RDF_TYPE } from '../../model/terms.js';
import type { Compared } from '../build-diff.js';
import { ChangedFile, describedIn, namedSubjects, subjectsOfRevisions } from './changed-file.js';
import { copiesAmong } from './copies.js';
import { storyOf } from './file-story.js';
import { LabelBook } from './label-book.js';
import { followMoves } from './moved-terms.js';
import { untypeLists } from './owl-changes.js';
import { followRenames } from './renames-across.js';
import type { Entry, FileStory } from './result.js';
import { setSideEffectsApart } from './side-effects.js';
import { SourceLines } from './source-lines.js';

export interface ComparedFile {
  readonly path: string;
  readonly oldPath: string;
  readonly compared: Compared;
}

/** Looks for the labels of some IRIs in the files that have not changed. */
export type FindLabels = (iris: ReadonlySet<string>) => Promise<ReadonlyMap<string, string>>;

export interface Telling {
  readonly findLabels?: FindLabels;
  /** Whether each change gets its line. */
  readonly hasLines?: boolean;
}

export async function tellStories(
  all: readonly ComparedFile[],
  { findLabels, hasLines }: Telling,
): Promise<FileStory[]> {
  const files = all.flatMap(({ path, oldPath, compared: { comparison, ...rest } }) =>
    comparison ? new ChangedFile(path, oldPath, { ...rest, comparison }) : [],
  );
  const ofLists = files.map(untypeLists);
  const copies = copiesAmong(files);
  const originals = new Map(
    [...copies].flatMap(([original, some]) =>
      some.filter(({ isNew }) => isNew).map((copy) => [copy, original]),
    ),
  );
  const live = files.filter((file) => !originals.has(file));
  const known = originals.size > 0 ? subjectsOfRevisions(live) : [];
  followRenames(live);
  followMoves(live, copies);
  const apart = files.map(setSideEffectsApart);
  apart.forEach(({ equivalents }, index) => pushAll(equivalents, ofLists[index]!));
  const rests = files.map((file) => file.rest());

  const book = new LabelBook(all.map(({ compared }) => compared));
  const lines = files.map((file, index) =>
    hasLines ? new SourceLines(file, rests[index]) : undefined,
  );
  const tell = (): FileStory[] =>
    files.map((file, index) => ({
      ...storyOf(file, rests[index], book, lines[index]),
      ...apart[index]!,
    }));
  let stories = tell();
  const found = book.missing.size > 0 ? await findLabels?.(book.missing) : undefined;
  if (found?.size) {
    book.add(found);
    stories = tell();
  }
  markWhatIsElsewhere(stories, files, live, copies);
  // A copy is told only by the named subjects that no other changed file has or had.
  const isFresh = ({ iri }: Entry): boolean =>
    iri !== undefined && !known.some((each) => each.has(iri));
  return stories.map((story, index) => {
    const original = originals.get(files[index]!)?.path;
    return original === undefined
      ? story
      : { ...story, original, entries: story.entries.filter(isFresh) };
  });
}

/**
 * A file that drops its declaration of a term has not removed the term, if another still has it.
 * A copy of the file does not count, and a bare declaration does not make up for a definition.
 */
function markWhatIsElsewhere(
  stories: FileStory[],
  files: ChangedFile[],
  live: ChangedFile[],
  copies: ReadonlyMap<ChangedFile, ChangedFile[]>,
): void {
  if (files.length < 2) return;
  const [was, is] = (['before', 'after'] as const).map((side) =>
    groupBy(
      live.flatMap((file) => namedSubjects(file[side]).map(({ value }) => ({ iri: value, file }))),
      ({ iri }) => iri,
    ),
  );
  const hasOnlyTypes = (version: IndexedDocument, iri: string): boolean =>
    describedIn(version, iri).every(({ predicate }) => predicate === RDF_TYPE);
  stories.forEach(({ entries }, index) => {
    const own = files[index]!;
    for (const entry of entries) {
      const { status, iri = '' } = entry;
      const keepsIt = ({ file }: { file: ChangedFile }): boolean =>
        !copies.get(own)?.includes(file) &&
        (hasOnlyTypes(own.before, iri) || !hasOnlyTypes(file.after, iri));
      const isElsewhere =
        status === 'added' ? was!.has(iri) : status === 'removed' && is!.get(iri)?.some(keepsIt);
      if (isElsewhere) entry.isElsewhere = true;
    }
  });
}
