// The summary of a change, as the headed lists that release notes have.

import type { ReleaseSummary, ReleaseTerm, TermKind } from '../review/result.js';
import { nameWithLabel, someOf } from './rows.js';

export interface NoteList {
  readonly heading: string;
  readonly terms: readonly ReleaseTerm[];
  readonly items: readonly string[];
}

const PLURALS: Readonly<Record<TermKind, string>> = {
  ontology: 'ontologies',
  class: 'classes',
  property: 'properties',
  shape: 'shapes',
  concept: 'concepts',
  datatype: 'datatypes',
  individual: 'individuals',
  other: 'subjects',
};

/** Returns the line that says whether data or queries could break. `code` wraps the names in it. */
export function riskLineOf(
  { risk, reasons }: ReleaseSummary,
  code = (text: string) => text,
): string {
  const why = someOf(reasons, 6).replace(/<[^>\s]*>|\S*:\S+/g, code);
  if (risk === 'breaking') return `Data or queries could break: ${why}.`;
  if (risk === 'unknown') return `Whether data or queries could break is unknown: ${why}.`;
  return 'Data and queries keep working: no term was removed or renamed, and none changed in logic.';
}

export function noteListsOf(release: ReleaseSummary): NoteList[] {
  const list = (
    heading: string,
    terms: ReleaseTerm[],
    itemOf: (term: ReleaseTerm) => string = nameWithLabel,
  ): NoteList => ({
    heading,
    terms,
    items: terms.map(itemOf),
  });
  const byKind = (word: string, terms: ReleaseTerm[]): NoteList[] =>
    Object.entries(PLURALS).map(([kind, noun]) =>
      list(
        `${word} ${noun}`,
        terms.filter((term) => term.kind === kind),
      ),
    );
  return [
    ...byKind('Removed', release.removed),
    list('Deprecated', release.deprecated, (term) => {
      const successors = term.replacedBy!.map(nameWithLabel).join(', ');
      return nameWithLabel(term) + (successors && ` (replaced by ${successors})`);
    }),
    list('Renamed', release.renamed, (term) => `${term.oldName!} → ${nameWithLabel(term)}`),
    ...byKind('New', release.added),
    list('Changed in logic or constraints', release.logic),
    list('Text only', release.text),
    list('Moved to another file', release.moved),
  ].filter(({ items }) => items.length > 0);
}
