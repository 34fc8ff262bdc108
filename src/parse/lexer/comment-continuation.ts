// A comment at the end of a line may go on in the lines below, in its column.
import type { Text } from '../../base/text/utf8.js';
import { breaksBefore, lineUpTo, startsLine } from '../../base/text/whitespace.js';
import type { CommentToken } from './token.js';

const TAB_WIDTHS = [8, 4, 2];
const CLOSERS = new Set([')', ']', '}', '|'].map((each) => each.charCodeAt(0)));

/** Joins the first of the comments in a gap with those that continue it. `next` ends the gap. */
export function joinContinuation(
  text: Text,
  comments: CommentToken[],
  from: number,
  next: number,
): void {
  const first = comments[from]!;
  if (startsLine(text, first.start)) return;
  const lead = lineUpTo(text, first.start);
  // No comment is about a closing bracket.
  const nextMargin = CLOSERS.has(text.charCodeAt(next)) ? undefined : lineUpTo(text, next);
  let end = from + 1;
  for (; end < comments.length; end++) {
    const { start } = comments[end]!;
    const margin = lineUpTo(text, start);
    // A comment that lines up with the code below it is about that code.
    if (breaksBefore(text, start) > 1 || margin === nextMargin || !linesUp(lead, margin)) break;
  }
  const lines = comments.slice(from, end);
  const joined = lines.map((line) => line.text).join('\n');
  comments.splice(from, lines.length, { text: joined, start: first.start, end: lines.at(-1)!.end });
}

function linesUp(lead: string, margin: string): boolean {
  // Indentation by tabs meets the end of a short line only by chance.
  if (/^\t+$/.test(margin) && !lead.endsWith('\t')) return false;
  return TAB_WIDTHS.some((width) => columnAfter(lead, width) === columnAfter(margin, width));
}

function columnAfter(line: string, tabWidth: number): number {
  let column = 0;
  for (const character of line) column += character === '\t' ? tabWidth - (column % tabWidth) : 1;
  return column;
}
