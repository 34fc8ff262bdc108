// The formats of the graph diff. The flag, its help and the command all derive from this table.
import type { FileDiff } from '../result.js';
import { asJson } from './json.js';
import { asMarkdown } from './markdown.js';
import { asText, type Paint } from './text.js';

/** What a format may need besides the changes. */
export interface OutputOptions {
  /** The most bytes that a format with a size limit may print. */
  readonly maxSize: number;
  readonly paint: Paint;
}

type DiffFormat = (files: readonly FileDiff[], options: OutputOptions) => string;

export const DIFF_FORMATS = {
  text: (files, { paint }) => asText(files, paint),
  markdown: (files, { maxSize }) => asMarkdown(files, maxSize),
  json: asJson,
} satisfies Record<string, DiffFormat>;

export type DiffFormatName = keyof typeof DIFF_FORMATS;
