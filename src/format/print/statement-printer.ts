import type { Utf8Writer } from '../../base/text/writer.js';
import { type Comment, isAtPredicate } from '../../model/comment.js';
import type { Style } from '../../options/style.js';
import type { Block, Item, List, Nested, Statement, Value } from '../arrange/tree.js';
import { isEmpty, isSingleLeafed, isSingleLeafedStatement } from './folding.js';
import { hasComment, type Lines } from './line-writer.js';
import type { TermPrinter } from './term-printer.js';

/** Lays out statements. `depth` is that of the line on which an element starts. */
export class StatementPrinter {
  private readonly mayFold: boolean;

  constructor(
    private readonly lines: Lines,
    private readonly writer: Utf8Writer,
    private readonly terms: TermPrinter,
    private readonly style: Style,
  ) {
    this.mayFold = !style.singleLeafedNewLines && !style.oneTriplePerLine;
  }

  statement(statement: Statement, depth: number): void {
    const { lines } = this;
    const { subject, items } = statement;
    lines.commentLines(depth, statement, 'above-subject');
    lines.start(depth);
    if (this.mayFold && isSingleLeafedStatement(statement)) {
      this.foldedStatement(statement, depth);
    } else {
      this.value(subject, depth);
      const hasBody = items.length > 0 || hasComment(statement, 'before-close');
      if (hasBody) this.properties(statement, depth);
      if (hasBody) lines.start(depth + 1, '.');
      else lines.append(' .');
    }
    lines.commentAtEnd(statement, 'after-close');
    lines.commentLines(depth, statement, 'below');
  }

  private foldedStatement({ subject, items }: Statement, depth: number): void {
    const [item] = subject.kind === 'nested' ? subject.items : items;
    if (subject.kind === 'nested') {
      this.brackets(subject, '[', ']', depth, true);
    } else {
      this.value(subject, depth);
      if (item) this.foldedProperty(item, depth);
    }
    this.lines.append(' .');
    if (item) this.lines.commentAtEnd(item, 'after-dot');
  }

  private foldedProperty(item: Item, depth: number): void {
    this.lines.append(' ');
    this.lines.append(this.terms.verb(item.predicate));
    this.lines.append(' ');
    this.object(item, depth);
  }

  /** The lines below a subject or an opening bracket. */
  private properties(block: Block, depth: number): void {
    const { items } = block;
    this.lines.commentAtEnd(block, 'after-subject');
    for (let start = 0, end = 0; start < items.length; start = end) {
      const { predicate } = items[start]!;
      while (items[end]?.predicate === predicate) end++;
      if (this.style.oneTriplePerLine) this.repeatedProperty(items, start, end, depth + 1);
      else this.property(items, start, end, depth + 1, predicateComments(items, start, end));
    }
    this.lines.commentLines(depth + 1, block, 'before-close');
  }

  private repeatedProperty(items: Item[], start: number, end: number, depth: number): void {
    const isForGroup = (comment: Comment): boolean =>
      comment.place === 'above-group' && !comment.isForObject;
    for (const comment of predicateComments(items, start, end)?.filter(isForGroup) ?? []) {
      this.lines.comment(depth, comment);
    }
    for (let index = start; index < end; index++) {
      const own = predicateComments(items, index, index + 1)?.filter((each) => !isForGroup(each));
      this.property(items, index, index + 1, depth, own);
    }
  }

  /** One predicate, with the objects of the items from `start` to `end`. */
  private property(
    items: Item[],
    start: number,
    end: number,
    depth: number,
    comments?: Comment[],
  ): void {
    const { lines } = this;
    const first = items[start]!;
    const trailing = comments?.findLast(({ place }) => place === 'after-predicate');
    if (comments) for (const each of comments) if (each !== trailing) lines.comment(depth, each);
    lines.start(depth, this.terms.verb(first.predicate));
    lines.trail(trailing);

    if (end - start === 1 && !trailing && this.staysWithPredicate(first)) {
      lines.append(' ');
      this.punctuatedObject(first, depth, ' ;');
      return;
    }
    for (let index = start; index < end; index++) {
      const item = items[index]!;
      if (item.comments && end - start > 1) {
        for (const each of item.comments) {
          if (each.isForObject && isAtPredicate(each)) lines.comment(depth + 1, each);
        }
      }
      this.objectOnOwnLine(item, depth + 1, index === end - 1 ? ' ;' : ' ,');
    }
  }

  private staysWithPredicate(item: Item): boolean {
    if (this.style.singleLeafedNewLines || hasComment(item, 'above-object')) return false;
    return this.style.oneTriplePerLine || isSingleLeafed(item.object);
  }

  private objectOnOwnLine(item: Item, depth: number, punctuation: string): void {
    this.lines.commentLines(depth, item, 'above-object');
    this.lines.start(depth);
    this.punctuatedObject(item, depth, punctuation);
  }

  private punctuatedObject(item: Item, depth: number, punctuation: string): void {
    this.object(item, depth);
    this.lines.append(punctuation);
    this.lines.commentAtEnd(item, 'after-object');
    this.lines.commentAtEnd(item, 'after-dot');
  }

  private object({ object, annotations }: Item, depth: number): void {
    const { lines, terms } = this;
    this.value(object, depth);
    if (!annotations) return;
    for (const reifier of annotations) {
      if (this.style.singleLeafedNewLines) lines.start(depth);
      else lines.append(' ');

      if (reifier.kind !== 'nested') lines.append(`~ ${terms.term(reifier)}`);
      else if (isEmpty(reifier)) this.brackets(reifier, '~', '', depth);
      else this.brackets(reifier, '{|', '|}', depth);
    }
  }

  private value(value: Value, depth: number): void {
    if (value.kind === 'nested') this.brackets(value, '[', ']', depth);
    else if (value.kind === 'list') this.list(value, depth);
    else if (value.kind === 'literal') this.terms.writeLiteral(value, this.writer);
    else this.lines.append(this.terms.term(value));
  }

  private brackets(
    node: Nested,
    open: string,
    close: string,
    depth: number,
    fold = this.folds(node),
  ): void {
    const { lines } = this;
    this.terms.anonymous.push(node.term);
    lines.append(open);
    if (isEmpty(node)) {
      lines.append(close);
    } else if (fold) {
      this.foldedProperty(node.items[0]!, depth);
      lines.append(` ${close}`);
    } else {
      this.properties(node, depth);
      lines.start(depth, close);
    }
  }

  private list(list: List, depth: number): void {
    const { lines } = this;
    const { anonymous } = this.terms;
    if (isEmpty(list)) {
      lines.append('()');
    } else if (this.folds(list)) {
      anonymous.push(list.cells[0]!);
      lines.append('( ');
      this.object(list.items[0]!, depth);
      lines.append(' )');
    } else {
      lines.append('(');
      lines.commentAtEnd(list, 'after-subject');
      list.items.forEach((item, index) => {
        anonymous.push(list.cells[index]!);
        this.objectOnOwnLine(item, depth + 1, '');
      });
      lines.commentLines(depth + 1, list, 'before-close');
      lines.start(depth, ')');
    }
  }

  private folds(value: Nested | List): boolean {
    return this.mayFold && isSingleLeafed(value);
  }
}

/** The comments above and after the predicate of some items, in the author's order. */
function predicateComments(items: Item[], start: number, end: number): Comment[] | undefined {
  let found: Comment[] | undefined;
  for (let index = start; index < end; index++) {
    for (const comment of items[index]!.comments ?? NO_COMMENTS) {
      const goesWithObject = comment.isForObject && end - start > 1;
      if (isAtPredicate(comment) && !goesWithObject) (found ??= []).push(comment);
    }
  }
  return found?.sort((a, b) => a.position - b.position);
}

const NO_COMMENTS: readonly Comment[] = [];
