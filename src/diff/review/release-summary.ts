import { groupBy } from '../../base/collections.js';
import { plural } from '../../base/text/plural.js';
import type { FileDiff, MovedName } from '../result.js';
import type { Entry, ReleaseSummary } from './result.js';

/** Sorts the terms of a change as release notes would, and says whether users could notice. */
export function releaseSummaryOf(
  entries: readonly Entry[],
  moves: readonly MovedName[],
  files: readonly FileDiff[],
  damaged: number,
): ReleaseSummary {
  const lists: Omit<ReleaseSummary, 'risk' | 'reasons'> = {
    removed: [],
    deprecated: [],
    renamed: [],
    added: [],
    moved: [],
    logic: [],
    text: [],
  };
  for (const all of groupBy(entries, (entry) => entry.iri ?? entry).values()) {
    const { name, iri, label } = all.find((each) => each.label !== undefined) ?? all[0]!;
    const kind = all.find((each) => each.kind !== 'other')?.kind ?? 'other';
    const oldName = all.find((each) => each.oldName)?.oldName;
    const replacedBy = all.find((each) => each.replacedBy)?.replacedBy;
    for (const list of listsOf(all)) {
      lists[list].push({ name, iri, label, kind, oldName, replacedBy });
    }
  }

  const count = (number: number, noun: string, verb: string): string[] =>
    number > 0 ? [`${plural(number, noun)} ${verb}`] : [];
  const reasons = [
    ...count(damaged, 'value', 'damaged by a tool'),
    ...count(lists.removed.length, 'term', 'removed'),
    ...count(lists.renamed.length, 'term', 'renamed'),
    ...moves.map(({ kind, from }) => `the ${kind} ${from} moved`),
    ...count(lists.logic.length, 'term', 'changed in logic, constraints or data'),
    ...count(lists.added.filter(({ kind }) => kind === 'shape').length, 'new shape', 'to satisfy'),
  ];
  const unread = [
    ...count(files.filter(({ diff }) => !diff).length, 'file', 'not compared'),
    ...count(files.filter(({ caveat }) => caveat).length, 'file', 'compared only in part'),
  ];
  const risk = reasons.length > 0 ? 'breaking' : unread.length > 0 ? 'unknown' : 'none';
  return { risk, reasons: [...reasons, ...unread], ...lists };
}

type ListName = Exclude<keyof ReleaseSummary, 'risk' | 'reasons'>;

/** Returns the lists that a term belongs in, given its entries in all files. */
function listsOf(entries: Entry[]): ListName[] {
  const has = (status: Entry['status']): boolean =>
    entries.some((each) => each.status === status && !each.isElsewhere);
  // An axiom has no name to add or remove.
  const isNamed = entries[0]!.iri !== undefined;
  if (isNamed && has('removed') !== has('added') && !has('changed') && !has('renamed')) {
    if (has('removed')) return ['removed'];
    // An axiom about a term of another vocabulary makes no new term.
    const isDeclared = entries.some(({ changes }) => changes.some(({ place }) => place === 'a'));
    if (isDeclared || !entries.some(hasAxiom)) return ['added'];
  }
  const isDeprecated = entries.some(({ replacedBy }) => replacedBy);
  const edits = entries.flatMap(({ changes }) => changes);
  const lists: ListName[] = has('renamed') ? ['renamed'] : has('moved') ? ['moved'] : [];
  if (isDeprecated) lists.push('deprecated');
  if (edits.some(({ aspect }) => aspect === 'logic')) lists.push('logic');
  else if (edits.length > 0 && !isDeprecated && !has('renamed')) lists.push('text');
  return lists;
}

function hasAxiom({ changes }: Entry): boolean {
  return changes.every(({ place }) => /^(?:rdfs:(?:sub|domain|range)|owl:|sh:)/.test(place));
}
