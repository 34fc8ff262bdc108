import type { Span } from '../base/text/edits.js';
import type { Utf8Text } from '../base/text/utf8.js';
import { indentOf, lineBefore } from '../base/text/whitespace.js';
import { Utf8Writer } from '../base/text/writer.js';
import type { Comment } from './syntax-tree.js';

/**
 * Collects tokens, gaps and comments, and keeps them from running into each other. A comment at the
 * end of a line waits until that line ends, so punctuation and new items can come before it.
 */
export class Output {
  private readonly writer: Utf8Writer;
  private waiting: Comment[] = [];
  private endsInComment = false;
  /** Whether a token that follows without white space could be read as part of the last one. */
  private isOpenWord = false;
  /** Whether anything has been edited since the last white space. */
  private isEdited = false;

  constructor(
    capacity: number,
    readonly lineBreak: string,
  ) {
    this.writer = new Utf8Writer(capacity);
  }

  get offset(): number {
    return this.writer.length;
  }

  /** What precedes an offset of the output on its line. */
  lineAt(offset = this.offset): string {
    return lineBefore(this.writer.text(), offset);
  }

  textFrom(offset: number): string {
    return String(this.writer.text(offset));
  }

  /** `<s><p>"a"` needs no spaces, but a token that takes the place of one of those may. */
  markEdit(): void {
    this.isEdited = true;
  }

  token(text: string): void {
    if (text === '') return;
    this.startToken(text[0]!);
    this.writer.write(text);
    this.isOpenWord = !'[( \t\r\n'.includes(text.at(-1)!);
  }

  copy(source: Utf8Text, { start, end }: Span): void {
    this.startToken(String.fromCharCode(source.charCodeAt(start)));
    this.writer.copy(source, start, end);
    this.isOpenWord = true;
  }

  gap(text: string): void {
    if (text === '') return;
    const lineEnd = this.waiting.length > 0 ? text.search(/[ \t]*[\r\n]/) : -1;
    if (this.endsInComment && !/^[\r\n]/.test(text)) this.writer.write(this.lineBreak);
    if (lineEnd >= 0) {
      this.writer.write(text.slice(0, lineEnd));
      this.writeWaiting();
    }
    this.writer.write(lineEnd < 0 ? text : text.slice(lineEnd).replace(/^[ \t]+/, ''));
    this.endsInComment = this.isOpenWord = this.isEdited = false;
  }

  commentAtLineEnd(comment: Comment): void {
    this.waiting.push(comment);
  }

  /** The white space before the comment has been written. */
  commentOnOwnLine(comment: Comment): void {
    const line = this.lineAt();
    if (indentOf(line) !== line) this.gap(this.lineBreak + indentOf(line));
    this.comment(comment);
  }

  finish(): Utf8Text {
    this.writeWaiting();
    return this.writer.text();
  }

  private startToken(first: string): void {
    if (this.endsInComment) this.gap(this.lineBreak);
    else if (this.isEdited && this.isOpenWord && !'.[]() \t\r\n'.includes(first)) this.gap(' ');
  }

  /** A line has room for one comment, so any others go below it. */
  private writeWaiting(): void {
    for (const [index, comment] of this.waiting.splice(0).entries()) {
      this.writer.write(index === 0 ? comment.space : this.lineBreak + indentOf(this.lineAt()));
      this.comment(comment);
    }
  }

  private comment({ text, lines }: Comment): void {
    const margin = (): string => this.lineAt().replace(/[^\t]/gu, ' ');
    this.writer.write(text ?? lines.join(this.lineBreak + margin()));
    this.endsInComment = true;
  }
}
