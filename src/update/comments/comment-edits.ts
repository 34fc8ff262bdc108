// The edits that add, reword and remove a block of comments.
import type { Edit } from '../../base/text/edits.js';
import {
  breaksAfter,
  breaksBefore,
  indentOf,
  isLineStart,
  skipBack,
  skipForward,
  startOfNextLine,
  startsLine,
} from '../../base/text/whitespace.js';
import { Lexer } from '../../parse/lexer/lexer.js';
import { indexFrom, type Written } from '../../parse/spans/written.js';
import { insertionBelow } from '../extents.js';
import { hasLineBreak, lineBefore } from '../habits/gaps.js';
import type { CommentBlock } from './blocks.js';
import type { Point } from './points.js';

export function rewording(
  block: CommentBlock,
  other: CommentBlock,
  source: Written,
  { text }: Written,
  lineBreak: string,
): Edit {
  const margin = lineBefore(text, block.start).replace(/[^\t]/gu, ' ');
  return {
    start: block.start,
    end: block.end,
    text: linesOf(other, source).join(lineBreak + margin),
  };
}

export function deletion({ start, end, isAtLineEnd }: CommentBlock, { text }: Written): Edit {
  const from = skipBack(text, start);
  if (isAtLineEnd) return { start: from, end, text: '' };
  let to = startOfNextLine(text, end)!;
  const isSetOff = from === 0 || breaksBefore(text, start) > 1;
  if (isSetOff && skipForward(text, to, ' \t\r\n') === text.length && from > 0) {
    return {
      start: startOfNextLine(text, skipBack(text, from, ' \t\r\n'))!,
      end: text.length,
      text: '',
    };
  }
  // The blank lines on its two sides would add up.
  for (
    let next;
    isSetOff && to < text.length && (next = startOfNextLine(text, to)) !== undefined;
  ) {
    to = next;
  }
  return { start: from, end: to, text: '' };
}

/** Where a comment goes that is about a point: the end of its line, or the start of a line above it. */
export function offsetFor(
  point: Point,
  written: Written,
): { offset: number; isAtLineEnd: boolean } {
  const { text } = written;
  if (point.side === 'end') {
    const end = endOfCode(point.at, written);
    if (startOfNextLine(text, end) !== undefined) return { offset: end, isAtLineEnd: true };
  }
  return { offset: startOfCodeLine(point.at, written), isAtLineEnd: false };
}

/** Adds a block of another text at a point. `next` is a block that it is to stand above. */
export function insertion(
  block: CommentBlock,
  source: Written,
  point: Point,
  next: CommentBlock | undefined,
  written: Written,
  lineBreak: string,
): Edit {
  const { text, statements } = written;
  const own = linesOf(block, source);
  const place = offsetFor(point, written);
  if (block.isAtLineEnd && place.isAtLineEnd) {
    const space = source.text.slice(skipBack(source.text, block.start), block.start);
    const margin = (lineBefore(text, place.offset) + space).replace(/[^\t]/gu, ' ');
    return {
      start: place.offset,
      end: skipForward(text, place.offset),
      text: space + own.join(lineBreak + margin),
    };
  }
  const start =
    next && !next.isAtLineEnd
      ? skipBack(text, next.start)
      : place.isAtLineEnd
        ? startOfCodeLine(point.at, written)
        : place.offset;
  const isLast = point.part === 'dot' || point.part === 'bracket';
  const margin =
    isLast && !block.isAtLineEnd
      ? indentOf(lineBefore(source.text, block.start))
      : text.slice(start, skipForward(text, start));
  const lines = own.map((line) => margin + line);
  if (block.point.part === 'below') {
    return insertionBelow(
      written,
      statements[indexFrom(statements, point.at + 1) - 1]!,
      lines,
      lineBreak,
    );
  }
  const blank = (count: number): string[] => Array<string>(Math.max(0, count)).fill('');
  const isOutside = block.isFree || point.part === 'text';
  const missing =
    breaksBefore(source.text, block.start) - breaksBefore(text, skipForward(text, start));
  const before = isOutside && start > 0 ? blank(Math.min(missing, 1)) : [];
  const after =
    block.isAtLineEnd || (point.part === 'text' && !next)
      ? []
      : blank(breaksAfter(source.text, block.end) - 1);
  const opening = isLineStart(text, start) || before.length > 0 ? '' : lineBreak;
  return { start, end: start, text: opening + [...before, ...lines, ...after, ''].join(lineBreak) };
}

function linesOf({ start, end }: CommentBlock, { text }: Written): string[] {
  return text
    .slice(start, end)
    .split(/\r\n?|\n/)
    .map((line) => line.trimStart());
}

/** Where the last token ends on the line of an offset. A long string carries that line on. */
function endOfCode(offset: number, { text }: Written): number {
  const lexer = new Lexer(text);
  lexer.end = offset;
  do lexer.advance();
  while (lexer.type !== 'end' && !hasLineBreak(text.slice(lexer.previousEnd, lexer.start)));
  return lexer.previousEnd;
}

/** The start of the line of an offset, or of an earlier line if that one starts inside a long string. */
function startOfCodeLine(offset: number, { text, statements }: Written): number {
  if (offset === text.length && isLineStart(text, offset)) return offset;
  const statement = statements[indexFrom(statements, offset + 1) - 1];
  if (!statement || statement.end < offset || startsLine(text, offset)) {
    return startsLine(text, offset) ? skipBack(text, offset) : offset;
  }
  const lexer = new Lexer(text);
  lexer.end = statement.start;
  let start = statement.start;
  lexer.advance();
  while (lexer.type !== 'end' && lexer.start <= offset) {
    if (startsLine(text, lexer.start)) start = lexer.start;
    lexer.advance();
  }
  return startsLine(text, start) ? skipBack(text, start) : start;
}
