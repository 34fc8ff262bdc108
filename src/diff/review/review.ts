// Joins the stories of all files into one review.
// Steps: tell once what several files tell alike, sum it up for a release, and group like edits.

import { groupBy } from '../../base/collections.js';
import { isAbsolute } from '../../model/iri.js';
import { compareSubjects } from '../group-by-subject.js';
import type { FileDiff } from '../result.js';
import { exactKeyOf, groupEdits } from './mass-edits.js';
import { releaseSummaryOf } from './release-summary.js';
import type { Entry, FileStory, KeyedEntry, Review } from './result.js';

/** With `showsAll`, no edits are grouped, and the terms of a new or deleted file have their triples. */
export function reviewOf(
  stories: readonly FileStory[],
  files: readonly FileDiff[],
  showsAll = false,
): Review {
  const all = withMovedNodes(joinTwins(stories.flatMap(({ entries }) => entries))).sort(
    compareSubjects,
  );
  const moved = stories.flatMap(({ path, moves }) => moves.map((move) => ({ move, path })));
  const moves = [...groupBy(moved, ({ move }) => JSON.stringify(move)).values()].map((each) => ({
    ...each[0]!.move,
    files: each.map(({ path }) => path),
  }));
  const counts = { added: 0, removed: 0, changed: 0, renamed: 0, moved: 0 };
  for (const { status } of all) counts[status]++;
  const whole = new Set(
    files.flatMap(({ path, status }) => (status === 'added' || status === 'deleted' ? path : [])),
  );
  const isOfWholeFile = ({ status, files: paths }: Entry): boolean =>
    (status === 'added' || status === 'removed') && paths.every((path) => whole.has(path));
  const { massEdits, entries: edited } = showsAll
    ? { massEdits: [], entries: all }
    : groupEdits(all.filter((entry) => !isOfWholeFile(entry)));
  const terms = showsAll
    ? []
    : all.filter(isOfWholeFile).map((entry) => ({ ...entry, changes: [] }));
  const entries = terms.length > 0 ? [...edited, ...terms].sort(compareSubjects) : edited;
  const damage = stories.flatMap((story) => story.damage);
  return {
    counts,
    moves,
    massEdits: massEdits.map((each) => ({ ...each, members: each.members.map(withoutKeys) })),
    copies: stories.flatMap(({ path, original }) =>
      original === undefined ? [] : { file: path, original },
    ),
    entries: entries.map(withoutKeys),
    equivalents: stories.flatMap(({ equivalents }) => equivalents),
    traded: stories.flatMap(({ traded }) => traded),
    damage,
    release: releaseSummaryOf(all, moves, files, damage.length),
  };
}

/** Joins the entries in which the same happened to one term in several files. */
function joinTwins(entries: KeyedEntry[]): KeyedEntry[] {
  const keyOf = (entry: KeyedEntry): unknown => {
    const { iri, graph, status, oldFile, changes } = entry;
    if (iri === undefined || !isAbsolute(iri)) return entry;
    const edits = changes.map((edit) => `${edit.isDirect ? '' : edit.place} ${exactKeyOf(edit)}`);
    return JSON.stringify([iri, graph, status, oldFile, edits.sort()]);
  };
  return [...groupBy(entries, keyOf).values()].map((twins) => ({
    ...twins[0]!,
    files: twins.flatMap(({ files }) => files),
  }));
}

/** A statement with no name, such as an `owl:AllDisjointClasses`, has moved if another file gains it whole. */
function withMovedNodes(entries: KeyedEntry[]): KeyedEntry[] {
  const keyOf = (entry: KeyedEntry): unknown => {
    const { iri, status, graph, changes } = entry;
    if (iri !== undefined || status === 'changed') return entry;
    return JSON.stringify([
      graph,
      changes.map((each) => [each.predicateKey, each.valueKey]).sort(),
    ]);
  };
  return [...groupBy(entries, keyOf).values()].flatMap((alike): KeyedEntry[] => {
    const [old, now] = ['removed', 'added'].map((status) =>
      alike.find((each) => each.status === status),
    );
    if (!old || !now || alike.length > 2 || old.files[0] === now.files[0]) return alike;
    return [{ ...now, status: 'moved', oldFile: old.files[0], changes: [] }];
  });
}

function withoutKeys(entry: Entry): Entry {
  const changes = entry.changes.map(
    ({ kind, place, old, new: now, aspect, file, line, isOldLine }) => ({
      kind,
      place,
      old,
      new: now,
      aspect,
      ...(line !== undefined && { file, line, isOldLine }),
    }),
  );
  return { ...entry, changes };
}

/** All that a run has found: the exact diff of each file, and the review of them all. */
export interface Report {
  readonly files: readonly FileDiff[];
  readonly review: Review;
  /** What was compared, such as two revisions. */
  readonly title?: string;
  /** How many changed files the user has left out. */
  readonly excluded?: number;
}
