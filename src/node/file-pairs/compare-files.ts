// Reads the pairs of a change, and has them compared.

import { sum } from '../../base/collections.js';
import type { DiffOptions } from '../../diff/diff.js';
import type { FileDiff } from '../../diff/result.js';
import { type Report, reviewOf } from '../../diff/review/review.js';
import type { Style } from '../../options/style.js';
import { Settings } from '../config/settings.js';
import type { ReadAbsent } from '../files/read.js';
import { withinHeap } from '../isolation.js';
import { about, toProblem } from '../problem.js';
import { describeProblem, printError, summaryOf } from '../report/describe.js';
import { stderr } from '../report/terminal.js';
import type { Revision } from '../revision-search.js';
import {
  type DiffJob,
  diffJob,
  type DiffResult,
  type PairJob,
  type PairOutcome,
  type SideInput,
} from './diff-job.js';
import type { FilePair, FileSide } from './on-disk.js';

export interface Comparing extends Pick<DiffOptions, 'language' | 'base'> {
  readonly style?: Partial<Style>;
  readonly readAbsent?: ReadAbsent;
  /** A file, false for none, or undefined for the nearest. */
  readonly config?: string | false;
  /** Where the other files of the new revision are. */
  readonly revision?: Revision;
  /** Set if no edits are to be grouped. */
  readonly all?: boolean;
}

type Heading = Pick<FileDiff, 'path' | 'oldPath' | 'status'>;

/** Reports on each pair whose text or name has changed. A file that fails stops no other. */
export async function compareFiles(pairs: FilePair[], comparing: Comparing): Promise<Report> {
  const { language, base, style, config, readAbsent, revision, all } = comparing;
  const settings = new Settings(style, config, readAbsent);
  const planned: { heading: Heading; job?: PairJob; outcome?: PairOutcome }[] = [];
  for (const pair of pairs) {
    const { old, new: now, isGiven } = pair;
    const heading = headingOf(pair);
    try {
      const [before, after] = [inputOf(old), inputOf(now)];
      if (
        before &&
        after &&
        old!.path === now!.path &&
        Buffer.compare(before.bytes, after.bytes) === 0
      ) {
        continue;
      }
      const options = { ...(await settings.styleOf((now ?? old)!.location)), language, base };
      planned.push({ heading, job: { path: heading.path, before, after, options, isGiven } });
    } catch (error) {
      planned.push({ heading, outcome: { problems: [toProblem(error, heading.path)] } });
    }
  }

  const jobs = planned.flatMap(({ job }) => job ?? []);
  const { outcomes, stories } = await resultOf({ pairs: jobs, revision, language });
  const byJob = new Map(jobs.map((job, index) => [job, outcomes[index]!]));
  const files = planned.flatMap(({ heading, job, outcome = byJob.get(job!)! }): FileDiff[] => {
    const { diff, remark, problems = [], warnings = [] } = outcome;
    for (const warning of warnings) {
      stderr.write(`${describeProblem('warning', warning).join('\n')}\n`);
    }
    problems.forEach(printError);
    const error = problems[0] && summaryOf(problems[0]);
    return (diff ?? remark ?? error) ? [{ ...heading, diff, error, remark }] : [];
  });
  return { files, review: reviewOf(stories, files, all) };
}

function headingOf({ old, new: now, isGiven }: FilePair): Heading {
  if (!old || !now) return { path: (now ?? old)!.path, status: now ? 'added' : 'deleted' };
  if (old.path === now.path) return { path: now.path, status: 'modified' };
  return { path: now.path, oldPath: old.path, status: isGiven ? 'modified' : 'renamed' };
}

function inputOf(side: FileSide | undefined): SideInput | undefined {
  return (
    side && { path: side.path, origin: side.origin, bytes: about(side.origin, () => side.read()) }
  );
}

/** Compares all files at once or, if they do not fit into the heap together, each by itself. */
async function resultOf(job: DiffJob): Promise<DiffResult> {
  const { pairs } = job;
  const bytes = sum(
    pairs.flatMap(({ before, after }) => [before, after].map((each) => each?.bytes.length ?? 0)),
  );
  try {
    return await withinHeap(diffJob, job, bytes);
  } catch (error) {
    if (pairs.length === 1) {
      return { outcomes: [{ problems: [toProblem(error, pairs[0]!.path)] }], stories: [] };
    }
    const message = `the files are compared one by one, so moves between them are not seen: ${toProblem(error).message}`;
    stderr.write(`${describeProblem('warning', { message }).join('\n')}\n`);
    const results: DiffResult[] = [];
    for (const pair of pairs) results.push(await resultOf({ ...job, pairs: [pair] }));
    return {
      outcomes: results.flatMap(({ outcomes }) => outcomes),
      stories: results.flatMap(({ stories }) => stories),
    };
  }
}
