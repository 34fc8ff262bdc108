import { sum } from '../../base/collections.js';
import { type Change, diffLines } from '../../base/lines/line-diff.js';
import type { Pair } from '../../base/pair.js';
import { numericEscape } from '../../base/text/sanitize.js';

/** A stretch of a line. */
export interface Stretch {
  readonly text: string;
  /** Set if only the old text has it, or only the new. */
  readonly mark?: 'removed' | 'added';
}

/** In prose, an IRI or a prefixed name is one word. Scripts with no spaces go by their characters. */
const WORD =
  /\\u[0-9A-F]{4}|\\.|[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|\w[\w-]{0,30}:[^\s"\\]*[\w/#]|[\p{L}\p{N}\p{M}'_-]+(?:\.\p{N}+)*|\s+|./gsu;
/** Outside a literal, each term is one word, and a name keeps its label. */
const TERM =
  /(?:<[^>\s]*>|"(?:[^"\\]|\\.)*"[^\s(),{}]*|[^\s(),{}“]+)(?: “[^”]*”)?|“[^”]*”|\s+|./gsu;
/** So many words and spaces are kept before a change, and after it. */
const CONTEXT = { before: 12, after: 8 };

/**
 * Merges two values into one run of common, removed and added stretches. Returns undefined if they
 * have little in common.
 */
export function markWords(old: string, now: string): Stretch[] | undefined {
  const pattern = isText(old) && isText(now) ? WORD : TERM;
  const [before, after] = [old.match(pattern) ?? [], now.match(pattern) ?? []];
  const changes: Change[] = [];
  for (const change of diffLines(before, after)) {
    const last = changes.at(-1);
    // A lone space between two changed words is no common ground.
    if (last && change.oldStart === last.oldEnd + 1 && before[last.oldEnd]!.trim() === '') {
      Object.assign(last, { oldEnd: change.oldEnd, newEnd: change.newEnd });
    } else changes.push({ ...change });
  }
  const kept = before.length - sum(changes.map(({ oldStart, oldEnd }) => oldEnd - oldStart));
  const quotes = pattern === WORD ? 2 : 0;
  if (3 * (kept - quotes) <= Math.min(before.length, after.length) - quotes) return undefined;

  const stretches = changes.flatMap(({ oldStart, oldEnd, newStart, newEnd }, index): Stretch[] => {
    const [from, to] = toldApart(
      before.slice(oldStart, oldEnd).join(''),
      after.slice(newStart, newEnd).join(''),
    );
    return [
      { text: before.slice(changes[index - 1]?.oldEnd ?? 0, oldStart).join('') },
      { text: from, mark: 'removed' },
      { text: to, mark: 'added' },
    ];
  });
  stretches.push({ text: before.slice(changes.at(-1)?.oldEnd ?? 0).join('') });
  return stretches.filter(({ text }) => text !== '');
}

/** A shown value is a literal if it starts with a quote, as no class expression does. */
export function isText(value: string): boolean {
  return value.startsWith('"');
}

/** Cuts each unchanged stretch down to the words next to a change. */
export function withContextOnly(stretches: readonly Stretch[]): Stretch[] {
  return stretches.map((stretch, index) => {
    const words = stretch.mark ? [] : stretch.text.match(WORD)!;
    const [isFirst, isLast] = [index === 0, index === stretches.length - 1];
    const [head, tail] = [isFirst ? 0 : CONTEXT.after, isLast ? 0 : CONTEXT.before];
    if (words.length <= head + tail + CONTEXT.after) return stretch;
    const start = isFirst ? '"' : `${words.slice(0, head).join('').trimEnd()} `;
    const end = isLast
      ? stretch.text.slice(stretch.text.lastIndexOf('"'))
      : ` ${words.slice(-tail).join('').trimStart()}`;
    return { text: `${start}…${end}` };
  });
}

/** If two texts differ only in Unicode normalization, shows what is not in the usual form as escapes. */
export function toldApart(old: string, now: string): Pair<string> {
  if (old.normalize() !== now.normalize()) return [old, now];
  const shown = (text: string): string =>
    text === text.normalize()
      ? text
      : text.replace(/[^\0-\x7f]/gu, (each) =>
          /[\p{M}\u1100-\u11ff]/u.test(each) || each !== each.normalize()
            ? numericEscape(each)
            : each,
        );
  return [shown(old), shown(now)];
}
