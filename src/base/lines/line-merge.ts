import { pushAll, sameItems } from '../collections.js';
import {
  both,
  type Both,
  type Side,
  SIDES,
  three,
  type Three,
  type VersionName,
  VERSIONS,
} from '../three-way.js';
import { type Change, diffLines } from './line-diff.js';

/** The result if every conflict goes our way, goes theirs, or stays as in the base. */
export interface MergedLines<T> extends Three<T[]> {
  conflict: boolean;
}

type Edit = Change & { side: Side };

/**
 * Merges lines. Different changes to the same line conflict. Changes that only touch, as two
 * additions at one place do, may both stay, or conflict as they do in git.
 */
export function mergeLines<T>(
  lines: Three<readonly T[]>,
  textOf: (line: T) => string,
  touching: 'both stay' | 'conflict' = 'both stay',
): MergedLines<T> {
  const texts = three((version) => lines[version].map(textOf));
  const edits = SIDES.flatMap((side) =>
    diffLines(texts.base, texts[side]).map((change): Edit => ({ ...change, side })),
  ).sort((a, b) => a.oldStart - b.oldStart || a.oldEnd - b.oldEnd);

  const merged: MergedLines<T> = { base: [], ours: [], theirs: [], conflict: false };
  const add = (part: (version: VersionName) => readonly T[]): void =>
    VERSIONS.forEach((version) => pushAll(merged[version], part(version)));
  const shift = { ours: 0, theirs: 0 };
  let done = 0;
  for (const { start, end, group } of overlapping(edits, touching === 'conflict')) {
    add(() => lines.ours.slice(done + shift.ours, start + shift.ours));
    const parts = both((side) => {
      const from = start + shift[side];
      for (const edit of group) if (edit.side === side) shift[side] = edit.newEnd - edit.oldEnd;
      return lines[side].slice(from, end + shift[side]);
    });
    if (group.length === 1) add(() => parts[group[0]!.side]);
    else if (sameItems(parts.ours.map(textOf), parts.theirs.map(textOf))) add(() => parts.ours);
    else if (start === end && touching === 'both stay') add(() => withAdditions(parts, textOf));
    else add((version) => (version === 'base' ? lines.base.slice(start, end) : parts[version]));
    done = end;
  }
  add(() => lines.ours.slice(done + shift.ours));
  merged.conflict = !sameItems(merged.ours.map(textOf), merged.theirs.map(textOf));
  return merged;
}

function overlapping(
  edits: Edit[],
  orTouching: boolean,
): { start: number; end: number; group: Edit[] }[] {
  const regions: ReturnType<typeof overlapping> = [];
  for (const edit of edits) {
    const last = regions.at(-1);
    if (last && (edit.oldStart < last.end + Number(orTouching) || edit.oldEnd === last.start)) {
      last.end = Math.max(last.end, edit.oldEnd);
      last.group.push(edit);
    } else {
      regions.push({ start: edit.oldStart, end: edit.oldEnd, group: [edit] });
    }
  }
  return regions;
}

/** The lines of both sides, with those that they share once. */
function withAdditions<T>({ ours, theirs }: Both<T[]>, textOf: (line: T) => string): T[] {
  const lines: T[] = [];
  let done = 0;
  for (const { oldEnd, newStart, newEnd } of diffLines(ours.map(textOf), theirs.map(textOf))) {
    pushAll(lines, [...ours.slice(done, oldEnd), ...theirs.slice(newStart, newEnd)]);
    done = oldEnd;
  }
  return [...lines, ...ours.slice(done)];
}
