// Reads the white space and the comments between the tokens of a text.
import { getOrCreate } from '../base/collections.js';
import type { Utf8Text } from '../base/text/utf8.js';
import { hasLineBreak, skipBack, startOfNextLine, startsLine } from '../base/text/whitespace.js';
import { generatedKinds } from '../model/generated-comments.js';
import type { CommentToken } from '../parse/lexer/token.js';
import { NONE } from './parts.js';
import type { Comment, Gap } from './syntax-tree.js';

/** Joins the comment tokens of adjacent lines. What a generator wrote stays apart from a person's lines. */
export function commentsOf(text: Utf8Text, tokens: readonly CommentToken[]): Comment[] {
  const comments: Comment[] = [];
  for (let from = 0, to = 1; from < tokens.length; from = to++) {
    const isOnOwnLine = startsLine(text, tokens[from]!.start);
    const continues = (at: number): boolean =>
      startOfNextLine(text, tokens[at - 1]!.end) === skipBack(text, tokens[at]!.start);
    while (isOnOwnLine && to < tokens.length && continues(to)) to++;
    const paragraph = tokens.slice(from, to);
    const kinds = isOnOwnLine ? generatedKinds(paragraph.map((token) => token.text)) : [];
    for (let first = 0, last = 0; first < paragraph.length; first = ++last) {
      while (last + 1 < paragraph.length && kinds[last + 1] === kinds[first]) last++;
      const [{ start }, { end }] = [paragraph[first]!, paragraph[last]!];
      const lines = paragraph.slice(first, last + 1).flatMap((token) => token.text.split('\n'));
      // Most comments are one line with nothing to trim, and need no second string.
      const isPlain = lines.length === 1 && lines[0]!.length === end - start;
      const space = skipBack(text, start) === start ? '' : text.slice(skipBack(text, start), start);
      comments.push({
        start,
        end,
        lines,
        text: isPlain ? lines[0] : text.slice(start, end),
        space,
        generated: kinds[first],
      });
    }
  }
  return comments;
}

/** Reads the gaps of one text. Equal gaps are one object. */
export class GapReader {
  private readonly known = new Map<string, Gap>();

  constructor(private readonly text: Utf8Text) {}

  /** Splits the comments of a gap into the one that ends the line before it, if any, and the rest. */
  split(
    start: number,
    comments: readonly Comment[],
  ): { after: readonly Comment[]; above: readonly Comment[] } {
    const endsLine =
      comments.length > 0 && start > 0 && !hasLineBreak(this.text.slice(start, comments[0]!.start));
    return endsLine
      ? { after: [comments[0]!], above: comments.slice(1) }
      : { after: NONE, above: comments };
  }

  /** `after` is cut out of the gap, as it goes wherever the end of its line goes. */
  read(start: number, end: number, above: readonly Comment[], after?: Comment): Gap {
    const { text } = this;
    const head = after ? text.slice(start, after.start - after.space.length) : '';
    let done = after?.end ?? start;
    const whole = head + text.slice(done, end);
    if (above.length === 0) return this.gapOf(whole);
    let bare = head;
    for (const comment of above) {
      const before = text.slice(done, comment.start - comment.space.length);
      bare += before.replace(/\r?\n$|\r$/, '');
      done = comment.end;
    }
    const rest = text.slice(done, end);
    // At the top of a text, no line break precedes a comment, so the one after it is no lead.
    const isAtTop = start === 0 && above[0]!.start === above[0]!.space.length;
    return { ...this.gapOf(bare + (isAtTop ? rest.replace(/^\r?\n|^\r/, '') : rest)), text: whole };
  }

  private gapOf(text: string): Gap {
    return getOrCreate(this.known, text, () => {
      const [, separator = '', trail = '', lead = ''] = /^(.*[;,])?([ \t]+(?=[\r\n]))?(.*)$/s.exec(
        text,
      )!;
      return { separator, trail, lead, text };
    });
  }
}
