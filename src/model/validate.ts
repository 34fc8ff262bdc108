// Checks on values that come from a program, so that none can break out of its token.
import { type ErrorCode, PrttlError } from '../base/errors.js';
import { BLANK_LABEL, LANGUAGE_TAG, NOT_IN_IRI, PN_PREFIX, whole } from './grammar.js';
import { hasColonInFirstSegment, isAbsolute } from './iri.js';

const IRI = whole(`[^${NOT_IN_IRI}]*`);
const PREFIX_NAME = whole(`|${PN_PREFIX}`);
const LABEL = whole(BLANK_LABEL);
const TAG = whole(`${LANGUAGE_TAG}(?:--ltr|--rtl)?`);

export function invalid(
  what: string,
  value: unknown,
  code: ErrorCode = 'invalid-term',
): PrttlError {
  const shown = typeof value === 'string' ? JSON.stringify(value.slice(0, 200)) : typeof value;
  return new PrttlError(code, `expected ${what}, found ${shown}`);
}

function isText(value: unknown): value is string {
  return typeof value === 'string' && value.isWellFormed();
}

export function checkText(value: unknown): string {
  if (isText(value)) return value;
  throw invalid('Unicode text', value);
}

export function checkIri(value: unknown, mustBeAbsolute: boolean, code?: ErrorCode): string {
  if (!isText(value) || !IRI.test(value)) {
    throw invalid('an IRI with no space, control character or any of <>"{}|^`\\', value, code);
  }
  if (!isAbsolute(value) && (mustBeAbsolute || hasColonInFirstSegment(value))) {
    throw invalid('an absolute IRI', value, code);
  }
  return value;
}

export function checkPrefixName(value: string): string {
  if (isText(value) && PREFIX_NAME.test(value)) return value;
  throw invalid('a prefix name such as "ex", with no colon', value, 'invalid-option');
}

export function checkLabel(value: unknown): string {
  if (isText(value) && LABEL.test(value)) return value;
  throw invalid('a blank node label that Turtle can write', value);
}

export function checkTag(value: string): string {
  if (TAG.test(value)) return value;
  throw invalid('a language tag such as "en-GB"', value);
}
