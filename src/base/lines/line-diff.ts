import { diffArrays } from 'diff';
import { longestAscending } from '../collections.js';

/** The lines from `oldStart` to `oldEnd` give way to those from `newStart` to `newEnd`. */
export interface Change {
  oldStart: number;
  oldEnd: number;
  newStart: number;
  newEnd: number;
}

/** Myers' algorithm takes quadratic time, so a stretch that needs more edits is replaced whole. */
const MAX_EDITS = 100;
const MAX_SPLITS = 6;
const REPEATED = -1;

/**
 * The differences between two texts, in near-linear time even if every line has moved.
 * The work is split at lines that are unique on both sides, as in a patience diff.
 */
export function diffLines(before: readonly string[], after: readonly string[]): Change[] {
  const changes: Change[] = [];

  const compare = (stretch: Change, splits: number): void => {
    const range = withoutCommonEnds(before, after, stretch);
    let { oldStart, newStart } = range;
    const { oldEnd, newEnd } = range;
    if (oldStart === oldEnd && newStart === newEnd) return;
    const size = Math.min(oldEnd - oldStart, newEnd - newStart);
    const anchors = size > 0 && splits < MAX_SPLITS ? anchorsIn(before, after, range) : [];
    if (anchors.length === 0) {
      changes.push(...(size > 1 ? shortestEdits(before, after, range) : [range]));
      return;
    }
    for (const [oldLine, newLine] of [...anchors, [oldEnd, newEnd] as const]) {
      compare({ oldStart, oldEnd: oldLine, newStart, newEnd: newLine }, splits + 1);
      oldStart = oldLine + 1;
      newStart = newLine + 1;
    }
  };

  compare({ oldStart: 0, oldEnd: before.length, newStart: 0, newEnd: after.length }, 0);
  return changes;
}

export function withoutCommonEnds(
  before: readonly string[],
  after: readonly string[],
  range: Change,
): Change {
  let { oldStart, oldEnd, newStart, newEnd } = range;
  while (oldStart < oldEnd && newStart < newEnd && before[oldStart] === after[newStart]) {
    oldStart++;
    newStart++;
  }
  while (oldStart < oldEnd && newStart < newEnd && before[oldEnd - 1] === after[newEnd - 1]) {
    oldEnd--;
    newEnd--;
  }
  return { oldStart, oldEnd, newStart, newEnd };
}

type Anchor = readonly [oldLine: number, newLine: number];

function anchorsIn(before: readonly string[], after: readonly string[], range: Change): Anchor[] {
  const oldLines = uniqueLines(before, range.oldStart, range.oldEnd);
  const pairs: Anchor[] = [];
  for (const [line, newLine] of uniqueLines(after, range.newStart, range.newEnd)) {
    const oldLine = oldLines.get(line) ?? REPEATED;
    if (oldLine !== REPEATED && newLine !== REPEATED) pairs.push([oldLine, newLine]);
  }
  return longestAscending(pairs, ([oldLine]) => oldLine);
}

function uniqueLines(lines: readonly string[], start: number, end: number): Map<string, number> {
  const positions = new Map<string, number>();
  for (let index = start; index < end; index++) {
    positions.set(lines[index]!, positions.has(lines[index]!) ? REPEATED : index);
  }
  return positions;
}

function shortestEdits(
  before: readonly string[],
  after: readonly string[],
  range: Change,
): Change[] {
  let { oldStart, newStart } = range;
  const oldLines = before.slice(oldStart, range.oldEnd);
  const newLines = after.slice(newStart, range.newEnd);
  // Each line that only one side has is an edit, so counting them often spares the search.
  const fewestEdits = countMissing(oldLines, newLines) + countMissing(newLines, oldLines);
  if (fewestEdits > MAX_EDITS || fewestEdits === oldLines.length + newLines.length) return [range];
  const edits = diffArrays(oldLines, newLines, { maxEditLength: MAX_EDITS });
  if (!edits) return [range];
  const changes: Change[] = [];
  for (const { added, removed, count } of edits) {
    const oldEnd = oldStart + (added ? 0 : count);
    const newEnd = newStart + (removed ? 0 : count);
    const last = changes.at(-1);
    if (added || removed) {
      if (last?.oldEnd === oldStart) Object.assign(last, { oldEnd, newEnd });
      else changes.push({ oldStart, oldEnd, newStart, newEnd });
    }
    oldStart = oldEnd;
    newStart = newEnd;
  }
  return changes;
}

function countMissing(lines: string[], others: string[]): number {
  const known = new Set(others);
  return lines.filter((line) => !known.has(line)).length;
}
