// Words for syntax errors.
import { PrttlError } from '../../base/errors.js';
import { errorAt, locate } from '../../base/text/location.js';
import type { Text } from '../../base/text/utf8.js';

const CONFLICT_MARKER = /^(?:<{7,}|={7,}|>{7,}|\|{7,})(?: |$)/;

const OTHER_FORMATS: [start: RegExp, name: string][] = [
  [/^\s*<(?:!DOCTYPE html|html[\s>])/i, 'an HTML page'],
  [/^\s*<(?:\?xml|!DOCTYPE|!--|rdf:RDF|[\w:]+\s+xmlns)/, 'RDF/XML'],
  [/^\s*(?:\[\s*)?\{\s*"/, 'JSON-LD'],
  [/^\s*(?:Prefix|Ontology)\s*[(:]/, 'OWL functional or Manchester syntax'],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer'],
];

/** A syntax error, unless there is a likelier cause than the token at which reading stopped. */
export function syntaxError(text: Text, offset: number, message: string): PrttlError {
  const location = locate(text, offset);
  if (CONFLICT_MARKER.test(location.sourceLine)) {
    const advice = 'found a git conflict marker; resolve the conflict first';
    return new PrttlError('conflict-marker', advice, { ...location, column: 1 });
  }
  const head = text.slice(0, 100_000);
  const format = OTHER_FORMATS.find(([start]) => start.test(head))?.[1];
  if (format) {
    const advice = `expected Turtle, found what looks like ${format}`;
    return errorAt(head, head.search(/\S/), 'wrong-format', advice);
  }
  return new PrttlError('syntax', message, location);
}

const NAMED_CHARACTERS = new Map([
  [' ', 'a space'],
  ['\t', 'a tab'],
  ['\n', 'a line break'],
  ['\r', 'a line break'],
  ['\u00A0', 'a no-break space (U+00A0)'],
  ['\uFEFF', 'a byte-order mark (U+FEFF)'],
]);

/** Names the character at an offset, by its number if it cannot be seen. */
export function describeCharacter(text: Text, offset: number): string {
  const codePoint = text.slice(offset, offset + 4).codePointAt(0);
  if (codePoint === undefined) return 'the end of the file';
  const character = String.fromCodePoint(codePoint);
  const number = `U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}`;
  if (/[“”„‘’]/.test(character)) return `a typographic quote (${number})`;
  return (
    NAMED_CHARACTERS.get(character) ?? (/[\p{C}\p{Z}]/u.test(character) ? number : quote(character))
  );
}

/** Quotes the start of a token for a message. */
export function quote(token: string): string {
  const start = /^[^\r\n]{0,40}/u.exec(token)![0];
  const shown = start.length < token.length ? `${start}…` : start;
  return shown.includes('"') ? `'${shown}'` : `"${shown}"`;
}
