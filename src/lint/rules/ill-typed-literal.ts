import { clipped } from '../../base/text/plural.js';
import { Utf8Text } from '../../base/text/utf8.js';
import { quotedOnOneLine } from '../../format/spell/literals.js';
import { Literal } from '../../model/terms.js';
import { XSD } from '../../model/vocabulary.js';
import type { Span } from '../../base/text/edits.js';
import { LEXICAL_SPACES } from '../datatypes.js';
import type { Fault } from '../finding.js';

/** Datatypes that are taken for each other. The first that fits a text is suggested. */
const FAMILIES = [
  ['date', 'dateTime', 'gYearMonth', 'gYear', 'time', 'dateTimeStamp'],
  ['duration', 'dayTimeDuration', 'yearMonthDuration'],
];
const NUMBERS = ['integer', 'decimal', 'double'];

/** Each mends one slip of spelling, and leaves the value that was meant. */
const MENDS: ((text: string) => string)[] = [
  (text) => text.trim(),
  (text) => text.replace(/^(?:true|false)$/i, (word) => word.toLowerCase()),
  (text) => text.replace(/^(\d{4})[/.](\d\d?)[/.](\d\d?)/, '$1-$2-$3'),
  (text) => text.replace(/^(\d{4})(\d\d)(\d\d)(?=T|$)/, '$1-$2-$3'),
  (text) => text.replace(/^(\d{4}-\d\d?-\d\d?) (?=\d)/, '$1T'),
  (text) => (/^\d{4}-|^\d\d?:/.test(text) ? text.replace(/(?<=^|[-T:])\d(?!\d)/g, '0$&') : text),
  (text) => text.replace(/(?<=(?:^|T)\d\d:\d\d)(?=$|[Z+-])/, ':00'),
  (text) => text.replace(/(?<=:\d\d(?:\.\d+)?[+-]\d\d)\d\d$/, ':$&'),
  (text) => text.replace(/^([+-]?\d+)\.0*$/, '$1'),
];

/** `string` and `type` are where the two parts of the literal stand. */
export function literalFault(
  literal: Literal,
  string: Span,
  type: Span,
  source: Utf8Text,
): Fault | undefined {
  const iri = literal.datatype!.value;
  const name = iri.slice(XSD.length);
  const allows = iri.startsWith(XSD) ? LEXICAL_SPACES.get(name) : undefined;
  if (!allows || allows(literal.value)) return undefined;

  const written = source.slice(type.start, type.end);
  const isNumber = /decimal|integer|^(?:unsigned)?(?:long|int|short|byte)$/i.test(name);
  const isDone = (text: string): boolean => allows(text) || (isNumber && /^[+-]?\d+$/.test(text));
  const mended = MENDS.reduce((text, mend) => (isDone(text) ? text : mend(text)), literal.value);
  const other = (isNumber ? NUMBERS : (FAMILIES.find((each) => each.includes(name)) ?? [])).find(
    // XSD allows a year of any length, but `202403` is a month.
    (each) => LEXICAL_SPACES.get(each)!(mended) && (isNumber || !/^-?\d{5}/.test(mended)),
  );
  const retyped = other && written.replace(new RegExp(`${name}(?=>?$)`), other);
  const datatype = allows(mended) ? written : retyped === written ? undefined : retyped;
  return {
    rule: 'ill-typed-literal',
    message: `${quotedOnOneLine(clipped(literal.value, 60))} is no valid xsd:${name}`,
    correction: datatype && `${quotedOnOneLine(mended)}^^${datatype}`,
    // Either the text or the datatype may be the slip.
    isGuess: datatype !== written,
    start: string.start,
    end: type.end,
  };
}
