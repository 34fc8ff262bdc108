import { isUtf8 } from 'node:buffer';
import type { Warning } from '../../../base/errors.js';
import { type FormatOptions, formatToBytes } from '../../../format/format.js';
import { patchName } from '../../../node/files/paths.js';
import { readInput } from '../../../node/files/read.js';
import { type Problem, toProblem } from '../../../node/problem.js';
import type { PrefixMap } from '../../../options/style.js';
import type { Mode } from '../arguments/invocation.js';
import { createPatch } from './patch.js';

/** One file to format. Tasks and outcomes are plain data, so that any thread can do the work. */
export interface Task {
  readonly path: string;
  readonly size: number;
  /** The content, if it is not to be read from the path. */
  readonly input?: Uint8Array;
  readonly mode: Mode;
  readonly options: FormatOptions;
  /** The prefixes to declare in N-Triples or N-Quads. */
  readonly declared?: PrefixMap;
}

export interface Outcome {
  readonly warnings: Warning[];
  readonly error?: Problem;
  /** Set if the formatted text is not the original. */
  readonly firstChangedLine?: number;
  /** The formatted text or the patch, if the mode needs it. */
  readonly output?: Uint8Array;
  /** What the file held, if it is to be replaced. */
  readonly original?: Uint8Array;
}

export interface Result {
  readonly task: Task;
  readonly outcome: Outcome;
}

/** Formats a file, and changes nothing. It never throws. */
export async function perform({ path, input, mode, options, declared }: Task): Promise<Outcome> {
  const warnings: Warning[] = [];
  try {
    const original = input
      ? Buffer.from(input.buffer, input.byteOffset, input.length)
      : readInput(path);
    const onWarning = (warning: Warning): number => warnings.push(warning);
    const { bytes } = await formatToBytes(original, { ...options, onWarning }, declared, isUtf8);
    const output = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    if (mode === 'print') return { warnings, output };
    if (output.equals(original)) return { warnings };

    const changed = { warnings, firstChangedLine: firstChangedLine(original, output) };
    if (mode === 'list') return changed;
    if (mode === 'write') return { ...changed, output, original };
    return { ...changed, output: createPatch(patchName(path), original, output) };
  } catch (error) {
    return { warnings: [], error: toProblem(error, path) };
  }
}

function firstChangedLine(before: Uint8Array, after: Uint8Array): number {
  let line = 1;
  for (let index = 0; index < before.length - 1 && before[index] === after[index]; index++) {
    if (before[index] === 0x0a) line++;
  }
  return line;
}
