// Runs `prttl --lint`. It is bundled apart, so it reports its own errors.

import { addNew, least, sum } from '../../../base/collections.js';
import { plural } from '../../../base/text/plural.js';
import { inert } from '../../../base/text/sanitize.js';
import type { FormatOptions } from '../../../format/format.js';
import { Settings } from '../../../node/config/settings.js';
import { findFiles } from '../../../node/files/find.js';
import { isPrttlignored } from '../../../node/files/ignore.js';
import { realPathOf, syntaxOf } from '../../../node/files/paths.js';
import { readStandardInput } from '../../../node/files/read.js';
import { Histories, type History } from '../../../node/history/histories.js';
import { inOwnProcess, mayExhaustHeap, serveParent } from '../../../node/isolation.js';
import { lintBaseOf } from '../../../node/lint-base.js';
import { type LintFile, type LintJob, lintJob, type LintOutcome } from '../../../node/lint-job.js';
import { OUT_OF_MEMORY, type Problem, Refusal, toProblem } from '../../../node/problem.js';
import {
  printError,
  printWarning,
  type Severity,
  summaryOf,
} from '../../../node/report/describe.js';
import { annotation } from '../../../node/report/github.js';
import { stderr, stdout } from '../../../node/report/terminal.js';
import { runCommand } from '../../../node/run-command.js';
import type { Run } from '../arguments/invocation.js';

/** `worker` is the command of a process that calls `serveLint`. */
export function runLint(run: Run, worker: string[]): Promise<void> {
  return runCommand(() => lintAll(run, worker));
}

export function serveLint(): void {
  serveParent(lintJob);
}

async function lintAll(run: Run, worker: string[]): Promise<number> {
  const errors = new Set<string>();
  const report = (severity: Severity, problem: Problem): void => {
    if (severity === 'error' && !addNew(errors, JSON.stringify(problem))) return;
    (severity === 'error' ? printError : printWarning)(problem);
    if (run.reporter === 'github') stdout.writeExactly(annotation(severity, problem));
  };
  const histories =
    run.since === undefined
      ? undefined
      : new Histories({ kind: 'merge base', revision: run.since });
  const { files, bases } = await filesOf(run, histories, report);
  const outcomes = await outcomesOf({ files, bases, isOnlyNew: histories !== undefined }, worker);
  outcomes.forEach(({ path, findings, error }) => {
    if (error) report('error', error);
    for (const { rule, line, column, ...finding } of findings) {
      const problem = {
        path,
        line,
        column,
        message: `${finding.message} [${rule}]`,
      };
      stdout.write(`${inert(summaryOf(problem))}\n`);
      if (run.reporter === 'github') stdout.writeExactly(annotation('error', problem));
    }
  });

  const count = sum(outcomes.map(({ findings }) => findings.length));
  const linted = outcomes.filter(
    ({ findings }, at) => findings.length > 0 || (files[at] && !files[at].isContext),
  ).length;
  const failures = errors.size > 0 ? `, ${plural(errors.size, 'error')}` : '';
  const old = sum(outcomes.map((each) => each.old));
  if (run.verbosity !== 'quiet') {
    if (old > 0) {
      stderr.write(`${plural(old, 'old finding')} not shown; run without --since to see all\n`);
    }
    stderr.write(`${plural(count, 'finding')} in ${plural(linted, 'file')}${failures}\n`);
  }
  return errors.size > 0 ? 2 : Number(count > 0);
}

type SizedFile = LintFile & { readonly size: number };
type SizedJob = Omit<LintJob, 'files'> & { readonly files: readonly SizedFile[] };

async function filesOf(
  run: Run,
  histories: Histories | undefined,
  report: (severity: Severity, problem: Problem) => void,
): Promise<SizedJob> {
  const settings = new Settings(run.style, run.config);
  const optionsOf = async (path: string): Promise<FormatOptions> => ({
    ...(await settings.styleOf(path)),
    syntax: syntaxOf(path) ?? 'turtle',
  });
  if (run.paths.length === 0) {
    const [input, { stdinPath }] = [await readStandardInput(), run];
    if (stdinPath !== undefined && (await isPrttlignored(stdinPath))) return { files: [] };
    const options = await optionsOf(stdinPath ?? 'stdin.ttl');
    return { files: [{ path: stdinPath ?? '<stdin>', input, size: input.length, options }] };
  }

  const { files, ignored, skipped, errors } = await findFiles(run.paths);
  for (const error of errors) report('error', error);
  if (files.length + ignored.length + skipped.length + errors.length === 0) {
    report('warning', { message: `found no .ttl or .trig file in ${run.paths.join(', ')}` });
  }
  const planned: SizedFile[] = [];
  const repositories = new Set<History>();
  for (const { path, size } of files) {
    try {
      const known = histories?.of(path);
      if (histories && !known) throw new Refusal('--since needs git, and this is in no work tree');
      if (known) repositories.add(known.history);
      // A file that has not changed still defines terms.
      const isContext = known && !known.history.hasChanged(known.name);
      planned.push({ path, size, options: await optionsOf(path), isContext });
    } catch (error) {
      report('error', toProblem(error, path));
    }
  }
  const bases = await Promise.all([...repositories].map((history) => lintBaseOf(history)));
  const hasWork =
    planned.some(({ isContext }) => !isContext) || bases.some((base) => base.files.length > 0);
  return { files: hasWork ? planned : [], bases };
}

/** If the files exhaust the heap, the largest is an error, and the others are read again. */
async function outcomesOf(job: SizedJob, worker: string[]): Promise<LintOutcome[]> {
  const { files, bases = [] } = job;
  const olds = bases.flatMap((base) => base.files.map(({ old }) => old?.length ?? 0));
  if (!(await mayExhaustHeap(sum([...files.map(({ size }) => size), ...olds])))) {
    return lintJob(job);
  }
  try {
    return await inOwnProcess(job, worker);
  } catch (error) {
    if (toProblem(error).message !== OUT_OF_MEMORY || files.length === 0) throw error;
    const index = files.indexOf(least(files, (a, b) => b.size - a.size));
    const { path } = files[index]!;
    const isOther = (file: { path: string }): boolean => realPathOf(file.path) !== realPathOf(path);
    const smaller = bases.map((base) => ({ ...base, files: base.files.filter(isOther) }));
    const others = await outcomesOf(
      { ...job, files: files.toSpliced(index, 1), bases: smaller },
      worker,
    );
    return others.toSpliced(index, 0, {
      path,
      findings: [],
      old: 0,
      error: toProblem(error, path),
    });
  }
}
