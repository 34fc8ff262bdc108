// Tells whether a text is formatted, without formatting most texts that are not.
import type { Utf8Text } from '../base/text/utf8.js';
import { characterAt } from '../base/text/whitespace.js';
import { formatToBytes } from '../format/format.js';
import { marginOf } from '../format/print/line-writer.js';
import type { Style, Syntax } from '../options/style.js';
import type { Written, WrittenStatement } from '../parse/spans/written.js';
import { lineBefore } from './habits/gaps.js';

export async function isFormatted(
  written: Written,
  syntax: Syntax,
  style: Style,
): Promise<boolean> {
  const { text } = written;
  return (
    mayBeFormatted(written, style) &&
    (await formatQuietly(text, syntax, style).then(
      (output) => output.equals(text),
      () => false,
    ))
  );
}

/** The warnings of formatting were given when the text was first formatted. */
export function formatQuietly(
  { bytes }: Utf8Text,
  syntax: Syntax,
  style: Style,
): Promise<Utf8Text> {
  return formatToBytes(bytes, { ...style, syntax }, {}, () => true);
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
