import { sum } from '../../base/collections.js';
import { diffLines } from '../../base/lines/line-diff.js';
import { format } from '../../format/format.js';
import type { Style, Syntax } from '../../options/style.js';

// What formatting would do to a text.

/** The lines that a diff would remove and add. */
export async function changedLines(
  text: string,
  syntax: Syntax,
  style: Partial<Style>,
): Promise<number> {
  return differing(text.split('\n'), (await format(text, { ...style, syntax })).split('\n'));
}

/**
 * Counts the changed lines, and counts a moved line twice, so that order matters even where the
 * layout changes every line.
 */
export async function disturbance(
  text: string,
  syntax: Syntax,
  style: Partial<Style>,
): Promise<number> {
  const [before, after] = [
    text.split('\n'),
    (await format(text, { ...style, syntax })).split('\n'),
  ];
  const words = (lines: string[]): string[] =>
    lines.map((line) => line.replace(/[\s;,.[\]()]+/g, '')).filter(Boolean);
  return differing(before, after) + differing(words(before), words(after));
}

function differing(before: string[], after: string[]): number {
  // As in git, lines that one side lacks are set aside first. They would exhaust the search.
  const shared = (lines: string[], others: Set<string>): string[] =>
    lines.filter((line) => others.has(line));
  const [old, now] = [shared(before, new Set(after)), shared(after, new Set(before))];
  const kept =
    old.length - sum(diffLines(old, now).map(({ oldStart, oldEnd }) => oldEnd - oldStart));
  return before.length + after.length - 2 * kept;
}
