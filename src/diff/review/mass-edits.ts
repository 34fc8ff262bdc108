// Groups the edits that many subjects share. Each edit ends up in one mass edit, or stays in its entry.

import { groupBy } from '../../base/collections.js';
import type { KeyedEdit, KeyedEntry, MassEdit } from './result.js';

/** So many subjects make a group. In several files, or for a replaced predicate, two do. */
const MIN_SUBJECTS = 3;
/** Fewer terms that came, went or moved alike are worth a line each. */
const MIN_WHOLE = { added: 6, removed: 6, moved: 11 };

type Headline = Omit<MassEdit, 'members'>;

interface Occurrence {
  readonly entry: KeyedEntry;
  readonly edits: KeyedEdit[];
}

export interface Grouped {
  readonly massEdits: MassEdit[];
  readonly entries: KeyedEntry[];
}

export function groupEdits(all: readonly KeyedEntry[]): Grouped {
  const massEdits: MassEdit[] = [];
  const told = new Set<KeyedEdit | KeyedEntry>();
  const tell = (headline: Headline, occurrences: Occurrence[]): void => {
    const members = [...groupBy(occurrences, ({ entry }) => entry)].map(([entry, own]) => ({
      ...entry,
      changes: own.flatMap(({ edits }) => edits),
    }));
    for (const { changes } of members) for (const edit of changes) told.add(edit);
    massEdits.push({ ...headline, members });
  };

  for (const entries of groupBy(all, wholeKeyOf).values()) {
    const { status, changes, oldFile, files } = entries[0]!;
    if (status === 'changed' || status === 'renamed' || entries.length < MIN_WHOLE[status]) {
      continue;
    }
    if (status === 'moved' && changes.length > 0) continue;
    const way = status === 'moved' && { old: oldFile, new: files.join(', ') };
    const occurrences = entries.map((entry) => ({ entry, edits: entry.changes }));
    tell({ pattern: 'subjects', kind: status, place: '', ...way }, occurrences);
    for (const entry of entries) told.add(entry);
  }

  const edited = all.filter(({ status }) => status !== 'added' && status !== 'removed');
  for (const group of groupBy(edited.flatMap(replacedPredicates), pairKeyOf).values()) {
    const [old, now] = group[0]!.edits.map(({ place }) => place);
    if (subjectsIn(group) < 2) continue;
    tell({ pattern: 'predicate', kind: 'replaced', place: '', old, new: now }, group);
  }

  for (const keyOf of [patternKeyOf, exactKeyOf]) {
    const left = edited.flatMap((entry) =>
      entry.changes.flatMap((edit) => (told.has(edit) ? [] : { entry, edits: [edit] })),
    );
    for (const [key, group] of groupBy(left, ({ edits }) => keyOf(edits[0]!))) {
      const hasFiles = new Set(group.map(({ entry }) => entry.files[0])).size > 1;
      if (key && subjectsIn(group) >= (hasFiles ? 2 : MIN_SUBJECTS)) tell(headlineOf(group), group);
    }
  }

  const entries = all
    .filter((entry) => !told.has(entry))
    .map((entry) => ({ ...entry, changes: entry.changes.filter((edit) => !told.has(edit)) }))
    .filter(({ status, changes }) => status !== 'changed' || changes.length > 0);
  return { massEdits: massEdits.sort((a, b) => b.members.length - a.members.length), entries };
}

function subjectsIn(group: Occurrence[]): number {
  return new Set(group.map(({ entry }) => entry.iri ?? entry)).size;
}

export function exactKeyOf({ kind, generalPlace, predicateKey, valueKey }: KeyedEdit): string {
  return JSON.stringify([kind, generalPlace, predicateKey, valueKey]);
}

function patternKeyOf({ generalPlace, predicateKey, pattern }: KeyedEdit): string | undefined {
  return pattern && JSON.stringify([generalPlace, predicateKey, pattern]);
}

function wholeKeyOf({ status, oldFile, files, graph, changes }: KeyedEntry): string {
  return JSON.stringify([status, oldFile, oldFile && files, graph, changes.map(exactKeyOf)]);
}

function pairKeyOf({ edits }: Occurrence): string {
  return edits.map(({ predicateKey }) => predicateKey).join(' ');
}

/** Pairs each value that left one predicate of a subject with its arrival at one other. */
function replacedPredicates(entry: KeyedEntry): Occurrence[] {
  const direct = entry.changes.filter(({ isDirect, kind }) => isDirect && kind !== 'replaced');
  return [...groupBy(direct, ({ valueKey }) => valueKey).values()].flatMap((edits) => {
    const [old, now] = ['removed', 'added'].map((kind) => edits.find((each) => each.kind === kind));
    return old && now && edits.length === 2 ? { entry, edits: [old, now] } : [];
  });
}

function headlineOf(group: Occurrence[]): Headline {
  const edits = group.map((each) => each.edits[0]!);
  const { kind, place, generalPlace, old, new: now, valueKey, pattern } = edits[0]!;
  const shared = edits.every((each) => each.place === place) ? place : generalPlace;
  return edits.every((each) => each.valueKey === valueKey)
    ? { pattern: 'same', kind, place: shared, old, new: now }
    : { pattern: pattern!.what, kind, place: shared, old: pattern!.old, new: pattern!.new };
}
