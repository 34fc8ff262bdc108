import { type ErrorCode, type Location, PrttlError } from '../errors.js';
import type { Text } from './utf8.js';

const LF = 0x0a;
const CR = 0x0d;

/** Finds the lines of offsets, which must be asked for in ascending order. */
export class Locator {
  private line = 1;
  private lineStart = 0;

  constructor(private readonly text: Text) {}

  locate(offset: number): Location {
    const { text } = this;
    let end = this.endOfLine();
    while (end < text.length) {
      const next = end + (text.charCodeAt(end) === CR && text.charCodeAt(end + 1) === LF ? 2 : 1);
      if (next > offset) break;
      this.line++;
      this.lineStart = next;
      end = this.endOfLine();
    }
    const before = text.slice(this.lineStart, offset);
    return {
      line: this.line,
      column: before.replace(/[\uDC00-\uDFFF]/g, '').length + 1,
      sourceLine: text.slice(this.lineStart, end),
    };
  }

  private endOfLine(): number {
    const { text } = this;
    let end = this.lineStart;
    while (end < text.length && text.charCodeAt(end) !== LF && text.charCodeAt(end) !== CR) end++;
    return end;
  }
}

export function locate(text: Text, offset: number): Location {
  return new Locator(text).locate(offset);
}

export function errorAt(text: Text, offset: number, code: ErrorCode, message: string): PrttlError {
  return new PrttlError(code, message, locate(text, offset));
}
