import type { Iri } from '../model/terms.js';
import type { RowName } from './table.js';

export interface NodeKey {
  readonly predicate: Iri;
  readonly value: Iri;
  readonly index: number;
}

/** One side effect that was found. */
export interface Effect {
  readonly row: RowName;
  /** Undefined for a blank node that nothing refers to. */
  readonly subject: Iri | undefined;
  /** The predicates that lead from the subject to it. With no subject, the first is `ROOT`. */
  readonly path: readonly Iri[];
  /** The last key on that path, such as `sh:path ex:age`, and the index of the predicate that follows it. */
  readonly key?: NodeKey;
  /** The value at the end of that path, if it is an IRI. */
  readonly object?: Iri;
  /**
   * Why it cannot be taken back. In `doubt`, a person may have done the same. If `unmatched`, the damage
   * is certain, but it is not known which old value stood there.
   */
  readonly obstacle?: 'doubt' | 'unmatched';
}

/** Chooses the effects to take back. `about` has the terms that all parts of one effect are about. */
export type Choice = (row: RowName, about: readonly Iri[]) => boolean;
