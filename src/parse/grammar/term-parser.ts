import { getOrCreate } from '../../base/collections.js';
import { errorAt, locate } from '../../base/text/location.js';
import { utf8Length } from '../../base/text/utf8.js';
import {
  type Blank,
  type Iri,
  type Literal,
  RDF_TYPE,
  type Resource,
  type Term,
  type Terms,
  type TripleTerm,
  XSD_BOOLEAN,
  XSD_DECIMAL,
  XSD_DOUBLE,
  XSD_INTEGER,
} from '../../model/terms.js';
import { RDF } from '../../model/vocabulary.js';
import type { Lexer } from '../lexer/lexer.js';
import type { TokenType } from '../lexer/token.js';
import type { PrefixScope } from './prefix-scope.js';
import { undeclaredPrefixes } from './undeclared-prefixes.js';

export const MAX_BRACKET_DEPTH = 1000;

const TAGGED_DATATYPES = new Set([`${RDF}langString`, `${RDF}dirLangString`]);

/** Where the parser gets its blank nodes from. */
export interface BlankSource {
  labelled(label: string): Blank;
  /** Called for each node without a label, in the order of the text. */
  anonymous(): Blank;
}

export function freshBlanks(terms: Terms): BlankSource {
  const byLabel = new Map<string, Blank>();
  return {
    labelled: (label) => getOrCreate(byLabel, label, () => terms.blank(label)),
    anonymous: () => terms.blank(),
  };
}

/** The part of the grammar that reads single terms, and the token handling that all parts use. */
export class TermParser {
  /** The offsets of the literals whose datatype needs a language tag. */
  readonly illFormed: number[] = [];
  private depth = 0;

  constructor(
    protected readonly lexer: Lexer,
    private readonly terms: Terms,
    private readonly scope: PrefixScope,
    readonly blanks: BlankSource,
  ) {}

  get previousEnd(): number {
    return this.lexer.previousEnd;
  }

  /** The type of the current token. Where it is tested several times, this is faster than `at`. */
  get type(): TokenType {
    return this.lexer.type;
  }

  at(type: TokenType): boolean {
    return this.lexer.type === type;
  }

  accept(type: TokenType): boolean {
    if (this.lexer.type !== type) return false;
    this.lexer.advance();
    return true;
  }

  expect(type: TokenType, expected?: string): void {
    if (!this.accept(type)) throw this.unexpected(expected ?? `"${type}"`);
  }

  /** Reads a word of the given type, and returns its value. */
  word(type: TokenType, expected?: string): string {
    const { value } = this.lexer.word;
    this.expect(type, expected);
    return value;
  }

  unexpected(expected: string, advice?: string): Error {
    const { lexer } = this;
    const message = `expected ${expected}, found ${lexer.describe()}${advice ? `; ${advice}` : ''}`;
    return lexer.error(message, this.at('end') ? lexer.previousEnd : lexer.start);
  }

  /** The error for a token that follows a complete object with no punctuation between them. */
  missingPunctuation(closer: TokenType): Error {
    const { text, previousEnd, start } = this.lexer;
    const { line } = locate(text, previousEnd);
    const onNextLine = locate(text, start).line > line;
    const advice = `is a "${closer}" or ";" missing at the end of line ${line}?`;
    return this.unexpected(`"${closer}", ";" or ","`, onNextLine ? advice : undefined);
  }

  /** Reads an opening bracket. */
  open(): void {
    if (++this.depth > MAX_BRACKET_DEPTH) {
      const message = `brackets are nested more than ${MAX_BRACKET_DEPTH} deep; give some of the nodes labels`;
      throw errorAt(this.lexer.text, this.lexer.start, 'too-deep', message);
    }
    this.lexer.advance();
  }

  close(bracket: TokenType): void {
    this.depth--;
    this.expect(bracket);
  }

  iri(expected: string): Iri {
    const { lexer } = this;
    if (lexer.type !== 'name' && lexer.type !== 'iri') throw this.unexpected(expected);
    const iri = this.scope.iriOf(lexer.word);
    if (!iri) throw this.undeclaredPrefix();
    lexer.advance();
    return iri;
  }

  verb(): Iri {
    if (this.lexer.type !== 'a') return this.iri('a predicate');
    this.lexer.advance();
    return RDF_TYPE;
  }

  /** An IRI, a labelled blank node or `[]`. */
  resource(expected: string): Resource {
    if (this.at('label')) return this.blanks.labelled(this.word('label'));
    if (!this.accept('[')) return this.iri(expected);
    this.expect(']', '"]" (a blank node cannot have properties here)');
    return this.blanks.anonymous();
  }

  /** Any object that states no triple of its own. */
  term(expected: string): Term {
    switch (this.lexer.type) {
      case 'name':
      case 'iri':
        return this.iri(expected);
      case 'string':
      case 'long-string':
        return this.quotedLiteral();
      case 'integer':
        return this.numeral(XSD_INTEGER);
      case 'decimal':
        return this.numeral(XSD_DECIMAL);
      case 'double':
        return this.numeral(XSD_DOUBLE);
      case 'boolean':
        return this.terms.typed(this.word('boolean'), XSD_BOOLEAN);
      case '<<(':
        return this.tripleTerm();
      default:
        return this.resource(expected);
    }
  }

  /** The value of a short string. */
  string(expected: string): string {
    const { text, start, end, content = text } = this.lexer;
    this.expect('string', expected);
    return this.terms.literal(content, '', undefined, start, end).value;
  }

  private numeral(datatype: Iri): Literal {
    const literal = this.terms.typed(this.lexer.content!, datatype);
    this.lexer.advance();
    return literal;
  }

  private quotedLiteral(): Literal {
    const { text, start, end, content = text } = this.lexer;
    this.lexer.advance();
    const datatype = this.accept('^^') ? this.iri('a datatype') : undefined;
    if (datatype && TAGGED_DATATYPES.has(datatype.value)) this.illFormed.push(start);
    const language = !datatype && this.at('tag') ? this.tag() : '';
    return this.terms.literal(content, language, datatype, start, end);
  }

  private tag(): string {
    const tag = this.lexer.word.value;
    if (tag.includes('--') && !tag.endsWith('--ltr') && !tag.endsWith('--rtl')) {
      throw this.unexpected('the direction "--ltr" or "--rtl"');
    }
    return this.word('tag');
  }

  private tripleTerm(): TripleTerm {
    this.open();
    const subject = this.resource('an IRI or a blank node');
    const term = this.terms.tripleTerm(subject, this.verb(), this.term('an object'));
    this.close(')>>');
    return term;
  }

  private undeclaredPrefix(): Error {
    const { text, start, word } = this.lexer;
    const afterPrefix = start + utf8Length(word.value.slice(0, word.value.indexOf(':') + 1));
    if (text.slice(afterPrefix, afterPrefix + 2) === '//') {
      return this.lexer.error('expected "<" before this IRI; a full IRI stands in angle brackets');
    }
    const error = this.lexer.error('');
    return error.code === 'syntax' ? undeclaredPrefixes(this.lexer, this.scope) : error;
  }
}
