import { numericEscape } from '../../base/text/sanitize.js';
import type { Style } from '../../options/style.js';

// Unicode's format and control characters, its spaces but the plain one, its separators of lines and
// paragraphs, and U+FFFD. They are listed, as `\p{…}` would change with the version of Node.
const INVISIBLE = new RegExp(
  '[\\x80-\\xA0\\xAD\\u0600-\\u0605\\u061C\\u06DD\\u070F\\u0890\\u0891\\u08E2\\u1680\\u180E\\u2000-\\u200F' +
    '\\u2028-\\u202F\\u205F-\\u206F\\u3000\\uFEFF\\uFFF9-\\uFFFB\\uFFFD\\u{110BD}\\u{110CD}\\u{13430}-\\u{1343F}' +
    '\\u{1BCA0}-\\u{1BCA3}\\u{1D173}-\\u{1D17A}\\u{E0001}\\u{E0020}-\\u{E007F}]',
  'gu',
);

export function hasInvisible(text: string): boolean {
  return text.search(INVISIBLE) >= 0;
}

/** The text of a string or an IRI, with the further escapes that a style asks for. */
export function withEscapes(text: string, escapes: Style['escapes']): string {
  return escapes === 'safe' ? text.replace(INVISIBLE, numericEscape) : text;
}
