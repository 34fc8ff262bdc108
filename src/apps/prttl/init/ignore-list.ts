import { visible } from '../../../base/text/sanitize.js';
import type { Release } from '../../../init/releases.js';
import { pathInside } from '../../../node/files/paths.js';
import type { Problem } from '../../../node/problem.js';
import { IGNORE_ADVICE } from '../../../parse/diagnostics/file-kinds.js';

/** Returns the lines of a `.prttlignore` in `directory`: each file or folder under its reason. */
export function ignoreLines(
  invalid: readonly Problem[],
  releases: readonly Release[],
  directory: string,
): string[] {
  const errors = invalid.map(({ path, line, message }) => ({
    path: pathInside(directory, path!)!,
    reason: (line === undefined ? '' : `line ${line}: `) + message.replace(IGNORE_ADVICE, ''),
  }));
  return [...errors, ...releases].flatMap(({ path, reason }) => {
    const name = path
      .replace(/[\\*?[\]]| $/g, '\\$&')
      // A pattern has no way to write a line break, so any character stands for it.
      .replace(/[\r\n]/g, '?');
    return [`# ${visible(reason.replace(/\s*\n\s*/g, ' '))}`, `/${name}`];
  });
}

export function ignoreText(lines: readonly string[]): string {
  const title = '# prttl leaves these alone. Once an invalid file is mended, remove its lines.';
  return [title, '', ...lines, ''].join('\n');
}
