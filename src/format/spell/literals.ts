import { numericEscape } from '../../base/text/sanitize.js';
import { DECIMAL, DOUBLE, INTEGER, whole } from '../../model/grammar.js';
import {
  type Iri,
  type Literal,
  XSD_BOOLEAN,
  XSD_DECIMAL,
  XSD_DOUBLE,
  XSD_INTEGER,
} from '../../model/terms.js';

const BARE_TOKENS = new Map<Iri, RegExp>([
  [XSD_BOOLEAN, whole('true|false')],
  [XSD_INTEGER, whole(INTEGER)],
  [XSD_DECIMAL, whole(DECIMAL)],
  [XSD_DOUBLE, whole(DOUBLE)],
]);

// ECHAR
const ESCAPES = new Map([
  ['\b', '\\b'],
  ['\t', '\\t'],
  ['\n', '\\n'],
  ['\f', '\\f'],
  ['\r', '\\r'],
  ['"', '\\"'],
  ['\\', '\\\\'],
  ['"""', '""\\"'],
]);

const SPECIAL = /["\\\x00-\x1f\x7f]/;
const SPECIAL_IN_SHORT = new RegExp(SPECIAL, 'g');
const SPECIAL_IN_LONG = /"""|"$|[\\\x00-\x08\x0b-\x1f\x7f]/g;
const SPECIAL_IN_LONG_CRLF = /"""|"$|\r(?!\n)|[\\\x00-\x08\x0b\x0c\x0e-\x1f\x7f]/g;

/** Whether a literal's text is, by itself, the Turtle token of its datatype. */
export function isBare(literal: Literal): boolean {
  return (
    literal.datatype !== undefined &&
    (BARE_TOKENS.get(literal.datatype)?.test(literal.value) ?? false)
  );
}

/** A string in quotes. With `rawCrLf`, a CR LF in it is written as it is. */
export function quoted(value: string, rawCrLf: boolean): string {
  if (!SPECIAL.test(value)) return `"${value}"`;
  if (!value.includes('\n')) return quotedOnOneLine(value);
  return quotedLong(value, rawCrLf);
}

export function quotedLong(value: string, rawCrLf: boolean): string {
  return `"""${value.replace(rawCrLf ? SPECIAL_IN_LONG_CRLF : SPECIAL_IN_LONG, escape)}"""`;
}

export function quotedOnOneLine(value: string): string {
  return `"${value.replace(SPECIAL_IN_SHORT, escape)}"`;
}

/** Whether an editor that trims lines could change a value in `"""`, or nothing would show there. */
export function isFragile(value: string): boolean {
  return /[^\S\r\n]\r?\n/.test(value) || (value.includes('\n') && value.trim() === '');
}

function escape(special: string): string {
  return ESCAPES.get(special) ?? numericEscape(special);
}
