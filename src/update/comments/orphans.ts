// An orphan is an old comment whose item is removed. Most go with it, but some are about more.
import { firstIndex, getOrCreate } from '../../base/collections.js';
import { breaksAfter, hasLineBreak } from '../../base/text/whitespace.js';
import { isHeading, isShortTitle } from '../../model/headings.js';
import { commentsIn, descendantsOf, extentOf } from '../../tree/parts.js';
import type { Comment, Item, Sequence, SyntaxTree, Value } from '../../tree/syntax-tree.js';
import type { TreeEdits } from '../../tree/tree-edits.js';
import type { Slot } from '../../tree/tree-index.js';

/** A line of Turtle that has been commented out is about nothing around it. */
const DISABLED_CODE = /^#+\s*(?:a|\S*:\S*|<\S*>)\s.*[;,.[\]]$/;

export function orphansOf(tree: SyntaxTree, edits: TreeEdits): Set<Comment> {
  const orphans = new Set<Comment>();
  for (const part of tree.comments.length > 0 ? (edits.givenUp() as Iterable<Item | Value>) : []) {
    const { start, end } = part.kind === 'statement' ? extentOf(part) : part;
    const owners =
      part.kind !== 'statement' && edits.isRemoved(part as Item) ? descendantsOf(part) : [];
    const own = owners.flatMap(({ above, after, below }) => [...above, ...after, ...below]);
    for (const comment of [...commentsIn(tree, start, end), ...own]) orphans.add(comment);
  }
  return orphans;
}

/** Finds the neighbours that inherit a comment. */
export class Heirs {
  private readonly items = new Map<Sequence, readonly Item[]>();

  constructor(
    private readonly tree: SyntaxTree,
    private readonly edits: TreeEdits,
  ) {}

  of(comment: Comment, { owner, place }: Slot): Slot | undefined {
    const { edits, tree } = this;
    let item = owner as Item;
    // The comment after the last object of a predicate is also after that predicate.
    if (place === 'after' && !edits.isRemoved(item) && item.kind === 'object') {
      item = item.parent!.parent as Item;
    }
    if (!edits.isRemoved(item) || place === 'below') return undefined;
    const sequence = item.parent as Sequence;
    const items = getOrCreate(this.items, sequence, () => edits.itemsOf(sequence));
    const at = firstIndex(items.length, (index) => items[index]!.position >= item.position);
    const [previous, next] = [items[at - 1], items[at]];
    if (place === 'after') {
      // A comment at the end of a line of several items stays as long as one of them does.
      const sharesLine =
        previous &&
        previous.end >= 0 &&
        !hasLineBreak(tree.text.slice(previous.end, comment.start));
      return sharesLine && sequence.kind !== 'body' ? { owner: previous, place } : undefined;
    }
    const { lines } = comment;
    const isAboutMore =
      item.kind === 'statement'
        ? next?.kind === 'statement' &&
          next.above.length === 0 &&
          (isShortTitle(lines) || isUnbroken(item, next))
        : breaksAfter(tree.text, comment.end) > 1 ||
          isHeading(lines, 'ruled') ||
          lines.some((line) => DISABLED_CODE.test(line));
    if (!isAboutMore) return undefined;
    return {
      owner: next ?? (sequence.closer === undefined ? (sequence.parent as Item) : sequence),
      place,
    };
  }
}

/** A note above a run of statements with no blank line among them is about all of them. */
function isUnbroken(first: Item, last: Item): boolean {
  const { items } = first.parent as Sequence;
  const run = items.slice(first.position + 1, last.position + 1);
  return (
    last.start >= 0 &&
    run.every(({ gap, above }) => above.length === 0 && !/\n\s*\n/.test(gap!.lead))
  );
}
