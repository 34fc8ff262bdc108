import { indentOf, skipBack } from '../../base/text/whitespace.js';
import type { Written } from '../../parse/spans/written.js';
import { commentAfter } from '../habits/gaps.js';
import { spaceOf, type Anchors } from '../habits/leads.js';

/**
 * Builds the new text of a statement. A comment at the end of a line follows the token that it was
 * about: it waits until that token's line ends, so punctuation can be added or dropped before it.
 */
export class Output {
  text = '';
  private waiting: string[] = [];

  /** `line` is the current line so far, at first what precedes the statement. */
  constructor(
    public line: string,
    readonly lineBreak: string,
  ) {}

  /** Writes tokens. A line break among them is part of a long string or of text that is copied. */
  write(tokens: string): void {
    this.text += tokens;
    const lastBreak = Math.max(tokens.lastIndexOf('\n'), tokens.lastIndexOf('\r'));
    this.line = lastBreak < 0 ? this.line + tokens : tokens.slice(lastBreak + 1);
  }

  /** Writes what stands between tokens. */
  gap(gap: string): void {
    const lineEnd = this.waiting.length > 0 ? gap.search(/[ \t]*[\r\n]/) : -1;
    if (lineEnd < 0) {
      this.write(gap);
      return;
    }
    this.write(gap.slice(0, lineEnd));
    this.endLine();
    this.write(gap.slice(lineEnd).replace(/^[ \t]+/, ''));
  }

  space(lead: string, anchors: Anchors): string {
    return spaceOf(lead, anchors, this.line, this.lineBreak);
  }

  lead(lead: string, anchors: Anchors): void {
    this.gap(this.space(lead, anchors));
  }

  /** Takes over the comment that follows a token of the old text on its line, if there is one. */
  takeCommentAfter(written: Written, end: number): void {
    const { text } = written;
    const comment = commentAfter(written, end);
    if (comment) this.waiting.push(text.slice(skipBack(text, comment.start), comment.end));
  }

  /** Writes the comments that are waiting, and tells whether there were any. */
  endLine(): boolean {
    const [first, ...others] = this.waiting.splice(0);
    const margin = this.lineBreak + indentOf(first === undefined ? '' : this.line);
    if (first !== undefined) {
      this.write(first + others.map((comment) => margin + comment.trimStart()).join(''));
    }
    return first !== undefined;
  }
}
