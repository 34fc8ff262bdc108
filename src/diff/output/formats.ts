// The formats of the graph diff. The flag, its help and the command all derive from this table.
import type { Report } from '../review/review.js';
import { asHtml } from './html.js';
import { asJson, summaryAsJson } from './json.js';
import { asMarkdown, summaryAsMarkdown } from './markdown.js';
import { asText, type Paint, summaryAsText } from './text.js';

/** What a format may need besides the changes. */
export interface OutputOptions {
  /** The most bytes that a format with a size limit may print. */
  readonly maxSize: number;
  readonly paint: Paint;
}

type Printer = (report: Report, options: OutputOptions) => string;

export interface DiffFormat {
  readonly whole: Printer;
  readonly summary: Printer;
  /** Set if it needs the whole `GraphDiff` of each file. */
  readonly isExact?: true;
  /** Set if it shows the line of each change. */
  readonly hasLines?: true;
}

export const DIFF_FORMATS = {
  text: {
    whole: (report, { paint }) => asText(report, paint),
    summary: (report, { paint }) => summaryAsText(report, paint),
  },
  markdown: {
    whole: (report, { maxSize }) => asMarkdown(report, maxSize),
    summary: (report, { maxSize }) => summaryAsMarkdown(report, maxSize),
    hasLines: true,
  },
  html: {
    whole: (report) => asHtml(report, true),
    summary: (report) => asHtml(report, false),
    hasLines: true,
  },
  json: { whole: asJson, summary: summaryAsJson, isExact: true, hasLines: true },
} satisfies Record<string, DiffFormat>;

export type DiffFormatName = keyof typeof DIFF_FORMATS;
