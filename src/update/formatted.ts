// A text that was formatted is still formatted after an update.
import { Utf8Text } from '../base/text/utf8.js';
import { lineBefore } from '../base/text/whitespace.js';
import { formatToBytes } from '../format/format.js';
import { render } from '../format/pipeline.js';
import { marginOf } from '../format/print/line-writer.js';
import type { Document } from '../model/document.js';
import { LAYOUTS } from '../options/layouts.js';
import { lineBreakOf, type Style, type Syntax } from '../options/style.js';
import { firstLineBreak } from '../parse/first-line-break.js';
import { parseTree } from '../tree/parse-tree.js';
import type { Statement } from '../tree/syntax-tree.js';

/** So much of a text shows, for most, that it is not formatted. */
const SAMPLE_BYTES = 30_000;

/** Formats a new text if any of the file's old texts was formatted. */
export async function keptFormatted(
  olds: Utf8Text[],
  updated: Utf8Text,
  syntax: Syntax,
  style: Style,
): Promise<Utf8Text> {
  const candidates = olds.filter((old) => mayBeFormatted(old, syntax, style));
  if (candidates.length === 0) return updated;
  const wasFormatted = async (): Promise<boolean> => {
    for (const old of candidates) if (await isFormatted(old, syntax, style)) return true;
    return false;
  };
  try {
    const formatted = await formatQuietly(updated, syntax, style);
    return formatted.equals(updated) || (await wasFormatted()) ? formatted : updated;
  } catch (error) {
    if (await wasFormatted()) throw error;
    return updated;
  }
}

/** With its `document`, the text is not parsed again. */
export async function isFormatted(
  text: Utf8Text,
  syntax: Syntax,
  style: Style,
  document?: Document,
): Promise<boolean> {
  if (!mayBeFormatted(text, syntax, style)) return false;
  const lineBreak = lineBreakOf(style, firstLineBreak(text) ?? '\n');
  const output = document
    ? render(document, { style, source: text, lineBreak, warn: () => undefined })
    : formatQuietly(text, syntax, style);
  return output.then(
    (each) => each.equals(text),
    () => false,
  );
}

/** The warnings of formatting were given when the text was first formatted. */
function formatQuietly({ bytes }: Utf8Text, syntax: Syntax, style: Style): Promise<Utf8Text> {
  return formatToBytes(bytes, { ...style, syntax }, {}, () => true);
}

/**
 * Looks at the start of a text for what a formatted one has: its kind of directive, and
 * the place of the dot after several predicates.
 */
export function mayBeFormatted(
  whole: Utf8Text,
  syntax: Syntax,
  { sparqlSyntax, indentation, comments, layout }: Style,
): boolean {
  const { dot } = LAYOUTS[layout];
  const head =
    whole.length <= SAMPLE_BYTES
      ? whole
      : Utf8Text.of(/^[^]*\.[ \t]*\r?\n/.exec(whole.slice(0, SAMPLE_BYTES))?.[0] ?? '');
  try {
    const { text, directives, statements, comments: found } = parseTree(head, { syntax });
    const endsAsFormatted = ({ predicates, end, graph }: Statement): boolean => {
      if (predicates.items.length < 2) return true;
      const close = end - predicates.closer!.length;
      if (dot === 'last-line') return /(?:^|\s)$/.test(lineBefore(text, close).slice(-1));
      const depth = Number(graph !== undefined) + Number(dot === 'under-predicates');
      return lineBefore(text, close) === marginOf(indentation, depth);
    };
    return (
      directives.every((each) => each.text.startsWith('@') !== sparqlSyntax) &&
      statements.every(endsAsFormatted) &&
      (comments === 'keep' || found.length === 0)
    );
  } catch {
    // The sample ends inside a long string or a graph.
    return true;
  }
}
