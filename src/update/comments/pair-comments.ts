// Finds which comments of the old text are which of the wanted text.
import { groupBy } from '../../base/collections.js';
import { commentsIn, extentOf, hasSameBytes } from '../../tree/parts.js';
import type { Comment, SyntaxTree } from '../../tree/syntax-tree.js';
import type { TreeEdits } from '../../tree/tree-edits.js';
import type { TreeIndex } from '../../tree/tree-index.js';
import { textOf } from './comment-texts.js';
import type { Locator } from './locate.js';

export interface CommentPairs {
  /** The old comment that each paired comment of the wanted text is. */
  readonly twins: Map<Comment, Comment>;
  readonly gone: Comment[];
  readonly added: Comment[];
}

/**
 * Pairs comments of equal text: first those in the same slot, and then those whose slot does not count.
 * A slot does not count if one of the texts lacks it, or if the comment is known not to have `moved`.
 */
export function pairComments(
  [old, wanted]: [Comment[], Comment[]],
  wantedIndex: TreeIndex,
  locator: Locator,
  moved: ReadonlySet<string> | undefined,
): CommentPairs {
  const twins = new Map<Comment, Comment>();
  const unpaired = groupBy(old, textOf);
  const targets = new Map(
    wanted.map((comment) => {
      const slot = wantedIndex.slotOf(comment);
      return [comment, slot?.place ? locator.ofWanted(slot) : undefined];
    }),
  );
  const isInSameSlot = (candidate: Comment, comment: Comment): boolean => {
    const [slot, target] = [locator.old.slotOf(candidate), targets.get(comment)];
    return slot?.owner === target?.owner && slot?.place === target?.place;
  };
  const staysAnywhere = (candidate: Comment, comment: Comment): boolean =>
    !targets.get(comment) ||
    !locator.old.slotOf(candidate)?.place ||
    moved?.has(textOf(comment)) === false;

  for (const fits of [isInSameSlot, staysAnywhere]) {
    for (const comment of wanted.filter((each) => !twins.has(each))) {
      const candidates = unpaired.get(textOf(comment)) ?? [];
      const at = candidates.findIndex((candidate) => fits(candidate, comment));
      if (at >= 0) twins.set(comment, candidates.splice(at, 1)[0]!);
    }
  }
  const paired = new Set(twins.values());
  return {
    twins,
    gone: old.filter((comment) => !paired.has(comment)),
    added: wanted.filter((comment) => !twins.has(comment)),
  };
}

/** The comments of the statements that are the same in both texts, byte for byte. They need no look. */
export function inEqualStatements(
  old: SyntaxTree,
  wanted: SyntaxTree,
  edits: TreeEdits,
): Set<Comment> {
  const comments = new Set<Comment>();
  const others = groupBy(wanted.statements.toReversed(), ({ term }) =>
    term.kind === 'iri' ? term : undefined,
  );
  for (const statement of old.statements) {
    const other = statement.term.kind === 'iri' ? others.get(statement.term)?.pop() : undefined;
    if (
      !other ||
      edits.isTouched(statement) ||
      edits.isGivenUp(statement) ||
      edits.isGivenUp(statement.parent!.parent ?? statement)
    ) {
      continue;
    }
    const [own, theirs] = [extentOf(statement), extentOf(other)];
    if (!hasSameBytes([old, own], [wanted, theirs])) continue;
    for (const each of commentsIn(old, own.start, own.end)) comments.add(each);
    for (const each of commentsIn(wanted, theirs.start, theirs.end)) comments.add(each);
  }
  return comments;
}
