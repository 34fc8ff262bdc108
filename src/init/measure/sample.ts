import { sum } from '../../base/collections.js';
import { parse } from '../../parse/parse.js';
import type { FileProfile } from './file-profile.js';

/** A file, or some of its statements, that is formatted on trial. */
export interface Sample {
  readonly text: string;
  /** How many files like this one it stands for. */
  readonly multiplicity: number;
}

const MAX_FILES = 48;
const BYTES_IN_ALL = 600_000;
const PIECES = 6;

/** How much each file counts, of 1 in all. Lines count most, but small files have a say too. */
export function weightsOf(files: readonly FileProfile[]): Map<FileProfile, number> {
  const lines = sum(files.map((file) => file.lines));
  return new Map(files.map((file) => [file, (0.75 * file.lines) / lines + 0.25 / files.length]));
}

/** Picks files at even steps of weight, which spreads them over the folders and misses no large one. */
export function samplesOf(weights: ReadonlyMap<FileProfile, number>): Map<FileProfile, Sample> {
  const step = 1 / MAX_FILES;
  const picked = new Map<FileProfile, number>();
  let reached = step / 2;
  for (const [file, weight] of weights) {
    const hits = Math.floor((reached + weight) / step) - Math.floor(reached / step);
    reached += weight;
    if (weights.size <= MAX_FILES) picked.set(file, 1);
    else if (hits > 0) picked.set(file, Math.max(1, step / weight));
  }
  const bytes = BYTES_IN_ALL / picked.size;
  return new Map(
    [...picked].map(([file, multiplicity]) => [
      file,
      { text: excerptOf(file, bytes), multiplicity },
    ]),
  );
}

/** The start of a file, and runs of statements from all over it. */
function excerptOf({ text, ends, syntax }: FileProfile, bytes: number): string {
  if (text.length <= bytes) return text;
  const endAfter = (offset: number): number => ends.find((end) => end >= offset) ?? text.length;
  const pieces: string[] = [];
  for (let index = 0, end = 0; index < PIECES; index++) {
    const start = index && Math.max(end, endAfter((index * text.length) / PIECES));
    end = endAfter(start + bytes / PIECES);
    pieces.push(text.slice(start, end));
  }
  try {
    parse(pieces.join(''), { syntax });
    return pieces.join('');
  } catch {
    // A prefix is declared in a part that was left out.
    return text.slice(0, endAfter(bytes));
  }
}
