// The lexical spaces of XSD's datatypes, from XML Schema 1.1, part 2. RDF trims no white space first.

type Test = (text: string) => boolean;

const YEAR = '-?(?:[1-9]\\d{3,}|0\\d{3})';
const MONTH = '(?:0[1-9]|1[0-2])';
const DAY = '(?:0[1-9]|[12]\\d|3[01])';
const TIME = '(?:(?:[01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(?:\\.\\d+)?|24:00:00(?:\\.0+)?)';
const ZONE = '(?:Z|[+-](?:(?:0\\d|1[0-3]):[0-5]\\d|14:00))';
const NUMBER = '[+-]?(?:\\d+(?:\\.\\d*)?|\\.\\d+)';
const CLOCK = '(?:T(?=.)(?:\\d+H)?(?:\\d+M)?(?:(?:\\d+(?:\\.\\d*)?|\\.\\d+)S)?)?';

function matching(pattern: string): Test {
  const expression = new RegExp(`^(?:${pattern})$`);
  return (text) => expression.test(text);
}

function integer(min?: bigint, max?: bigint): Test {
  return (text) =>
    /^[+-]?\d+$/.test(text) &&
    (min === undefined || BigInt(text) >= min) &&
    (max === undefined || BigInt(text) <= max);
}

const signed = (bits: bigint): Test => integer(-(2n ** (bits - 1n)), 2n ** (bits - 1n) - 1n);
const unsigned = (bits: bigint): Test => integer(0n, 2n ** bits - 1n);

/** A day must also be one that its month has. With no year, February has 29. */
function dated(pattern: string): Test {
  const hasForm = matching(pattern);
  return (text) => {
    if (!hasForm(text)) return false;
    const [, digits = '', month, day] = /^-?(\d*)-(\d\d)-(\d\d)/.exec(text)!;
    const year = Number(digits.slice(-4));
    const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
    const days = [31, isLeap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
    return Number(day) <= days[Number(month) - 1]!;
  };
}

function isBase64(text: string): boolean {
  const digits = text.replaceAll(' ', '');
  const hasForm = /^[A-Za-z\d+/]*(?:[AEIMQUYcgkosw048]=|[AQgw]==)?$/.test(digits);
  return hasForm && digits.length % 4 === 0 && !/^ | $| {2}/.test(text);
}

const FLOATING = matching(`${NUMBER}(?:[Ee][+-]?\\d+)?|[+-]?INF|NaN`);

/** By the local name of each datatype that rules any text out. */
export const LEXICAL_SPACES: ReadonlyMap<string, Test> = new Map(
  Object.entries({
    boolean: matching('true|false|1|0'),
    decimal: matching(NUMBER),
    float: FLOATING,
    double: FLOATING,
    integer: integer(),
    nonNegativeInteger: integer(0n),
    positiveInteger: integer(1n),
    nonPositiveInteger: integer(undefined, 0n),
    negativeInteger: integer(undefined, -1n),
    long: signed(64n),
    int: signed(32n),
    short: signed(16n),
    byte: signed(8n),
    unsignedLong: unsigned(64n),
    unsignedInt: unsigned(32n),
    unsignedShort: unsigned(16n),
    unsignedByte: unsigned(8n),
    date: dated(`${YEAR}-${MONTH}-${DAY}${ZONE}?`),
    dateTime: dated(`${YEAR}-${MONTH}-${DAY}T${TIME}${ZONE}?`),
    dateTimeStamp: dated(`${YEAR}-${MONTH}-${DAY}T${TIME}${ZONE}`),
    time: matching(`${TIME}${ZONE}?`),
    gYear: matching(`${YEAR}${ZONE}?`),
    gYearMonth: matching(`${YEAR}-${MONTH}${ZONE}?`),
    gMonth: matching(`--${MONTH}${ZONE}?`),
    gMonthDay: dated(`--${MONTH}-${DAY}${ZONE}?`),
    gDay: matching(`---${DAY}${ZONE}?`),
    duration: matching(`-?P(?=.)(?:\\d+Y)?(?:\\d+M)?(?:\\d+D)?${CLOCK}`),
    yearMonthDuration: matching('-?P(?=.)(?:\\d+Y)?(?:\\d+M)?'),
    dayTimeDuration: matching(`-?P(?=.)(?:\\d+D)?${CLOCK}`),
    hexBinary: (text: string) => text.length % 2 === 0 && /^[\da-f]*$/i.test(text),
    base64Binary: isBase64,
    language: matching('[a-zA-Z]{1,8}(?:-[a-zA-Z\\d]{1,8})*'),
    normalizedString: (text: string) => !/[\t\n\r]/.test(text),
    token: (text: string) => !/[\t\n\r]|^ | $| {2}/.test(text),
  }),
);
