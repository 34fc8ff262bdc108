// Formats the text of an editor or of Prettier as `prttl --stdin-filepath` would.

import type { FormatOptions } from '../../format/format.js';
import type { Syntax } from '../../options/style.js';
import { isPrttlignored } from '../files/ignore.js';
import { Histories, LAST_COMMIT } from '../history/histories.js';
import { Settings } from './settings.js';

/** The options for a path. They are read anew, so that a changed config counts at once. */
export async function optionsForBuffer(
  path: string,
  syntax: Syntax,
): Promise<FormatOptions | undefined> {
  if (await isPrttlignored(path)) return undefined;
  return { ...(await new Settings().styleOf(path)), syntax };
}

/** Under `keepText`, an editor leaves a file alone unless git would have prttl format it. */
export function keepsItsText(path: string, { keepText }: FormatOptions): boolean {
  if (!keepText) return false;
  const file = new Histories(LAST_COMMIT).of(path);
  return !file || file.history.firstVersionOf(file.name) !== undefined;
}
