// The script of the GitHub action: checks the formatting, and writes the job summary.
import { spawnSync } from 'node:child_process';
import { appendFileSync } from 'node:fs';
import { asMarkdown, codeSpan, linesWithin } from '../../diff/output/markdown.js';
import { compareFiles } from '../../node/file-pairs/compare-files.js';
import { pairsInGit } from '../../node/file-pairs/in-git.js';
import { packagePath } from '../../node/package.js';
import { toProblem } from '../../node/problem.js';
import { annotatedErrors, annotation } from '../../node/report/github.js';
import { stdout } from '../../node/report/terminal.js';
import { runCommand } from '../../node/run-command.js';
import { revisionsOfPullRequest } from './pull-request.js';

/** GitHub takes 1 MiB for the summary of a step. */
const LIST_BYTES = 400_000;
const DIFF_BYTES = 600_000;

async function main(): Promise<number> {
  const { INPUT_PATHS = '', INPUT_LANGUAGE, INPUT_CHECK, GITHUB_STEP_SUMMARY } = process.env;
  const named = INPUT_PATHS.split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
  const paths = named.length > 0 ? named : ['.'];

  const { status, list } = INPUT_CHECK === 'false' ? { status: 0, list: '' } : check(paths);
  const summary = list + (await graphDiff(paths, INPUT_LANGUAGE || undefined));
  if (GITHUB_STEP_SUMMARY) appendFileSync(GITHUB_STEP_SUMMARY, summary);
  return status;
}

// GitHub shows ten annotations of a kind, so the summary lists them all.
function check(paths: string[]): { status: number; list: string } {
  const args = [packagePath('bin/prttl.js'), '--check', '--reporter', 'github', '--', ...paths];
  const result = spawnSync(process.execPath, args, {
    stdio: ['ignore', 'pipe', 'inherit'],
    maxBuffer: Infinity,
  });
  stdout.write(result.stdout);
  const items = annotatedErrors(result.stdout.toString()).map(
    ({ path = 'prttl', message }) => `- ${codeSpan(path)}: ${codeSpan(message)}\n`,
  );
  const shown = linesWithin(items, LIST_BYTES);
  const more =
    shown.length < items.length
      ? `- and ${items.length - shown.length} more, which the log names\n`
      : '';
  const text =
    result.status === 0
      ? 'All files are formatted.\n'
      : `The check failed.\n\n${shown.join('')}${more}`;
  return { status: result.status ?? 2, list: `## Formatting\n\n${text}\n` };
}

/** A diff that cannot be made is worth a warning, and does not fail the job. */
async function graphDiff(paths: string[], language: string | undefined): Promise<string> {
  const title = '## Graph diff\n\n';
  try {
    const revisions = revisionsOfPullRequest();
    return revisions
      ? title +
          asMarkdown(await compareFiles(pairsInGit({ revisions, paths }), { language }), DIFF_BYTES)
      : '';
  } catch (error) {
    const problem = toProblem(error);
    stdout.write(annotation('warning', problem));
    return `${title}${codeSpan(problem.message)}\n`;
  }
}

void runCommand(main);
