// Runs `prttl --lint`. It is bundled apart, so it reports its own errors.

import { addNew, least, sum } from '../../../base/collections.js';
import { plural } from '../../../base/text/plural.js';
import { inert } from '../../../base/text/sanitize.js';
import type { FormatOptions } from '../../../format/format.js';
import { Settings } from '../../../node/config/settings.js';
import { findFiles } from '../../../node/files/find.js';
import { isPrttlignored } from '../../../node/files/ignore.js';
import { syntaxOf } from '../../../node/files/paths.js';
import { readStandardInput } from '../../../node/files/read.js';
import { inOwnProcess, mayExhaustHeap, serveParent } from '../../../node/isolation.js';
import { type LintFile, lintJob, type LintOutcome } from '../../../node/lint-job.js';
import { OUT_OF_MEMORY, type Problem, toProblem } from '../../../node/problem.js';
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
import { OldTexts } from '../old-texts.js';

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
  const files = await filesOf(run, report);
  const outcomes = await outcomesOf(files, worker);
  outcomes.forEach(({ findings, error }, index) => {
    if (error) report('error', error);
    for (const { rule, line, column, ...finding } of findings) {
      const problem = {
        path: files[index]!.path,
        line,
        column,
        message: `${finding.message} [${rule}]`,
      };
      stdout.write(`${inert(summaryOf(problem))}\n`);
      if (run.reporter === 'github') stdout.writeExactly(annotation('error', problem));
    }
  });

  const count = sum(outcomes.map(({ findings }) => findings.length));
  const linted = files.filter(({ isContext }) => !isContext).length;
  const failures = errors.size > 0 ? `, ${plural(errors.size, 'error')}` : '';
  if (run.verbosity !== 'quiet') {
    stderr.write(`${plural(count, 'finding')} in ${plural(linted, 'file')}${failures}\n`);
  }
  return errors.size > 0 ? 2 : Number(count > 0);
}

type SizedFile = LintFile & { readonly size: number };

async function filesOf(
  run: Run,
  report: (severity: Severity, problem: Problem) => void,
): Promise<SizedFile[]> {
  const settings = new Settings(run.style, run.config);
  const optionsOf = async (path: string): Promise<FormatOptions> => ({
    ...(await settings.styleOf(path)),
    syntax: syntaxOf(path) ?? 'turtle',
  });
  if (run.paths.length === 0) {
    const [input, { stdinPath }] = [await readStandardInput(), run];
    if (stdinPath !== undefined && (await isPrttlignored(stdinPath))) return [];
    return [
      {
        path: stdinPath ?? '<stdin>',
        input,
        size: input.length,
        options: await optionsOf(stdinPath ?? 'stdin.ttl'),
      },
    ];
  }

  const { files, ignored, skipped, errors } = await findFiles(run.paths);
  for (const error of errors) report('error', error);
  if (files.length + ignored.length + skipped.length + errors.length === 0) {
    report('warning', { message: `found no .ttl or .trig file in ${run.paths.join(', ')}` });
  }
  const history = new OldTexts(run, () => undefined);
  const planned: SizedFile[] = [];
  for (const { path, size } of files) {
    try {
      // A file that has not changed still defines terms.
      const isContext = run.since !== undefined && !(await history.hasChanged(path));
      planned.push({ path, size, options: await optionsOf(path), isContext });
    } catch (error) {
      report('error', toProblem(error, path));
    }
  }
  return planned.every(({ isContext }) => isContext) ? [] : planned;
}

/** If the files exhaust the heap, the largest is an error, and the others are read again. */
async function outcomesOf(files: readonly SizedFile[], worker: string[]): Promise<LintOutcome[]> {
  if (!(await mayExhaustHeap(sum(files.map(({ size }) => size))))) return lintJob({ files });
  try {
    return await inOwnProcess({ files }, worker);
  } catch (error) {
    if (toProblem(error).message !== OUT_OF_MEMORY) throw error;
    const index = files.indexOf(least(files, (a, b) => b.size - a.size));
    const others = await outcomesOf(files.toSpliced(index, 1), worker);
    return others.toSpliced(index, 0, {
      findings: [],
      error: toProblem(error, files[index]!.path),
    });
  }
}
