// Carries comments from triples to the elements that show them. The document's own stay untouched.
import {
  addComment,
  type Comment,
  type Commented,
  isAboutSubject,
  isTrailing,
  type Place,
} from '../../model/comment.js';
import type { Triple } from '../../model/triple-set.js';
import type { Block, Item, List, Statement } from './tree.js';

type Moves = Partial<Record<Place, Place>>;

function put(target: Commented, comment: Comment, place = comment.place): void {
  addComment(target, { ...comment, place });
}

/** Moves the comments at some places of one element to places of another. */
function move(source: Commented, target: Commented, moves: Moves): void {
  const { comments } = source;
  if (!comments) return;
  source.comments = undefined;
  for (const comment of comments) {
    const place = moves[comment.place];
    put(place ? target : source, comment, place);
  }
}

/** Deals out the comments of a triple to its item and the block of its subject. */
export function deal({ comments }: Triple, item: Commented, block: Commented): void {
  if (comments) for (const each of comments) put(isAboutSubject(each) ? block : item, each);
}

/** Puts comments whose own element is not written above or after an object. */
export function besideObject({ comments }: Commented, item: Commented): void {
  for (const each of comments ?? []) {
    put(item, each, isTrailing(each) ? 'after-object' : 'above-object');
  }
}

/** Puts comments whose own element is not written above or after a subject. */
export function besideSubject({ comments }: Commented, statement: Commented): void {
  for (const each of comments ?? []) {
    const nearest = isTrailing(each) ? 'after-subject' : 'above-subject';
    put(statement, each, isAboutSubject(each) ? each.place : nearest);
  }
}

/** Leaves brackets only the comments inside them; their item gets those around them. */
export function encloseInItem(brackets: Block, item: Item): void {
  if (!item.comments && !brackets.comments) return;
  move(item, brackets, { 'opening-empty': 'after-subject', 'inside-empty': 'before-close' });
  if (!brackets.comments) return;
  move(brackets, brackets, { below: 'before-close' });
  settle(brackets);
  move(brackets, item, { 'above-subject': 'above-object', 'after-close': 'after-object' });
}

export function encloseInStatement(brackets: Block, statement: Statement): void {
  settle(brackets);
  move(brackets, statement, {
    'above-subject': 'above-subject',
    'after-close': 'after-close',
    below: 'below',
  });
}

/** Places the comments of a list cell, which may have been written as a statement. */
export function placeCellComments(cell: Commented, item: Item, list: List, isLast: boolean): void {
  if (list.items[0] === item) {
    move(cell, list, { 'above-subject': 'above-subject', 'after-subject': 'after-subject' });
  }
  if (isLast) move(cell, list, { 'before-close': 'before-close', below: 'before-close' });
  besideObject(cell, item);
  move(item, item, {
    'above-predicate': 'above-object',
    'above-group': 'above-object',
    'after-predicate': 'after-object',
  });
}

export function settleItem(item: Item): void {
  if (!item.comments) return;
  move(item, item, { 'opening-empty': 'after-object', 'inside-empty': 'above-object' });
  settle(item);
}

export function settleStatement(statement: Statement): void {
  if (statement.items.length === 0) move(statement, statement, { 'after-subject': 'after-close' });
  settle(statement);
}

/** A copy of a directive or a graph's comments, ready to print. */
export function settled<T extends Commented>(element: T): T {
  const copy = { ...element, comments: element.comments?.map((comment) => ({ ...comment })) };
  settle(copy);
  return copy;
}

const LINE_ENDS: [trailing: Place[], otherwise: Place][] = [
  [['after-subject'], 'above-subject'],
  [['after-close'], 'above-subject'],
  [['after-object', 'after-dot'], 'above-object'],
];

/** A line ends in one comment at most, so the others go above the element. */
function settle({ comments }: Commented): void {
  if (!comments || comments.length === 1) return;
  comments.sort((a, b) => a.position - b.position);
  for (const [trailing, otherwise] of LINE_ENDS) {
    const rivals = comments.filter(({ place }) => trailing.includes(place));
    for (const comment of rivals.slice(0, -1)) comment.place = otherwise;
  }
}
