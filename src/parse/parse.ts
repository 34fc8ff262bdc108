// Reads Turtle, TriG, N-Triples and N-Quads.
// Input: a text. Output: a `Document`, or a located `PrttlError`.
// Steps: `lexer/` cuts the bytes into tokens, `grammar/` builds triples and attaches each comment
// to one, and after a syntax error `diagnostics/` looks for the typo that caused it.

import { PrttlError, type Warn } from '../base/errors.js';
import { locate, Locator } from '../base/text/location.js';
import { plural } from '../base/text/plural.js';
import { utf8Length, Utf8Text, type Text } from '../base/text/utf8.js';
import { createDocument, type Document } from '../model/document.js';
import type { Headings } from '../model/headings.js';
import { describeRenaming, renameClashingPrefixes } from '../model/prefix-clashes.js';
import type { Terms } from '../model/terms.js';
import type { TripleSink } from '../model/triple-set.js';
import { isLineBased, type CommentPolicy, type PrefixMap, type Syntax } from '../options/style.js';
import { locateTypo } from './diagnostics/locate-typo.js';
import { CommentAttacher } from './grammar/attach-comments.js';
import { DocumentParser } from './grammar/document-parser.js';
import { PrefixScope } from './grammar/prefix-scope.js';
import { freshBlanks, TermParser, type BlankSource } from './grammar/term-parser.js';
import { TriplesParser } from './grammar/triples-parser.js';
import { UndeclaredPrefixes } from './grammar/undeclared-prefixes.js';
import { Lexer } from './lexer/lexer.js';
import { ParsedTerms, TokenCache } from './lexer/token-cache.js';

export interface ParseOptions {
  syntax: Syntax;
  comments?: CommentPolicy;
  headings?: Headings;
  /** What to suggest for a prefix that is not declared. */
  prefixes?: PrefixMap;
  warn?: Warn;
  /** Documents that share their terms can be compared term by term. */
  terms?: Terms;
  blanks?: BlankSource;
  /** Where the triples go, if not into the document. */
  triples?: TripleSink;
  /** Makes another parser from the usual parts, such as one that also records spans. */
  parserOf?: (parts: ParserParts) => DocumentParser;
}

export function parse(source: string | Utf8Text, options: ParseOptions): Document {
  const text = typeof source === 'string' ? Utf8Text.of(source) : source;
  const { syntax, warn = () => undefined } = options;
  const { document, parser, scope, tokens, comments, lexer } = setUp(text, options);
  try {
    parser.parse();
  } catch (error) {
    if (error instanceof UndeclaredPrefixes) throw error.knowing(options.prefixes ?? {});
    const mayBeTypo =
      error instanceof PrttlError && error.code === 'syntax' && !isLineBased(syntax);
    if (!mayBeTypo) throw error;
    const indexOf = (offset: number): number => text.slice(0, offset).length;
    const { previous, current, inBraces } = parser.recent;
    const stop = {
      text: String(text),
      offset: indexOf(lexer.start),
      previous: indexOf(previous),
      current: indexOf(current),
      inBraces,
    };
    throw locateTypo(error, stop, (trial) => reachOf(trial, syntax));
  }
  warnOfRenamings(text, document, scope, warn);
  warnOfIllFormed(text, tokens.illFormed, warn);
  warnOfConflicts(text, lexer.stringsWithAngles, warn);
  if (comments.removed > 0) {
    warn({ code: 'comments-removed', message: `removed ${plural(comments.removed, 'comment')}` });
  }
  return document;
}

export interface ParserParts {
  document: Document;
  lexer: Lexer;
  scope: PrefixScope;
  tokens: TermParser;
  comments: CommentAttacher;
}

function setUp(text: Utf8Text, options: ParseOptions): ParserParts & { parser: DocumentParser } {
  const { syntax, terms = new ParsedTerms(), blanks = freshBlanks(terms) } = options;
  const document = createDocument(terms);
  const lexer = new Lexer(text, terms instanceof ParsedTerms ? terms.words : new TokenCache());
  const scope = new PrefixScope(document);
  const tokens = new TermParser(lexer, terms, scope, blanks);
  const comments = new CommentAttacher(
    lexer,
    document,
    options.comments ?? 'keep',
    options.headings ?? 'none',
  );
  const parts = { document, lexer, scope, tokens, comments };
  if (options.parserOf) return { ...parts, parser: options.parserOf(parts) };
  const triples = new TriplesParser(tokens, comments, document, options.triples);
  return {
    ...parts,
    parser: new DocumentParser(lexer, tokens, triples, scope, comments, document, syntax),
  };
}

/** The offset at which a text stops being valid; its length if it is valid, or the start of that. */
function reachOf(text: string, syntax: Syntax): number {
  const { parser, lexer } = setUp(Utf8Text.of(text), { syntax, comments: 'remove' });
  try {
    parser.parse();
  } catch (error) {
    if (!(error instanceof PrttlError)) throw error;
  }
  return lexer.text.slice(0, lexer.start).length;
}

function warnOfRenamings(
  text: Text,
  { directives }: Document,
  scope: PrefixScope,
  warn: Warn,
): void {
  const locator = new Locator(text);
  const renamings = renameClashingPrefixes(directives.prefixes)
    .map((renaming) => ({ renaming, offset: scope.offsets.get(renaming.prefix)! }))
    .sort((a, b) => a.offset - b.offset);
  for (const { renaming, offset } of renamings) {
    const { line, column } = locator.locate(offset);
    warn({ code: 'prefix-renamed', message: describeRenaming(renaming), line, column });
  }
}

function warnOfIllFormed(text: Text, offsets: number[], warn: Warn): void {
  if (offsets.length === 0) return;
  const { line, column } = locate(text, offsets[0]!);
  const more = offsets.length > 1 ? ` (and ${offsets.length - 1} more)` : '';
  const message = `this literal${more} is ill-formed: rdf:langString and rdf:dirLangString are never written out; give it a language tag instead`;
  warn({ code: 'ill-formed-literal', message, line, column });
}

/** Git's markers inside a long string are valid Turtle, and would be committed as its text. */
function warnOfConflicts(text: Text, strings: [number, number][], warn: Warn): void {
  const locator = new Locator(text);
  for (const [start, end] of strings) {
    const string = text.slice(start, end);
    const first = string.search(/^<{7,}(?: |$)/m);
    const middle = first < 0 ? -1 : string.slice(first).search(/^={7,}$/m);
    if (middle < 0 || !/^>{7,}(?: |$)/m.test(string.slice(first + middle))) continue;
    const { line, column } = locator.locate(start + utf8Length(string.slice(0, first)));
    const message =
      'this long string holds git conflict markers; resolve the conflict, unless they are meant as text';
    warn({ code: 'conflict-in-string', message, line, column });
  }
}
