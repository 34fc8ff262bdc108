// Splits the outcomes of a merge into lines only where they differ, so that markers cost what is in dispute.
import { Utf8Text } from '../../base/text/utf8.js';
import { isLineStart } from '../../base/text/whitespace.js';
import { extentOf, indexFrom } from '../../tree/parts.js';
import type { SyntaxTree } from '../../tree/syntax-tree.js';
import { linesOfText, type Line } from './lines.js';

const BLOCK_BYTES = 4096;

export interface DisputedLines {
  /** For each outcome: what all have at the start as one line, its own lines, and what all have at the end. */
  readonly outcomes: Line[][];
  /** The directives of that start, with which the own lines can be parsed. */
  readonly directives: string;
}

/** `tree` is that of the first outcome, or of a text that it was made from. */
export function disputedLines(texts: Utf8Text[], tree: SyntaxTree): DisputedLines {
  const [head, tail] = commonEnds(texts, tree);
  const first = texts[0]!;
  const [opening, ending] = [first.slice(0, head), first.slice(first.length - tail, first.length)];
  const own = (text: Utf8Text): Line[] =>
    linesOfText(new Utf8Text(text.bytes.subarray(head, text.length - tail)));
  const directives = tree.directives.filter(({ end }) => end <= head);
  return {
    outcomes: texts.map((text) => [
      { text: opening, key: 'start' },
      ...own(text),
      { text: ending, key: 'end' },
    ]),
    directives: directives.map(({ text }) => `${text}\n`).join(''),
  };
}

/** The lengths of what all texts start and end with, in whole items of the top level and less one of those. */
function commonEnds(texts: Utf8Text[], { text, body: { items } }: SyntaxTree): [number, number] {
  const shortest = Math.min(...[text, ...texts].map(({ length }) => length));
  let [head, tail] = [shortest, shortest];
  for (const { view, length } of texts) {
    head = longestRun(head, (done, size) => text.matches(done, view, done, size));
    tail = longestRun(tail, (done, size) =>
      text.matches(text.length - done - size, view, length - done - size, size),
    );
  }
  tail = Math.min(tail, shortest - head);
  const starts = (from: number, step: number): number | undefined => {
    for (let at = from; items[at]; at += step) {
      const { start } = extentOf(items[at]!);
      if (isLineStart(text, start)) return start;
    }
    return undefined;
  };
  const end = starts(indexFrom(items, text.length - tail) + 2, 1) ?? text.length;
  return [starts(indexFrom(items, head) - 2, -1) ?? 0, text.length - end];
}

/** How many bytes, up to a limit, are the same. `matches` compares `size` of them, after those that are `done`. */
function longestRun(limit: number, matches: (done: number, size: number) => boolean): number {
  let done = 0;
  for (const size of [BLOCK_BYTES, 1]) {
    while (done + size <= limit && matches(done, size)) done += size;
  }
  return done;
}
