import { DIFF_FORMATS } from '../review/formats.js';
import type { Paint } from '../review/text.js';
import { runCommand } from './command.js';
import { parseDiffArguments } from './diff/arguments.js';
import { compareFiles } from './diff/compare-files.js';
import { pairsInGit } from './diff/git-pairs.js';
import { pairsOnDisk } from './diff/pairs.js';
import { stdout } from './report/terminal.js';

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
