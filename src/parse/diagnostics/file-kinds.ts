// Files that are named `.ttl`, and were never meant to be Turtle.
import { locate } from '../../base/text/location.js';

export const IGNORE_ADVICE = ': to have prttl skip the file, list it in .prttlignore';

/** Each kind is known by the start of the file, or by the line at which reading stopped. */
const KINDS: { name: string; start?: RegExp; line?: RegExp }[] = [
  { name: 'a page with YAML front matter', start: /^---[ \t]*\r?\n(?:.*\r?\n)*?---/ },
  { name: 'a template', line: /\{[%#] ?\w|\{\{.*\}\}|\$\{\w|<%/ },
  { name: 'Notation3 (N3)', line: /\}\s*<?=>?\s|^\s*\{\s*\?\w|^\s*@(?:forAll|forSome|keywords)\b/ },
  { name: 'a template or a query, with variables', line: /(?:^|\s)\?[A-Za-z]\w*(?:\s|$)/ },
  {
    name: 'a Tera Term macro',
    start: /^[ \t]*(?:connect|sendln|wait(?:ln|regex)?|messagebox|getpassword)[ \t]+['"\w]/m,
  },
];

/** Adds to the message of a syntax error what kind of file this seems to be, if it seems to be one. */
export function withFileKind(message: string, text: string, offset: number): string {
  const head = text.slice(0, 4000);
  // Quoted text and comments prove nothing.
  const code = locate(text, offset)
    .sourceLine.slice(0, 1000)
    .replace(/"(?:[^"\\]|\\.)*"?|(?:^|\s)#.*/g, '');
  const isInString = /["']/.test(text.charAt(offset));
  const isAtTop = !/^\s*(?:@prefix|PREFIX|<)/m.test(head.slice(0, offset));
  const kind = KINDS.find(({ start, line }) =>
    start ? isAtTop && start.test(head) : !isInString && line!.test(code),
  );
  if (!kind) return message;
  // The advice on graphs is for Turtle only.
  return `${message.replace(/; graphs need TriG.*/, '')}; this looks like ${kind.name}${IGNORE_ADVICE}`;
}
