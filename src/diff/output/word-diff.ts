import { sum } from '../../base/collections.js';
import { type Change, diffLines } from '../../base/lines/line-diff.js';
import type { Pair } from '../../base/pair.js';

/** A stretch of a text, and whether the other text lacks it. */
export interface Stretch {
  text: string;
  readonly isChanged: boolean;
}

/** Scripts that are written with no spaces go by their characters. */
const WORD =
  /\\u[0-9A-F]{4}|\\.|[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|[\p{L}\p{N}\p{M}'-]+|\s+|./gsu;

/**
 * Splits two texts into changed and unchanged stretches of words. If they have little in common,
 * nothing is marked.
 */
export function markWords(old: string, now: string): Pair<Stretch[]> {
  const words = [old.match(WORD) ?? [], now.match(WORD) ?? []] as const;
  const changes: Change[] = [];
  for (const change of diffLines(...words)) {
    const last = changes.at(-1);
    // A lone space between two changed words is no common ground.
    if (last && change.oldStart === last.oldEnd + 1 && words[0][last.oldEnd]!.trim() === '') {
      Object.assign(last, { oldEnd: change.oldEnd, newEnd: change.newEnd });
    } else changes.push({ ...change });
  }
  const kept = words[0].length - sum(changes.map(({ oldStart, oldEnd }) => oldEnd - oldStart));
  const marked = 3 * kept > Math.min(words[0].length, words[1].length) ? changes : [];
  return [
    stretchesOf(
      words[0],
      marked.flatMap(({ oldStart, oldEnd }) => [oldStart, oldEnd]),
    ),
    stretchesOf(
      words[1],
      marked.flatMap(({ newStart, newEnd }) => [newStart, newEnd]),
    ),
  ];
}

function stretchesOf(words: readonly string[], borders: number[]): Stretch[] {
  return [0, ...borders]
    .map((start, index) => ({
      text: words.slice(start, borders[index]).join(''),
      isChanged: index % 2 === 1,
    }))
    .filter(({ text }) => text !== '');
}
