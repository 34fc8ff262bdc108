// What tools do to literals.
import type { Literal } from '../../model/terms.js';
import { CARDINALITY } from '../owl.js';
import type { Row } from '../row.js';
import { ESCAPED, isSpelledAsBy, kindOf, SPELLINGS, valueOf, type Tool } from '../spellings.js';
import { nameOf, type Value } from '../values.js';

/** Tells whether a parser gives the second text for the first. It keeps no entities, and no spelling of tags. */
function isSameMarkup(old: string, saved: string): boolean {
  const [before, after] = [old, saved].map((text) =>
    text
      .replace(/<\/[^<>]*>/g, '')
      .replace(/<[a-z][^<>]*>/gi, (tag) => tag.replace(/\/>$/, '>').replace(/[\s"']/g, ''))
      .match(/&#?\w+;|./gsu),
  );
  const isEntityOf = (one: string, other: string): boolean => one.length > 2 && /^\W$/u.test(other);
  const isSame = (part: string, at: number): boolean =>
    part === after![at] || isEntityOf(part, after![at]!) || isEntityOf(after![at]!, part);
  return !!before && before.length === after?.length && before.every(isSame);
}

/** Makes the test of a row from one that takes two literals. */
function ofLiterals(
  test: (old: Literal, saved: Literal, tools: readonly Tool[], predicate: Value) => boolean,
): Row['changes'] {
  return (old, saved, predicate, { tools }) =>
    old.kind === 'literal' &&
    saved.kind === 'literal' &&
    old.language.toLowerCase() === saved.language.toLowerCase() &&
    test(old, saved, tools, predicate);
}

export const retypedCardinality = ofLiterals(
  (old, saved, _, predicate) =>
    CARDINALITY.test(nameOf(predicate)) &&
    kindOf(saved) === 'nonNegativeInteger' &&
    /^\+?\d+$/.test(old.value) &&
    BigInt(old.value).toString() === saved.value,
);

export const respelled = ofLiterals((old, saved, tools) => {
  if (old.language !== saved.language) {
    return old.value === saved.value && saved.language === saved.language.toLowerCase();
  }
  const value = valueOf(old);
  if (old.datatype !== saved.datatype) {
    // `"1"^^xsd:decimal` is written as `1`.
    return isWrittenBare(old, saved, tools) && kindOf(old) === 'decimal';
  }
  // No pattern says how rdflib spells markup or a duration.
  if (/^(?:HTML|XMLLiteral)$/.test(kindOf(old))) {
    return tools.includes('rdflib') && isSameMarkup(old.value, saved.value);
  }
  if (value === undefined || value !== valueOf(saved)) return false;
  if (/duration$/i.test(kindOf(old))) return tools.includes('rdflib');
  // A floating-point number is printed anew from its value, so even one that fits the pattern can change.
  const kind = kindOf(old);
  const isPrinted = (tool: Tool): boolean =>
    /^(?:double|float)$/.test(kind) && tool !== 'rapper' && kind in SPELLINGS[tool];
  return tools.some(
    (tool) => (isPrinted(tool) || !isSpelledAsBy(tool, old)) && isSpelledAsBy(tool, saved),
  );
});

/** Some tools write a number without its datatype, though its digits then give it another. */
function isWrittenBare(old: Literal, saved: Literal, tools: readonly Tool[]): boolean {
  const writers: Tool[] = kindOf(old) === 'decimal' ? ['OWL API', 'rapper'] : ['rapper'];
  return (
    old.value === saved.value &&
    /^(?:decimal|double)$/.test(kindOf(old)) &&
    kindOf(saved) === (old.value.includes('.') ? 'decimal' : 'integer') &&
    writers.some((tool) => tools.includes(tool))
  );
}

export const lostDatatype = ofLiterals(isWrittenBare);

export const rounded = ofLiterals((old, saved) => {
  const isDouble = kindOf(old) === 'double' && old.datatype === saved.datatype;
  if (!isDouble || valueOf(saved) === undefined || !isSpelledAsBy('rdflib', saved)) return false;
  const [before, after] = [Number(old.value), Number(saved.value)];
  // A double keeps seven digits. Python and JavaScript round a last 5 in different ways.
  const halfStep = 0.5000001 * 10 ** (Math.floor(Math.log10(Math.abs(before))) - 6);
  return before !== after && Math.abs(before - after) <= halfStep;
});

export const shortenedTime = ofLiterals((old, saved) => {
  if (old.datatype !== saved.datatype || !isSpelledAsBy('rdflib', saved)) return false;
  const kind = kindOf(old);
  if (kind === 'date') return old.value.replace(/(?:Z|[+-]\d\d:\d\d)$/, '') === saved.value;
  // A time keeps six digits after the point.
  const [before, after] = [old, saved].map((each) => valueOf(each) ?? '');
  const fractionOf = (time: string): number => Number(`0${/\.\d*/.exec(time)?.[0] ?? ''}`);
  return (
    /^(?:dateTime|time)$/.test(kind) &&
    /\.\d{7}/.test(before!) &&
    before!.replace(/\.\d*/, '') === after!.replace(/\.\d*/, '') &&
    Math.abs(fractionOf(before!) - fractionOf(after!)) < 1e-6
  );
});

/** `"a\nb"` becomes `"anb"`. A line break that was not escaped stays. */
export const lostEscapes = ofLiterals((old, saved) => {
  const [before, after] = [old.value, saved.value];
  const isKept = (character: string, at: number): boolean =>
    after[at] === character || after[at] === ESCAPED[character];
  return (
    old.datatype === saved.datatype &&
    before.length === after.length &&
    before.split('').every(isKept)
  );
});
