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

export type UpdateTask =
  /** The file gets its old text back, with the graph that it has now. With no old text, it is only read. */
  | { readonly old: Uint8Array | undefined }
  /** The file keeps its text, and gets the graph of another. */
  | { readonly wanted: RdfText & { readonly path: string } };

/** A warning of the library, or one of the command's own, which has no code. */
export type FileWarning = Omit<Warning, 'code'> & Partial<Pick<Warning, 'code'>>;

export interface Outcome {
  readonly warnings: FileWarning[];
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
  const { path, input, mode, options, update } = task;
  try {
    const original = input ? asBuffer(input) : readInput(path);
    const own = { bytes: original, syntax: options.syntax! };
    const { bytes, warnings } = await (update
      ? updated(own, update, options)
      : formatted(original, task));
    const output = asBuffer(bytes);
    const source = update && 'wanted' in update ? update.wanted : own;
    const opinion = task.crossCheck ? await secondOpinion(source, output, own.syntax) : undefined;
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

interface Rewritten {
  readonly bytes: Uint8Array;
  readonly warnings: FileWarning[];
}

async function formatted(original: Buffer, { options, declared }: Task): Promise<Rewritten> {
  const warnings: Warning[] = [];
  const onWarning = (warning: Warning): number => warnings.push(warning);
  const { bytes } = await formatToBytes(original, { ...options, onWarning }, declared, isUtf8);
  return { bytes, warnings };
}

async function updated(
  own: RdfText,
  update: UpdateTask,
  options: FormatOptions,
): Promise<Rewritten> {
  const check = (): void =>
    void parse(
      decode(own.bytes, () => undefined, isUtf8),
      { syntax: own.syntax, prefixes: options.prefixes },
    );
  const [old, wanted] = 'wanted' in update ? [own.bytes, update.wanted] : [update.old, own];
  if (!old) {
    check();
    return { bytes: own.bytes, warnings: [] };
  }
  const { updateJob } = await import('./update-job.js');
  const { bytes, warnings, problem, culprit } = await updateJob(old, wanted, options);
  if (bytes) return { bytes, warnings };
  if (culprit === 'old' && 'old' in update) {
    check();
    const message = `left as it is, since its old text is not valid (line ${problem!.line ?? 1}: ${problem!.message})`;
    return { bytes: own.bytes, warnings: [{ message }] };
  }
  const { message, line, column, sourceLine } = problem!;
  throw new Refusal(message, {
    line,
    column,
    sourceLine,
    ...(culprit === 'wanted' && 'wanted' in update && { path: update.wanted.path }),
  });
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
