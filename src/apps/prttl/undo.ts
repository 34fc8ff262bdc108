// `prttl --undo`: gives files the text that `--keep-text` has replaced.
import { existsSync, rmSync } from 'node:fs';
import { visible } from '../../base/text/sanitize.js';
import { shownPath } from '../../node/files/paths.js';
import { readInput } from '../../node/files/read.js';
import { replaceFile } from '../../node/files/replace.js';
import { Histories, LAST_COMMIT } from '../../node/history/histories.js';
import { Journal } from '../../node/history/journal.js';
import { Refusal, toProblem } from '../../node/problem.js';
import { describeProblem } from '../../node/report/describe.js';
import { stderr } from '../../node/report/terminal.js';
import type { Undo } from './arguments/invocation.js';

export async function runUndo({ paths, verbosity }: Undo): Promise<number> {
  const histories = new Histories(LAST_COMMIT);
  let restored = 0;
  for (const path of paths) {
    try {
      await undo(path, histories);
      restored++;
      if (verbosity !== 'quiet') stderr.write(`restored ${visible(path)}\n`);
    } catch (error) {
      for (const line of describeProblem('error', toProblem(error, path))) {
        stderr.write(`${line}\n`);
      }
    }
  }
  if (restored > 0 && verbosity !== 'quiet') {
    stderr.write(
      '  prttl leaves this text alone here; for CI, give its commit the trailer "Prttl: accept"\n',
    );
  }
  return restored === paths.length ? 0 : 2;
}

async function undo(path: string, histories: Histories): Promise<void> {
  const current = readInput(path);
  const file = histories.of(path);
  if (!file) throw new Refusal('nothing to undo, as this is in no git work tree');
  const { history, name } = file;
  const gitDirectory = history.repository.gitDirectory();
  const journal = new Journal({ gitDirectory, name, versions: history.versionsOf(name) });
  const copy = journal.copyFor(current);
  if (!existsSync(copy)) {
    const newest = journal.newestCopy();
    throw new Refusal(
      newest
        ? `it has been edited since prttl wrote it, so it stays; the text that prttl replaced is in ${shownPath(newest)}`
        : 'nothing to undo; prttl has no copy of an earlier text',
    );
  }
  const replaced = readInput(copy);
  journal.pass(replaced);
  await replaceFile(path, current, replaced);
  rmSync(copy);
}
