// Updates one file. This file is bundled apart, so only plain data goes in and out.
import { isUtf8 } from 'node:buffer';
import type { Warning } from '../../../base/errors.js';
import type { FormatOptions } from '../../../format/format.js';
import { Past } from '../../../node/history/past.js';
import { type Problem, toProblem } from '../../../node/problem.js';
import { checkOptions, checkSyntax } from '../../../options/resolve.js';
import { keepText } from '../../../update/keep-text.js';
import { type UpdateOptions, updateToBytes } from '../../../update/update.js';
import type { FileWarning, KeepTextTask, UpdateFromTask, Verdict } from './update-task.js';

export interface Updated {
  /** Undefined if the file has no old text, and is to be formatted. */
  readonly bytes: Uint8Array | undefined;
  readonly warnings: FileWarning[];
  readonly verdict?: Verdict;
}

export async function updateJob(
  own: Uint8Array,
  task: UpdateFromTask | KeepTextTask,
  given: FormatOptions,
): Promise<Updated | { problem: Problem }> {
  const warnings: Warning[] = [];
  const options = {
    ...(given as UpdateOptions),
    onWarning: (each: Warning) => warnings.push(each),
  };
  try {
    if (task.kind === 'keep text') {
      const kept = await withOldText(own, task, options);
      return { ...kept, warnings: [...warnings, ...kept.warnings] };
    }
    const { bytes, syntax: wantedSyntax, isConverted, isByOwlApi } = task.wanted;
    const source = { isConverted, isByOwlApi, refusesEmpty: true };
    const text = await updateToBytes(own, bytes, { ...options, wantedSyntax }, isUtf8, source);
    return { bytes: text.bytes, warnings };
  } catch (error) {
    const problem = toProblem(error);
    const [prefix = '', culprit] = /^(old|wanted): /.exec(problem.message) ?? [];
    const { line, column, sourceLine } = problem;
    const place = { line, column, sourceLine, message: problem.message.slice(prefix.length) };
    const isWanted = culprit === 'wanted' && task.kind === 'update from';
    return { problem: isWanted ? { ...place, path: task.wanted.path } : place };
  }
}

async function withOldText(
  own: Uint8Array,
  task: KeepTextTask,
  options: UpdateOptions,
): Promise<Updated> {
  const past = new Past(task.past, own);
  if (task.savedBy !== 'tool' && past.hasPassed(own)) return { bytes: own, warnings: [] };
  const movedFrom = past.followMove();
  if (past.isNew() && task.savedBy !== 'person') return { bytes: undefined, warnings: [] };
  const { style, warn } = checkOptions(options, ['syntax']);
  const kept = await keepText(own, {
    syntax: checkSyntax(options.syntax, ['turtle', 'trig']),
    style,
    warn,
    isUtf8,
    savedBy: task.savedBy,
    history: past.history(),
    prehistory: past.prehistory(),
  });
  if ('invalid' in kept) {
    const { line = 1, message } = kept.invalid;
    const warning = `left as it is, since its old text is not valid (line ${line}: ${message})`;
    return { bytes: own, warnings: [{ message: warning }] };
  }
  const { text, ...guess } = kept;
  return { bytes: text?.bytes ?? own, warnings: [], verdict: { ...guess, movedFrom } };
}
