// Finds the one thing in which two values differ, so that like edits of unlike values can be grouped.

import { withEscapes } from '../../format/spell/invisible.js';
import { quotedOnOneLine } from '../../format/spell/literals.js';
import { localNameOf, stemOf } from '../../model/iri.js';
import { Literal, type Term, XSD_STRING } from '../../model/terms.js';
import { TermDisplay } from '../term-display.js';
import type { ValuePattern } from './result.js';

const MAX_PART = 40;
/** A version such as `1.3.0` is one token, and so is a word. */
const TOKEN = /[\p{L}\p{M}\p{N}_]+(?:[.-][\p{L}\p{N}]+)*|./gsu;
const NUMERIC = /#(?:decimal|double|float|integer|int|long|short|\w+Integer)$/;

export function patternOf(old: Term, now: Term, display: TermDisplay): ValuePattern | undefined {
  if (old.kind === 'iri' && now.kind === 'iri') {
    // Two terms of one namespace have no more in common than any two.
    const isOtherName =
      stemOf(old.value) === stemOf(now.value) && !/\d\.\d/.test(localNameOf(now.value));
    return isOtherName ? undefined : partOf(old.value, now.value);
  }
  if (old.kind !== 'literal' || now.kind !== 'literal') return undefined;
  if (old.datatype !== now.datatype) {
    if (old.value !== now.value && !isSameNumber(old, now)) return undefined;
    const nameOf = ({ datatype, language }: Literal): string =>
      language ? `@${language}` : display.name(datatype ?? XSD_STRING);
    return { what: 'datatype', old: nameOf(old), new: nameOf(now) };
  }
  if (old.language === now.language) return partOf(old.value, now.value);
  const tagOf = ({ language }: Literal): string => (language ? `@${language}` : 'none');
  return old.value === now.value
    ? { what: 'language', old: tagOf(old), new: tagOf(now) }
    : undefined;
}

/** Compares by digits, as two numbers may differ past what a double holds. */
function isSameNumber(...literals: Literal[]): boolean {
  const [a, b] = literals.map(({ value, datatype }) => {
    const parts = /^([+-]?)(\d*)\.?(\d*)(?:e([+-]?\d{1,4}))?$/i.exec(value);
    if (!parts || !NUMERIC.test(datatype?.value ?? '') || !/\d/.test(value)) return undefined;
    const [, sign, whole = '', fraction = '', exponent = '0'] = parts;
    const digits = (whole + fraction).replace(/^0+/, '');
    const scale = digits.length - fraction.length + Number(exponent);
    return digits ? `${sign === '-' ? '-' : ''}${digits.replace(/0+$/, '')}e${scale}` : '0';
  });
  return a !== undefined && a === b;
}

function partOf(old: string, now: string): ValuePattern | undefined {
  const [a, b] = [old.match(TOKEN) ?? [], now.match(TOKEN) ?? []];
  const most = Math.min(a.length, b.length);
  let [start, end] = [0, 0];
  while (start < most && a[start] === b[start]) start++;
  while (start + end < most && a.at(-1 - end) === b.at(-1 - end)) end++;
  const [from, to] = [a, b].map((tokens) => tokens.slice(start, tokens.length - end).join(''));
  if (start + end === 0 || Math.max(from!.length, to!.length) > MAX_PART) return undefined;
  const shown = (text: string): string => withEscapes(quotedOnOneLine(text), 'safe');
  return { what: 'part', old: shown(from!), new: shown(to!) };
}
