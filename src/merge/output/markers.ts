import type { Change } from '../../base/lines/line-diff.js';
import { three, VERSIONS, type Three } from '../../base/three-way.js';
import { invalidOption } from '../../options/validate-options.js';
import { hunksBetween } from './hunks.js';
import type { Line } from './lines.js';

/** Git's conflict markers. */
export interface Markers {
  /** How many characters they have; 7 by default. */
  size: number;
  /** Whether the lines of the base are shown too, as with git's `diff3` and `zdiff3`. */
  showBase: boolean;
  /** What follows them; by default `base`, `ours` and `theirs`. */
  labels: Three<string>;
}

export function checkMarkers(given: Partial<Markers> = {}): Markers {
  const markers = { size: 7, showBase: false, labels: three((name): string => name), ...given };
  const { size, showBase, labels } = markers as Record<keyof Markers, unknown>;
  const areLabels =
    typeof labels === 'object' &&
    VERSIONS.every((name) => typeof Reflect.get(labels ?? {}, name) === 'string');
  const isSize = Number.isInteger(size) && markers.size >= 1 && markers.size <= 10_000;
  if (typeof given === 'object' && isSize && typeof showBase === 'boolean' && areLabels) {
    return markers;
  }
  throw invalidOption(
    '"markers" must be like { size: 7, showBase: false, labels: { base, ours, theirs } }',
  );
}

export interface Marked {
  readonly text: string;
  /** The lines of ours and theirs in each conflict, and the line of the text at which it starts. */
  readonly hunks: (Change & { readonly line: number })[];
}

/**
 * Writes the results for ours, theirs and perhaps the base as one text, with git's markers around
 * the lines that differ. Returns undefined if there are none.
 */
export function withMarkers(
  [ours = [], theirs = [], base]: Line[][],
  { size, labels }: Markers,
  lineBreak: string,
  changes = hunksBetween(ours, theirs),
): Marked | undefined {
  if (changes.length === 0) return undefined;
  const inBase = base && rangesInBase(changes, hunksBetween(ours, base));
  const pieces: string[] = [];
  let line = 1;
  const write = (text: string): void => {
    if (text !== '') pieces.push(text);
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) line++;
  };
  const add = (lines: Line[], start: number, end?: number): void =>
    lines.slice(start, end).forEach(({ text }) => write(text));
  const mark = (character: string, label = ''): void => {
    if (!(pieces.at(-1) ?? '\n').endsWith('\n')) write(lineBreak);
    write(`${character.repeat(size)} ${label.replace(/[\r\n]/g, ' ')}`.trimEnd() + lineBreak);
  };
  let done = 0;
  const hunks = changes.map((change, index) => {
    add(ours, done, change.oldStart);
    mark('<', labels.ours);
    const hunk = { ...change, line: line - 1 };
    add(ours, change.oldStart, change.oldEnd);
    if (inBase) {
      mark('|', labels.base);
      add(base, ...inBase[index]!);
    }
    mark('=');
    add(theirs, change.newStart, change.newEnd);
    mark('>', labels.theirs);
    done = change.oldEnd;
    return hunk;
  });
  add(ours, done);
  return { text: pieces.join(''), hunks };
}

/** For each hunk, the lines of the base that stand where ours do. `toBase` leads from ours to it. */
function rangesInBase(hunks: Change[], toBase: Change[]): [start: number, end: number][] {
  let next = 0;
  let shift = 0;
  const pass = (): Change => {
    const change = toBase[next++]!;
    shift = change.newEnd - change.oldEnd;
    return change;
  };
  return hunks.map(({ oldStart, oldEnd }) => {
    while (toBase[next] && toBase[next]!.oldEnd < oldStart) pass();
    const start = Math.min(oldStart, toBase[next]?.oldStart ?? oldStart) + shift;
    let end = oldEnd + shift;
    while (toBase[next] && toBase[next]!.oldStart <= oldEnd) {
      end = Math.max(pass().newEnd, oldEnd + shift);
    }
    return [start, end];
  });
}
