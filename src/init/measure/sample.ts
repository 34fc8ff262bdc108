import { sum } from '../../base/collections.js';
import { parse } from '../../parse/parse.js';
import type { FileProfile } from './file-profile.js';

/** A file, or some of its statements, and the weight that it has. */
export interface Sample {
  readonly file: FileProfile;
  readonly text: string;
  /** How many lines it stands for, in its own file and in those that were not picked. */
  readonly lines: number;
  /** Its say in the style of the whole repository. */
  readonly votes: number;
  /** The results of the trials so far, by their style. */
  readonly trials: Map<string, Promise<number>>;
}

const MAX_FILES = 48;
const BYTES_IN_ALL = 500_000;
const PIECES = 6;
/** Nobody edits the output of a build, so it has next to no say. */
const VOTE_OF_A_BUILD = 0.001;

/** A file's say grows with the square root of its lines, so that no large one outvotes the rest. */
export function wholeSamples(files: readonly FileProfile[]): Sample[] {
  return files.map((file) => ({
    file,
    text: file.text,
    lines: file.lines,
    votes: Math.sqrt(file.lines) * (file.writer === 'build' ? VOTE_OF_A_BUILD : 1),
    trials: new Map(),
  }));
}

/** Picks files at even steps of size, which spreads them over the folders and misses no large one. */
export function excerptsOf(all: readonly Sample[]): Sample[] {
  const sizeOf = ({ lines }: Sample): number => Math.sqrt(lines);
  const step = sum(all.map(sizeOf)) / MAX_FILES;
  let reached = step / 2;
  const picked = all.flatMap((sample) => {
    const size = sizeOf(sample);
    const isHit = Math.floor((reached + size) / step) > Math.floor(reached / step);
    reached += size;
    if (all.length <= MAX_FILES) return sample;
    const times = Math.max(1, step / size);
    return isHit ? { ...sample, lines: times * sample.lines, votes: times * sample.votes } : [];
  });
  return picked.map((sample) => ({
    ...sample,
    text: excerptOf(sample.file, BYTES_IN_ALL / picked.length),
  }));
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
