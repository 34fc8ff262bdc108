import type { Utf8Text } from './utf8.js';
import { Utf8Writer } from './writer.js';

/** The bytes from `start` to `end` of a text give way to `text`. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Applies edits that do not overlap. Insertions at one offset stay in the order given. */
export function applyEdits(source: Utf8Text, edits: readonly Edit[]): Utf8Text {
  if (edits.length === 0) return source;
  const writer = new Utf8Writer(source.length + 1024);
  let done = 0;
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (start > done) writer.copy(source, done, start);
    writer.write(text);
    done = Math.max(done, end);
  }
  writer.copy(source, done, source.length);
  return writer.text();
}
