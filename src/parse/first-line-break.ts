import type { Utf8Text } from '../base/text/utf8.js';
import { characterAt } from '../base/text/whitespace.js';
import type { LineBreak } from '../options/style.js';
import { Lexer } from './lexer/lexer.js';

/** The first line break of a valid document, if any. Those in strings count only if there is no other. */
export function firstLineBreak(text: Utf8Text): LineBreak | undefined {
  const styleAt = (offset: number): LineBreak =>
    characterAt(text, offset - 1) === '\r' ? '\r\n' : '\n';
  const first = text.bytes.indexOf(0x0a);
  if (first < 0) return undefined;
  const lexer = new Lexer(text);
  for (let next = first; next >= 0;) {
    lexer.advance();
    if (next < lexer.start) return styleAt(next);
    if (next < lexer.end) next = text.bytes.indexOf(0x0a, lexer.end);
  }
  return styleAt(first);
}
