import { lineUpTo } from '../../base/text/whitespace.js';
import type { Utf8Writer } from '../../base/text/writer.js';
import type { Comment, Commented, Place } from '../../model/comment.js';
import type { Blank } from '../../model/terms.js';
import type { LineBreak, Style } from '../../options/style.js';

/**
 * Takes each line with its depth, and the node whose bracket it opens or closes, if any.
 * A line holds line breaks only inside a long string or a continued comment.
 */
export type LineSink = (depth: number, text: string, node: Blank | undefined) => void;

export function marginOf(indentation: Style['indentation'], depth: number): string {
  return indentation === 'tab' ? '\t'.repeat(depth) : ' '.repeat(indentation * depth);
}

/** Writes lines piece by piece, and places comments on them. */
export class Lines {
  private readonly margins: string[] = [];
  private depth = 0;
  /** Where the current line starts in the output; negative if there is none. */
  private offset = -1;
  private node: Blank | undefined;
  private atStart = true;

  constructor(
    private readonly writer: Utf8Writer,
    private readonly indentation: Style['indentation'],
    private readonly lineBreak: LineBreak,
    private readonly sink: LineSink | undefined,
  ) {}

  /** With no text, the line must get some later. An empty text makes a blank line. */
  start(depth: number, text?: string): void {
    this.flush();
    this.depth = depth;
    this.offset = this.writer.length;
    this.node = undefined;
    this.atStart = false;
    if (text === '') return;
    this.writer.write((this.margins[depth] ??= marginOf(this.indentation, depth)));
    if (text !== undefined) this.writer.write(text);
  }

  append(text: string): void {
    this.writer.write(text);
  }

  belongsTo(node: Blank): void {
    this.node = node;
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
    this.sink?.(
      this.depth,
      String(this.writer.text(this.offset)).slice(this.margins[this.depth]?.length),
      this.node,
    );
    this.writer.write(this.lineBreak);
    this.offset = -1;
  }
}

export function hasComment({ comments }: Commented, place: Place): boolean {
  return comments?.some((comment) => comment.place === place) ?? false;
}
