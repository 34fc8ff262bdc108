import { indentOf } from '../../base/text/whitespace.js';
import type { Iri } from '../../model/terms.js';
import type { View } from '../../tree/parts.js';
import type { Item, Sequence } from '../../tree/syntax-tree.js';

/** Where a term or a node stands: the id of its predicate, or else one of two words. */
export type Role = 'subject' | 'verb' | `${number}`;
export type Size = 'one' | 'many';

/** What the layout of a sequence inside a statement may depend on. */
export interface Shape {
  readonly kind: Sequence['kind'];
  /** The predicates of a subject are `one` only if they are a single triple whose object is a term. */
  readonly size: Size;
  readonly role: Role;
  /** The `formOf` its first object or list item. */
  readonly first: string;
  /** For objects, whether their predicate starts its line. */
  readonly startsLine: boolean;
}

export function roleOf(predicate: Iri | undefined): Role {
  return predicate ? `${predicate.id}` : 'subject';
}

export function sizeOf({ length }: readonly unknown[]): Size {
  return length === 1 ? 'one' : 'many';
}

/** Of an object, whether it is a term, a node or a list. Of a predicate, whether it has one object or many. */
export function formOf(item: Item, view: View): string {
  if (item.kind === 'predicate') return sizeOf(view.itemsOf(item.objects));
  return item.kind === 'object' ? view.partFor(item.value).kind : item.kind;
}

/** The sequence must have items. `line` is what precedes its subject, verb or bracket on that line. */
export function shapeOf(sequence: Sequence, role: Role, line: string, view: View): Shape {
  const { kind } = sequence;
  const items = view.itemsOf(sequence);
  const first = items[0]!;
  if (first.kind !== 'predicate') {
    const startsLine = kind === 'objects' && indentOf(line) === line;
    return { kind, size: sizeOf(items), role, first: formOf(first, view), startsLine };
  }
  const objects = view.itemsOf(first.objects);
  const isSingle = items.length + objects.length === 2 && formOf(objects[0]!, view) === 'term';
  return { kind, size: isSingle ? 'one' : 'many', role, first: '', startsLine: false };
}
