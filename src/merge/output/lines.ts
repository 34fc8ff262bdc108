// The outcomes of a merge as lines that can be mixed. Two lines have the same key only if a parser
// is in the same state at both. So each conflict can be settled either way, whatever the others get.
import { Utf8Text } from '../../base/text/utf8.js';
import { Lexer } from '../../parse/lexer/lexer.js';
import type { TokenType } from '../../parse/lexer/token.js';

export interface Line {
  /** With its line break. It has several if it holds a long string. */
  readonly text: string;
  readonly key: string;
}

export function joined(lines: readonly Line[]): Utf8Text {
  return Utf8Text.of(lines.map(({ text }) => text).join(''));
}

const OPENERS = new Set<TokenType>(['[', '(', '{', '{|', '<<', '<<(']);
const CLOSERS = new Set<TokenType>([']', ')', '}', '|}', '>>', ')>>']);

/** What a parser has read at one level of brackets: its subject, its predicate, and its last token. */
interface Level {
  readonly opener: string;
  words: string[];
  last: string;
}

/** Splits a text in any layout. The key of a line has the subjects and predicates that enclose it. */
export function linesOfText(text: Utf8Text): Line[] {
  const lines: Line[] = [];
  const levels: Level[] = [{ opener: '', words: [], last: '.' }];
  const stateOf = (): string =>
    levels.map(({ opener, words, last }) => `${opener}${words.join(' ')} ${last}`).join('');
  let [start, state] = [0, stateOf()];
  const endLine = (end: number): void => {
    const line = text.slice(start, end);
    lines.push({ text: line, key: `${state}\n${line}` });
    [start, state] = [end, stateOf()];
  };
  const lexer = new Lexer(text);
  /** How many more tokens belong to the directive that is being read. */
  let rest = 0;
  do {
    lexer.advance();
    for (let at = lexer.previousEnd; at < lexer.start; at++) {
      if (text.bytes[at] === 0x0a) endLine(at + 1);
    }
    const [{ type }, level] = [lexer, levels.at(-1)!];
    if (type === 'PREFIX' || type === 'BASE' || type === 'VERSION') {
      rest = type === 'PREFIX' ? 3 : 2;
    }
    if (rest > 0) level.last = --rest === 0 ? '.' : `directive ${rest}`;
    else if (CLOSERS.has(type)) {
      levels.pop();
      if (type === '}') Object.assign(levels.at(-1)!, { words: [], last: '.' });
    } else {
      // Such a bracket must not close before it has a predicate, as `[ ] .` is no statement.
      const needsContent = type === '{|' || (type === '[' && level.last === '.');
      advance(level, type, () =>
        type === 'name' || type === 'iri' || type === 'label' ? lexer.word.value : type,
      );
      if (OPENERS.has(type)) {
        levels.push({
          opener: type,
          words: type === '{' ? [] : [''],
          last: type === '{' ? '.' : needsContent ? 'open' : ';',
        });
      }
    }
  } while (lexer.type !== 'end');
  if (start < text.length) endLine(text.length);
  return lines;
}

function advance(level: Level, type: TokenType, wordOf: () => string): void {
  const { words } = level;
  if (type === '.') words.length = 0;
  else if (type === ';') words.length = 1;
  else if (words.length < 2 && level.opener !== '(') words.push(wordOf());
  const isPunctuation =
    type === '.' || type === ';' || type === ',' || type === '^^' || type === '~';
  // The items of a list need nothing between them.
  if (level.opener === '(') level.last = type === '^^' ? type : ';';
  else {
    level.last = isPunctuation
      ? type
      : level.last === '.'
        ? 'subject'
        : ['subject', 'open', ';'].includes(level.last)
          ? 'verb'
          : 'object';
  }
}
