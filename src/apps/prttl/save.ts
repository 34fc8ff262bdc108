// Writes the results of a run to their files.
import { isAscii, isUtf8 } from 'node:buffer';
import { replaceFile } from '../../node/files/replace.js';
import { sweepBeside } from '../../node/files/temporary.js';
import type { PastOfFile } from '../../node/history/past.js';
import { Refusal, toProblem } from '../../node/problem.js';
import type { Journal } from '../../node/history/journal.js';
import type { Result } from './workers/task.js';

const prunedDirectories = new Set<string>();

export async function saved({ task, outcome }: Result): Promise<Result> {
  const { path, mode, update } = task;
  if (mode !== 'write') return { task, outcome };
  const { original, output } = outcome;
  const kept = update?.kind === 'keep text' ? update : undefined;
  sweepBeside(path);
  try {
    if (original && output) {
      await checkEncoding(path, original, output);
      if (kept) (await journalOf(kept.past)).keep(original, output);
      await replaceFile(path, original, output);
    } else if (original && kept) (await journalOf(kept.past)).pass(original);
    return { task, outcome };
  } catch (error) {
    return { task, outcome: { warnings: [], error: toProblem(error, path) } };
  }
}

async function journalOf(file: PastOfFile): Promise<Journal> {
  const { Journal, pruneJournal } = await import('../../node/history/journal.js');
  if (!prunedDirectories.has(file.gitDirectory)) pruneJournal(file.gitDirectory);
  prunedDirectories.add(file.gitDirectory);
  return new Journal(file);
}

/** prttl writes UTF-8. Git would reject or garble that where it expects another encoding. */
async function checkEncoding(
  path: string,
  original: Uint8Array,
  output: Uint8Array,
): Promise<void> {
  const keepsEncoding = isAscii(original) ? isAscii(output) : isUtf8(original);
  if (keepsEncoding) return;
  const { workingTreeEncodingOf } = await import('../../node/files/git-files.js');
  const encoding = workingTreeEncodingOf(path);
  if (encoding !== undefined && !/^utf-?8$/i.test(encoding)) {
    throw new Refusal(
      `git expects ${encoding} here (working-tree-encoding), and prttl writes only UTF-8, so the file was not replaced`,
    );
  }
}
