// Adds comments to an edited tree, and takes them out of it.
import { adopting, bare } from '../../tree/parts.js';
import type { Body, BodyItem, Comment, Prose, SyntaxTree } from '../../tree/syntax-tree.js';
import type { TreeEdits } from '../../tree/tree-edits.js';
import type { Slot, TreeIndex } from '../../tree/tree-index.js';
import type { Locator } from './locate.js';

export class CommentEditor {
  /** For prose of the wanted text, the prose of the old text that it has been paired with. */
  readonly twins = new Map<Comment, Comment>();
  /** Old comments that the wanted text lacks. One that goes on with more lines takes the place of such. */
  readonly outdated = new Set<Comment>();
  /** The white space before a comment that was taken from the end of a line. One that rewords it gets that. */
  private readonly spaces = new Map<Slot['owner'], string>();

  constructor(
    private readonly tree: SyntaxTree,
    private readonly edits: TreeEdits,
    private readonly locator: Locator,
  ) {}

  remove(comment: Comment): void {
    const { edits } = this;
    const { owner, place } = this.locator.old.slotOf(comment) ?? {};
    if (owner?.kind === 'prose') edits.remove(owner);
    else if (owner && place) {
      edits.replaceComments(
        owner,
        place,
        edits.commentsOf(owner, place).filter((each) => each !== comment),
      );
      if (place === 'after') this.spaces.set(owner, comment.space);
    }
  }

  add(comment: Comment, { owner, place = 'above' }: Slot): void {
    const { edits } = this;
    const space =
      (place === 'after' && (this.spaces.get(owner) ?? (comment.space || ' '))) || comment.space;
    const isExtended = (old: Comment): boolean =>
      this.outdated.has(old) && old.lines.every((line, index) => line === comment.lines[index]);
    const others = edits.commentsOf(owner, place).filter((each) => !isExtended(each));
    const at = others.findIndex(({ generated }) => generated === 'iri line');
    edits.replaceComments(
      owner,
      place,
      others.toSpliced(at < 0 ? others.length : at, 0, { ...comment, text: undefined, space }),
    );
  }

  /** Adds a comment of the wanted text where it stands there, or as near to that as can be. */
  addFrom(source: TreeIndex, comment: Comment): void {
    const slot = source.slotOf(comment) ?? { owner: source.itemAround(comment), place: 'above' };
    const target = slot.owner.kind !== 'prose' ? this.locator.ofWanted(slot) : undefined;
    if (target) {
      this.add(comment, target);
      return;
    }
    // The comment of a directive that is not kept becomes prose.
    let item: Slot['owner'] | undefined = slot.owner;
    while (item && (item.parent as Body | undefined)?.kind !== 'body') {
      item = item.parent as Slot['owner'] | undefined;
    }
    const breaksAfter = item?.kind === 'prose' ? item.breaksAfter : 2;
    const prose = adopting<Prose>({
      ...bare(),
      kind: 'prose',
      comment: { ...comment, text: undefined },
      breaksAfter,
    });
    const next = item && this.itemAfter(item as BodyItem);
    if (next) this.edits.insertBefore(next, prose);
    else this.edits.insert(this.tree.body, this.tree.body.items.length, prose);
  }

  /** The first item of the edited tree that follows an item in the wanted text. A header stays on top. */
  private itemAfter(item: BodyItem): BodyItem | undefined {
    const { items, parent } = item.parent as Body;
    const isHeader =
      !parent && items.slice(0, item.position + 1).every(({ kind }) => kind === 'prose');
    for (let at = item.position + 1; at < items.length; at++) {
      const owner = items[at]!;
      if (owner.kind === 'prose') {
        const twin = this.twins.get(owner.comment);
        const slot = twin && this.locator.old.slotOf(twin);
        if (slot?.owner.kind === 'prose') return slot.owner;
        continue;
      }
      const isSetOff = owner.kind === 'directive' || (items[at - 1] as Prose).breaksAfter > 1;
      if (isHeader && isSetOff) {
        return this.edits.itemsOf(this.tree.body).find(({ kind }) => kind !== 'prose');
      }
      let found = this.locator.ofWanted({ owner, place: 'after' })?.owner;
      while (found && (found.parent as Body).kind !== 'body') found = found.parent as typeof found;
      if (found) return found as BodyItem;
    }
    return undefined;
  }
}
