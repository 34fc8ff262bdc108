import { isUtf8 } from 'node:buffer';
import type { Warning } from '../../../base/errors.js';
import { type FormatOptions, formatToBytes } from '../../../format/format.js';
import { patchName } from '../../../node/files/paths.js';
import { readInput } from '../../../node/files/read.js';
import { type Problem, Refusal, toProblem } from '../../../node/problem.js';
import type { PrefixMap, Syntax } from '../../../options/style.js';
import { decode } from '../../../parse/decode.js';
import { parse } from '../../../parse/parse.js';
import type { Mode } from '../arguments/invocation.js';
import type { Opinion, RdfText } from './cross-check.js';
import { createPatch } from './patch.js';
import type { FileWarning, UpdateTask, Verdict } from './update-task.js';

/** One file to format. Tasks and outcomes are plain data, so that any thread can do the work. */
export interface Task {
  readonly path: string;
  readonly size: number;
  /** The content, if it is not to be read from the path. */
  readonly input?: Uint8Array;
  /** Set if `input` has been converted from another syntax. */
  readonly isConverted?: boolean;
  readonly mode: Mode;
  readonly options: FormatOptions;
  /** The prefixes to declare in N-Triples or N-Quads. */
  readonly declared?: PrefixMap;
  /** Whether N3.js must agree that the output has the graph of the input. */
  readonly crossCheck?: boolean;
  /** Set if the file is updated, and not formatted. */
  readonly update?: UpdateTask;
}

export interface Outcome {
  readonly warnings: FileWarning[];
  readonly error?: Problem;
  /** What N3.js says of the output, if it was asked. */
  readonly opinion?: Opinion;
  /** Set if the file was compared with its old text. */
  readonly verdict?: Verdict;
  /** Set if the formatted text is not the original. */
  readonly firstChangedLine?: number;
  /** The formatted text or the patch, if the mode needs it. */
  readonly output?: Uint8Array;
  /** What the file held, if it is to be replaced, or remembered as a person's text. */
  readonly original?: Uint8Array;
}

export interface Result {
  readonly task: Task;
  readonly outcome: Outcome;
}

/** Formats a file, and changes nothing. It never throws. */
export async function perform(task: Task): Promise<Outcome> {
  const { path, input, mode, options, update } = task;
  try {
    const original = input ? asBuffer(input) : readInput(path);
    const own = { bytes: original, syntax: options.syntax! };
    const { bytes, warnings, verdict } =
      (update && (await updated(own, update, options))) ?? (await formatted(original, task));
    const output = asBuffer(bytes);
    const source = update?.kind === 'update from' ? update.wanted : own;
    const opinion = task.crossCheck ? await secondOpinion(source, output, own.syntax) : undefined;
    const report = { warnings, opinion, verdict };
    if (mode === 'print') return { ...report, output };
    const isPassed =
      mode === 'write' && update?.kind === 'keep text' && update.savedBy === 'person';
    if (output.equals(original)) return isPassed ? { ...report, original } : report;
    const changed = { ...report, firstChangedLine: firstChangedLine(original, output) };
    if (mode === 'list') return changed;
    if (mode === 'write') return { ...changed, output, original };
    return { ...changed, output: createPatch(patchName(path), original, output) };
  } catch (error) {
    return { warnings: [], error: toProblem(error, path) };
  }
}

interface Rewritten {
  readonly bytes: Uint8Array;
  readonly warnings: FileWarning[];
  readonly verdict?: Verdict;
}

async function formatted(original: Buffer, { options, declared }: Task): Promise<Rewritten> {
  const warnings: Warning[] = [];
  const onWarning = (warning: Warning): number => warnings.push(warning);
  const { bytes } = await formatToBytes(original, { ...options, onWarning }, declared, isUtf8);
  return { bytes, warnings };
}

/** Undefined if the file turns out to have no old text. */
async function updated(
  own: RdfText,
  update: UpdateTask,
  options: FormatOptions,
): Promise<Rewritten | undefined> {
  if (update.kind === 'read') {
    const text = decode(own.bytes, () => undefined, isUtf8);
    parse(text, { syntax: own.syntax, prefixes: options.prefixes });
    return { bytes: own.bytes, warnings: [] };
  }
  const { updateJob } = await import('./update-job.js');
  const result = await updateJob(own.bytes, update, options);
  if ('problem' in result) throw new Refusal(result.problem.message, result.problem);
  return result.bytes && { ...result, bytes: result.bytes };
}

function asBuffer({ buffer, byteOffset, length }: Uint8Array): Buffer {
  return Buffer.from(buffer, byteOffset, length);
}

async function secondOpinion(input: RdfText, bytes: Uint8Array, ofFile: Syntax): Promise<Opinion> {
  const { crossCheck } = await import('./cross-check.js');
  const syntax = ofFile === 'trig' || ofFile === 'nquads' ? 'trig' : 'turtle';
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
