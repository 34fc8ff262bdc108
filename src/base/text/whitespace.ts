// What the white space around a token says about its line.
import type { Text } from './utf8.js';

export function characterAt(text: Text, offset: number): string {
  return String.fromCharCode(text.charCodeAt(offset));
}

function isLineStart(text: Text, offset: number): boolean {
  return offset <= 0 || '\r\n'.includes(characterAt(text, offset - 1));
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
  let start = offset;
  while (start > 0 && ignore.includes(characterAt(text, start - 1))) start--;
  return isLineStart(text, start);
}

/** What precedes an offset on its line. */
export function lineUpTo(text: Text, offset: number): string {
  let start = offset;
  while (!isLineStart(text, start)) start--;
  return text.slice(start, offset);
}
