// The value of a literal, and how each tool spells it.
import type { Document } from '../model/document.js';
import type { Literal } from '../model/terms.js';
import { nameOf } from './values.js';

export type Tool = 'OWL API' | 'rdflib' | 'RDF4J' | 'rapper';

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
export const SPELLINGS: Readonly<Record<Tool, Readonly<Record<string, RegExp>>>> = {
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

export function kindOf({ datatype }: Literal): string {
  const name = nameOf(datatype);
  return name.slice(name.indexOf(':') + 1);
}

const isInteger = (kind: string): boolean => /(?:integer|int|long|short|byte)$/i.test(kind);

export function isSpelledAsBy(tool: Tool, literal: Literal): boolean {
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
export function valueOf(literal: Literal): string | undefined {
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

export const ESCAPED: Readonly<Record<string, string>> = {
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
