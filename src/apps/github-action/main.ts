// The script of the GitHub action: checks the formatting, lints if it is asked to, and writes the job summary.
import { spawnSync } from 'node:child_process';
import { appendFileSync } from 'node:fs';
import { fails, type Gate, GATES } from '../../diff/gate.js';
import { asMarkdown, codeSpan, linesWithin } from '../../diff/output/markdown.js';
import { settingsOutsideCheckout } from '../../node/config/sparse.js';
import { compareFiles } from '../../node/file-pairs/compare-files.js';
import { diffJob } from '../../node/file-pairs/diff-job.js';
import { newRevisionOf, pairsInGit } from '../../node/file-pairs/in-git.js';
import { matcherOf } from '../../node/files/pattern.js';
import { isWorker, serveParent } from '../../node/isolation.js';
import { packagePath } from '../../node/package.js';
import { Refusal, toProblem } from '../../node/problem.js';
import { annotatedErrors, annotation } from '../../node/report/github.js';
import { stdout } from '../../node/report/terminal.js';
import { runCommand } from '../../node/run-command.js';
import { fetchBaseline } from './baseline.js';
import { fromRoot, inCheckoutOf, repositoryOf } from './checkout.js';
import { fetchHead, isCheckedOut, passes, pullRequestOfRun, revisionsOf } from './pull-request.js';

/** GitHub takes 1 MiB for the summary of a step. */
const LIST_BYTES = 200_000;
const DIFF_BYTES = 600_000;

const FORMATTING = { flag: '--check', title: 'Formatting', passed: 'All files are formatted.' };
const LINT = { flag: '--lint', title: 'Lint', passed: 'The lint found nothing.' };
type Check = typeof FORMATTING;

async function main(): Promise<number> {
  const { INPUT_PATHS = '', INPUT_CHECK, INPUT_LINT, GITHUB_STEP_SUMMARY } = process.env;
  const named = linesOf(INPUT_PATHS);
  const gate = gateOf(process.env.INPUT_FAIL_ON);
  const given = named.length > 0 ? named : ['.'];
  const root = repositoryOf(given);
  const paths = root === undefined ? given : given.map((path) => fromRoot(root, path));
  if (root !== undefined) process.chdir(root);
  const checks = [
    ...(INPUT_CHECK === 'false' ? [] : [FORMATTING]),
    ...(INPUT_LINT === 'true' ? [LINT] : []),
  ];
  const results = checks.length > 0 ? checkChange(checks, paths, root) : [];
  results.push(await graphDiff(paths, gate));
  const summary = results.map(({ list }) => list).join('');
  if (GITHUB_STEP_SUMMARY) appendFileSync(GITHUB_STEP_SUMMARY, summary);
  return Math.max(0, ...results.map(({ status }) => status));
}

function linesOf(input: string): string[] {
  return input
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
}

function gateOf(input: string | undefined): Gate | undefined {
  const gate = GATES.find((each) => each === input);
  if (input && !gate) throw new Refusal(`fail-on must be one of ${GATES.join(', ')}`);
  return gate;
}

interface Checked {
  readonly status: number;
  readonly list: string;
}

/** Checks the files as the pull request has them, whatever is checked out. */
function checkChange(checks: Check[], paths: string[], root: string | undefined): Checked[] {
  const request = root === undefined ? undefined : pullRequestOfRun();
  const baseline = root === undefined ? undefined : fetchBaseline(request);
  const flags = baseline === undefined ? [] : ['--keep-text-from', baseline];
  const checkIn = (directory: string): Checked[] =>
    checks.map((each) => {
      // On a pull request only new findings fail, if the history could be fetched.
      const isOnlyNew =
        each === LINT && request && passes(['-C', directory, 'merge-base', baseline!, 'HEAD']);
      return check(each, paths, directory, isOnlyNew ? ['--since', baseline!] : flags);
    });
  if (!request || isCheckedOut(request)) return checkIn(process.cwd());
  fetchHead(request);
  return inCheckoutOf(request.head, checkIn);
}

// GitHub shows ten annotations of a kind, so the summary lists them all.
function check(
  { flag, title, passed }: Check,
  paths: string[],
  directory: string,
  flags: string[],
): Checked {
  const args = [
    packagePath('bin/prttl.js'),
    flag,
    '--reporter',
    'github',
    ...flags,
    '--',
    ...paths,
  ];
  const result = spawnSync(process.execPath, args, {
    cwd: directory,
    // An annotation names its file from the root of the repository.
    env: { ...process.env, GITHUB_WORKSPACE: directory },
    stdio: ['ignore', 'pipe', 'inherit'],
    maxBuffer: Infinity,
  });
  stdout.writeExactly(result.stdout);
  const items = annotatedErrors(result.stdout.toString()).map(
    ({ path = 'prttl', message }) => `- ${codeSpan(path)}: ${codeSpan(message)}\n`,
  );
  const shown = linesWithin(items, LIST_BYTES);
  const more =
    shown.length < items.length
      ? `- and ${items.length - shown.length} more, which the log names\n`
      : '';
  const text =
    result.status === 0 ? `${passed}\n` : `The check failed.\n\n${shown.join('')}${more}`;
  return { status: result.status ?? 2, list: `## ${title}\n\n${text}\n` };
}

/** A diff that cannot be made is worth a warning, and fails the job only if that has a gate. */
async function graphDiff(paths: string[], gate: Gate | undefined): Promise<Checked> {
  const { INPUT_LANGUAGE, INPUT_EXCLUDE = '' } = process.env;
  const title = '## Graph diff\n\n';
  try {
    const request = pullRequestOfRun();
    if (!request) return { status: 0, list: '' };
    // Git would read the paths as pathspecs, which match other files than the check's globs do.
    const isNamed = matcherOf(paths);
    const range = { revisions: revisionsOf(request), paths: [] };
    const pairs = pairsInGit(range).filter((pair) =>
      [pair.old, pair.new].some((side) => side && isNamed(side.location)),
    );
    const [readAbsent, revision] = [settingsOutsideCheckout(), newRevisionOf(range)];
    const [language, exclude] = [INPUT_LANGUAGE || undefined, linesOf(INPUT_EXCLUDE)];
    const report = await compareFiles(pairs, {
      language,
      exclude,
      readAbsent,
      revision,
      hasLines: true,
    });
    const hasFailed = gate !== undefined && fails(gate, report);
    if (hasFailed) {
      const message = `the graph diff fails under "fail-on: ${gate}"; see the job summary`;
      stdout.writeExactly(annotation('error', { message }));
    }
    return { status: Number(hasFailed), list: title + asMarkdown(report, DIFF_BYTES) };
  } catch (error) {
    const problem = toProblem(error);
    stdout.writeExactly(annotation('warning', problem));
    return { status: gate ? 2 : 0, list: `${title}${codeSpan(problem.message)}\n` };
  }
}

if (isWorker()) serveParent(diffJob);
else void runCommand(main);
