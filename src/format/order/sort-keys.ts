import {
  type Compare,
  compareNumerals,
  compareSequences,
  isDecimal,
} from '../../base/comparators.js';
import type { SortKey } from '../../options/style.js';

interface KeyPart {
  readonly text: string;
  readonly isNumber: boolean;
}

export interface Key {
  /** Which of the sort keys matched. */
  readonly index: number;
  readonly parts: readonly KeyPart[];
}

/** The key that the first matching pattern or function gives an IRI. */
export function keyOf(iri: string, sortKeys: readonly SortKey[]): Key | undefined {
  for (const [index, sortKey] of sortKeys.entries()) {
    const parts = partsOf(iri, sortKey);
    if (parts) return { index, parts: parts.map(toPart) };
  }
  return undefined;
}

export function compareKeys(a: Key, b: Key, compareText: Compare<string>): number {
  const compareParts = (left: KeyPart, right: KeyPart): number => {
    if (left.isNumber !== right.isNumber) return left.isNumber ? -1 : 1;
    return (left.isNumber ? compareNumerals : compareText)(left.text, right.text);
  };
  return a.index - b.index || compareSequences(a.parts, b.parts, compareParts);
}

function partsOf(iri: string, sortKey: SortKey): (string | number | undefined)[] | undefined {
  if (typeof sortKey === 'function') {
    const key = sortKey(iri) ?? undefined;
    return key === undefined ? undefined : [key].flat();
  }
  // A copy starts at the beginning, whatever a global or sticky pattern has matched before.
  return new RegExp(sortKey).exec(iri)?.slice(1);
}

// A group that took no part in the match goes before any number.
function toPart(part: string | number = -Infinity): KeyPart {
  const isNumber = typeof part === 'number' ? !Number.isNaN(part) : isDecimal(part);
  return { text: String(part), isNumber };
}
