// Writes a syntax tree with its edits. It is the one writer for all levels, and for old and new items.
// An item that no edit touches is copied, so most statements are never built. Where items come or go, a `GapChooser`
// says what stands between them.
import type { Utf8Text } from '../base/text/utf8.js';
import { hasLineBreak, indentOf, skipBack } from '../base/text/whitespace.js';
import { runTask, type Task } from '../base/trampoline.js';
import type { Iri } from '../model/terms.js';
import { Output } from './output.js';
import { indexFrom, isNew, NONE, partsOf } from './parts.js';
import type {
  Annotation,
  Gap,
  Item,
  Owner,
  Sequence,
  Statement,
  SyntaxTree,
} from './syntax-tree.js';
import type { TreeEdits } from './tree-edits.js';

/** A sequence that is being written. The numbers are offsets of the output. */
export interface Cursor {
  readonly sequence: Sequence;
  readonly items: readonly Item[];
  readonly statement: Statement | undefined;
  /** The predicate that the sequence stands under, if any. */
  readonly predicate: Iri | undefined;
  /** Where its statement, its verb or its opening bracket starts. */
  readonly parent: number;
  /** Where its first item, and the item that was written last, start. */
  first: number;
  previous: number;
  readonly out: Pick<Output, 'lineAt' | 'textFrom'>;
}

/** It is asked for the gap before each item in turn, and then for the one before the closer. */
export interface GapChooser {
  before(item: Item): Gap;
  closing(): Gap;
}

export function writeTree(
  tree: SyntaxTree,
  edits: TreeEdits,
  lineBreak: string,
  chooserFor: (cursor: Cursor) => GapChooser,
): Utf8Text {
  const out = new Output(tree.text.length + 1024, lineBreak);
  runTask(new TreeWriter(tree, edits, out, chooserFor).sequence(tree.body, 0));
  return out.finish();
}

class TreeWriter {
  private statement: Statement | undefined;

  constructor(
    private readonly tree: SyntaxTree,
    private readonly edits: TreeEdits,
    private readonly out: Output,
    private readonly chooserFor: (cursor: Cursor) => GapChooser,
  ) {}

  *sequence(sequence: Sequence, parent: number, predicate?: Iri): Task {
    const { edits, out, statement } = this;
    const items = edits.itemsOf(sequence);
    const cursor: Cursor = {
      sequence,
      items,
      statement,
      predicate,
      parent,
      first: -1,
      previous: -1,
      out,
    };
    const chooser =
      isNew(sequence) || edits.isTouched(sequence) ? this.chooserFor(cursor) : undefined;
    if (isNew(sequence)) out.markEdit();
    out.token(sequence.opener);
    this.commentsAfter(sequence);
    for (let index = 0; index < items.length; index++) {
      const item = items[index]!;
      this.gap(chooser?.before(item) ?? item.gap!, item);
      cursor.previous = out.offset;
      if (index === 0) cursor.first = out.offset;
      if (
        item.kind !== 'annotation' &&
        item.kind !== 'prose' &&
        !isNew(item) &&
        !edits.isTouched(item)
      ) {
        this.copy(item);
      } else yield this.item(item, items[index - 1], predicate);
      if (item.kind === 'statement' && this.lacksDot(item, items, index)) out.token(' .');
      this.commentsAfter(item);
    }
    if (sequence.closer === undefined) return;
    this.gap(chooser?.closing() ?? sequence.gap!, sequence);
    out.token(sequence.closer);
  }

  private *item(item: Item, previous: Item | undefined, outer: Iri | undefined): Task {
    const { edits, out } = this;
    const start = out.offset;
    let predicate = outer;
    if (isNew(item)) out.markEdit();
    if (item.kind === 'statement') this.statement = item;
    else if (item.kind === 'predicate') predicate = edits.partFor(item.verb).term;
    else if (item.kind === 'prose') out.commentOnOwnLine(item.comment);
    else if (item.kind === 'directive') out.token(item.text);
    else if (item.kind === 'graph') out.token(item.keyword);
    else if (item.kind === 'annotation') {
      // A block right after `~ name` would describe that reifier, so it then gets a `~` of its own.
      const followsName = previous?.kind === 'annotation' && !this.hasBlock(previous);
      out.token(item.reifier || (followsName && this.hasBlock(item) ? '~ ' : ''));
    }
    for (const own of partsOf(item)) {
      const part = edits.partFor(own);
      if (part.kind !== 'term') {
        yield this.sequence(part, part.opener === '' ? start : out.offset, predicate);
        continue;
      }
      if (part !== own) out.markEdit();
      out.token(part.text);
      if (isNew(part)) out.markEdit();
    }
  }

  private hasBlock({ block }: Annotation): boolean {
    return block !== undefined && !this.edits.isGivenUp(block);
  }

  /** The comment after the last object of a statement or a predicate lies outside its span. */
  private copy(item: Item): void {
    this.out.copy(this.tree.text, item);
    const tail =
      item.kind === 'statement'
        ? item.tail
        : item.kind === 'predicate'
          ? item.objects.items.at(-1)!.after
          : NONE;
    for (const comment of tail) this.out.commentAtLineEnd(comment);
  }

  /** Only the last statement of a graph may do without a dot. */
  private lacksDot(statement: Statement, items: readonly Item[], index: number): boolean {
    if (isNew(statement) || statement.parent === this.tree.body) return false;
    if (
      this.tree.text.charCodeAt(statement.end - 1) === 0x2e &&
      this.tree.text.charCodeAt(statement.end - 2) !== 0x5c
    ) {
      return false;
    }
    return items.some(({ kind }, at) => at > index && kind === 'statement');
  }

  private gap(gap: Gap, owner: Owner): void {
    const { out } = this;
    const comments = this.edits.commentsOf(owner, 'above');
    const { separator, trail, lead } = gap;
    const own = owner.gap;
    const isAsParsed =
      own?.separator === separator &&
      own.trail === trail &&
      own.lead === lead &&
      comments === owner.above;
    if (isAsParsed && own.text !== undefined) {
      out.gap(own.text);
      return;
    }
    out.markEdit();
    if (comments.length === 0) {
      out.gap(separator + trail + lead);
      return;
    }
    // Comments need lines of their own. They go above the last line of the lead.
    const broken = [lead, own?.lead ?? ''].find(hasLineBreak);
    const lastLine = broken?.search(/(?:\r\n?|\n)[ \t]*$/) ?? 0;
    const margin =
      broken?.slice(lastLine).replace(/^[\r\n]+/, '') ??
      (out.offset === 0 ? lead : `${indentOf(out.lineAt())}  `);
    out.gap(separator + trail + (out.offset === 0 ? '' : (broken?.slice(0, lastLine) ?? '')));
    for (const comment of comments) {
      out.gap(
        (out.offset === 0 ? '' : out.lineBreak) +
          (comment.text === undefined ? margin : comment.space),
      );
      out.commentOnOwnLine(comment);
    }
    out.gap(out.lineBreak + margin);
  }

  private commentsAfter(owner: Owner): void {
    const { edits, out, tree } = this;
    for (const comment of edits.commentsOf(owner, 'after')) out.commentAtLineEnd(comment);
    for (const comment of edits.commentsOf(owner, 'below')) {
      const { start, text, space } = comment;
      // The white space that ends the line above belongs to a comment there, if there is one.
      const above = tree.comments[indexFrom(tree.comments, start) - 1]?.end ?? 0;
      const from = Math.max(above, skipBack(tree.text, start, ' \t\r\n'));
      out.gap(text === undefined ? out.lineBreak + space : tree.text.slice(from, start));
      out.commentOnOwnLine(comment);
    }
  }
}
