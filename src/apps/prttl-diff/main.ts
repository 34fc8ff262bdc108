import { DIFF_FORMATS } from '../../diff/output/formats.js';
import type { Paint } from '../../diff/output/text.js';
import { settingsOutsideCheckout } from '../../node/config/sparse.js';
import { compareFiles, diffJob } from '../../node/file-pairs/compare-files.js';
import { pairsInGit } from '../../node/file-pairs/in-git.js';
import { pairsOnDisk } from '../../node/file-pairs/on-disk.js';
import { isWorker, serveParent } from '../../node/isolation.js';
import { stdout } from '../../node/report/terminal.js';
import { runCommand } from '../../node/run-command.js';
import { parseDiffArguments } from './arguments.js';

async function main(args: string[]): Promise<number> {
  const request = parseDiffArguments(args);
  if (typeof request === 'string') {
    stdout.write(request);
    return 0;
  }
  const { source, format, maxSize } = request;
  const pairs =
    'revisions' in source ? pairsInGit(source) : await pairsOnDisk(source.old, source.new);
  const readAbsent = 'revisions' in source ? settingsOutsideCheckout() : undefined;
  const files = await compareFiles(pairs, { ...request, readAbsent });

  const paint: Paint = (colour, text) => stdout.paint(colour, text);
  stdout.write(DIFF_FORMATS[format](files, { maxSize, paint }));

  if (files.some(({ diff }) => !diff)) return 2;
  return files.every(({ diff }) => diff!.verdict === 'same') ? 0 : 1;
}

if (isWorker()) serveParent(diffJob);
else void runCommand(main);
