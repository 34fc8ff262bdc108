import { visible } from '../../../base/text/sanitize.js';
import { pathInside } from '../../../node/files/paths.js';
import type { Problem } from '../../../node/problem.js';

/** Returns the lines of a `.prttlignore` in `directory` that list some files, each under its error. */
export function ignoreLines(invalid: readonly Problem[], directory: string): string[] {
  return invalid.flatMap(({ path, line, message }) => {
    const name = pathInside(directory, path!)!
      .replace(/[\\*?[\]]| $/g, '\\$&')
      // A pattern has no way to write a line break, so any character stands for it.
      .replace(/[\r\n]/g, '?');
    const where = line === undefined ? '' : `line ${line}: `;
    return [`# ${where}${visible(message.replace(/\s*\n\s*/g, ' '))}`, `/${name}`];
  });
}

export function ignoreText(lines: readonly string[]): string {
  const title = '# These files are not valid Turtle. Once one is mended, remove its lines.';
  return [title, '', ...lines, ''].join('\n');
}
