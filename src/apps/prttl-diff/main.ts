import { fails } from '../../diff/gate.js';
import { DIFF_FORMATS, type DiffFormat } from '../../diff/output/formats.js';
import type { Paint } from '../../diff/output/text.js';
import type { Report } from '../../diff/review/review.js';
import { settingsOutsideCheckout } from '../../node/config/sparse.js';
import { compareFiles, type Comparing } from '../../node/file-pairs/compare-files.js';
import { diffJob } from '../../node/file-pairs/diff-job.js';
import { newRevisionOf, pairsInGit, titleOfRange } from '../../node/file-pairs/in-git.js';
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
  const { source, format, maxSize, summary } = request;
  const printers: DiffFormat = DIFF_FORMATS[format];
  const comparing = {
    ...request,
    isExact: printers.isExact,
    hasLines: printers.hasLines && !summary,
  };
  const report =
    'revisions' in source
      ? await compareFiles(pairsInGit(source), {
          ...comparing,
          readAbsent: settingsOutsideCheckout(),
          revision: newRevisionOf(source),
          title: titleOfRange(source),
        })
      : await compareOnDisk(source.old, source.new, comparing);

  const paint: Paint = (colour, text) => stdout.paint(colour, text);
  stdout.write(printers[summary ? 'summary' : 'whole'](report, { maxSize, paint }));

  if (report.files.some(({ error }) => error !== undefined)) return 2;
  return Number(fails(request.failOn, report));
}

async function compareOnDisk(old: string, now: string, comparing: Comparing): Promise<Report> {
  const pairs = await pairsOnDisk(old, now);
  const revision = pairs[0]?.isGiven ? undefined : { directory: now };
  return compareFiles(pairs, { ...comparing, revision, title: `${old} → ${now}` });
}

if (isWorker()) serveParent(diffJob);
else void runCommand(main);
