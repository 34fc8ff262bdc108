// Gives an edited tree the comments that it should have.
//
// Where the comments of the wanted text count, the tree follows them: those that were added, reworded,
// moved or deleted. Otherwise the old comments stay, and one whose item is removed goes to wherever its
// triple now stands. Either way, no comment of the wanted text is lost.
import { groupBy } from '../../base/collections.js';
import type { GeneratedKind } from '../../model/generated-comments.js';
import { commentsIn, extentOf, hasSameBytes } from '../../tree/parts.js';
import type { Comment, SyntaxTree } from '../../tree/syntax-tree.js';
import type { TreeEdits } from '../../tree/tree-edits.js';
import { TreeIndex } from '../../tree/tree-index.js';
import { CommentEditor } from './comment-editor.js';
import type { Locator } from './locate.js';
import { Heirs, orphansOf } from './orphans.js';

export interface CommentRule {
  /** Whether the comments that the wanted text rewords, moves or lacks are changed in the old text too. */
  readonly followsComments: boolean;
  /** If it is known which comments were moved, their texts. Any other stays where the old text has it. */
  readonly moved?: ReadonlySet<string>;
}

/** These come and go with the graph, if both texts have their kind. A footer keeps its old version. */
const FOLLOWED: GeneratedKind[] = ['banner', 'topbraid header'];

export function isOwn({ generated }: Comment): boolean {
  return generated === undefined;
}

export function textOf({ lines }: Comment): string {
  return lines.join('\n');
}

/** The comments that have a line which some lines lack. Each of those lines counts once. */
export function missingFrom(lines: Iterable<string>, comments: readonly Comment[]): Comment[] {
  const counts = new Map<string, number>();
  for (const line of lines) counts.set(line, (counts.get(line) ?? 0) + 1);
  const isLacking = (line: string): boolean =>
    counts.set(line, (counts.get(line) ?? 0) - 1).get(line)! < 0;
  return comments.filter((comment) => comment.lines.filter(isLacking).length > 0);
}

/** `borrowed` are the comments inside text that a donor has lent. */
export function syncComments(
  [tree, wanted]: [SyntaxTree, SyntaxTree | undefined],
  edits: TreeEdits,
  locator: Locator,
  { followsComments, moved }: CommentRule,
  borrowed: readonly Comment[],
): void {
  const editor = new CommentEditor(tree, edits, locator);
  const orphans = orphansOf(tree, edits);
  const live = tree.comments.filter((each) => !orphans.has(each));
  const present = [...live, ...borrowed].flatMap(({ lines }) => lines);
  if (wanted) {
    const source = new TreeIndex(wanted);
    const kinds = FOLLOWED.filter((kind) =>
      [tree, wanted].every(({ comments }) => comments.some((each) => each.generated === kind)),
    );
    const counts = followsComments || !edits.isEmpty;
    const settled = followsComments ? inEqualStatements(tree, wanted, edits) : new Set<Comment>();
    const follows = (each: Comment): boolean =>
      !settled.has(each) &&
      (each.generated ? counts && kinds.includes(each.generated) : followsComments);
    const others = missingFrom(
      borrowed.flatMap(({ lines }) => lines),
      wanted.comments.filter(follows),
    );
    const { gone, added } = pair(live.filter(follows), others, source, locator, editor, moved);
    for (const comment of gone) editor.remove(comment);
    const missing = followsComments ? [] : missingFrom(present, wanted.comments.filter(isOwn));
    if (missing.length > 0) {
      // Pairing tells new prose which old prose it stands beside, and new lines which comment they extend.
      const { gone: lacking } = pair(
        live.filter(isOwn),
        wanted.comments.filter(isOwn),
        source,
        locator,
        editor,
        new Set(),
      );
      for (const comment of lacking) editor.outdated.add(comment);
    }
    for (const comment of [...added, ...missing].sort((a, b) => a.start - b.start)) {
      editor.addFrom(source, comment);
    }
    for (const { lines } of missing) present.push(...lines);
  }
  if (followsComments || orphans.size === 0) return;
  const heirs = new Heirs(tree, edits);
  for (const comment of missingFrom(present, [...live, ...orphans])
    .filter(isOwn)
    .sort((a, b) => a.start - b.start)) {
    const slot = locator.old.slotOf(comment);
    const target = slot && (locator.ofOld(slot) ?? heirs.of(comment, slot));
    if (target) editor.add(comment, target);
  }
}

/** The comments of the statements that are the same in both texts, byte for byte. They need no look. */
function inEqualStatements(old: SyntaxTree, wanted: SyntaxTree, edits: TreeEdits): Set<Comment> {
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

/** Pairs comments of equal text: those in the same slot, and then those whose slot does not count. */
function pair(
  own: Comment[],
  others: Comment[],
  source: TreeIndex,
  locator: Locator,
  { twins }: CommentEditor,
  moved: ReadonlySet<string> | undefined,
): { gone: Comment[]; added: Comment[] } {
  const left = new Set(own);
  const byText = groupBy(own, textOf);
  const targets = new Map(
    others.map((each) => [
      each,
      ((slot) => (slot?.place ? locator.ofWanted(slot) : undefined))(source.slotOf(each)),
    ]),
  );
  const take = (other: Comment, fits: (comment: Comment) => boolean): boolean => {
    const candidates = byText.get(textOf(other)) ?? [];
    const at = candidates.findIndex(fits);
    if (at >= 0) {
      twins.set(other, candidates[at]!);
      left.delete(candidates.splice(at, 1)[0]!);
    }
    return at >= 0;
  };
  const isAt = (comment: Comment, other: Comment): boolean => {
    const [slot, target] = [locator.old.slotOf(comment), targets.get(other)];
    return slot?.owner === target?.owner && slot?.place === target?.place;
  };
  const staysAnywhere = (comment: Comment, other: Comment): boolean =>
    !targets.get(other) ||
    !locator.old.slotOf(comment)?.place ||
    moved?.has(textOf(other)) === false;
  const added = others
    .filter((other) => !take(other, (comment) => isAt(comment, other)))
    .filter((other) => !take(other, (comment) => staysAnywhere(comment, other)));
  return { gone: [...left], added };
}
