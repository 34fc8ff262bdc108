import { blaming, PrttlError } from '../base/errors.js';
import { checkIri, checkPrefixName } from '../model/validate.js';
import { didYouMean } from './did-you-mean.js';
import type { PrefixMap, Style } from './style.js';
import {
  DEFAULT_STYLE,
  MAX_INDENTATION,
  type OptionName,
  OPTIONS,
  type OptionSpec,
} from './table.js';

/** How to call an option in a message: by its key, or by its flag. */
export type NameOption = (name: string) => string;

export function invalidOption(message: string): PrttlError {
  return new PrttlError('invalid-option', message);
}

/** Checks options from any source, and spells out their shorthands and lists. */
export function checkStyle(
  options: object,
  otherKeys: readonly string[] = [],
  nameOption: NameOption = (name) => `"${name}"`,
): Partial<Style> {
  const style: Record<string, unknown> = {};
  const implied: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(options)) {
    if (value === undefined || otherKeys.includes(key)) continue;
    if (!Object.hasOwn(OPTIONS, key)) {
      throw unknownKey(key, [...Object.keys(OPTIONS), ...otherKeys]);
    }
    const spec = OPTIONS[key as OptionName];
    const checked = checkValue(spec, value, nameOption(key));
    if (spec.type !== 'shorthand') {
      style[key] = checked;
      continue;
    }
    const stated: unknown = Reflect.get(options, spec.of);
    if (checked && stated !== undefined && stated !== spec.value) {
      throw invalidOption(`${nameOption(key)} contradicts ${nameOption(spec.of)} ${show(stated)}`);
    }
    implied[spec.of] = checked ? spec.value : DEFAULT_STYLE[spec.of];
  }
  return { ...implied, ...style };
}

export function unknownKey(key: string, known: readonly string[]): PrttlError {
  return invalidOption(`unknown option ${show(key)}${didYouMean(key, known)}`);
}

export function checkChoice<T extends string>(
  value: unknown,
  choices: readonly T[],
  name: string,
): T {
  const choice = choices.find((each) => each === value);
  if (choice !== undefined) return choice;
  const hint = typeof value === 'string' ? didYouMean(value, choices) : '';
  throw invalidOption(`${name} must be one of ${choices.join(', ')}, not ${show(value)}${hint}`);
}

function checkValue(spec: OptionSpec, value: unknown, name: string): unknown {
  switch (spec.type) {
    case 'switch':
    case 'shorthand':
      if (typeof value === 'boolean') return value;
      throw invalidOption(`${name} must be true or false, not ${show(value)}`);
    case 'choice':
      return checkChoice(value, spec.choices, name);
    case 'choices':
      return [value].flat().map((each) => checkChoice(each, spec.choices, name));
    case 'indentation':
      if (value === 'tab' || isWidth(value)) return value;
      throw invalidOption(
        `${name} must be a whole number from 1 to ${MAX_INDENTATION} or "tab", not ${show(value)}`,
      );
    case 'prefixes':
      return checkPrefixMap(value, name);
    case 'names':
      return [value].flat().flatMap((each) => checkNames(each, name));
    case 'patterns':
      return [value].flat().map((each) => checkPattern(each, name));
  }
}

export function isWidth(value: unknown): value is number {
  return Number.isInteger(value) && Number(value) >= 1 && Number(value) <= MAX_INDENTATION;
}

/** Splits at spaces and commas, except in angle brackets. */
export function splitNames(text: string): string[] {
  return text.match(/<[^<>\s]*>|[^\s,]+/g) ?? [];
}

export function isName(text: string): boolean {
  return text === 'a' || text.includes(':') || /^<.*>$/.test(text);
}

function checkNames(value: unknown, name: string): string[] {
  const names = typeof value === 'string' ? splitNames(value) : undefined;
  if (names?.every(isName)) return names;
  const wrong = names?.find((each) => !isName(each)) ?? value;
  throw invalidOption(`${name} takes absolute IRIs and prefixed names, not ${show(wrong)}`);
}

function checkPrefixMap(value: unknown, name: string): PrefixMap {
  if (Object.prototype.toString.call(value) !== '[object Object]') {
    throw invalidOption(`${name} must be an object of namespaces by name, not ${show(value)}`);
  }
  const entries = Object.entries(value as object).map(([prefix, namespace]): [string, string] =>
    blaming(name, () => [checkPrefixName(prefix), checkIri(namespace, true, 'invalid-option')]),
  );
  return Object.fromEntries(entries);
}

function checkPattern(value: unknown, name: string): unknown {
  if (typeof value === 'function' || value instanceof RegExp) return value;
  if (typeof value !== 'string') {
    throw invalidOption(`${name} takes regular expressions, not ${show(value)}`);
  }
  try {
    return new RegExp(value);
  } catch (error) {
    throw invalidOption(`${name}: ${(error as SyntaxError).message}`);
  }
}

function show(value: unknown): string {
  if (typeof value === 'string' || value === null) return JSON.stringify(value);
  if (typeof value === 'object') return Array.isArray(value) ? 'a list' : 'an object';
  return typeof value === 'number' || typeof value === 'boolean' ? String(value) : typeof value;
}
