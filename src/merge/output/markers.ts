import { addNew } from '../../base/collections.js';
import type { Change } from '../../base/lines/line-diff.js';
import { SIDES, three, type Three, type VersionName, VERSIONS } from '../../base/three-way.js';
import { arrange } from '../../format/arrange/arrange.js';
import { chooseLabelling } from '../../format/label/label.js';
import { render, type RenderOptions } from '../../format/pipeline.js';
import { type LineSink, marginOf } from '../../format/print/line-writer.js';
import type { Document } from '../../model/document.js';
import type { Blank } from '../../model/terms.js';
import type { Style } from '../../options/style.js';
import { invalidOption } from '../../options/validate-options.js';
import { hunksBetween, type Line } from './hunks.js';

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

/**
 * Writes the results of a merge as one text, with git's markers around the lines that differ.
 * Returns undefined if there are none.
 */
export async function withMarkers(
  resultFor: (winner: VersionName) => Document,
  output: RenderOptions,
  { size, showBase, labels }: Markers,
): Promise<string | undefined> {
  const documents = (showBase ? [...SIDES, 'base' as const] : SIDES).map(resultFor);
  const pinned = await fixLabels(documents, output.style);
  const style: Style = { ...output.style, blankNodeLabels: 'keep' };
  // Once the choices are mixed, one result may need a prefix that only the other uses.
  const options = { ...output, style, pinned, keepsPrefixes: true };
  const printed: Line[][] = [];
  for (const document of documents) printed.push(await linesOf(document, options));
  const [ours = [], theirs = [], base] = printed;
  const hunks = hunksBetween(ours, theirs);
  if (hunks.length === 0) return undefined;
  const inBase = base && rangesInBase(hunks, hunksBetween(ours, base));

  const pieces: string[] = [];
  const add = (lines: Line[], start: number, end?: number): void => {
    for (const { depth, text } of lines.slice(start, end)) {
      pieces.push(text && marginOf(style.indentation, depth) + text);
    }
  };
  const mark = (character: string, label = ''): void => {
    pieces.push(`${character.repeat(size)} ${label.replace(/[\r\n]/g, ' ')}`.trimEnd());
  };
  let done = 0;
  hunks.forEach(({ oldStart, oldEnd, newStart, newEnd }, index) => {
    add(ours, done, oldStart);
    mark('<', labels.ours);
    add(ours, oldStart, oldEnd);
    if (inBase) {
      mark('|', labels.base);
      add(base, ...inBase[index]!);
    }
    mark('=');
    add(theirs, newStart, newEnd);
    mark('>', labels.theirs);
    done = oldEnd;
  });
  add(ours, done);
  return pieces.join(output.lineBreak) + output.lineBreak;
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

/** A node that needs a label in one result gets the same in all, so that any choice of sides fits. */
async function fixLabels(documents: Document[], style: Style): Promise<Set<Blank>> {
  const labels = new Map<Blank, string>();
  const taken = new Set<string>();
  for (const document of documents) {
    const labelling = await chooseLabelling(document, style);
    if (labelling.nodes.all.length === 0) continue;
    for (const [node, wish] of labelling.label(arrange(document, labelling).labelled)) {
      if (labels.has(node)) continue;
      let label = wish;
      while (!addNew(taken, label)) label += '_';
      labels.set(node, label);
    }
  }
  for (const [node, label] of labels) node.label = label;
  return new Set(labels.keys());
}

async function linesOf(document: Document, options: RenderOptions): Promise<Line[]> {
  const lines: Line[] = [];
  const onLine: LineSink = (depth, text, node) => lines.push({ depth, text, node });
  await render(document, { ...options, onLine, warn: () => undefined });
  return lines;
}
