// Writes a text again in a random layout, with the same tokens.
import { tokensFrom } from '../../src/parse/lexer/token-stream.js';

const SPACES = [' ', ' ', ' ', '  ', '\n', '\n  ', '\n\t', '\n\n', '\n      '];
const TIGHT = new Set([';', ',', '[', ']', '(', 'iri', '{', '}']);

/** Each kind of gap gets one form, as in a real layout, but for a few slips. */
export function relaid(text, roll) {
  const tokens = [...tokensFrom(text, 0)];
  const forms = new Map();
  const lineBreak = roll(5) === 0 ? '\r\n' : '\n';
  let result = '';
  tokens.forEach((token, index) => {
    const next = tokens[index + 1];
    const isOptional =
      (token.type === ';' && ['.', ']', '|}'].includes(next?.type)) ||
      (token.type === '.' && next?.type === '}' && tokens[index - 1].type !== '>>');
    if (isOptional && roll(2) === 0) return;
    const kind = `${token.type} ${next?.type}`;
    const mayTouch = TIGHT.has(token.type) || TIGHT.has(next?.type);
    const choose = () =>
      mayTouch && roll(4) === 0 && !/^[<>{|]/.test(next?.text) ? '' : SPACES[roll(SPACES.length)];
    if (!forms.has(kind)) forms.set(kind, choose());
    const isTouching = next?.start === token.end;
    result +=
      token.text +
      (isTouching ? '' : roll(12) === 0 ? choose() : forms.get(kind)).replaceAll('\n', lineBreak);
  });
  return result;
}
