import { breaksAfter, skipBack, startOfNextLine, startsLine } from '../../base/text/whitespace.js';
import { isHeading } from '../../model/headings.js';
import type { CommentToken } from '../../parse/lexer/token.js';
import { indexFrom, type Span, type Written } from '../../parse/spans/written.js';
import { extentOf } from '../extents.js';
import { generatedKinds, type GeneratedKind } from '../../model/generated-comments.js';
import type { Point, Points } from './points.js';

/** A comment at the end of a line, or comments on their own lines with no blank line among them. */
export interface CommentBlock extends Span {
  readonly lines: string[];
  readonly isAtLineEnd: boolean;
  /** Set for a header, a heading or a fence, which is about no one statement. */
  readonly isFree: boolean;
  readonly generated: GeneratedKind | undefined;
  readonly point: Point;
}

export function commentBlocksOf(written: Written, points: Points): CommentBlock[] {
  const { text, comments, statements } = written;
  const paragraphs: CommentToken[][] = [];
  for (const comment of comments) {
    const last = paragraphs.at(-1)?.at(-1);
    const continues =
      last &&
      startsLine(text, last.start) &&
      startOfNextLine(text, last.end) === skipBack(text, comment.start);
    if (continues) paragraphs.at(-1)!.push(comment);
    else paragraphs.push([comment]);
  }
  return paragraphs.flatMap((paragraph) => {
    const { start } = paragraph[0]!;
    const isAtLineEnd = !startsLine(text, start);
    const lines = paragraph.map((comment) => comment.text);
    const kinds = isAtLineEnd ? [] : generatedKinds(lines);
    const above = statements[indexFrom(statements, start) - 1];
    const isBelow =
      !isAtLineEnd && above && above.end <= start && extentOf(written, above).end > start;
    const point = isAtLineEnd
      ? points.nearest(start, 'end')
      : isBelow
        ? { ...points.nearest(above.start, 'start'), part: 'below' as const }
        : points.nearest(start, 'start');
    const isInside = above !== undefined && start < above.end;
    const isSetOff =
      breaksAfter(text, paragraph.at(-1)!.end) > 1 ||
      point.part === 'text' ||
      (!above && point.part === 'directive');
    const blocks: CommentBlock[] = [];
    for (let from = 0, to = 0; from < paragraph.length; from = to) {
      while (to < paragraph.length && kinds[to] === kinds[from]) to++;
      const own = lines.slice(from, to).flatMap((line) => line.split('\n'));
      const isFree = !isAtLineEnd && !isInside && !isBelow && (isSetOff || isHeading(own, 'ruled'));
      blocks.push({
        start: paragraph[from]!.start,
        end: paragraph[to - 1]!.end,
        lines: own,
        isAtLineEnd,
        isFree,
        generated: kinds[from],
        point,
      });
    }
    return blocks;
  });
}
