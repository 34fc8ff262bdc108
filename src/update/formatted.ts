// A text that was formatted is still formatted after an update.

import type { Utf8Text } from '../base/text/utf8.js';
import { characterAt } from '../base/text/whitespace.js';
import { formatToBytes } from '../format/format.js';
import { marginOf } from '../format/print/line-writer.js';
import type { Style, Syntax } from '../options/style.js';
import type { Written, WrittenStatement } from '../parse/spans/written.js';
import { lineBefore } from './habits/gaps.js';

/** Formats an updated text if the old one was formatted. Most old texts are seen not to be at once. */
export async function keptFormatted(
  old: Written,
  updated: Utf8Text,
  syntax: Syntax,
  style: Style,
): Promise<Utf8Text> {
  if (!mayBeFormatted(old, style)) return updated;
  // The warnings of formatting were given when the text was first formatted.
  const format = ({ bytes }: Utf8Text): Promise<Utf8Text> =>
    formatToBytes(bytes, { ...style, syntax }, {}, () => true);
  const wasFormatted = (): Promise<boolean> =>
    format(old.text).then(
      (output) => output.equals(old.text),
      () => false,
    );
  try {
    const formatted = await format(updated);
    return formatted.equals(updated) || (await wasFormatted()) ? formatted : updated;
  } catch (error) {
    if (await wasFormatted()) throw error;
    return updated;
  }
}

/** Looks at what every layout of prttl's has: its kind of directive, and a line for the dot after several predicates. */
function mayBeFormatted(
  { text, directives, statements }: Written,
  { sparqlSyntax, indentation }: Style,
): boolean {
  const endsAsFormatted = ({ groups, close, graph }: WrittenStatement): boolean =>
    groups.length < 2 || lineBefore(text, close) === marginOf(indentation, graph ? 2 : 1);
  return (
    directives.every(({ start }) => (characterAt(text, start) !== '@') === sparqlSyntax) &&
    statements.every(endsAsFormatted)
  );
}
