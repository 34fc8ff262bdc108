// A gap is what stands between two items of a sequence: white space, a separator, and comments.
import type { Text } from '../../base/text/utf8.js';
import { characterAt, isLineStart, skipForward, startsLine } from '../../base/text/whitespace.js';
import type { CommentToken } from '../../parse/lexer/token.js';
import { commentsIn, indexFrom, type Written } from '../../parse/spans/written.js';

export interface Gap {
  /** The white space before the separator, and the separator. Empty if there is none. */
  readonly terminator: string;
  /** The white space after that. */
  readonly lead: string;
  /** The comments that are about what follows. */
  readonly comments: CommentToken[];
  /** The whole gap, less the comment that is about what precedes it. */
  readonly text: string;
}

/** Tells whether a comment ends a line that has more than punctuation. It is about that line. */
export function isAtLineEnd(text: Text, { start }: CommentToken): boolean {
  return !startsLine(text, start, ' \t;,.');
}

export function readGap(written: Written, start: number, end: number): Gap {
  const { text } = written;
  const comments: CommentToken[] = [];
  let [whole, bare, done] = ['', '', start];
  for (const comment of commentsIn(written, start, end)) {
    const before = text.slice(done, comment.start);
    const trimmed = before.replace(/[ \t]+$/, '');
    bare += startsLine(text, comment.start) ? trimmed.replace(/\r?\n$|\r$/, '') : trimmed;
    if (isAtLineEnd(text, comment)) whole += trimmed;
    else {
      whole += text.slice(done, comment.end);
      comments.push(comment);
    }
    done = comment.end;
  }
  const rest = text.slice(done, end);
  const [, terminator = '', lead = ''] = /^(.*[;,])?(.*)$/s.exec(bare + rest)!;
  return { terminator, lead, comments, text: whole + rest };
}

export function hasLineBreak(text: string): boolean {
  return /[\r\n]/.test(text);
}

/** How much of a line is looked at. A file may be one line of any length. */
const MAX_COLUMN = 400;

/** What precedes an offset on its line, or the end of that. */
export function lineBefore(text: Text, offset: number): string {
  let start = offset;
  while (!isLineStart(text, start) && start > offset - MAX_COLUMN) start--;
  return text.slice(start, offset);
}

/** The comment that follows an offset on its line, with only punctuation between them. */
export function commentAfter(
  { text, comments }: Written,
  offset: number,
): CommentToken | undefined {
  const start = skipForward(text, offset, ' \t;,.');
  return characterAt(text, start) === '#' ? comments[indexFrom(comments, start)] : undefined;
}
