import { lineUpTo } from '../../base/text/whitespace.js';
import type { Utf8Writer } from '../../base/text/writer.js';
import type { Comment, Commented, Place } from '../../model/comment.js';
import type { LineBreak, Style } from '../../options/style.js';

export function marginOf(indentation: Style['indentation'], depth: number): string {
  return indentation === 'tab' ? '\t'.repeat(depth) : ' '.repeat(indentation * depth);
}

/** Writes lines piece by piece, and places comments on them. */
export class Lines {
  private readonly margins: string[] = [];
  /** Where the current line starts in the output; negative if there is none. */
  private offset = -1;
  private atStart = true;

  constructor(
    private readonly writer: Utf8Writer,
    private readonly indentation: Style['indentation'],
    private readonly lineBreak: LineBreak,
  ) {}

  /** With no text, the line must get some later. An empty text makes a blank line. */
  start(depth: number, text?: string): void {
    this.flush();
    this.offset = this.writer.length;
    this.atStart = false;
    if (text === '') return;
    this.writer.write((this.margins[depth] ??= marginOf(this.indentation, depth)));
    if (text !== undefined) this.writer.write(text);
  }

  append(text: string): void {
    this.writer.write(text);
  }

  /** A blank line, unless nothing has been written since the last one or `openBody`. */
  gap(): void {
    if (!this.atStart) this.start(0, '');
    this.atStart = true;
  }

  /** What follows needs no blank line before it. */
  openBody(): void {
    this.atStart = true;
  }

  /** Writes the comments at one place of an element, each on its own line. */
  commentLines(depth: number, { comments }: Commented, place: Place): void {
    if (comments) {
      for (const each of comments) if (each.place === place) this.comment(depth, each);
    }
  }

  comment(depth: number, { text }: Comment): void {
    for (const line of text.split('\n')) this.start(depth, line);
  }

  /** Ends the line with the comment at one place of an element. */
  commentAtEnd({ comments }: Commented, place: Place): void {
    if (comments) this.trail(comments.find((each) => each.place === place));
  }

  trail(comment: Comment | undefined): void {
    if (!comment) return;
    this.append(' ');
    if (!comment.text.includes('\n')) {
      this.append(comment.text);
      return;
    }
    const line = this.writer.text(this.offset);
    const margin = lineUpTo(line, line.length).replace(/[^\t]/gu, ' ');
    this.append(comment.text.replaceAll('\n', this.lineBreak + margin));
  }

  flush(): void {
    if (this.offset < 0) return;
    this.writer.write(this.lineBreak);
    this.offset = -1;
  }
}

export function hasComment({ comments }: Commented, place: Place): boolean {
  return comments?.some((comment) => comment.place === place) ?? false;
}
