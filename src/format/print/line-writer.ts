import { lineUpTo } from '../../base/text/whitespace.js';
import type { Utf8Writer } from '../../base/text/writer.js';
import type { Comment, Commented, Place } from '../../model/comment.js';
import type { LineBreak, Style } from '../../options/style.js';

export function marginOf(indentation: Style['indentation'], depth: number): string {
  return indentation === 'tab' ? '\t'.repeat(depth) : ' '.repeat(indentation * depth);
}

/** The white space that a line starts with. */
export class Margin {
  private next: Margin | undefined;

  constructor(
    readonly text: string,
    private readonly step: string,
  ) {}

  get deeper(): Margin {
    return (this.next ??= new Margin(this.text + this.step, this.step));
  }

  /** The margin that is some spaces wider than this one. */
  plus(spaces: number): Margin {
    return new Margin(this.text + ' '.repeat(spaces), this.step);
  }
}

/** Writes lines piece by piece, and places comments on them. */
export class Lines {
  /** The margin of the first column. */
  readonly left: Margin;
  /** Where the current line starts in the output; negative if there is none. */
  private offset = -1;
  private atStart = true;

  constructor(
    private readonly writer: Utf8Writer,
    private readonly indentation: Style['indentation'],
    private readonly lineBreak: LineBreak,
  ) {
    this.left = new Margin('', marginOf(indentation, 1));
  }

  /** With no text, the line must get some later. An empty text makes a blank line. */
  start(margin: Margin, text?: string): void {
    this.flush();
    this.offset = this.writer.length;
    this.atStart = false;
    if (text === '') return;
    this.writer.write(margin.text);
    if (text !== undefined) this.writer.write(text);
  }

  append(text: string): void {
    this.writer.write(text);
  }

  /** Returns the margin of the column in which the next text would stand. */
  here(): Margin {
    const line = this.writer.text(this.offset);
    const text = lineUpTo(line, line.length).replace(/[^\t]/gu, ' ');
    return new Margin(text, marginOf(this.indentation, 1));
  }

  /** Whether the current line holds nothing but its margin so far. */
  isAt(margin: Margin): boolean {
    return this.writer.length - this.offset === margin.text.length;
  }

  /** Writes blank lines, unless nothing has been written since the last ones or `openBody`. */
  gap(count = 1): void {
    for (let done = 0; done < count && (done > 0 || !this.atStart); done++) {
      this.start(this.left, '');
    }
    this.atStart = true;
  }

  /** What follows needs no blank line before it. */
  openBody(): void {
    this.atStart = true;
  }

  /** Writes the comments at one place of an element, each on its own line. */
  commentLines(margin: Margin, { comments }: Commented, place: Place): void {
    if (comments) {
      for (const each of comments) if (each.place === place) this.comment(margin, each);
    }
  }

  comment(margin: Margin, { text }: Comment): void {
    for (const line of text.split('\n')) this.start(margin, line);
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
    this.append(comment.text.replaceAll('\n', this.lineBreak + this.here().text));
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
