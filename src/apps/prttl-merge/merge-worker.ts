import { isUtf8 } from 'node:buffer';
import type { Warn } from '../../base/errors.js';
import { visible } from '../../base/text/sanitize.js';
import { three } from '../../base/three-way.js';
import { mergeInGit } from '../../merge/merge.js';
import { Settings } from '../../node/config/settings.js';
import { settingsOutsideCheckout } from '../../node/config/sparse.js';
import { isPrttlignored } from '../../node/files/ignore.js';
import { syntaxOf } from '../../node/files/paths.js';
import { readInput } from '../../node/files/read.js';
import { Refusal, toProblem } from '../../node/problem.js';
import { stderr, stdout } from '../../node/report/terminal.js';
import { runCommand } from '../../node/run-command.js';
import { tuneEngine } from '../../node/v8-flags.js';
import { isLineBased } from '../../options/style.js';
import { mergeText } from './git-merge-file.js';
import { warnOf, WORKER_STATUS, type MergedFile, type MergeRequest } from './request.js';

// The process that merges triples. It prints the result, and changes no file.

async function mergeTriples(request: MergeRequest): Promise<MergedFile> {
  const { files, path, markers } = request;
  const syntax = syntaxOf(path) ?? 'turtle';
  if (isLineBased(syntax)) throw new Refusal('N-Triples and N-Quads are never rewritten');
  const readAbsent = settingsOutsideCheckout();
  if (await isPrttlignored(path, readAbsent)) {
    throw new Refusal('the file is listed in .prttlignore');
  }
  const git = { byLines: mergeLinesByGit(request), isAncestor: request.isAncestor };
  const texts = three((name) => readInput(files[name]));
  await tuneEngine(texts.ours.length, true);
  // Git hands over the text as the repository stores it, whatever line ending the checkout has.
  const style = {
    ...(await new Settings({}, undefined, readAbsent).styleOf(path)),
    endOfLine: 'auto' as const,
  };
  const onWarning: Warn = (warning) => warnOf(request, warning);
  const options = { ...style, syntax, markers, keepText: true, onWarning };
  const { text, conflicts } = await mergeInGit(texts, options, git, isUtf8);
  for (const { line, message } of conflicts.toSorted((a, b) => a.line - b.line)) {
    stderr.write(`${visible(`${path}:${line}: conflict: ${message}`)}\n`);
  }
  return { content: Buffer.from(text), isClean: conflicts.length === 0 };
}

/** False if the lines conflict. Undefined if git cannot say, as for UTF-16. */
async function mergeLinesByGit(request: MergeRequest): Promise<Uint8Array | false | undefined> {
  try {
    const { content, isClean } = await mergeText(request);
    return isClean && content;
  } catch {
    return undefined;
  }
}

void runCommand(async ([json]) => {
  const request = JSON.parse(json!) as MergeRequest;
  try {
    const { content, isClean } = await mergeTriples(request);
    stdout.writeExactly(content);
    return isClean ? WORKER_STATUS.clean : WORKER_STATUS.conflicts;
  } catch (error) {
    warnOf(request, toProblem(error));
    return WORKER_STATUS.failed;
  }
});
