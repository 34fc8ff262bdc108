import type { Utf8Text } from './utf8.js';
import { Utf8Writer } from './writer.js';

/** A part of a text, by its offsets in bytes. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The bytes of a span give way to `text`. */
export interface Edit extends Span {
  readonly text: string;
}

/** Applies edits, and throws if any overlap. Insertions at one offset stay in the order given. */
export function applyEdits(source: Utf8Text, edits: readonly Edit[]): Utf8Text {
  if (edits.length === 0) return source;
  const writer = new Utf8Writer(source.length + 1024);
  let done = 0;
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (start < done) throw new Error('two edits of a text overlap; this is a bug in prttl');
    writer.copy(source, done, start);
    writer.write(text);
    done = end;
  }
  writer.copy(source, done, source.length);
  return writer.text();
}
