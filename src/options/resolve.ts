// Turns the options that a caller gives into a complete `Style`: it checks them against the table
// (`table.ts`), spells out shorthands, and fills in the defaults.

import type { Warn } from '../base/errors.js';
import type { Style, StyleOptions, Syntax } from './style.js';
import { DEFAULT_STYLE } from './table.js';
import { checkChoice, checkStyle, invalidOption } from './validate-options.js';

export interface CommonOptions extends StyleOptions {
  /** Called for each warning. Without it, warnings go nowhere. */
  onWarning?: Warn;
}

export const SYNTAXES: readonly Syntax[] = ['turtle', 'trig', 'ntriples', 'nquads'];

export function checkOptions(
  options: Pick<CommonOptions, 'onWarning'>,
  otherKeys: readonly string[],
  defaults: Partial<Style> = {},
): { style: Style; warn: Warn } {
  if (typeof options !== 'object' || (options as unknown) === null || Array.isArray(options)) {
    throw invalidOption('the options must be an object');
  }
  const { onWarning = (): void => undefined } = options;
  if (typeof onWarning !== 'function') throw invalidOption('"onWarning" must be a function');
  const given = checkStyle(options, ['onWarning', ...otherKeys]);
  return { style: completeStyle({ ...defaults, ...given }), warn: onWarning };
}

export function completeStyle(given: Partial<Style>): Style {
  // Headings would reorder files that were formatted topologically before there were any.
  const headings = given.subjectOrder === 'topological' ? 'none' : DEFAULT_STYLE.headings;
  return { ...DEFAULT_STYLE, headings, ...given };
}

export function checkSyntax<T extends Syntax>(syntax: T | undefined, choices: readonly T[]): T {
  return checkChoice(syntax ?? 'turtle', choices, '"syntax"');
}
