import { statSync } from 'node:fs';
import { readLeniently } from '../../node/files/read.js';
import { Refusal } from '../../node/problem.js';

/**
 * Undoes what Prettier does before any plugin sees a text: it turns all line breaks into LF. In a
 * long string they are part of the value, so they are taken from the file, if there is one.
 */
export function withLineBreaksOf(
  text: string,
  path: string | undefined,
  endOfLine: string,
): string {
  const saved =
    path !== undefined && statSync(path, { throwIfNoEntry: false })?.isFile()
      ? readLeniently(path)
      : undefined;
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
