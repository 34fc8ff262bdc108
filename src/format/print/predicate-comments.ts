import { type Comment, isAtPredicate } from '../../model/comment.js';
import type { Item } from '../arrange/tree.js';

const NO_COMMENTS: readonly Comment[] = [];

/** The comments above and after the predicate of some items, in the author's order. */
export function predicateComments(
  items: Item[],
  start: number,
  end: number,
): Comment[] | undefined {
  let found: Comment[] | undefined;
  for (let index = start; index < end; index++) {
    for (const comment of items[index]!.comments ?? NO_COMMENTS) {
      const goesWithObject = comment.isForObject && end - start > 1;
      if (isAtPredicate(comment) && !goesWithObject) (found ??= []).push(comment);
    }
  }
  return found?.sort((a, b) => a.position - b.position);
}

/** The comments that stood at a repeated predicate, and go above the object that they are about. */
export function commentsForObject({ comments }: Item): readonly Comment[] {
  return comments?.filter((each) => each.isForObject && isAtPredicate(each)) ?? NO_COMMENTS;
}

export function isForGroup({ place, isForObject }: Comment): boolean {
  return place === 'above-group' && !isForObject;
}
