import { PrttlError } from '../../base/errors.js';
import { Utf8Text } from '../../base/text/utf8.js';
import { Lexer } from './lexer.js';
import type { TokenType } from './token.js';

export interface Token {
  readonly type: TokenType;
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** The tokens of a string from an offset on, as far as they can be read. For diagnosis, not for parsing. */
export function* tokensFrom(text: string, offset: number): Generator<Token> {
  const lexer = new Lexer(Utf8Text.of(text.slice(offset)));
  try {
    for (let end = offset; ;) {
      lexer.advance();
      if (lexer.end === lexer.start) return;
      const start = end + lexer.text.slice(lexer.previousEnd, lexer.start).length;
      const token = lexer.text.slice(lexer.start, lexer.end);
      end = start + token.length;
      yield { type: lexer.type, text: token, start, end };
    }
  } catch (error) {
    if (!(error instanceof PrttlError)) throw error;
  }
}
