// Formats the text of an editor or of Prettier as `prttl --stdin-filepath` would.

import type { FormatOptions } from '../../format/format.js';
import type { Syntax } from '../../options/style.js';
import { isPrttlignored } from '../files/ignore.js';
import { Settings } from './settings.js';

/** The options for a path. They are read anew, so that a changed config counts at once. */
export async function optionsForBuffer(
  path: string,
  syntax: Syntax,
): Promise<FormatOptions | undefined> {
  if (await isPrttlignored(path)) return undefined;
  return { ...(await new Settings().styleOf(path)), syntax };
}
