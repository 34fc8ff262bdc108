import { isUtf8 } from 'node:buffer';
import type { Warning } from '../../../base/errors.js';
import { formatToBytes, type FormatOptions } from '../../../format/format.js';
import { patchName } from '../../../node/files/paths.js';
import { readInput } from '../../../node/files/read.js';
import { Refusal, toProblem, type Problem } from '../../../node/problem.js';
import type { PrefixMap } from '../../../options/style.js';
import type { Mode } from '../arguments/invocation.js';
import type { Opinion, RdfText } from './cross-check.js';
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
  /** Whether N3.js must agree that the output has the graph of the input. */
  readonly crossCheck?: boolean;
}

export interface Outcome {
  readonly warnings: Warning[];
  readonly error?: Problem;
  /** What N3.js says of the output, if it was asked. */
  readonly opinion?: Opinion;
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
export async function perform(task: Task): Promise<Outcome> {
  const { path, input, mode, options, declared } = task;
  const warnings: Warning[] = [];
  try {
    const original = input ? asBuffer(input) : readInput(path);
    const onWarning = (warning: Warning): number => warnings.push(warning);
    const { bytes } = await formatToBytes(original, { ...options, onWarning }, declared, isUtf8);
    const output = asBuffer(bytes);
    const opinion = task.crossCheck
      ? await secondOpinion({ bytes: original, syntax: options.syntax! }, output)
      : undefined;
    const report = { warnings, opinion };
    if (mode === 'print') return { ...report, output };
    if (output.equals(original)) return report;
    const changed = { ...report, firstChangedLine: firstChangedLine(original, output) };
    if (mode === 'list') return changed;
    if (mode === 'write') return { ...changed, output, original };
    return { ...changed, output: createPatch(patchName(path), original, output) };
  } catch (error) {
    return { warnings: [], error: toProblem(error, path) };
  }
}

function asBuffer({ buffer, byteOffset, length }: Uint8Array): Buffer {
  return Buffer.from(buffer, byteOffset, length);
}

async function secondOpinion(input: RdfText, bytes: Uint8Array): Promise<Opinion> {
  const { crossCheck } = await import('./cross-check.js');
  const syntax = input.syntax === 'trig' || input.syntax === 'nquads' ? 'trig' : 'turtle';
  const opinion = await crossCheck(input, { bytes, syntax });
  if (opinion.verdict !== 'contradicted') return opinion;
  throw new Refusal(`${opinion.reason}; the output was not used, as prttl or N3.js has a bug`);
}

function firstChangedLine(before: Uint8Array, after: Uint8Array): number {
  let line = 1;
  for (let index = 0; index < before.length - 1 && before[index] === after[index]; index++) {
    if (before[index] === 0x0a) line++;
  }
  return line;
}
