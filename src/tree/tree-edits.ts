// The edits of a syntax tree: insert, remove, replace and move. The tree itself never changes, so it
// can be edited in several ways, and an attempt can be given up.
import { addNew, addTo, getOrCreate } from '../base/collections.js';
import { isNew, type View } from './parts.js';
import type { Comment, CommentPlace, Item, Owner, Part, Sequence } from './syntax-tree.js';

export class TreeEdits implements View {
  /** The parts that have an edit inside. */
  private readonly touched = new Set<Part>();
  /** What takes the place of a part; nothing if it is removed. */
  private readonly successors = new Map<Part, Part | undefined>();
  private readonly moved = new Set<Part>();
  /** For each sequence, the items that come before each position. */
  private readonly arrivals = new Map<Part, Map<number, Item[]>>();
  private readonly comments = new Map<Owner, Partial<Record<CommentPlace, readonly Comment[]>>>();

  get isEmpty(): boolean {
    return this.touched.size === 0;
  }

  /** Puts an item before the one that was parsed at a position. Items of one position stay in order. */
  insert<T extends Item>(sequence: Sequence<T>, position: number, item: T): void {
    this.touch(sequence);
    addTo(
      getOrCreate(this.arrivals, sequence, () => new Map()),
      position,
      item,
    );
    if (isNew(item)) [item.parent, item.position] = [sequence, position];
  }

  /** Inserts an item directly before another, which may be new itself. */
  insertBefore(next: Item, item: Item): void {
    this.insert(next.parent as Sequence, next.position, item);
    const arrivals = this.arrivals.get(next.parent!)!.get(next.position)!;
    if (isNew(next)) arrivals.splice(arrivals.lastIndexOf(next), 0, arrivals.pop()!);
  }

  remove(item: Item): void {
    this.giveUp(item, undefined);
  }

  /** A token or a value that is replaced leaves the trivia of its item as they are. */
  replace<T extends Part>(part: T, successor: T): void {
    this.giveUp(part, successor);
    successor.parent = part.parent;
  }

  /** Moves an item within its sequence. It takes its comments along, and may be edited inside. */
  move(item: Item, position: number): void {
    if (this.successors.has(item) || !addNew(this.moved, item)) throw overlap();
    this.insert(item.parent as Sequence, position, item);
  }

  /** Replaces one kind of trivia, of a parsed part or of a new one. */
  replaceComments(owner: Owner, place: CommentPlace, comments: readonly Comment[]): void {
    this.touch(owner);
    getOrCreate(this.comments, owner, () => ({}))[place] = comments;
  }

  /** The parts that are removed or replaced. */
  givenUp(): Iterable<Part> {
    return this.successors.keys();
  }

  isGivenUp(part: Part): boolean {
    return this.successors.has(part);
  }

  isTouched(part: Part): boolean {
    return this.touched.has(part);
  }

  isRemoved(item: Item): boolean {
    return this.successors.has(item) && !this.successors.get(item);
  }

  /** Whether an item stands where it was parsed. */
  isInPlace(item: Item): boolean {
    return !isNew(item) && !this.moved.has(item);
  }

  itemsOf<T extends Item>(sequence: Sequence<T>): readonly T[] {
    if (!this.touched.has(sequence)) return sequence.items;
    const arrivals = this.arrivals.get(sequence) as Map<number, T[]> | undefined;
    const items: T[] = [];
    const arriveAt = (position: number): void =>
      arrivals?.get(position)?.forEach((each) => items.push(each));
    sequence.items.forEach((item, position) => {
      arriveAt(position);
      if (!this.isRemoved(item) && !this.moved.has(item)) items.push(this.partFor(item));
    });
    arriveAt(sequence.items.length);
    return items;
  }

  partFor<T extends Part>(part: T): T {
    return (this.successors.get(part) as T | undefined) ?? part;
  }

  commentsOf(owner: Owner, place: CommentPlace): readonly Comment[] {
    return this.comments.get(owner)?.[place] ?? owner[place];
  }

  private giveUp(part: Part, successor: Part | undefined): void {
    if (this.touched.has(part) || this.successors.has(part) || this.moved.has(part)) {
      throw overlap();
    }
    this.touch(part.parent);
    this.successors.set(part, successor);
  }

  private touch(start: Part | undefined): void {
    for (let part = start; part && !this.touched.has(part); part = part.parent) {
      if (this.successors.has(part)) throw overlap();
      this.touched.add(part);
    }
  }
}

function overlap(): Error {
  return new Error('two edits of the syntax tree overlap; this is a bug in prttl');
}
