import type { Utf8Writer } from '../../base/text/writer.js';
import type { Comment } from '../../model/comment.js';
import { type LayoutTraits, traitsOf } from '../../options/layouts.js';
import type { Style } from '../../options/style.js';
import {
  annotatedSourceOf,
  type Block,
  type Item,
  type List,
  type Nested,
  type Statement,
  type Value,
} from '../arrange/tree.js';
import { isEmpty, isSingleLeafed, isSingleLeafedStatement } from './folding.js';
import { hasComment, type Lines, Margin } from './line-writer.js';
import { commentsForObject, isForGroup, predicateComments } from './predicate-comments.js';
import type { TermPrinter } from './term-printer.js';

/** How the next predicate of a block starts. */
interface Cursor {
  margin: Margin;
  /** Whether it may share the line of the subject or bracket. */
  isBeside: boolean;
  /** How far right of an aligned first predicate the others stand. */
  readonly shift: number;
}

/**
 * Lays out statements by the traits of a layout. `margin` is that of the line on which an element
 * starts. A comment takes a line break where it needs one, whatever the traits say.
 */
export class StatementPrinter {
  private readonly traits: LayoutTraits;

  constructor(
    private readonly lines: Lines,
    private readonly writer: Utf8Writer,
    private readonly terms: TermPrinter,
    private readonly style: Style,
  ) {
    this.traits = traitsOf(style);
  }

  statement(statement: Statement, margin: Margin): void {
    const { lines, traits } = this;
    const { subject, items } = statement;
    lines.commentLines(margin, statement, 'above-subject');
    lines.start(margin);
    if (traits.folds && isSingleLeafedStatement(statement)) {
      this.foldedStatement(statement, margin);
    } else {
      if (subject.kind === 'nested') this.brackets(subject, '[', ']', margin, 'subject');
      else this.value(subject, margin);
      if (items.length > 0 || hasComment(statement, 'before-close')) this.body(statement, margin);
      else lines.append(' .');
    }
    lines.commentAtEnd(statement, 'after-close');
    lines.commentLines(margin, statement, 'below');
  }

  private body(statement: Statement, margin: Margin): void {
    const { dot, firstPredicate } = this.traits;
    // After a dot on the last line, a comment would be read as one about the last triple.
    const endsLastLine =
      dot === 'last-line' &&
      !hasComment(statement, 'before-close') &&
      !hasComment(statement, 'after-close');
    const cursor = { margin: margin.deeper, isBeside: firstPredicate === 'beside', shift: 0 };
    this.properties(statement, cursor, endsLastLine ? ' .' : ' ;');
    if (!endsLastLine) this.lines.start(dot === 'under-subject' ? margin : cursor.margin, '.');
  }

  private foldedStatement({ subject, items }: Statement, margin: Margin): void {
    const [item] = subject.kind === 'nested' ? subject.items : items;
    if (subject.kind === 'nested') {
      this.brackets(subject, '[', ']', margin, 'folded');
    } else {
      this.value(subject, margin);
      if (item) this.foldedProperty(item, margin);
    }
    this.lines.append(' .');
    if (item) this.lines.commentAtEnd(item, 'after-dot');
  }

  private foldedProperty(item: Item, margin: Margin): void {
    this.lines.append(' ');
    this.lines.append(this.terms.verb(item.predicate));
    this.lines.append(' ');
    this.object(item, margin);
  }

  /** Writes what follows a subject or an opening bracket. `last` ends the last object. */
  private properties(block: Block, cursor: Cursor, last: string): void {
    const { items } = block;
    this.lines.commentAtEnd(block, 'after-subject');
    if (hasComment(block, 'after-subject')) cursor.isBeside = false;
    for (let start = 0, end = 0; start < items.length; start = end) {
      const { predicate } = items[start]!;
      while (items[end]?.predicate === predicate) end++;
      const punctuation = end === items.length ? last : ' ;';
      if (this.style.oneTriplePerLine) {
        this.repeatedProperty(items, start, end, cursor, punctuation);
      } else {
        const isObjectBelow = this.predicate(
          items[start]!,
          predicateComments(items, start, end),
          cursor,
        );
        this.objects(items, start, end, cursor.margin, punctuation, isObjectBelow);
      }
    }
    this.lines.commentLines(cursor.margin, block, 'before-close');
  }

  private repeatedProperty(
    items: Item[],
    start: number,
    end: number,
    cursor: Cursor,
    last: string,
  ): void {
    for (const comment of predicateComments(items, start, end)?.filter(isForGroup) ?? []) {
      this.lines.comment(cursor.margin, comment);
      cursor.isBeside = false;
    }
    for (let index = start; index < end; index++) {
      const own = predicateComments(items, index, index + 1)?.filter((each) => !isForGroup(each));
      const isObjectBelow = this.predicate(items[index]!, own, cursor);
      this.objects(
        items,
        index,
        index + 1,
        cursor.margin,
        index === end - 1 ? last : ' ;',
        isObjectBelow,
      );
    }
  }

  /** Writes a predicate with its comments, and returns whether one of them ends its line. */
  private predicate({ predicate }: Item, comments: Comment[] | undefined, cursor: Cursor): boolean {
    const { lines } = this;
    const trailing = comments?.findLast(({ place }) => place === 'after-predicate');
    if (cursor.isBeside && (comments?.every((each) => each === trailing) ?? true)) {
      lines.append(' ');
      if (this.traits.aligns) cursor.margin = lines.here().plus(cursor.shift);
    } else {
      if (comments) {
        for (const each of comments) if (each !== trailing) lines.comment(cursor.margin, each);
      }
      lines.start(cursor.margin);
    }
    cursor.isBeside = false;
    lines.append(this.terms.verb(predicate));
    lines.trail(trailing);
    return trailing !== undefined;
  }

  /** Writes the objects of the items from `start` to `end`, after their predicate. */
  private objects(
    items: Item[],
    start: number,
    end: number,
    margin: Margin,
    last: string,
    isBelow: boolean,
  ): void {
    const { lines } = this;
    const areSeveral = end - start > 1;
    let ownLine = margin.deeper;
    let current = margin;
    for (let index = start; index < end; index++) {
      const item = items[index]!;
      const above = areSeveral && item.comments ? commentsForObject(item) : undefined;
      const mayShareLine = !above?.length && !hasComment(item, 'above-object');
      const sharesLine =
        mayShareLine &&
        (index === start
          ? !isBelow && this.staysWithPredicate(item, areSeveral)
          : this.joins(items[index - 1]!, item));
      if (sharesLine) {
        lines.append(' ');
        if (areSeveral && this.traits.aligns) ownLine = lines.here();
      } else {
        if (above) for (const each of above) lines.comment(ownLine, each);
        lines.commentLines(ownLine, item, 'above-object');
        lines.start((current = ownLine));
      }
      const comma = this.style.spaceBeforeComma ? ' ,' : ',';
      this.punctuatedObject(item, current, index === end - 1 ? last : comma);
    }
  }

  private staysWithPredicate({ object }: Item, areSeveral: boolean): boolean {
    if (this.traits.firstObject === 'beside') return true;
    if (areSeveral || this.style.singleLeafedNewLines) return false;
    return this.style.oneTriplePerLine || isSingleLeafed(object);
  }

  /** Whether one node opens on the line where the one before it closes: `] , [`. */
  private joins(previous: Item, item: Item): boolean {
    const isBroken = ({ object }: Item): boolean =>
      object.kind === 'nested' && !isEmpty(object) && !this.folds(object);
    return (
      this.traits.firstObject === 'beside' &&
      !this.traits.aligns &&
      isBroken(previous) &&
      isBroken(item) &&
      !hasComment(previous, 'after-object') &&
      !hasComment(previous, 'after-dot')
    );
  }

  private punctuatedObject(item: Item, margin: Margin, punctuation: string): void {
    this.object(item, margin);
    this.lines.append(punctuation);
    this.lines.commentAtEnd(item, 'after-object');
    this.lines.commentAtEnd(item, 'after-dot');
  }

  private object({ object, annotations }: Item, margin: Margin): void {
    const { lines, terms } = this;
    this.value(object, margin);
    if (!annotations) return;
    for (const reifier of annotations) {
      if (this.style.singleLeafedNewLines) lines.start(margin);
      else lines.append(' ');

      if (reifier.kind !== 'nested') lines.append(`~ ${terms.term(reifier)}`);
      else if (isEmpty(reifier)) this.brackets(reifier, '~', '', margin);
      else this.brackets(reifier, '{|', '|}', margin);
    }
  }

  private value(value: Value, margin: Margin): void {
    if (value.kind === 'nested') this.brackets(value, '[', ']', margin);
    else if (value.kind === 'list') this.list(value, margin);
    else if (value.kind === 'literal') this.terms.writeLiteral(value, this.writer);
    else this.lines.append(this.terms.term(value));
  }

  private brackets(
    node: Nested,
    open: string,
    close: string,
    margin: Margin,
    role?: 'subject' | 'folded',
  ): void {
    const { lines, traits } = this;
    this.terms.anonymous.push(node.term);
    if (isEmpty(node)) {
      lines.append(open + close);
    } else if (role === 'folded' || this.folds(node)) {
      lines.append(open);
      this.foldedProperty(node.items[0]!, margin);
      lines.append(` ${close}`);
    } else {
      // The OWL API writes all but the first line of an axiom one column further in.
      const shift = Number(
        traits.isOwlApi &&
          traits.aligns &&
          role === 'subject' &&
          annotatedSourceOf(node) !== undefined,
      );
      const closing = role === 'subject' ? margin : this.closingMargin(margin);
      lines.append(open);
      const inner = traits.aligns ? closing.plus(open.length + 1) : closing.deeper;
      const cursor = { margin: inner, isBeside: traits.aligns, shift };
      this.properties(node, cursor, traits.dot === 'last-line' ? '' : ' ;');
      lines.start(shift > 0 ? closing.plus(shift) : closing, close);
    }
  }

  private list(list: List, margin: Margin): void {
    const { lines } = this;
    const { anonymous } = this.terms;
    if (isEmpty(list)) {
      lines.append('()');
    } else if (this.folds(list)) {
      anonymous.push(list.cells[0]!);
      lines.append('( ');
      this.object(list.items[0]!, margin);
      lines.append(' )');
    } else {
      const { aligns } = this.traits;
      const closing = this.closingMargin(margin);
      const inner = aligns ? closing.plus('( '.length) : closing.deeper;
      lines.append('(');
      lines.commentAtEnd(list, 'after-subject');
      list.items.forEach((item, index) => {
        anonymous.push(list.cells[index]!);
        const isBeside =
          aligns &&
          index === 0 &&
          !hasComment(list, 'after-subject') &&
          !hasComment(item, 'above-object');
        lines.commentLines(inner, item, 'above-object');
        if (isBeside) lines.append(' ');
        else lines.start(inner);
        this.punctuatedObject(item, inner, '');
      });
      lines.commentLines(inner, list, 'before-close');
      lines.start(closing, ')');
    }
  }

  /** Returns the margin of the bracket that closes the one which is written next. */
  private closingMargin(margin: Margin): Margin {
    if (this.traits.aligns) return this.lines.here();
    return this.traits.indentsBrackets && !this.lines.isAt(margin) ? margin.deeper : margin;
  }

  private folds(value: Nested | List): boolean {
    return this.traits.folds && isSingleLeafed(value);
  }
}
