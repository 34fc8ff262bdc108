// Merges two edits of one Turtle or TriG text.
// Input: the base, ours and theirs. Output: the merged text, and the conflicts in it.
// Steps:
// 1. Parse the three texts, and bring them to the same IRIs and blank nodes (`align/`).
// 2. Merge the directives, sections, lists and comments (`parts/`).
// 3. Apply the rules, which settle changes or mark them as conflicts (`rules/`).
// 4. Write the result. With conflicts, write it once for each side, and put markers around the
//    lines that differ (`output/`).

import { blaming, type Warn } from '../base/errors.js';
import { pickPresent, three, VERSIONS, type Three, type VersionName } from '../base/three-way.js';
import { IndexedDocument } from '../compare/indexed-document.js';
import { render, type RenderOptions } from '../format/pipeline.js';
import type { Document } from '../model/document.js';
import { blankNodeKeys } from '../options/order-lists.js';
import { checkOptions, checkSyntax, type CommonOptions } from '../options/resolve.js';
import { lineBreakOf } from '../options/style.js';
import { decode, ownCopy } from '../parse/decode.js';
import { firstLineBreak } from '../parse/first-line-break.js';
import { ParsedTerms } from '../parse/lexer/token-cache.js';
import { parse } from '../parse/parse.js';
import { applyRules } from './apply-rules.js';
import type { Conflict } from './conflicts.js';
import { resultFor } from './output/build-document.js';
import { checkMarkers, withMarkers, type Markers } from './output/markers.js';

export type { Conflict };

export interface MergeOptions extends CommonOptions {
  /** The syntax of the three inputs, Turtle by default. */
  syntax?: 'turtle' | 'trig';
  /** How conflicts are marked. */
  markers?: Partial<Markers>;
}

export interface MergeResult {
  /** Formatted and checked. It has git's conflict markers if there are conflicts. */
  text: string;
  conflicts: Conflict[];
}

/**
 * Merges the changes that two sides made to a common base, triple by triple.
 * Rejects with a `PrttlError`, whose message starts with the name of the input if one is at fault.
 */
export async function merge(
  base: string | Uint8Array,
  ours: string | Uint8Array,
  theirs: string | Uint8Array,
  options: MergeOptions = {},
): Promise<MergeResult> {
  const { results, conflicts, output, markers } = mergeDocuments({ base, ours, theirs }, options);

  const marked = conflicts.length > 0 ? await withMarkers(results, output, markers) : undefined;
  if (marked !== undefined) return { text: marked, conflicts };
  return { text: String(await render(results('ours'), output)), conflicts: [] };
}

/**
 * Merges two merge bases into one, for git's recursive merge. A conflict keeps the value of the
 * base, and gets no markers.
 */
export async function mergeAncestors(
  texts: Three<string | Uint8Array>,
  options: MergeOptions,
): Promise<string> {
  const { results, output } = mergeDocuments(texts, options);
  return String(await render(results('base'), output));
}

interface Merged {
  readonly results: (winner: VersionName) => Document;
  readonly conflicts: Conflict[];
  readonly output: RenderOptions;
  readonly markers: Markers;
}

function mergeDocuments(texts: Three<string | Uint8Array>, options: MergeOptions): Merged {
  const { style, warn } = checkOptions(options, ['syntax', 'markers']);
  const syntax = checkSyntax(options.syntax, ['turtle', 'trig']);
  const markers = checkMarkers(options.markers);
  const terms = new ParsedTerms();
  const inputs = three((name) =>
    blaming(name, () => {
      // Nothing that only the base has reaches the result.
      const report = name === 'base' ? (): void => undefined : warn;
      const comments = name === 'base' && style.comments === 'error' ? 'remove' : style.comments;
      const text = decode(ownCopy(texts[name]), report);
      const document = parse(text, { ...style, syntax, comments, terms, warn: report });
      return { document, lineBreak: firstLineBreak(text) };
    }),
  );
  const lineBreak = lineBreakOf(
    style,
    pickPresent(three((name) => inputs[name].lineBreak)) ?? '\n',
  );

  const keys = blankNodeKeys(
    style,
    VERSIONS.map((name) => inputs[name].document),
  );
  const { merge, conflicts } = applyRules(
    three((name) => new IndexedDocument(inputs[name].document, keys)),
    warn,
  );
  const keepsOrder =
    style.keepOrder || [style.subjectOrder, style.blankNodeOrder].includes('input');
  // The order of a merged document is nobody's, so no title is torn from it.
  const report: Warn = (warning) => {
    if (warning.code !== 'torn-title') warn(warning);
  };
  return {
    results: (winner) => resultFor(winner, merge, keepsOrder),
    conflicts,
    output: { style, warn: report, lineBreak },
    markers,
  };
}
