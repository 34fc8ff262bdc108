import { diffLines, withoutCommonEnds, type Change } from '../../base/lines/line-diff.js';
import type { Line } from './lines.js';

const DIRECTIVE = /^(?:PREFIX|BASE|@prefix|@base) [^>]*>/;

/**
 * The stretches in which two outcomes differ. Code is aligned before comments are: a line that both
 * outcomes have must not stand in two conflicts, where a choice of sides could lose it.
 */
export function hunksBetween(ours: Line[], theirs: Line[]): Change[] {
  const [left, right] = [ours.map(({ key }) => key), theirs.map(({ key }) => key)];
  const hunks: Change[] = [];
  let [oldStart, newStart] = [0, 0];
  const closeGap = (oldEnd: number, newEnd: number): void => {
    const gap = withoutCommonEnds(left, right, { oldStart, oldEnd, newStart, newEnd });
    if (gap.oldStart < gap.oldEnd || gap.newStart < gap.newEnd) hunks.push(gap);
    [oldStart, newStart] = [oldEnd + 1, newEnd + 1];
  };
  for (const [a, b] of alignedCode(codeOf(ours), codeOf(theirs))) {
    if (left[a] === right[b]) closeGap(a, b);
  }
  closeGap(left.length, right.length);
  return hunks;
}

interface Code {
  readonly index: number;
  readonly key: string;
}

/** The lines that are not comments. A directive is the same whatever comment follows it. */
function codeOf(lines: Line[]): Code[] {
  return lines.flatMap(({ text, key }, index) =>
    /^\s*#/.test(text) ? [] : { index, key: DIRECTIVE.exec(text)?.[0] ?? key },
  );
}

function* alignedCode(left: Code[], right: Code[]): Generator<[number, number]> {
  const keys = (code: Code[]): string[] => code.map(({ key }) => key);
  const end = { oldStart: left.length, oldEnd: left.length, newEnd: right.length };
  let [a, b] = [0, 0];
  for (const { oldStart, oldEnd, newEnd } of [...diffLines(keys(left), keys(right)), end]) {
    while (a < oldStart) yield [left[a++]!.index, right[b++]!.index];
    [a, b] = [oldEnd, newEnd];
  }
}
