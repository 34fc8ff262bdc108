// Gives an edited tree the comments that it should have.
//
// Where the comments of the wanted text count, the tree follows them: those that were added, reworded,
// moved or deleted. Otherwise the old comments stay, and one whose item is removed goes to wherever its
// triple now stands. Either way, no comment of the wanted text is lost.
import type { GeneratedKind } from '../../model/generated-comments.js';
import { isNew } from '../../tree/parts.js';
import type { Comment, Statement, SyntaxTree } from '../../tree/syntax-tree.js';
import type { TreeEdits } from '../../tree/tree-edits.js';
import { type Slot, TreeIndex } from '../../tree/tree-index.js';
import { statementsByBanner } from './banners.js';
import { CommentEditor } from './comment-editor.js';
import { isOwn, linesOf, missingFrom, textOf } from './comment-texts.js';
import type { Locator } from './locate.js';
import { Heirs, orphansOf } from './orphans.js';
import { inEqualStatements, pairComments, type CommentPairs } from './pair-comments.js';

export interface CommentRule {
  /** Whether the comments that the wanted text rewords, moves or lacks are changed in the old text too. */
  readonly followsComments: boolean;
  /** If it is known which comments were moved, their texts. Any other stays where the old text has it. */
  readonly moved?: ReadonlySet<string>;
}

/** These come and go with the graph, if both texts have their kind. A footer keeps its old version. */
const FOLLOWED: GeneratedKind[] = ['banner', 'topbraid header'];

const inTextOrder = (a: Comment, b: Comment): number => a.start - b.start;

export class CommentSync {
  private readonly editor: CommentEditor;
  /** The old comments whose item is removed. */
  private readonly orphans: Set<Comment>;
  /** The old comments whose item stays. */
  private readonly live: Comment[];
  /** The lines of all comments that the result has so far. */
  private readonly present: string[];

  /** `borrowed` are the comments inside text that a donor has lent. */
  constructor(
    private readonly tree: SyntaxTree,
    private readonly edits: TreeEdits,
    private readonly locator: Locator,
    private readonly borrowed: readonly Comment[],
  ) {
    this.editor = new CommentEditor(tree, edits, locator);
    this.orphans = orphansOf(tree, edits);
    this.live = tree.comments.filter((each) => !this.orphans.has(each));
    this.present = linesOf([...this.live, ...borrowed]);
  }

  run(wanted: SyntaxTree | undefined, rule: CommentRule): void {
    if (wanted) {
      const index = new TreeIndex(wanted);
      const added = this.follow(wanted, index, rule);
      const missing = rule.followsComments ? [] : this.findMissing(wanted, index);
      for (const comment of [...added, ...missing].sort(inTextOrder)) {
        this.editor.addFrom(index, comment);
      }
    }
    if (!rule.followsComments) this.placeOrphans();
  }

  /** Of the comments that follow the wanted text, removes those that it lacks, and returns those that it adds. */
  private follow(wanted: SyntaxTree, index: TreeIndex, rule: CommentRule): Comment[] {
    const { tree, edits } = this;
    const { followsComments } = rule;
    const isInBoth = (kind: GeneratedKind): boolean =>
      [tree, wanted].every(({ comments }) => comments.some((each) => each.generated === kind));
    const kinds = followsComments || !edits.isEmpty ? FOLLOWED.filter(isInBoth) : [];
    const settled = followsComments ? inEqualStatements(tree, wanted, edits) : new Set<Comment>();
    const follows = (each: Comment): boolean =>
      !settled.has(each) && (each.generated ? kinds.includes(each.generated) : followsComments);

    const others = missingFrom(linesOf(this.borrowed), wanted.comments.filter(follows));
    const { gone, added } = this.pair([this.live.filter(follows), others], index, rule.moved);
    const isDue =
      followsComments || gone.length + added.length === 0 ? () => true : this.bannerTest(wanted);
    for (const comment of gone.filter(isDue)) this.editor.remove(comment);
    return added.filter(isDue);
  }

  /**
   * An old banner may go once all its statements have gone, and a new one may come if only new
   * statements stand under it. So a banner that another version spells differently stays.
   */
  private bannerTest(wanted: SyntaxTree): (comment: Comment) => boolean {
    const [old, fresh] = [this.tree, wanted].map(statementsByBanner);
    const titles = new Set([...old!.keys()].map((each) => textOf(each).toLowerCase()));
    const isWritten = (statement: Statement): Slot | undefined =>
      this.locator.ofWanted({ owner: statement, place: 'after' });
    return (comment) => {
      const own = old!.get(comment);
      if (own) return own.length > 0 && own.every((each) => this.edits.isGivenUp(each));
      const slots = fresh!.get(comment)?.flatMap((each) => isWritten(each) ?? []);
      return (
        !slots ||
        (slots.length > 0 &&
          slots.every(({ owner }) => isNew(owner)) &&
          !titles.has(textOf(comment).toLowerCase()))
      );
    };
  }

  /** Returns the comments of the wanted text that the result would otherwise lack. */
  private findMissing(wanted: SyntaxTree, index: TreeIndex): Comment[] {
    const others = wanted.comments.filter(isOwn);
    const missing = missingFrom(this.present, others);
    if (missing.length === 0) return missing;
    // Pairing tells new prose which old prose it stands beside, and new lines which comment they extend.
    const { gone } = this.pair([this.live.filter(isOwn), others], index, new Set());
    for (const comment of gone) this.editor.outdated.add(comment);
    for (const line of linesOf(missing)) this.present.push(line);
    return missing;
  }

  /** Puts each comment of a removed item where its triple now stands, if it stands anywhere. */
  private placeOrphans(): void {
    if (this.orphans.size === 0) return;
    const heirs = new Heirs(this.tree, this.edits);
    const lost = missingFrom(this.present, [...this.live, ...this.orphans]).filter(isOwn);
    for (const comment of lost.sort(inTextOrder)) {
      const slot = this.locator.old.slotOf(comment);
      const target = slot && (this.locator.ofOld(slot) ?? heirs.of(comment, slot));
      if (target) this.editor.add(comment, target);
    }
  }

  private pair(
    comments: [Comment[], Comment[]],
    index: TreeIndex,
    moved: CommentRule['moved'],
  ): CommentPairs {
    const pairs = pairComments(comments, index, this.locator, moved);
    for (const [comment, twin] of pairs.twins) this.editor.twins.set(comment, twin);
    return pairs;
  }
}
