// How sure a correspondence must be. A wrong pair costs a diff an odd line and an update a larger
// edit, but it costs a merge a wrong graph.
import type { Iri } from '../model/terms.js';

/** Which blank nodes match: only equal ones, also those that are surely edits, or also likely edits. */
export type Tolerance = 'equal' | 'sure' | 'likely';

export interface Policy {
  readonly nodes: Tolerance;
  /**
   * A namespace has always moved if its prefix is bound anew. It has `likely` moved if its names
   * reappear in a namespace that looks like it, or if they are many. Any two names make it `possible`.
   */
  readonly moves: 'declared' | 'likely' | 'possible';
  /** Whether a subject can be renamed while its old name is still used, or its new one was used before. */
  readonly partialRenames: boolean;
  /** Whether it is evidence of a rename that another subject now refers to the new name instead. */
  readonly countsReferences: boolean;
  /** The subjects that the caller knows not to be renamed. */
  readonly notRenamed?: readonly Iri[];
}

export const POLICIES = {
  diff: { nodes: 'likely', moves: 'possible', partialRenames: true, countsReferences: false },
  update: { nodes: 'likely', moves: 'likely', partialRenames: true, countsReferences: true },
  merge: { nodes: 'sure', moves: 'declared', partialRenames: false, countsReferences: false },
} satisfies Record<string, Policy>;
