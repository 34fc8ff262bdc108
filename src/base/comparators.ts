export type Compare<T> = (a: T, b: T) => number;

/** Compares by Unicode code point, which JavaScript's `<` does not. */
export function compareCodePoints(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let index = 0; index < shared; index++) {
    const left = a.charCodeAt(index);
    const right = b.charCodeAt(index);
    if (left !== right) return codePointRank(left) - codePointRank(right);
  }
  return a.length - b.length;
}

// Surrogates stand for code points above U+FFFF, so they go after every other unit.
function codePointRank(unit: number): number {
  return unit >= 0xd800 && unit <= 0xdfff ? unit + 0x10000 : unit;
}

/** Compares runs of digits as numbers. Texts that tie, as `a1` and `a01` do, go by code point. */
export function compareNaturally(a: string, b: string): number {
  let i = 0;
  let j = 0;
  while (i < a.length && j < b.length) {
    const endA = endOfDigits(a, i);
    const endB = endOfDigits(b, j);
    const bothDigits = endA > i && endB > j;
    const order = bothDigits
      ? compareDigits(a.slice(i, endA), b.slice(j, endB))
      : codePointRank(a.charCodeAt(i)) - codePointRank(b.charCodeAt(j));
    if (order !== 0) return order;
    i = bothDigits ? endA : i + 1;
    j = bothDigits ? endB : j + 1;
  }
  return a.length - i - (b.length - j) || compareCodePoints(a, b);
}

function endOfDigits(text: string, start: number): number {
  let end = start;
  while (end < text.length && text.charCodeAt(end) >= 0x30 && text.charCodeAt(end) <= 0x39) end++;
  return end;
}

function compareDigits(a: string, b: string): number {
  const width = Math.max(a.length, b.length);
  return compareCodePoints(a.padStart(width, '0'), b.padStart(width, '0'));
}

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)$/;

export function isDecimal(text: string): boolean {
  return DECIMAL.test(text);
}

/** Compares numerals by value; decimals exactly, however many digits they have. */
export function compareNumerals(a: string, b: string): number {
  const roughly = Number(a) - Number(b);
  if (roughly || a === b || !isDecimal(a) || !isDecimal(b)) return roughly || 0;
  const [wholeA = '', fractionA = ''] = a.replace(/^[+-]/, '').split('.');
  const [wholeB = '', fractionB = ''] = b.replace(/^[+-]/, '').split('.');
  const places = Math.max(fractionA.length, fractionB.length);
  const order = compareDigits(
    wholeA + fractionA.padEnd(places, '0'),
    wholeB + fractionB.padEnd(places, '0'),
  );
  return a.startsWith('-') ? -order : order;
}

/** Compares item by item. By default a sequence goes before a longer one that it begins. */
export function compareSequences<T>(
  a: readonly T[],
  b: readonly T[],
  compare: Compare<T>,
  first: 'shorter' | 'longer' = 'shorter',
): number {
  const shared = Math.min(a.length, b.length);
  for (let index = 0; index < shared; index++) {
    const order = compare(a[index]!, b[index]!);
    if (order !== 0) return order;
  }
  return first === 'shorter' ? a.length - b.length : b.length - a.length;
}

/** Compares values that may be missing; the missing ones go last. */
export function compareOptional<T>(
  a: T | undefined,
  b: T | undefined,
  compare: Compare<T>,
): number {
  if (a === undefined) return b === undefined ? 0 : 1;
  return b === undefined ? -1 : compare(a, b);
}

/** How many characters two texts start alike. */
export function commonStart(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}
