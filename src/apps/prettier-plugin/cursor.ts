// Prettier keeps the cursor by a diff of characters, which is slow for a whole file and loses a
// statement that has moved. So the plugin tells it which token the cursor is at, in both texts.
import { least } from '../../base/collections.js';
import type { Pair } from '../../base/pair.js';
import { overlap } from '../../compare/match/similarity.js';
import { tokensFrom, type Token } from '../../parse/lexer/token-stream.js';

/** How many words on each side tell equal tokens apart. */
const CONTEXT = 12;

/** The word at or before an offset of a text, and the same word in the formatted text. */
export function wordAtCursor(
  text: string,
  offset: number,
  formatted: string,
): Pair<Token> | undefined {
  const [before, after] = [wordsOf(text), wordsOf(formatted)];
  const known = new Set(after.map((word) => word.text));
  const index = before.findLastIndex((word) => word.start <= offset && known.has(word.text));
  const word = before[index];
  if (!word) return undefined;
  const likeness = (at: number): number => {
    const around = (words: Token[], middle: number): Set<string> =>
      new Set(
        words.slice(Math.max(0, middle - CONTEXT), middle + CONTEXT).map((each) => each.text),
      );
    const sameNeighbours = [-2, -1, 1].filter(
      (step) => before[index + step]?.text === after[at + step]?.text,
    );
    return sameNeighbours.length + overlap(around(before, index), around(after, at));
  };
  const candidates = after.flatMap((each, at) =>
    each.text === word.text ? { each, score: likeness(at) } : [],
  );
  return [word, least(candidates, (a, b) => b.score - a.score).each];
}

function wordsOf(text: string): Token[] {
  return [...tokensFrom(text, 0)].filter((token) => /[\w:]/.test(token.text));
}
