// What tools do to literals.
import type { Document } from '../../model/document.js';
import type { Literal } from '../../model/terms.js';
import { CARDINALITY } from '../owl.js';
import type { Row, Tool } from '../row.js';
import { nameOf, type Value } from '../values.js';

const INTEGER = /^(?:0|-?[1-9]\d*)$/;
const BOOLEAN = /^(?:true|false)$/;
const FRACTION = String.raw`\.(?:0|\d*[1-9])`;
const JAVA_FLOATING = new RegExp(
  String.raw`^(?:-?(?:0|[1-9]\d{0,6})${FRACTION}|-?[1-9]${FRACTION}E-?[1-9]\d*|-?I.*|NaN)$`,
);
const PYTHON_TIME = /:\d\d(?:\.(?!0{6})\d{6})?(?:[+-]\d\d:\d\d)?$/;

/**
 * How each tool spells the values of a datatype. It gives any other literal of that type this
 * spelling, and leaves the other datatypes alone. `integers` stands for all types of integers.
 */
const SPELLINGS: Readonly<Record<Tool, Readonly<Record<string, RegExp>>>> = {
  'OWL API': { integer: /^[^+]/, boolean: BOOLEAN, double: JAVA_FLOATING, float: JAVA_FLOATING },
  RDF4J: {
    integer: INTEGER,
    boolean: BOOLEAN,
    decimal: new RegExp(String.raw`^-?(?:0|[1-9]\d*)${FRACTION}$`),
    double: new RegExp(String.raw`^-?\d${FRACTION}E(?:0|-?[1-9]\d*)$`),
  },
  rdflib: {
    integers: INTEGER,
    boolean: BOOLEAN,
    decimal: /^-?(?:0|[1-9]\d*)\.\d+$/,
    double: /^-?\d(?:\.\d{0,5}[1-9])?e[+-]\d\d+$/,
    float: new RegExp(String.raw`^-?(?:(?:0|[1-9]\d*)${FRACTION}|\d(?:\.\d+)?e[+-]\d\d+)$`),
    dateTime: PYTHON_TIME,
    time: PYTHON_TIME,
    hexBinary: /^[\da-f]*$/,
    base64Binary: /^\S*$/,
    token: /^(?:\S+(?: \S+)*)?$/,
  },
  rapper: { boolean: BOOLEAN, decimal: /\./, double: /e/i },
};

function kindOf({ datatype }: Literal): string {
  const name = nameOf(datatype);
  return name.slice(name.indexOf(':') + 1);
}

const isInteger = (kind: string): boolean => /(?:integer|int|long|short|byte)$/i.test(kind);

function isSpelledAsBy(tool: Tool, literal: Literal): boolean {
  const kind = kindOf(literal);
  const spellings = SPELLINGS[tool];
  const spelling = Object.hasOwn(spellings, kind)
    ? spellings[kind]
    : isInteger(kind) && spellings.integers;
  return !spelling || spelling.test(literal.value) || valueOf(literal) === undefined;
}

/** The tools that may have written a document: no tool writes a literal that it would respell. */
export function toolsBySpelling(tools: readonly Tool[], { triples }: Document): Tool[] {
  return tools.filter((tool) =>
    triples.all.every(
      ({ object }) => object.kind !== 'literal' || !object.datatype || isSpelledAsBy(tool, object),
    ),
  );
}

const DECIMAL = /^([+-]?)0*(\d*?)(?:\.(\d*?)0*)?$/;
const FLOATING = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;
const DURATION =
  /^(-?)P(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?)?$/;
/** No number or time is longer, and the patterns need not be quick on more. */
const MAX_LENGTH = 200;

/** A text that the literals of one datatype share if they have one value. Undefined if that is unknown. */
function valueOf(literal: Literal): string | undefined {
  const [kind, text] = [kindOf(literal), literal.value];
  if (kind === 'token') return text.trim().replace(/\s+/g, ' ');
  if (kind === 'hexBinary') return text.toLowerCase();
  if (kind === 'base64Binary') return text.replace(/\s/g, '');
  if (text.length > MAX_LENGTH) return undefined;
  if (kind === 'boolean') {
    return /^(?:true|1)$/i.test(text) ? 'true' : /^(?:false|0)$/i.test(text) ? 'false' : undefined;
  }
  if (kind === 'decimal' || isInteger(kind)) {
    const [, sign, whole, fraction = ''] = (/\d/.test(text) && DECIMAL.exec(text)) || [];
    if (whole === undefined || (kind !== 'decimal' && text.includes('.'))) return undefined;
    return `${sign === '-' && whole + fraction ? '-' : ''}${whole}.${fraction}`;
  }
  if (kind === 'double' || kind === 'float') {
    if (!FLOATING.test(text)) return undefined;
    return String(kind === 'float' ? Math.fround(Number(text)) : Number(text));
  }
  if (kind === 'dateTime' || kind === 'time') {
    const [, start, fraction = '', zone = ''] =
      /^(.*\d\d:\d\d:\d\d)(?:\.(\d*?)0*)?(Z|[+-]\d\d:\d\d)?$/.exec(text) ?? [];
    return start && `${start}.${fraction}${zone.replace(/^[+-]00:00/, 'Z')}`;
  }
  const [, sign, ...parts] = (/duration$/i.test(kind) && DURATION.exec(text)) || [];
  const [years, months, days, hours, minutes, seconds] = parts.map((each) => Number(each || 0));
  if (sign === undefined) return undefined;
  return `${sign}${years! * 12 + months!} ${((days! * 24 + hours!) * 60 + minutes!) * 60 + seconds!}`;
}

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

const ESCAPED: Readonly<Record<string, string>> = {
  '\n': 'n',
  '\r': 'r',
  '\t': 't',
  '\b': 'b',
  '\f': 'f',
};

/** A key that a literal shares with most of what tools make of it. */
export function looseKeyOf(literal: Literal): string {
  const { value, language, datatype } = literal;
  if (value.length < MAX_LENGTH && FLOATING.test(value)) return `"${Number(value).toPrecision(7)}`;
  const text = (datatype && valueOf(literal)) ?? value;
  return `${JSON.stringify(text.replace(/[\n\r\t\b\f]/g, (each) => ESCAPED[each]!))}${language.toLowerCase()}`;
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
