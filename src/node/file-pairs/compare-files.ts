import { diffSources, type DiffOptions } from '../../diff/diff.js';
import type { FileDiff, GraphDiff } from '../../diff/result.js';
import type { Style } from '../../options/style.js';
import { Settings } from '../config/settings.js';
import { syntaxOf } from '../files/paths.js';
import type { ReadAbsent } from '../files/read.js';
import { withinHeap } from '../isolation.js';
import { about, toProblem } from '../problem.js';
import { printError, summaryOf } from '../report/describe.js';
import type { FilePair, FileSide } from './on-disk.js';

export interface Comparing extends Pick<DiffOptions, 'language' | 'base'> {
  readonly style?: Partial<Style>;
  readonly readAbsent?: ReadAbsent;
  /** A file, false for none, or undefined for the nearest. */
  readonly config?: string | false;
}

/** The diff of each pair whose text or name has changed. A file that fails is reported, and stops no other. */
export async function compareFiles(
  pairs: FilePair[],
  { language, base, style, config, readAbsent }: Comparing,
): Promise<FileDiff[]> {
  const settings = new Settings(style, config, readAbsent);
  const files: FileDiff[] = [];
  for (const pair of pairs) {
    const { old, new: now } = pair;
    const { path, location } = (now ?? old)!;
    const oldPath = now && old?.path !== path ? old?.path : undefined;
    const status = !old
      ? 'added'
      : !now
        ? 'deleted'
        : oldPath === undefined || pair.isGiven
          ? 'modified'
          : 'renamed';
    try {
      const [before, after] = [bytesOfSide(old), bytesOfSide(now)];
      if (old?.path === now?.path && Buffer.compare(before, after) === 0) continue;
      const [oldSyntax, syntax] = [old, now].map((side) => (side && syntaxOf(side.path)) ?? 'trig');
      const options = { ...(await settings.styleOf(location)), oldSyntax, syntax, language, base };
      const origins = { old: old?.origin ?? path, new: now?.origin ?? path };
      const diff = await withinHeap(
        diffJob,
        { before, after, origins, options },
        before.length + after.length,
      );
      files.push({ path, oldPath, status, diff });
    } catch (error) {
      const problem = toProblem(error, path);
      printError(problem);
      files.push({ path, oldPath, status, error: summaryOf(problem) });
    }
  }
  return files;
}

function bytesOfSide(side: FileSide | undefined): Uint8Array {
  return side ? about(side.origin, () => side.read()) : new Uint8Array();
}

interface DiffJob {
  readonly before: Uint8Array;
  readonly after: Uint8Array;
  /** How an error names each version. */
  readonly origins: Record<'old' | 'new', string>;
  readonly options: DiffOptions;
}

/** A command that compares files must serve this job when it is started as a worker. */
export function diffJob({ before, after, origins, options }: DiffJob): GraphDiff {
  return diffSources([before, after], options, (name, read) => about(origins[name], read));
}
