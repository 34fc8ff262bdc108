// Takes statements out of a text, with their comments and the blank lines that they leave over.
import { least } from '../../base/collections.js';
import type { Edit } from '../../base/text/edits.js';
import { breaksBefore, isLineStart, skipBack } from '../../base/text/whitespace.js';
import { isIriLine, isShortTitle } from '../../model/headings.js';
import { commentsIn, type Span, type Written } from '../../parse/spans/written.js';
import { commentsAbove, extentOf } from '../extents.js';
import { hasLineBreak } from '../habits/gaps.js';

/** The edit that removes a run of neighbours. `bounds` is the text or the inside of their graph. */
export function removalOf(
  written: Written,
  run: Span[],
  above: Span | undefined,
  below: Span | undefined,
  bounds: Span,
): Edit {
  const { text } = written;
  const start = above ? extentOf(written, above).end : bounds.start;
  const end = below ? extentOf(written, below).start : bounds.end;
  const extents = run.map((element) => extentOf(written, element));
  const title = titleOver(written, run, below);
  if (title) extents[title.index] = { ...extents[title.index]!, start: title.end };
  const middles = [start, ...extents.map((each) => each.end)].map((from, index) =>
    text.slice(from, Math.max(from, extents[index]?.start ?? end)),
  );
  let kept = middles.some((middle) => middle.includes('#'))
    ? withComments(middles, !above, !below)
    : !below
      ? middles.at(-1)!
      : !above
        ? middles[0]!
        : widest(middles);
  // A statement that shared its line with a removed one keeps the end of that line.
  const lineEnd = /\r?\n$/.exec(text.slice(start, extents.at(-1)!.end))?.[0];
  if (!isLineStart(text, start) && !hasLineBreak(kept.split('#')[0]!)) {
    kept =
      (lineEnd ?? (kept === '' && end < text.length ? ' ' : '')) +
      (lineEnd ? kept.trimStart() : kept);
  }
  return { start, end, text: kept };
}

/**
 * A title or a note above a removed statement stays if it is about the next one too: that one has
 * no comment of its own, and follows with no blank line or under what reads as a title.
 */
function titleOver(
  written: Written,
  run: Span[],
  below: Span | undefined,
): { index: number; end: number } | undefined {
  const { text } = written;
  const index = run.findLastIndex(({ start }) => commentsAbove(written, start).length > 0);
  if (
    index < 0 ||
    !below ||
    commentsIn(written, extentOf(written, run[index]!).end, below.start).length > 0
  ) {
    return undefined;
  }
  const lines = commentsAbove(written, run[index]!.start).map((comment) => comment.text);
  const isUnbroken = [...run.slice(index + 1), below].every(
    ({ start }) => breaksBefore(text, start) < 2,
  );
  const stays = (isUnbroken || isShortTitle(lines)) && !lines.some(isIriLine);
  return stays ? { index, end: skipBack(text, run[index]!.start) } : undefined;
}

function widest(middles: string[]): string {
  return least(middles, (a, b) => b.split('\n').length - a.split('\n').length);
}

const LEADING_BLANK_LINES = /^(?:[ \t]*\r?\n)+/;

/** Joins the headings and fences among removed statements, with no blank lines doubled. */
function withComments(middles: string[], isFirst: boolean, isLast: boolean): string {
  const own = middles.filter((middle) => middle.includes('#'));
  const opening = isFirst
    ? ''
    : widest([own[0]!, middles[0]!].map((middle) => LEADING_BLANK_LINES.exec(middle)?.[0] ?? ''));
  const joined = own.reduce(
    (all, middle, index) =>
      all +
      (index === 0 || /\n[ \t]*\r?\n$/.test(all)
        ? middle.replace(LEADING_BLANK_LINES, '')
        : middle),
    opening,
  );
  return isLast && own.at(-1) !== middles.at(-1)
    ? joined.replace(/(\r?\n)\s*$/, '$1') + middles.at(-1)!.replace(LEADING_BLANK_LINES, '')
    : joined;
}
