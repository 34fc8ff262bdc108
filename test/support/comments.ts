import { Utf8Text } from '../../src/base/text/utf8.js';
import { Lexer } from '../../src/parse/lexer/lexer.js';

const GAPS = [
  ' #@\n',
  '\n#@\n',
  '\n#@\n#@ . ]\n',
  '\n\n#@\n\n',
  '\n#@\n\n',
  '\n\n#@ "\n',
  '#@\n#@\n',
  '\n#\n',
  '\n\n# ---- @\n',
  '\n####\n#@\n',
  ' #@ ===\n',
  '\n\n# Title @\n',
  ' #@\n%#@\n%#@\n',
];

/** Puts numbered comments at random gaps between the tokens of a text. */
export function withComments(source, roll, tag = '') {
  const text = Utf8Text.of(source);
  const lexer = new Lexer(text);
  const rarity = [2, 6, 20][roll(3)];
  let number = 0;
  let result = '';
  do {
    lexer.advance();
    const column = ' '.repeat([...result.slice(-300).split('\n').at(-1)].length + 1);
    const comment = GAPS[roll(GAPS.length)]
      .replaceAll('@', () => tag + number++)
      .replaceAll('%', column);
    result += roll(rarity) === 0 ? comment : text.slice(lexer.previousEnd, lexer.start);
    result += text.slice(lexer.start, lexer.end);
  } while (lexer.type !== 'end');
  return result;
}
