// Deals the parts of a review out: to the file that each is about, or to the change as a whole.

import { addTo, groupBy } from '../../base/collections.js';
import type { FileDiff } from '../result.js';
import type { Entry, MassEdit } from '../review/result.js';
import type { Report } from '../review/review.js';
import {
  type Row,
  rowOfCopy,
  rowOfDamage,
  rowOfUnnamed,
  rowOfMove,
  rowsOfEntry,
  rowsOfEquivalents,
  rowsOfMassEdit,
} from './rows.js';

/** The rows of one subject, mass edit or move. */
export interface Block {
  readonly rows: readonly Row[];
  readonly source?: Entry | MassEdit;
}

export interface ReportSection {
  /** Undefined for what concerns several files. */
  readonly file?: FileDiff;
  readonly blocks: readonly Block[];
}

export const ACROSS_FILES = 'Across files';

/** Returns the section for several files, and then one for each file. Some may be empty. */
export function sectionsOf({ files, review }: Report): ReportSection[] {
  const changed = files.filter(({ diff }) => diff && diff.verdict !== 'same');
  const blocks = new Map<string | undefined, Block[]>();
  const homeOf = (paths: readonly string[], isShared = false): string | undefined =>
    changed.length === 1 || (!isShared && new Set(paths).size === 1) ? paths[0] : undefined;

  for (const each of review.damage) addTo(blocks, each.file, { rows: [rowOfDamage(each)] });
  for (const { file, original } of review.copies) {
    addTo(blocks, file, { rows: [rowOfCopy(original)] });
  }
  for (const move of review.moves) {
    const home = homeOf(move.files);
    addTo(blocks, home, { rows: [rowOfMove(move, home === undefined)] });
  }
  const addEntry = (entry: Entry): void => {
    const home = homeOf(entry.files, hasTravelled(entry));
    addTo(blocks, home, { rows: rowsOfEntry(entry, home === undefined), source: entry });
  };
  review.entries.filter(hasTravelled).forEach(addEntry);
  for (const edit of review.massEdits) {
    const home = homeOf(
      edit.members.flatMap((each) => each.files),
      edit.kind === 'moved' && edit.pattern === 'subjects',
    );
    addTo(blocks, home, { rows: rowsOfMassEdit(edit), source: edit });
  }
  review.entries.filter((entry) => !hasTravelled(entry) && !isBare(entry)).forEach(addEntry);
  for (const [path, entries] of groupBy(review.entries.filter(isBare), (entry) => entry.files[0])) {
    addTo(blocks, path, { rows: [rowOfUnnamed(entries)] });
  }
  for (const [heading, all] of [
    ['Same meaning in OWL', review.equivalents],
    ['Added or traded, as tools do', review.traded],
  ] as const) {
    for (const [path, some] of groupBy(all, ({ file }) => file)) {
      addTo(blocks, path, { rows: rowsOfEquivalents(heading, some) });
    }
  }
  return [undefined, ...files].map((file) => ({ file, blocks: blocks.get(file?.path) ?? [] }));
}

function hasTravelled({ status }: Entry): boolean {
  return status === 'moved' || status === 'renamed';
}

/** Such an entry has neither a name nor triples to show. */
function isBare(entry: Entry): boolean {
  return entry.iri === undefined && entry.changes.length === 0 && !hasTravelled(entry);
}
