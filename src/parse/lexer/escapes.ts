import type { Text } from '../../base/text/utf8.js';
import { NOT_IN_IRI } from '../../model/grammar.js';
import { describeCharacter, quote, syntaxError } from './syntax-error.js';

const ESCAPE = /\\(?:u([0-9A-Fa-f]{4})|U([0-9A-Fa-f]{8})|[^]?)/gu;
const FORBIDDEN_IN_IRI = new RegExp(`[${NOT_IN_IRI}]`);

// ECHAR
const CHARACTERS = new Map([
  ['\\t', '\t'],
  ['\\b', '\b'],
  ['\\n', '\n'],
  ['\\r', '\r'],
  ['\\f', '\f'],
  ['\\"', '"'],
  ["\\'", "'"],
  ['\\\\', '\\'],
]);

/** The value of the string or IRI that stands in the text from `start` to `end`. */
export function unescape(text: Text, start: number, end: number, token: 'string' | 'iri'): string {
  const written = text.slice(start, end);
  if (!written.includes('\\')) return written;
  const decode = (
    escape: string,
    short: string | undefined,
    long: string | undefined,
    index: number,
  ): string => {
    const fail = (message: string): never => {
      const before = text.slice(0, start) + written.slice(0, index);
      throw syntaxError(text.slice(0, text.length), before.length, message);
    };
    const digits = short ?? long;
    if (digits === undefined) {
      if (token === 'iri') {
        fail(`expected \\uXXXX or \\UXXXXXXXX in an IRI, found ${quote(escape)}`);
      }
      return (
        CHARACTERS.get(escape) ??
        fail(
          `expected an escape such as \\n or \\uXXXX, found ${quote(escape)}; write a backslash as \\\\`,
        )
      );
    }
    const codePoint = parseInt(digits, 16);
    if (codePoint > 0x10ffff || (codePoint >= 0xd800 && codePoint <= 0xdfff)) {
      fail(`expected a Unicode character, found ${escape}; above U+FFFF, write one \\UXXXXXXXX`);
    }
    const character = String.fromCodePoint(codePoint);
    if (token === 'iri' && FORBIDDEN_IN_IRI.test(character)) {
      fail(`an IRI cannot hold ${describeCharacter(character, 0)}, even as ${escape}`);
    }
    return character;
  };
  return written.replace(ESCAPE, decode);
}
