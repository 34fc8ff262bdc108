// The merge driver. Git gives it three files, and it leaves the result in ours. The merge itself
// runs in a child process, so that a crash can still end in a file with conflict markers.

import { readFileSync } from 'node:fs';
import { spawnSync } from 'node:child_process';
import { three, type Three } from '../../base/three-way.js';
import type { Markers } from '../../merge/output/markers.js';
import { replaceFile } from '../../node/files/replace.js';
import { packagePath } from '../../node/package.js';
import { about, OUT_OF_MEMORY, toProblem } from '../../node/problem.js';
import { stderr } from '../../node/report/terminal.js';
import { mergeText } from './git-merge-file.js';
import {
  CONFLICT_STATUS,
  warnOf,
  WORKER_STATUS,
  type MergedFile,
  type MergeRequest,
} from './request.js';

/** Merges three files into ours. Returns the exit status. */
export async function runDriver(request: MergeRequest): Promise<number> {
  const { files } = request;
  // There is no limit on size here: git can merge the lines of a file that is too large to parse.
  const contents = three((name) => about(files[name], () => readFileSync(files[name])));
  const { content, isClean } = mergeInOwnProcess(request) ?? (await fallBack(request, contents));
  if (!contents.ours.equals(content)) await replaceFile(files.ours, contents.ours, content);
  return isClean ? 0 : Number(process.env[CONFLICT_STATUS.variable] ?? 1);
}

/** Whatever becomes of that process, this one can still leave a file with markers. */
function mergeInOwnProcess(request: MergeRequest): MergedFile | undefined {
  const args = [...process.execArgv, packagePath('bin/merge-worker.js'), JSON.stringify(request)];
  const child = spawnSync(process.execPath, args, {
    maxBuffer: Infinity,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const { status, signal, error } = child;
  if (error === undefined && Object.values(WORKER_STATUS).includes(status ?? NaN)) {
    stderr.write(child.stderr.toString());
    return status === WORKER_STATUS.failed
      ? undefined
      : { content: child.stdout, isClean: status === WORKER_STATUS.clean };
  }
  const cause = error?.message ?? signal ?? `status ${status ?? 0}`;
  const isOutOfMemory = !error && child.stderr.includes('out of memory');
  warnOf(request, {
    message: isOutOfMemory ? OUT_OF_MEMORY : `the merge of triples crashed (${cause})`,
  });
  return undefined;
}

async function fallBack(request: MergeRequest, contents: Three<Buffer>): Promise<MergedFile> {
  warnOf(request, { message: 'falling back to git merge-file, which merges lines' });
  try {
    return await mergeText(request);
  } catch (error) {
    warnOf(request, {
      message: `${toProblem(error).message}; both versions stand between markers`,
    });
    return { content: sideBySide(contents, request.markers), isClean: false };
  }
}

function sideBySide({ ours, theirs }: Three<Buffer>, { size, labels }: Markers): Buffer {
  const mark = (character: string, label = ''): Buffer =>
    Buffer.from(`${`${character.repeat(size)} ${label}`.trimEnd()}\n`);
  const whole = (text: Buffer): Buffer[] =>
    text.length === 0 || text.at(-1) === 0x0a ? [text] : [text, Buffer.from('\n')];
  return Buffer.concat([
    mark('<', labels.ours),
    ...whole(ours),
    mark('='),
    ...whole(theirs),
    mark('>', labels.theirs),
  ]);
}
