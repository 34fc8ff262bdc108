// Prettier decodes a file and changes its line breaks before any plugin sees it. This finds out
// what that has lost.
import { readFileSync, statSync } from 'node:fs';
import { errorAt } from '../../base/text/location.js';
import { readLeniently } from '../../node/files/read.js';
import { Refusal } from '../../node/problem.js';
import { decode } from '../../parse/decode.js';

/**
 * Undoes what Prettier does before any plugin sees a text: it turns all line breaks into LF. In a
 * long string they are part of the value, so they are taken from the file, if there is one.
 */
export function withLineBreaksOf(
  text: string,
  path: string | undefined,
  endOfLine: string,
): string {
  const saved = isSaved(path) ? readLeniently(path) : undefined;
  if (saved?.replace(/\r\n?/g, '\n') === text) return saved;

  const kinds = new Set(saved?.match(/\r\n?|\n/g));
  if (kinds.size > 1 && /"""|'''/.test(text)) {
    throw new Refusal(
      'the file mixes line endings, which Prettier hides from its plugins; save it first',
    );
  }
  const [lineBreak = endOfLine === 'crlf' ? '\r\n' : '\n'] = kinds;
  return text.replaceAll('\n', lineBreak);
}

/** Prettier reads each byte that is not UTF-8 as U+FFFD, and would save it so. */
export function refuseReplacedBytes(text: string, path: string | undefined): void {
  if (path === undefined || !text.includes('\uFFFD')) return;
  if (isSaved(path) && String(decode(readFileSync(path), () => undefined)).includes('\uFFFD')) {
    return;
  }
  const message =
    'found U+FFFD, which Prettier puts for bytes that are not UTF-8; convert the file to UTF-8, or save it if that character is meant';
  throw errorAt(text, text.indexOf('\uFFFD'), 'encoding', message);
}

/**
 * Asked for a range, Prettier leaves the text as it is, except that it gives all lines one ending.
 * Returns the name of the ending under which no long string changes.
 */
export function endOfLineForRange(source: string): string {
  const kinds = new Set(source.match(/\r\n?|\n/g));
  if (kinds.size > 1 && /"""|'''/.test(source)) {
    throw new Refusal('the file mixes line endings, which Prettier would change; format all of it');
  }
  const [first] = kinds;
  return first === '\r\n' ? 'crlf' : first === '\r' ? 'cr' : 'lf';
}

function isSaved(path: string | undefined): path is string {
  return path !== undefined && (statSync(path, { throwIfNoEntry: false })?.isFile() ?? false);
}
