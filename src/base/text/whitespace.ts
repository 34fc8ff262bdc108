// What the white space around a token says about its line.
import type { Text } from './utf8.js';

export function characterAt(text: Text, offset: number): string {
  return String.fromCharCode(text.charCodeAt(offset));
}

export function isLineStart(text: Text, offset: number): boolean {
  const before = text.charCodeAt(offset - 1);
  return offset <= 0 || before === 0x0a || before === 0x0d;
}

function countBreaks(text: Text, from: number, step: 1 | -1): number {
  let breaks = 0;
  for (let index = from; ; index += step) {
    const character = characterAt(text, index);
    if (character === '\n' || (character === '\r' && characterAt(text, index + 1) !== '\n')) {
      breaks++;
    } else if (character !== ' ' && character !== '\t' && character !== '\r') return breaks;
  }
}

/** The line breaks in the white space before an offset. Two make a blank line. */
export function breaksBefore(text: Text, offset: number): number {
  return countBreaks(text, offset - 1, -1);
}

export function breaksAfter(text: Text, offset: number): number {
  return countBreaks(text, offset, 1);
}

/** Whether only white space, or any of the characters to ignore, precedes an offset on its line. */
export function startsLine(text: Text, offset: number, ignore = ' \t'): boolean {
  return isLineStart(text, skipBack(text, offset, ignore));
}

/** What precedes an offset on its line. */
export function lineUpTo(text: Text, offset: number): string {
  let start = offset;
  while (!isLineStart(text, start)) start--;
  return text.slice(start, offset);
}

/** The first offset, from some offset on, whose character is none of the given ones. */
export function skipForward(text: Text, offset: number, characters = ' \t'): number {
  let end = offset;
  while (end < text.length && characters.includes(characterAt(text, end))) end++;
  return end;
}

/** Where the run of the given characters starts that ends at an offset. */
export function skipBack(text: Text, offset: number, characters = ' \t'): number {
  let start = offset;
  while (start > 0 && characters.includes(characterAt(text, start - 1))) start--;
  return start;
}

/** Where the next line starts, if only white space follows an offset on its line. */
export function startOfNextLine(text: Text, offset: number): number | undefined {
  const end = skipForward(text, offset);
  if (end === text.length) return end;
  const lineBreak = /^(?:\r\n?|\n)/.exec(characterAt(text, end) + characterAt(text, end + 1));
  return lineBreak ? end + lineBreak[0].length : undefined;
}

/** The white space that a line starts with. */
export function indentOf(line: string): string {
  return /^[ \t]*/.exec(line)![0];
}

export function hasLineBreak(text: string): boolean {
  return /[\r\n]/.test(text);
}

/** How much of a line is looked at. A file may be one line of any length. */
const MAX_COLUMN = 400;

/** What precedes an offset on its line, or the end of that. */
export function lineBefore(text: Text, offset: number): string {
  let start = offset;
  while (!isLineStart(text, start) && start > offset - MAX_COLUMN) start--;
  return text.slice(start, offset);
}
