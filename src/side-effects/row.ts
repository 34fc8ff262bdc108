// The shape of a row in the table of side effects (`table.ts`).
import type { Iri } from '../model/terms.js';
import type { Save } from './save.js';
import type { Tool } from './spellings.js';
import type { Node, Property, Value } from './values.js';

export type EffectClass = 'same meaning' | 'added or traded' | 'damage';

/** One subject or blank node that the old graph and the saved one describe differently. */
export interface Scope {
  readonly save: Save;
  /** Undefined inside a blank node. */
  readonly subject: Iri | undefined;
  /** The old blank node and the saved one, inside a blank node. */
  readonly nodes: readonly [Node, Node] | undefined;
  /** The properties that only the old graph has. */
  readonly gone: readonly Property[];
  /** The properties that only the save has, less those that earlier rows have explained. */
  readonly came: readonly Property[];
}

/** A row has up to three tests. A row with none is found by the walk itself, as the order of a set is. */
export interface Row {
  readonly class: EffectClass;
  readonly tools: readonly Tool[];
  /** What the tool did, as it follows the name of a predicate: "owl:disjointWith turned round". */
  readonly did: string;
  /** Set for damage that no person types, so that it shows by itself that a tool was at work. */
  readonly isTelltale?: true;
  /** Set if `undo` and `drops` find two halves of one effect, which is then noted once. */
  readonly hasHalves?: true;
  /** If the tool wrote a property that came, returns what stood for it before. That may be nothing. */
  readonly undo?: (property: Property, scope: Scope) => readonly Property[] | undefined;
  /** Tells whether the tool dropped a property that is gone. In `doubt`, a person may have. */
  readonly drops?: (property: Property, scope: Scope) => boolean | 'doubt';
  /** Tells whether the tool makes the saved value of the old one. */
  readonly changes?: (old: Value, saved: Value, predicate: Iri, save: Save) => boolean;
}

export type Tests = Pick<Row, 'hasHalves' | 'undo' | 'drops' | 'changes'>;
