import type { Warn, Warning } from '../../base/errors.js';
import { Locator } from '../../base/text/location.js';
import { Utf8Text } from '../../base/text/utf8.js';
import type { Document } from '../../model/document.js';
import type { Tree } from '../arrange/tree.js';

export interface Watched {
  readonly document: Document;
  readonly tree: Tree;
  readonly source: Utf8Text;
  readonly output: Utf8Text;
}

/** A warning at an offset of the source. */
export interface Finding extends Pick<Warning, 'code' | 'message'> {
  readonly offset: number;
}

/** So many more places are named in a warning. */
const MAX_LINES_NAMED = 10;

/** Gives one warning for all findings of a kind, at the first, with the lines of the others. */
export function report(findings: readonly Finding[], source: Utf8Text, warn: Warn): void {
  const [first, ...others] = findings.toSorted((a, b) => a.offset - b.offset);
  if (!first) return;
  const locator = new Locator(source);
  const { line, column } = locator.locate(first.offset);
  const lines = others.slice(0, MAX_LINES_NAMED).map(({ offset }) => locator.locate(offset).line);
  const more = others.length > lines.length ? ` and ${others.length - lines.length} more` : '';
  const also =
    lines.length > 0
      ? ` (also on ${lines.length > 1 ? 'lines' : 'line'} ${lines.join(', ')}${more})`
      : '';
  warn({ code: first.code, message: first.message + also, line, column });
}
