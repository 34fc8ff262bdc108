import type { Warning } from '../../base/errors.js';
import { withoutCommonEnds } from '../../base/lines/line-diff.js';
import type { Pair } from '../../base/pair.js';
import type { Utf8Text } from '../../base/text/utf8.js';
import { named } from '../conflicts.js';
import { linesOfText } from '../output/lines.js';
import { withMarkers } from '../output/markers.js';
import type { MergeResult, Writing } from '../output/writing.js';

export const NOT_TAKEN = 'not taken';
const MAX_NAMED = 3;

/** Says what their side changed of the text that does not combine with what ours changed. */
export function notTaken(what: string): Warning {
  return named(NOT_TAKEN, {
    code: 'not-taken',
    message: `both sides changed it, so ours stays, and this of theirs was not taken: ${what}`,
  });
}

export function summarised(untaken: string[]): string[] {
  const more = untaken.length - MAX_NAMED;
  return more > 1
    ? [...untaken.slice(0, MAX_NAMED), `the layout of ${more} more statements`]
    : untaken;
}

/** Marks two texts of one graph as one conflict. With several, a mix of choices could lose a statement. */
export function stopForLayout(
  texts: Pair<Utf8Text>,
  untaken: string[],
  { markers, lineBreak }: Writing,
): MergeResult | undefined {
  const [ours, theirs] = [linesOfText(texts[0]), linesOfText(texts[1])];
  const whole = { oldStart: 0, oldEnd: ours.length, newStart: 0, newEnd: theirs.length };
  const change = withoutCommonEnds(
    ours.map(({ key }) => key),
    theirs.map(({ key }) => key),
    whole,
  );
  const marked = texts[0].equals(texts[1])
    ? undefined
    : withMarkers([ours, theirs], markers, lineBreak, [change]);
  if (!marked) return undefined;
  const message = `${summarised(untaken).join(', ')}: ours changed it in one way, and theirs changed nothing but this, in another [${NOT_TAKEN}]`;
  const place = {
    subject: undefined,
    predicate: undefined,
    graph: undefined,
    line: marked.hunks[0]!.line,
  };
  return {
    text: marked.text,
    conflicts: [{ reason: 'replaced', rule: NOT_TAKEN, ...place, message }],
  };
}
