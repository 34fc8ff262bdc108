import { Locator } from '../base/text/location.js';
import { Utf8Text } from '../base/text/utf8.js';
import type { LintRule } from '../options/style.js';
import type { Span } from '../base/text/edits.js';

/** Something in a valid text that is nearly certainly a mistake. */
export interface LintFinding {
  rule: LintRule;
  message: string;
  /** Both numbers start at 1, and columns count code points. */
  line: number;
  column: number;
  /** The text that starts there and is at fault. */
  text: string;
  /** What probably belongs in its place. */
  correction?: string;
  /** Set if something else may well have been meant. */
  isGuess?: true;
}

/** A finding before it has a line: its span is in bytes, and its message lacks the correction. */
export interface Fault extends Span, Pick<LintFinding, 'rule' | 'message' | 'correction'> {
  /** The IRI that it is about, if it is about one. */
  readonly iri?: string;
  readonly isGuess?: boolean;
  /** What makes it the same fault in another revision, if that is neither its IRI nor its message. */
  readonly identity?: string;
}

export function located(faults: readonly Fault[], source: Utf8Text): LintFinding[] {
  const locator = new Locator(source);
  return faults
    .toSorted((a, b) => a.start - b.start)
    .map(({ rule, message, correction, isGuess, start, end }): LintFinding => {
      const { line, column } = locator.locate(start);
      const finding = { rule, message, line, column, text: source.slice(start, end) };
      if (correction === undefined) return finding;
      return {
        ...finding,
        message: `${message}; did you mean ${correction}?`,
        correction,
        ...(isGuess && { isGuess }),
      };
    });
}
