// Reads the changed files of a revision as one change.
// Input: the comparison of each file. Output: a `FileStory` for each, which `review.ts` joins.
// Steps: follow renames and moved terms from file to file, set the side effects of tools apart,
// compare what is left, and put that into a reader's terms.

import { pushAll } from '../../base/collections.js';
import type { Compared } from '../build-diff.js';
import { ChangedFile, subjectsOfRevisions } from './changed-file.js';
import { storyOf } from './file-story.js';
import { LabelBook } from './label-book.js';
import { followMoves } from './moved-terms.js';
import { untypeLists } from './owl-changes.js';
import { followRenames } from './renames-across.js';
import type { FileStory } from './result.js';
import { setSideEffectsApart } from './side-effects.js';

export interface ComparedFile {
  readonly path: string;
  readonly oldPath: string;
  readonly compared: Compared;
}

/** Looks for the labels of some IRIs in the files that have not changed. */
export type FindLabels = (iris: ReadonlySet<string>) => Promise<ReadonlyMap<string, string>>;

export async function tellStories(
  all: readonly ComparedFile[],
  findLabels?: FindLabels,
): Promise<FileStory[]> {
  const files = all.flatMap(({ path, oldPath, compared: { comparison, ...rest } }) =>
    comparison ? new ChangedFile(path, oldPath, { ...rest, comparison }) : [],
  );
  const ofLists = files.map(untypeLists);
  followRenames(files);
  followMoves(files);
  const apart = files.map(setSideEffectsApart);
  apart.forEach(({ equivalents }, index) => pushAll(equivalents, ofLists[index]!));
  const rests = files.map((file) => file.rest());

  const book = new LabelBook(all.map(({ compared }) => compared));
  const tell = (): FileStory[] =>
    files.map((file, index) => ({ ...storyOf(file, rests[index], book), ...apart[index]! }));
  let stories = tell();
  const found = book.missing.size > 0 ? await findLabels?.(book.missing) : undefined;
  if (found?.size) {
    book.add(found);
    stories = tell();
  }
  markWhatIsElsewhere(stories, files);
  return stories;
}

/** A file that drops its declaration of a term has not removed the term. */
function markWhatIsElsewhere(stories: FileStory[], files: ChangedFile[]): void {
  if (files.length < 2) return;
  const [was, is] = subjectsOfRevisions(files);
  for (const entry of stories.flatMap(({ entries }) => entries)) {
    const others = entry.status === 'added' ? was : entry.status === 'removed' ? is : undefined;
    if (others?.has(entry.iri ?? '')) entry.isElsewhere = true;
  }
}
