import type { Utf8Text } from '../base/text/utf8.js';
import { checkOptions, checkSyntax, type CommonOptions, SYNTAXES } from '../options/resolve.js';
import { isLineBased, lineBreakOf, type PrefixMap, type Syntax } from '../options/style.js';
import { decode, ownCopy, type Utf8Test } from '../parse/decode.js';
import { firstLineBreak } from '../parse/first-line-break.js';
import { parse } from '../parse/parse.js';
import { declarePrefixes } from '../parse/rdfjs/declare.js';
import { render } from './pipeline.js';

export interface FormatOptions extends CommonOptions {
  /** The syntax of the input, Turtle by default. N-Triples become Turtle, and N-Quads TriG. */
  syntax?: Syntax;
  /**
   * The names that namespaces go by. Turtle and TriG get those that they need; N-Triples and
   * N-Quads, which declare none themselves, get all.
   */
  prefixes?: PrefixMap;
}

/**
 * Formats a document, given as text or as the bytes of a file. The result has been read again and
 * found to have the same graph and comments. Rejects with a `PrttlError`.
 */
export async function format(
  input: string | Uint8Array,
  options: FormatOptions = {},
): Promise<string> {
  const syntax = (options as FormatOptions | null)?.syntax;
  const declared = syntax && isLineBased(syntax) ? options.prefixes : undefined;
  const rest = declared ? { ...options, prefixes: undefined } : options;
  return String(await formatToBytes(ownCopy(input), rest, declared));
}

/** As `format`. `declared` are prefixes to add. */
export async function formatToBytes(
  input: string | Uint8Array,
  options: FormatOptions,
  declared: PrefixMap = {},
  isUtf8?: Utf8Test,
): Promise<Utf8Text> {
  const { style, warn } = checkOptions(options, ['syntax']);
  const syntax = checkSyntax(options.syntax, SYNTAXES);
  const source = decode(input, warn, isUtf8);
  const document = parse(source, { ...style, syntax, warn });
  declarePrefixes(document, declared);
  const lineBreak = lineBreakOf(style, firstLineBreak(source) ?? '\n');
  return render(document, { style, warn, source, lineBreak });
}
