import { PrttlError, type Warn } from '../base/errors.js';
import { applyEdits } from '../base/text/edits.js';
import { errorAt } from '../base/text/location.js';
import { Utf8Text } from '../base/text/utf8.js';

/** The library returns the output as one JavaScript string, and the graph must fit the default heap. */
export const MAX_INPUT_BYTES = 250_000_000;

export function checkSize(bytes: number): void {
  if (bytes <= MAX_INPUT_BYTES) return;
  const message = `the input is larger than the limit of ${MAX_INPUT_BYTES / 1e6} MB; split it`;
  throw new PrttlError('too-large', message);
}

/** The input as valid UTF-8 with no byte-order mark. No character is ever replaced. */
export function decode(input: string | Uint8Array, warn: Warn, isUtf8 = decodesAsUtf8): Utf8Text {
  if (typeof input !== 'string' && !isBytes(input)) {
    const found = (input as unknown) === null ? 'null' : typeof input;
    throw new PrttlError('invalid-input', `expected a string or a Uint8Array, found ${found}`);
  }
  checkSize(input.length);
  return typeof input === 'string'
    ? Utf8Text.of(checkText(input))
    : decodeBytes(input, warn, isUtf8);
}

/** A caller may reuse its bytes while a promise is pending, and literals point into them. */
export function ownCopy(input: string | Uint8Array): string | Uint8Array {
  return isBytes(input) ? new Uint8Array(input as Uint8Array) : input;
}

// Unlike `instanceof`, this also knows the arrays of another realm.
export function isBytes(value: unknown): boolean {
  return /^\[object Uint8(?:Clamped)?Array\]$/.test(Object.prototype.toString.call(value));
}

function isMarkedUtf16(bytes: Uint8Array): boolean {
  return startsWith(bytes, 0xff, 0xfe) || startsWith(bytes, 0xfe, 0xff);
}

function startsWith(bytes: Uint8Array, ...mark: number[]): boolean {
  return mark.every((byte, index) => bytes[index] === byte);
}

function checkText(input: string): string {
  const text = input.startsWith('\uFEFF') ? input.slice(1) : input;
  if (text.isWellFormed()) return text;
  const message = 'expected Unicode text, found half of a surrogate pair';
  throw errorAt(text, text.search(/\p{Surrogate}/u), 'encoding', message);
}

function decodeBytes(bytes: Uint8Array, warn: Warn, isUtf8: Utf8Test): Utf8Text {
  const refuse = (found: string): Error =>
    errorAt('', 0, 'encoding', `expected UTF-8, found ${found}; save the file as UTF-8`);

  if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
    throw refuse('UTF-32');
  }
  if (startsWith(bytes, 0x1f, 0x8b)) {
    throw errorAt('', 0, 'encoding', 'expected UTF-8, found gzip data; unpack the file first');
  }
  if (isMarkedUtf16(bytes)) {
    const text = decodeStrictly(bytes, bytes[0] === 0xff ? 'utf-16le' : 'utf-16be');
    warn({ code: 'converted-encoding', message: 'converted from UTF-16 to UTF-8' });
    return Utf8Text.of(text);
  }
  // In UTF-16, the other byte of each ASCII character is zero.
  if ((bytes[0] === 0 && bytes[2] === 0) || (bytes[1] === 0 && bytes[3] === 0)) {
    throw refuse('what looks like UTF-16 with no byte-order mark');
  }
  if (!isUtf8(bytes)) throw invalidBytes(bytes, 'utf-8');
  return new Utf8Text(bytes.subarray(startsWith(bytes, 0xef, 0xbb, 0xbf) ? 3 : 0));
}

/** Node has a test that makes no string, but a browser has not. */
export type Utf8Test = (bytes: Uint8Array) => boolean;

function decodesAsUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw invalidBytes(bytes, encoding);
  }
}

function invalidBytes(bytes: Uint8Array, encoding: string): Error {
  const decodeStart = (length: number, fatal: boolean): string =>
    new TextDecoder(encoding, { fatal }).decode(bytes.subarray(0, length), { stream: true });

  // The decoder does not say where it failed, so bisect for the longest start that it accepts.
  let valid = 0;
  for (let invalid = bytes.length + 1; invalid - valid > 1;) {
    const middle = (valid + invalid) >>> 1;
    try {
      decodeStart(middle, true);
      valid = middle;
    } catch {
      invalid = middle;
    }
  }
  const before = decodeStart(valid, true);
  const shown = new TextDecoder(encoding).decode(bytes.subarray(0, valid + 200));
  const cause = likelyCause(encoding, before, bytes, valid);
  return errorAt(shown, before.length, 'encoding', cause);
}

function likelyCause(encoding: string, before: string, bytes: Uint8Array, offset: number): string {
  const name = encoding === 'utf-8' ? 'UTF-8' : 'UTF-16';
  if (offset === bytes.length) {
    return `expected ${name}, found the end of the file in the middle of a character`;
  }
  const found = `expected ${name}, found bytes that are not`;
  if (encoding !== 'utf-8') return `${found}; the file is damaged`;
  const extent = /[^\0-\x7f]/.test(before) ? 'this part of the file' : 'the file';
  // In Western text, letters outside ASCII stand alone; in other scripts they come in runs.
  const around = bytes.subarray(Math.max(0, offset - 2), offset + 5);
  const isRun = around.filter((byte) => byte > 0x7f).length > 3;
  const guess = isRun
    ? 'in a code page such as Windows-1251, GBK or Shift JIS'
    : 'Windows-1252 or Latin-1 (ISO 8859-1)';
  return `${found}; ${extent} is probably ${guess}: convert it to UTF-8`;
}

export function hasByteOrderMark(input: string | Uint8Array): boolean {
  return typeof input === 'string'
    ? input.startsWith('\uFEFF')
    : startsWith(input, 0xef, 0xbb, 0xbf);
}

export function withByteOrderMark(text: Utf8Text): Utf8Text {
  return applyEdits(text, [{ start: 0, end: 0, text: '\uFEFF' }]);
}
