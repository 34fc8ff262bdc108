// The terminals of the grammar that are made of letters, and which bytes each kind of token may hold.
import * as grammar from '../../model/grammar.js';
import { utf8Length } from '../../base/text/utf8.js';
import { createWord, type Word } from './token-cache.js';
import type { TokenType } from './token.js';

const { PN_CHARS, PN_CHARS_U, PN_PREFIX } = grammar;
const atStart = (source: string): RegExp => new RegExp(`^${source}`);

// PN_LOCAL, except that it may end in dots, which `wordAt` gives back.
const PLX = `(?:%[0-9A-Fa-f]{2}|\\\\[${grammar.LOCAL_ESCAPABLE}])`;
const LOCAL = `(?:[${PN_CHARS_U}:0-9]|${PLX})[${PN_CHARS}.:]*(?:${PLX}[${PN_CHARS}.:]*)*`;
const NAME = atStart(`(?:${PN_PREFIX})?:(?:${LOCAL})?`);
// Most names are like this, and the classes of the full pattern are too large to be fast.
const ASCII_NAME = /^(?:[A-Za-z][\w-]*)?:(?:\w[\w-]*)?$/;
const LABEL = atStart(`_:${grammar.BLANK_LABEL}`);
const TAG = atStart(`@${grammar.LANGUAGE_TAG}(?:--[a-zA-Z]+)?`);
const CASELESS_KEYWORDS: TokenType[] = ['PREFIX', 'BASE', 'VERSION', 'GRAPH'];

/** The word that a run of word bytes starts with, if any. */
export function wordAt(run: string): Word | undefined {
  if (ASCII_NAME.test(run)) return createWord('name', run, run.length);
  if (run.startsWith('_')) return afterSigil('label', LABEL, 2, run);
  if (run.startsWith('@')) return afterSigil('tag', TAG, 1, run);
  const name = /^[A-Za-z]+$/.test(run) ? undefined : NAME.exec(run)?.[0];
  if (name !== undefined) {
    let end = name.length;
    while (name[end - 1] === '.' && name[end - 2] !== '\\') end--;
    return createWord('name', name.slice(0, end), utf8Length(name.slice(0, end)));
  }
  const [letters] = /^[A-Za-z]*/.exec(run)!;
  const type = keywordOf(letters);
  return type && createWord(type, letters, letters.length);
}

function afterSigil(
  type: TokenType,
  pattern: RegExp,
  sigil: number,
  run: string,
): Word | undefined {
  const text = pattern.exec(run)?.[0];
  return text === undefined ? undefined : createWord(type, text.slice(sigil), utf8Length(text));
}

function keywordOf(letters: string): TokenType | undefined {
  if (letters === 'a') return 'a';
  if (letters === 'true' || letters === 'false') return 'boolean';
  return CASELESS_KEYWORDS.find((keyword) => keyword === letters.toUpperCase());
}

const ALL_BYTES = String.fromCharCode(...Array(256).keys());

/** For each byte, whether a pattern takes it. */
function bytesLike(pattern: RegExp): Uint8Array {
  const table = new Uint8Array(256);
  const taken = ALL_BYTES.match(pattern)!.join('');
  for (let index = 0; index < taken.length; index++) table[taken.charCodeAt(index)] = 1;
  return table;
}

export const SPACES = bytesLike(/[ \t\r\n]/g);
export const DIGITS = bytesLike(/\d/g);
export const WORD_BYTES = bytesLike(/[\w:.%\\\x80-\xff-]/g);
export const ENDS_IRI = bytesLike(new RegExp(`[${grammar.NOT_IN_IRI}]`, 'g'));
/** What neither ends a string nor needs an escape there. */
export const PLAIN_IN_STRING = bytesLike(/[^"'\\\x00-\x1f\x7f]/g);
