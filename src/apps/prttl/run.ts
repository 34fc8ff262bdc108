// Runs the formatter on what a command line names.
// Steps: find the files, plan a task for each with its options, do the tasks (on worker threads if
// that pays), save the results, and report them.

import { Settings } from '../../node/config/settings.js';
import { findFiles } from '../../node/files/find.js';
import { isPrttlignored } from '../../node/files/ignore.js';
import { readInput, readStandardInput } from '../../node/files/read.js';
import { asOwnTextWithinHeap } from '../../node/other-syntaxes/as-turtle.js';
import { contentOf, hasFooterOfOwlApi } from '../../node/other-syntaxes/sniff.js';
import { about, Refusal, toProblem } from '../../node/problem.js';
import { isLineBased } from '../../options/style.js';
import type { Run } from './arguments/invocation.js';
import { OldTexts } from './old-texts.js';
import { Reporter } from './reporter.js';
import { saved } from './save.js';
import { converted, planTask, type Source } from './workers/plan.js';
import { resultsOf } from './workers/schedule.js';
import type { Task } from './workers/task.js';
import type { UpdateTask } from './workers/update-task.js';

const STDIN_NAME = '<stdin>';
/** Standard input with no path gets the config of a Turtle file in the working directory. */
const STDIN_CONFIG_PATH = 'stdin.ttl';

/** Formats what a command line names, and returns the exit status. */
export async function runFormatter(run: Run): Promise<number> {
  const reporter = new Reporter(run);
  try {
    const tasks = await tasksOf(run, reporter);
    reporter.start(tasks.length);
    for await (const results of resultsOf(tasks, run.jobs)) {
      // Saving a batch at once spares setting up the signal handlers for each file.
      for (const { task, outcome } of await Promise.all(results.map(saved))) {
        reporter.outcome(task, outcome);
      }
    }
  } catch (error) {
    reporter.error(toProblem(error));
  }
  return reporter.finish();
}

async function tasksOf(run: Run, reporter: Reporter): Promise<Task[]> {
  const settings = new Settings(run.style, run.config);
  const sources = await (run.paths.length > 0 ? namedSources : standardInput)(run, reporter);
  if (run.updateFrom !== undefined && sources.some(({ path }) => path !== run.paths[0])) {
    throw new Refusal('--update-from takes exactly one file to update');
  }
  const oldTexts = new OldTexts(run, (problem) => reporter.warning(problem));
  const tasks: Task[] = [];
  for (const source of sources) {
    try {
      const isUnnamed = source.input && run.stdinPath === undefined;
      const mayBeSkipped = run.since !== undefined && run.mode !== 'print' && !source.input;
      if (mayBeSkipped && !(await oldTexts.hasChanged(source.path))) continue;
      const task = await planTask(
        await converted(source, run, (problem) => reporter.warning(problem)),
        run,
        settings,
        isUnnamed ? STDIN_CONFIG_PATH : source.path,
      );
      const update =
        isUnnamed || task.isConverted ? undefined : await updateOf(task, run, oldTexts, reporter);
      tasks.push({ ...task, update, size: task.size + otherSizeOf(task, update) });
    } catch (error) {
      reporter.error(toProblem(error, source.path));
    }
  }
  for (const path of settings.used) reporter.detail(`using the config in ${path}`);
  return tasks;
}

async function updateOf(
  task: Task,
  run: Run,
  oldTexts: OldTexts,
  reporter: Reporter,
): Promise<UpdateTask | undefined> {
  const { updateFrom } = run;
  const syntax = task.options.syntax!;
  if (updateFrom !== undefined) {
    const path = updateFrom === '-' ? (run.stdinPath ?? STDIN_NAME) : updateFrom;
    const bytes =
      updateFrom === '-' ? await readStandardInput() : about(path, () => readInput(path));
    const content = contentOf(path, bytes, syntax);
    const home = updateFrom === '-' && !run.stdinPath ? undefined : { location: path };
    const { warnings = [], ...text } = await asOwnTextWithinHeap({ path, bytes, content, home });
    for (const warning of warnings) reporter.warning(warning);
    const isConverted = content.kind === 'foreign';
    const isByOwlApi = isConverted ? hasFooterOfOwlApi(bytes) : undefined;
    return { kind: 'update from', wanted: { path, ...text, isConverted, isByOwlApi } };
  }
  if (!task.options.keepText && run.savedBy) {
    throw new Refusal('--saved-by needs --keep-text, or "keepText" in the config');
  }
  if (!task.options.keepText || isLineBased(syntax)) return undefined;
  // An editor that pipes its buffer through leaves a tracked file alone, unless the flag is given.
  const isEditor = task.input !== undefined && run.mode === 'print' && !run.style.keepText;
  return oldTexts.updateFor(task, isEditor);
}

/** The size of the second text of an update. An old text is about as long as the file. */
function otherSizeOf({ size }: Task, update: UpdateTask | undefined): number {
  if (update?.kind === 'update from') return update.wanted.bytes.length;
  return update?.kind === 'keep text' ? size : 0;
}

async function namedSources({ paths, mode }: Run, reporter: Reporter): Promise<Source[]> {
  const { files, ignored, skipped, errors } = await findFiles(paths);
  if (mode === 'print' && errors.length === 0) {
    const only = files[0]?.path ?? ignored[0];
    if (paths.length > 1 || only !== paths[0]) throw new Refusal('--stdout takes exactly one file');
    if (files.length === 0) reporter.print(readInput(paths[0]!));
  }
  for (const error of errors) reporter.error(error);
  for (const path of ignored) reporter.ignore(path);
  for (const path of skipped) reporter.detail(`ignored ${path}`);
  if (files.length + ignored.length + skipped.length + errors.length === 0) {
    reporter.warning({ message: `found no .ttl or .trig file in ${paths.join(', ')}` });
  }
  return files;
}

async function standardInput({ stdinPath, mode }: Run, reporter: Reporter): Promise<Source[]> {
  const input = await readStandardInput();
  if (stdinPath === undefined || !(await isPrttlignored(stdinPath))) {
    return [{ path: stdinPath ?? STDIN_NAME, size: input.length, input }];
  }
  // An editor replaces its buffer with the output, so an ignored file passes through.
  if (mode === 'print') reporter.print(input);
  reporter.ignore(stdinPath);
  return [];
}
