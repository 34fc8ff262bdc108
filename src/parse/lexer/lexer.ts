import type { PrttlError } from '../../base/errors.js';
import { utf8Length, type Utf8Text } from '../../base/text/utf8.js';
import { joinContinuation } from './comment-continuation.js';
import { unescape } from './escapes.js';
import { describeCharacter, quote, syntaxError } from './syntax-error.js';
import { DIGITS, ENDS_IRI, PLAIN_IN_STRING, SPACES, WORD_BYTES, wordAt } from './terminals.js';
import { createWord, HASH_SEED, TokenCache } from './token-cache.js';
import type { CommentToken, Operator, Punctuation, TokenType } from './token.js';

const TAB = 0x09;
const LF = 0x0a;
const CR = 0x0d;
const QUOTE = 0x22;
const HASH = 0x23;
const APOSTROPHE = 0x27;
const PLUS = 0x2b;
const COMMA = 0x2c;
const MINUS = 0x2d;
const DOT = 0x2e;
const SEMICOLON = 0x3b;
const LESS = 0x3c;
const GREATER = 0x3e;
const AT = 0x40;
const UPPER_E = 0x45;
const OPEN_BRACKET = 0x5b;
const BACKSLASH = 0x5c;
const CLOSE_BRACKET = 0x5d;
const LOWER_E = 0x65;
const FNV_PRIME = 0x01000193;

/** Longer ones first, as `<<(` starts with `<<`. */
const SYMBOLS: (Operator | Punctuation)[] = [
  '^^',
  ')>>',
  '(',
  ')',
  '<<(',
  '<<',
  '>>',
  '{|',
  '|}',
  '{',
  '}',
  '~',
];
const NO_WORD = createWord('unknown', '', 0);

/** Reads one token at a time. The current token lives in its fields, so none is allocated. */
export class Lexer {
  type: TokenType = 'end';
  /** In bytes, as all offsets here. */
  start = 0;
  end = 0;
  previousEnd = 0;
  /** The last name, IRI, label, tag or keyword. */
  word = NO_WORD;
  /** The value of the last string or number; undefined for a string that is spelled as usual. */
  content: string | undefined;
  /** The comments that have been passed and that nobody has taken yet. */
  comments: CommentToken[] = [];
  /** The long strings in which a line starts with `<`, as a conflict marker does. */
  readonly stringsWithAngles: [start: number, end: number][] = [];
  private readonly bytes: Uint8Array;

  constructor(
    readonly text: Utf8Text,
    private readonly words = new TokenCache(),
  ) {
    this.bytes = text.bytes;
  }

  advance(): void {
    const { bytes } = this;
    this.previousEnd = this.end;
    let at = this.end;
    while (at < bytes.length && SPACES[bytes[at]!] === 1) at++;
    if (at < bytes.length && bytes[at] === HASH) at = this.readComments(at);
    this.start = this.end = at;
    this.type = at < bytes.length ? this.readToken(bytes[at]!) : 'end';
  }

  /** A second lexer at the same token, to look ahead with. */
  fork(): Lexer {
    const fork = new Lexer(this.text, this.words);
    fork.end = this.start;
    fork.advance();
    return fork;
  }

  /** The current token, for a message. */
  describe(): string {
    if (this.end === this.start) return describeCharacter(this.text, this.start);
    return quote(this.text.slice(this.start, this.end));
  }

  error(message: string, offset = this.start): PrttlError {
    return syntaxError(this.text, offset, message);
  }

  /** Returns where the next token starts. */
  private readComments(first: number): number {
    const { text, bytes, comments } = this;
    const known = comments.length;
    let at = first;
    while (text.charCodeAt(at) === HASH) {
      const start = at;
      while (at < bytes.length && bytes[at] !== LF && bytes[at] !== CR) at++;
      comments.push({ text: text.slice(start, at).trimEnd(), start, end: at });
      at = skip(this.bytes, SPACES, at);
    }
    if (comments.length > known + 1) joinContinuation(text, comments, known, at);
    return at;
  }

  private readToken(first: number): TokenType {
    switch (first) {
      case SEMICOLON:
        this.end++;
        return ';';
      case COMMA:
        return this.readPunctuation(',');
      case OPEN_BRACKET:
        return this.readPunctuation('[');
      case CLOSE_BRACKET:
        return this.readPunctuation(']');
      case QUOTE:
      case APOSTROPHE:
        return this.readString(first);
      case LESS:
        return this.text.charCodeAt(this.start + 1) === LESS ? this.readSymbol() : this.readIri();
      case DOT:
        return skip(this.bytes, DIGITS, this.start + 1) > this.start + 1
          ? this.readNumeral()
          : this.readPunctuation('.');
      default:
        if (DIGITS[first] === 1 || first === PLUS || first === MINUS) return this.readNumeral();
        return WORD_BYTES[first] === 1 || first === AT ? this.readWord(first) : this.readSymbol();
    }
  }

  private readPunctuation(type: Punctuation): TokenType {
    this.end++;
    return type;
  }

  private readSymbol(): TokenType {
    for (const symbol of SYMBOLS) {
      let length = 0;
      while (
        length < symbol.length &&
        this.text.charCodeAt(this.start + length) === symbol.charCodeAt(length)
      ) {
        length++;
      }
      if (length < symbol.length) continue;
      this.end += length;
      return symbol;
    }
    return this.readUnknown();
  }

  private readWord(first: number): TokenType {
    const { text, bytes, start, words } = this;
    const isWordByte = WORD_BYTES;
    let hash = HASH_SEED ^ first;
    let end = start + 1;
    for (; end < bytes.length; end++) {
      const byte = bytes[end]!;
      if (isWordByte[byte] === 0 && bytes[end - 1] !== BACKSLASH) break;
      hash = Math.imul(hash ^ byte, FNV_PRIME);
    }
    let word = words.find(hash, text, start, end);
    if (!word) {
      const read = wordAt(text.slice(start, end));
      if (!read) return this.readUnknown();
      word = words.add(hash, text, start, end, read);
    }
    this.word = word;
    this.end += word.length;
    return word.type;
  }

  // IRIREF
  private readIri(): TokenType {
    const { text, bytes, start, words } = this;
    let hash = HASH_SEED;
    let end = start + 1;
    for (; end < bytes.length; end++) {
      const byte = bytes[end]!;
      if (ENDS_IRI[byte] === 1 && byte !== BACKSLASH) break;
      hash = Math.imul(hash ^ byte, FNV_PRIME);
    }
    if (this.text.charCodeAt(end) !== GREATER) throw this.unclosedIri(end);
    this.end = end + 1;
    this.word =
      words.find(hash, text, start, end) ??
      words.add(
        hash,
        text,
        start,
        end,
        createWord('iri', unescape(text, start + 1, end, 'iri'), this.end - start),
      );
    return 'iri';
  }

  /** A string is spelled as usual if `quoted` would write it so, with no escape but `\\` and `\"`. */
  private readString(mark: number): TokenType {
    const { text, bytes } = this;
    const quotes = this.hasThree(mark, this.start) ? 3 : 1;
    let isUsual = mark === QUOTE;
    let hasLines = false;
    let hasAngle = false;
    let end = this.start + quotes;
    for (; ; end++) {
      end = skip(bytes, PLAIN_IN_STRING, end);
      const byte = text.charCodeAt(end);
      if (byte === mark && (quotes === 1 || this.hasThree(mark, end))) break;
      if (byte < 0 || (quotes === 1 && (byte === LF || byte === CR))) {
        throw this.unclosedString(quotes, end);
      }
      if (byte === BACKSLASH) {
        const escaped = text.charCodeAt(++end);
        isUsual &&= escaped === BACKSLASH || (escaped === QUOTE && quotes === 1);
      } else if (byte === LF) {
        hasLines = true;
        hasAngle ||= text.charCodeAt(end + 1) === LESS;
      } else if (byte !== QUOTE && byte !== APOSTROPHE) isUsual &&= byte === TAB && quotes === 3;
    }
    this.content =
      isUsual && (quotes === 1 || hasLines)
        ? undefined
        : unescape(text, this.start + quotes, end, 'string');
    this.end = end + quotes;
    if (hasAngle) this.stringsWithAngles.push([this.start, end]);
    return quotes === 1 ? 'string' : 'long-string';
  }

  // INTEGER, DECIMAL and DOUBLE
  private readNumeral(): TokenType {
    const { text } = this;
    const afterSign = (at: number): number =>
      at + Number(text.charCodeAt(at) === PLUS || text.charCodeAt(at) === MINUS);
    const whole = skip(this.bytes, DIGITS, afterSign(this.start));
    const fraction = text.charCodeAt(whole) === DOT ? skip(this.bytes, DIGITS, whole + 1) : whole;
    const isDecimal = fraction > whole + 1;
    if (!isDecimal && whole === afterSign(this.start)) return this.readUnknown();
    const hasE = text.charCodeAt(fraction) === LOWER_E || text.charCodeAt(fraction) === UPPER_E;
    const exponent = hasE ? skip(this.bytes, DIGITS, afterSign(fraction + 1)) : 0;
    const isDouble = hasE && exponent > afterSign(fraction + 1);
    this.end = isDouble ? exponent : isDecimal ? fraction : whole;
    this.content = text.slice(this.start, this.end);
    return isDouble ? 'double' : isDecimal ? 'decimal' : 'integer';
  }

  // The parser reports it, as only the parser knows what was expected.
  private readUnknown(): TokenType {
    const visibleRun = /^[^\p{C}\p{Z}“”„‘’]{0,41}/u;
    this.end += utf8Length(visibleRun.exec(this.text.slice(this.start, this.start + 200))![0]);
    return 'unknown';
  }

  private unclosedIri(end: number): Error {
    const found = describeCharacter(this.text, end);
    const advice = this.text.slice(end, end + 1) === ' ' ? '; in an IRI, write a space as %20' : '';
    return this.error(`expected ">" to close the IRI, found ${found}${advice}`, end);
  }

  private unclosedString(quotes: number, end: number): Error {
    const delimiter = this.text.slice(this.start, this.start + quotes);
    const found = describeCharacter(this.text, end);
    const advice = end < this.text.length ? '; a string of several lines takes """' : '';
    return this.error(`unclosed string: expected a closing ${delimiter}, found ${found}${advice}`);
  }

  private hasThree(mark: number, at: number): boolean {
    return this.text.charCodeAt(at + 1) === mark && this.text.charCodeAt(at + 2) === mark;
  }
}

/** Where the bytes that a table has end. */
function skip(bytes: Uint8Array, table: Uint8Array, start: number): number {
  let at = start;
  while (at < bytes.length && table[bytes[at]!] === 1) at++;
  return at;
}
