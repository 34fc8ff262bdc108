// Shows a query or another string of several lines in lines of its own.
import { diffLines } from '../../base/lines/line-diff.js';

const STRING = /"(?:[^"\\]|\\.)*"/gs;
/** A string with fewer lines reads well on one. */
const MIN_LINES = 3;
const UNESCAPED: Readonly<Record<string, string>> = { n: '\n', t: '    ', '"': '"' };

/** Splits a value at the line breaks of its long strings, which get `"""`. A value with none is one line. */
export function linesOfValue(value: string): string[] {
  if (!value.includes('\\n')) return [value];
  const unfolded = value.replace(STRING, (string) => {
    const text = string
      .slice(1, -1)
      .replace(/\\(.)/gs, (escape, letter: string) => UNESCAPED[letter] ?? escape);
    return text.split('\n').length < MIN_LINES ? string : `"""${text}"""`;
  });
  return unfolded.split('\n');
}

/** The runs of lines in which two values differ. Undefined if neither has several lines. */
export function changedLinesOf(
  old: string,
  now: string,
): { old: string[]; new: string[] }[] | undefined {
  const [before, after] = [linesOfValue(old), linesOfValue(now)];
  const changes = before.length + after.length > 2 ? diffLines(before, after) : [];
  // If only a tab has become spaces, the lines look alike, and the values must be shown as they are.
  if (changes.length === 0) return undefined;
  return changes.map(({ oldStart, oldEnd, newStart, newEnd }) => ({
    old: before.slice(oldStart, oldEnd),
    new: after.slice(newStart, newEnd),
  }));
}
