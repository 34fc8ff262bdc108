import { lstatSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { visible } from '../../../base/text/sanitize.js';
import { isIn, releasesAmong } from '../../../init/releases.js';
import { findFiles } from '../../../node/files/find.js';
import { pathInside } from '../../../node/files/paths.js';
import { inOwnProcess, mayExhaustHeap, serveParent } from '../../../node/isolation.js';
import { about, OUT_OF_MEMORY, type Problem, Refusal, toProblem } from '../../../node/problem.js';
import { describeProblem } from '../../../node/report/describe.js';
import { stderr, stdout } from '../../../node/report/terminal.js';
import { runCommand } from '../../../node/run-command.js';
import type { Init } from '../arguments/invocation.js';
import { Progress } from '../progress.js';
import { configText } from './config-text.js';
import { explain } from './explain.js';
import { ignoreLines, ignoreText } from './ignore-list.js';
import { configIn, learn, type Learnt, type Lesson } from './learn.js';
import { repositoryOf } from './repository.js';

/**
 * Writes the config that suits the files of a directory. It is bundled apart, so it reports its own
 * errors. `worker` is the command of a process that calls `serveInit`.
 */
export function runInit(request: Init, worker: string[]): Promise<void> {
  return runCommand(() => init(request, worker));
}

export function serveInit(): void {
  serveParent(learn);
}

/** If the files exhaust the heap, the largest is skipped, and the others are read again. */
async function learnWithinHeap(
  lesson: Lesson,
  worker: string[],
  progress?: Progress,
): Promise<Learnt> {
  const [largest] = lesson.files.toSorted((a, b) => b.size - a.size);
  if (!largest || !(await mayExhaustHeap(largest.size))) return learn(lesson, progress);
  try {
    return await inOwnProcess<Learnt>(lesson, worker);
  } catch (error) {
    if (toProblem(error).message !== OUT_OF_MEMORY) throw error;
    const files = lesson.files.filter((file) => file !== largest);
    const learnt = await learnWithinHeap({ ...lesson, files }, worker, progress);
    return { ...learnt, skipped: [toProblem(error, largest.path), ...learnt.skipped] };
  }
}

async function init({ directory, keepText, verbosity }: Init, worker: string[]): Promise<number> {
  if (!about(directory, () => statSync(directory)).isDirectory()) {
    throw new Refusal('--init takes a directory', { path: directory });
  }
  const { files: found, errors } = await findFiles([directory]);
  const releases = releasesAmong(found.map(({ path }) => pathInside(directory, path)!));
  const files = found.filter(
    ({ path }) => !releases.some((each) => isIn(each, pathInside(directory, path)!)),
  );
  const repository = repositoryOf(directory);
  const progress = Progress.ifWanted(files.length, verbosity);
  const skip = (problem: Problem): void => {
    progress?.erase();
    const message = `skipped: ${problem.message}`;
    stderr.write(`${describeProblem('warning', { ...problem, message })[0]!}\n`);
  };
  errors.forEach(skip);
  try {
    const lesson = { directory, files, keepText, scripts: repository?.scripts ?? [] };
    const { suggestion, advice, validFiles, invalid, skipped } = await learnWithinHeap(
      lesson,
      worker,
      progress,
    );
    [...skipped, ...invalid].forEach(skip);
    if (!suggestion) {
      skip({ message: `found no valid .ttl or .trig file in ${directory} to learn from` });
      return 0;
    }
    const text = `${configText(suggestion.config)}\n`;
    const existing = configIn(directory);
    const path = join(directory, '.prttlrc.json');
    const create = (name: string, content: string): void =>
      about(name, () => writeFileSync(name, content, { flag: 'wx' }));
    if (existing === undefined) create(path, text);
    const ignored = ignoreLines(invalid, releases, directory);
    const ignoreFile = join(directory, '.prttlignore');
    const wroteIgnoreFile =
      existing === undefined &&
      ignored.length > 0 &&
      !lstatSync(ignoreFile, { throwIfNoEntry: false });
    if (wroteIgnoreFile) create(ignoreFile, ignoreText(ignored));
    progress?.erase();
    const lines = explain(suggestion, {
      directory,
      files: validFiles,
      repository,
      advice,
      isVerbose: verbosity === 'verbose',
      invalidFiles: invalid.length,
      existing,
      text,
      ignored,
      wroteIgnoreFile,
    });
    if (verbosity !== 'quiet' || existing !== undefined) {
      stdout.write(`${lines.map(visible).join('\n')}\n`);
    }
    return 0;
  } finally {
    progress?.stop();
  }
}
