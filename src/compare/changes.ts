import type { Document } from '../model/document.js';
import { NOT_FOUND, type Triple } from '../model/triple-set.js';
import type { IndexedDocument } from './indexed-document.js';
import { findReplacements, type Replacement } from './replacements.js';

/** The triples in which two aligned versions differ. */
export interface Changes {
  readonly added: readonly Triple[];
  readonly removed: readonly Triple[];
  /** Which of the added triples most likely took the place of which removed ones. */
  readonly replacements: readonly Replacement[];
}

export function changesBetween(before: IndexedDocument, after: IndexedDocument): Changes {
  const { added, removed } = differenceOf(before.document, after.document);
  return { added, removed, replacements: findReplacements(removed, added, before, after) };
}

/** Subtracts the triples of two documents. Blank nodes must have been matched before. */
export function differenceOf(before: Document, after: Document): Omit<Changes, 'replacements'> {
  const kept = new Uint8Array(before.triples.all.length);
  const added = after.triples.all.filter(({ subject, predicate, object, section }) => {
    const index = before.triples.indexOf(subject, predicate, object, section.graph);
    if (index !== NOT_FOUND) kept[index] = 1;
    return index === NOT_FOUND;
  });
  return { added, removed: before.triples.all.filter((_, index) => !kept[index]) };
}
