import { getOrCreate, sum } from '../../base/collections.js';
import { diffLines } from '../../base/lines/line-diff.js';
import type { Pair } from '../../base/pair.js';
import { format, type FormatOptions } from '../../format/format.js';
import type { Style } from '../../options/style.js';
import type { Sample } from './sample.js';

// What formatting would do to a text.

/** Returns the share of the lines that a diff would remove. */
export async function changedShare(sample: Sample, options: FormatOptions): Promise<number> {
  const [before, after] = await beforeAndAfter(sample, options);
  return removed(before, after) / (before.length || 1);
}

/**
 * Returns the share of the lines that change. A line that moves counts twice, so that order matters
 * even where the layout changes every line.
 */
export function disturbance(sample: Sample, style: Style): Promise<number> {
  return getOrCreate(sample.trials, JSON.stringify(style), async () => {
    const [before, after] = await beforeAndAfter(sample, style);
    const words = (lines: string[]): string[] =>
      lines.map((line) => line.replace(/[\s;,.[\]()]+/g, '')).filter(Boolean);
    return (removed(before, after) + removed(words(before), words(after))) / (before.length || 1);
  });
}

async function beforeAndAfter(
  { text, file }: Sample,
  options: FormatOptions,
): Promise<Pair<string[]>> {
  const linesOf = (each: string): string[] => each.match(/[^\n]*\n|[^\n]+/g) ?? [];
  return [linesOf(text), linesOf(await format(text, { ...options, syntax: file.syntax }))];
}

function removed(before: string[], after: string[]): number {
  // As in git, lines that one side lacks are set aside first. They would exhaust the search.
  const shared = (lines: string[], others: Set<string>): string[] =>
    lines.filter((line) => others.has(line));
  const [old, now] = [shared(before, new Set(after)), shared(after, new Set(before))];
  const kept =
    old.length - sum(diffLines(old, now).map(({ oldStart, oldEnd }) => oldEnd - oldStart));
  return before.length - kept;
}
