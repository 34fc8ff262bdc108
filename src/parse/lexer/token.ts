export type Punctuation = '.' | ';' | ',' | '[' | ']' | '(' | ')' | '{' | '}' | '~';
export type Operator = '<<(' | ')>>' | '<<' | '>>' | '{|' | '|}' | '^^';
type Keyword = 'a' | 'boolean' | 'PREFIX' | 'BASE' | 'VERSION' | 'GRAPH';
type Named = 'iri' | 'name' | 'label' | 'tag';
type Numeral = 'integer' | 'decimal' | 'double';
export type TokenType =
  Punctuation | Operator | Keyword | Named | Numeral | 'string' | 'long-string' | 'unknown' | 'end';

export interface CommentToken {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}
