import { getOrCreate } from '../../base/collections.js';
import { type Change, diffLines, withoutCommonEnds } from '../../base/lines/line-diff.js';
import type { Blank } from '../../model/terms.js';

export interface Line {
  readonly depth: number;
  readonly text: string;
  /** The node whose bracket it opens or closes. */
  readonly node: Blank | undefined;
}

const DIRECTIVE = /^(?:PREFIX|BASE|@prefix|@base) [^>]*>/;

/** The stretches in which two outcomes differ. */
export function hunksBetween(ours: Line[], theirs: Line[]): Change[] {
  const shorter = Math.min(ours.length, theirs.length);
  const above = sharedUpToMargin(ours, theirs, shorter);
  const below = sharedUpToMargin(ours.toReversed(), theirs.toReversed(), shorter - above);
  const middle = (lines: Line[]): Line[] => lines.slice(above, lines.length - below);
  return alignedHunks(middle(ours), middle(theirs)).map((hunk) => ({
    oldStart: hunk.oldStart + above,
    oldEnd: hunk.oldEnd + above,
    newStart: hunk.newStart + above,
    newEnd: hunk.newEnd + above,
  }));
}

/** How many lines both start with before a shared one at the margin, where nothing encloses it. */
function sharedUpToMargin(left: Line[], right: Line[], limit: number): number {
  let shared = 0;
  for (let index = 0; index < limit; index++) {
    const [a, b] = [left[index]!, right[index]!];
    if (a.text !== b.text || a.depth !== b.depth || a.node !== b.node) break;
    if (a.depth === 0 && a.text !== '' && !a.text.startsWith('#')) shared = index;
  }
  return shared;
}

/**
 * Code is aligned before comments are: a line that both outcomes have must not stand in two
 * conflicts, where a choice of sides could lose it.
 */
function alignedHunks(ours: Line[], theirs: Line[]): Change[] {
  const contexts = new Map<string, number>();
  const [left, right] = [keysOf(ours, contexts), keysOf(theirs, contexts)];
  const hunks: Change[] = [];
  let [oldStart, newStart] = [0, 0];
  const closeGap = (oldEnd: number, newEnd: number): void => {
    const gap = withoutCommonEnds(left, right, { oldStart, oldEnd, newStart, newEnd });
    if (gap.oldStart < gap.oldEnd || gap.newStart < gap.newEnd) hunks.push(gap);
    [oldStart, newStart] = [oldEnd + 1, newEnd + 1];
  };
  for (const [a, b] of alignedCode(codeOf(ours, left), codeOf(theirs, right))) {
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
function codeOf(lines: Line[], keys: string[]): Code[] {
  return lines.flatMap(({ text }, index) =>
    text.startsWith('#') ? [] : { index, key: DIRECTIVE.exec(text)?.[0] ?? keys[index]! },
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

/**
 * Lines are equal only under the same enclosing lines. A parser is then in one state at each line
 * that the outcomes share, and every conflict can be settled either way, whatever the others get.
 */
function keysOf(lines: Line[], contexts: Map<string, number>): string[] {
  const enclosing: number[] = [];
  return lines.map(({ depth, text, node }, index) => {
    // A blank line has no depth of its own.
    const level = text === '' ? (lines[index + 1]?.depth ?? 0) : depth;
    const key = `${enclosing[level - 1] ?? ''} ${node?.id ?? ''} ${text}`;
    const opens = text !== '' && (lines[index + 1]?.depth ?? 0) > depth;
    if (opens) enclosing[depth] = getOrCreate(contexts, key, () => contexts.size);
    return key;
  });
}
