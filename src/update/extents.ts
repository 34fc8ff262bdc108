// The extent of a statement, a graph or a directive is its lines, with the comments that are about
// it alone. What stands between two extents is blank lines, headings and fences.
import type { Edit } from '../base/text/edits.js';
import {
  isLineStart,
  skipBack,
  skipForward,
  startOfNextLine,
  startsLine,
} from '../base/text/whitespace.js';
import { isHeading, isIriLine } from '../model/headings.js';
import type { CommentToken } from '../parse/lexer/token.js';
import { indexFrom, type Span, type Written } from '../parse/spans/written.js';

export function extentOf(written: Written, element: Span): Span {
  return { start: startOfExtent(written, element), end: endOfExtent(written, element) };
}

/** The comments directly above an offset, up to a blank line or code. */
export function commentsAbove({ text, comments }: Written, offset: number): CommentToken[] {
  const above: CommentToken[] = [];
  for (let index = indexFrom(comments, offset) - 1, next = offset; index >= 0; index--) {
    const comment = comments[index]!;
    if (
      startOfNextLine(text, comment.end) !== skipBack(text, next) ||
      !startsLine(text, comment.start)
    ) {
      break;
    }
    above.push(comment);
    next = comment.start;
  }
  return above.reverse();
}

function startOfExtent(written: Written, { start }: Span): number {
  const { text, elements } = written;
  if (!startsLine(text, start)) return start;
  const above = commentsAbove(written, start);
  const isHeader = start === elements[0]?.start && elements[0].kind !== 'statement';
  // The lines up to the last rule are a heading, and what follows them is the statement's own note.
  const lastRule = above.findLastIndex((comment) => isHeading([comment.text], 'ruled'));
  const own = isHeader
    ? []
    : lastRule < 0
      ? above
      : above.slice(lastRule + 1).filter((each) => isIriLine(each.text));
  return skipBack(text, own[0]?.start ?? start);
}

function endOfExtent(written: Written, { end }: Span): number {
  const { text, comments } = written;
  const first = indexFrom(comments, end);
  const isTrailed = comments[first]?.start === skipForward(text, end);
  const next = startOfNextLine(text, isTrailed ? comments[first]!.end : end);
  if (next === undefined) return end;
  // Comments directly below are about the statement, if a blank line follows them.
  let below = next;
  for (
    let index = first + Number(isTrailed);
    comments[index]?.start === skipForward(text, below);
    index++
  ) {
    if (isHeading([comments[index]!.text], 'ruled')) return next;
    below = startOfNextLine(text, comments[index]!.end)!;
  }
  return startOfNextLine(text, below) === undefined ? next : below;
}

/** Puts lines below the extent of an element. An empty one is a blank line. */
export function insertionBelow(
  written: Written,
  element: Span,
  lines: string[],
  lineBreak: string,
): Edit {
  const { text } = written;
  const end = endOfExtent(written, element);
  const joined = lines.join(lineBreak);
  if (isLineStart(text, end)) return { start: end, end, text: joined + lineBreak };
  return { start: end, end, text: lineBreak + joined + (end < text.length ? lineBreak : '') };
}
