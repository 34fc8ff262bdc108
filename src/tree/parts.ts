// Makes the parts of a syntax tree, and finds them in one.
import { firstIndex } from '../base/collections.js';
import type { Span } from '../base/text/edits.js';
import type { Iri, Term } from '../model/terms.js';
import type { Triple } from '../model/triple-set.js';
import type {
  Annotation,
  BodyItem,
  Comment,
  Item,
  ObjectItem,
  Owner,
  Part,
  Predicate,
  Sequence,
  SyntaxTree,
  Token,
  Value,
} from './syntax-tree.js';

export const NONE: readonly never[] = [];
const NEW: Span = { start: -1, end: -1 };

/** The trivia that stand before an item. */
export type Leading = Pick<Owner, 'gap' | 'above'>;
const NO_TRIVIA: Leading = { gap: undefined, above: NONE };

export function isNew({ start }: Part): boolean {
  return start < 0;
}

/** What every item starts with: no trivia, and no place in a sequence. */
export function bare({ start, end } = NEW): Owner & { position: number } {
  return {
    start,
    end,
    parent: undefined,
    position: -1,
    gap: undefined,
    above: NONE,
    after: NONE,
    below: NONE,
  };
}

export function tokenOf<T extends Term | undefined>(
  text: string,
  term: T,
  { start, end } = NEW,
): Token<T> {
  return { kind: 'term', start, end, parent: undefined, text, term, reifications: NONE };
}

// Most parts are made by the next three functions. They spell out their fields, as a spread is slow.

export function sequenceOf<T extends Item, Kind extends Sequence['kind']>(
  kind: Kind,
  opener = '',
  closer?: string,
): Sequence<T> & { kind: Kind } {
  return {
    kind,
    start: -1,
    end: -1,
    parent: undefined,
    gap: undefined,
    above: NONE,
    after: NONE,
    below: NONE,
    opener,
    items: [],
    closer,
  };
}

export function predicateItem(
  verb: Token<Iri>,
  objects: Sequence<ObjectItem>,
  { gap, above } = NO_TRIVIA,
): Predicate {
  const [{ start }, { end }] = [verb, objects];
  const item: Predicate = {
    kind: 'predicate',
    start,
    end,
    parent: undefined,
    position: -1,
    gap,
    above,
    after: NONE,
    below: NONE,
    verb,
    objects,
  };
  return (verb.parent = objects.parent = item);
}

export function objectItem(
  triple: Triple,
  value: Value,
  annotations: Sequence<Annotation>,
  { gap, above } = NO_TRIVIA,
): ObjectItem {
  const [{ start }, { end }] = [value, annotations];
  const item: ObjectItem = {
    kind: 'object',
    start,
    end,
    parent: undefined,
    position: -1,
    gap,
    above,
    after: NONE,
    below: NONE,
    triple,
    value,
    annotations,
  };
  return (value.parent = annotations.parent = item);
}

export function append<T extends Item>(sequence: Sequence<T>, item: T): void {
  item.parent = sequence;
  item.position = sequence.items.push(item) - 1;
}

/** The tokens and sequences that an item consists of, in the order of the text. */
export function partsOf(item: Item): (Token<Term | undefined> | Sequence)[] {
  switch (item.kind) {
    case 'graph':
      return [item.name, item.body];
    case 'statement':
      return [item.subject, item.predicates];
    case 'predicate':
      return [item.verb, item.objects];
    case 'object':
      return [item.value, item.annotations];
    case 'annotation':
      return item.block ? [item.block] : [];
    default:
      return [];
  }
}

/** Makes an item the parent of its parts. */
export function adopting<T extends Item>(item: T): T {
  for (const part of partsOf(item)) part.parent = item;
  return item;
}

/** How a tree is to be read: as it was parsed, or with some edits. */
export interface View {
  itemsOf<T extends Item>(sequence: Sequence<T>): readonly T[];
  partFor<T extends Part>(part: T): T;
}

export const AS_PARSED: View = { itemsOf: ({ items }) => items, partFor: (part) => part };

/** A part and all items and sequences inside it, in the order of the text. */
export function descendantsOf(top: Item | Value, view = AS_PARSED): (Item | Sequence)[] {
  const found: (Item | Sequence)[] = [];
  const pending: (Item | Sequence | Token<Term | undefined>)[] = [top];
  for (let part; (part = pending.pop());) {
    if (part.kind === 'term') continue;
    found.push(part);
    const inside =
      'items' in part ? view.itemsOf(part) : partsOf(part).map((each) => view.partFor(each));
    for (let at = inside.length - 1; at >= 0; at--) pending.push(inside[at]!);
  }
  return found;
}

export function objectsIn(top: Item | Value, view = AS_PARSED): ObjectItem[] {
  return descendantsOf(top, view).filter((part) => part.kind === 'object');
}

/** The predicate of a parsed object. Undefined for an item of a list. */
export function predicateOf({ parent }: ObjectItem): Predicate | undefined {
  return (parent as Sequence).kind === 'objects' ? (parent!.parent as Predicate) : undefined;
}

/** The index of the first of some spans that starts at or after an offset. They must be in order. */
export function indexFrom(spans: readonly Span[], offset: number): number {
  return firstIndex(spans.length, (index) => spans[index]!.start >= offset);
}

export function commentsIn(
  { comments }: Pick<SyntaxTree, 'comments'>,
  start: number,
  end: number,
): readonly Comment[] {
  const [from, to] = [indexFrom(comments, start), indexFrom(comments, end)];
  return from === to ? NONE : comments.slice(from, to);
}

export function hasSameBytes(
  [a, one]: [SyntaxTree, Span],
  [b, other]: [SyntaxTree, Span],
): boolean {
  const length = one.end - one.start;
  return (
    length === other.end - other.start &&
    a.text.matches(one.start, b.text.view, other.start, length)
  );
}

/** The span of a directive, a graph or a statement with all its comments. */
export function extentOf(item: BodyItem): Span {
  const { start, end, above, after, below } = item;
  const last = below.at(-1) ?? after[0] ?? (item.kind === 'statement' ? item.tail[0] : undefined);
  return { start: above[0]?.start ?? start, end: last?.end ?? end };
}
