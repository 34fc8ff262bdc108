import { DIFF_FORMATS } from '../../diff/output/formats.js';
import type { Paint } from '../../diff/output/text.js';
import { compareFiles } from '../../node/file-pairs/compare-files.js';
import { pairsInGit } from '../../node/file-pairs/in-git.js';
import { pairsOnDisk } from '../../node/file-pairs/on-disk.js';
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
  const files = await compareFiles(pairs, request);

  const paint: Paint = (colour, text) => stdout.paint(colour, text);
  stdout.write(DIFF_FORMATS[format](files, { maxSize, paint }));

  if (files.some(({ diff }) => !diff)) return 2;
  return files.every(({ diff }) => diff!.verdict === 'same') ? 0 : 1;
}

void runCommand(main);
