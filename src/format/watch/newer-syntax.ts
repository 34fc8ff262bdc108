import { Utf8Text } from '../../base/text/utf8.js';
import { Lexer } from '../../parse/lexer/lexer.js';
import type { TokenType } from '../../parse/lexer/token.js';
import type { Finding, Watched } from './findings.js';

/** What RDF 1.2 added to the `<< >>` and `{| |}` of RDF-star. */
const RDF_1_2_TOKENS = new Set<TokenType>(['~', '<<(', 'VERSION']);

/** Finds the first `<<` or `{|` of an RDF-star file (2021) whose output needs RDF 1.2. */
export function newerSyntax({ document, source, output }: Watched): Finding[] {
  if (!document.terms.hasTripleTerms) return [];
  if (document.directives.version || firstToken(source, isNewer) !== undefined) return [];
  const offset = firstToken(source, (type) => type === '<<' || type === '{|');
  if (offset === undefined || firstToken(output, isNewer) === undefined) return [];
  const message =
    'this file has the syntax of RDF-star (2021), and its output needs RDF 1.2, where each << >> is a reifier of its own; for older readers, use --keep-text';
  return [{ code: 'newer-syntax', message, offset }];
}

/** RDF-star also had at most one block for a triple. */
function isNewer(type: TokenType, previous: TokenType | undefined): boolean {
  return RDF_1_2_TOKENS.has(type) || (type === '{|' && previous === '|}');
}

function firstToken(text: Utf8Text, test: typeof isNewer): number | undefined {
  const lexer = new Lexer(text);
  let previous: TokenType | undefined;
  do {
    lexer.advance();
    if (test(lexer.type, previous)) return lexer.start;
    previous = lexer.type;
  } while (lexer.type !== 'end');
  return undefined;
}
