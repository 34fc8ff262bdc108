// Reads the pairs of a change, and has them compared.

import { sum } from '../../base/collections.js';
import type { DiffOptions } from '../../diff/diff.js';
import type { FileDiff } from '../../diff/result.js';
import type { FileStory } from '../../diff/review/result.js';
import { type Report, reviewOf } from '../../diff/review/review.js';
import type { Style } from '../../options/style.js';
import { Settings } from '../config/settings.js';
import type { ReadAbsent } from '../files/read.js';
import { withinHeap } from '../isolation.js';
import { mayNameContext } from '../other-syntaxes/sniff.js';
import { about, toProblem } from '../problem.js';
import { printError, printWarning, summaryOf } from '../report/describe.js';
import type { Revision } from '../revision-search.js';
import {
  type DiffJob,
  diffJob,
  type PairJob,
  type PairOutcome,
  type SideInput,
} from './diff-job.js';
import type { FilePair, FileSide } from './on-disk.js';

export interface Comparing
  extends
    Pick<DiffOptions, 'language' | 'base'>,
    Pick<DiffJob, 'isExact' | 'hasLines'>,
    Pick<Report, 'title'> {
  readonly style?: Partial<Style>;
  readonly readAbsent?: ReadAbsent;
  /** A file, false for none, or undefined for the nearest. */
  readonly config?: string | false;
  /** Where the other files of the new revision are. */
  readonly revision?: Revision;
  /** Set if no edits are to be grouped. */
  readonly all?: boolean;
  /** Patterns, as in `.gitignore`, of the files to leave out. */
  readonly exclude?: readonly string[];
}

type Heading = Pick<FileDiff, 'path' | 'oldPath' | 'status'>;

/** Reports on each pair whose text or name has changed. A file that fails stops no other. */
export async function compareFiles(pairs: FilePair[], comparing: Comparing): Promise<Report> {
  const { language, base, style, config, readAbsent, revision, all, isExact, hasLines, title } =
    comparing;
  const included = await withoutExcluded(pairs, comparing.exclude ?? []);
  const settings = new Settings(style, config, readAbsent);
  const planned: { heading: Heading; job?: PairJob; outcome?: PairOutcome }[] = [];
  for (const pair of included) {
    const { old, new: now, isGiven } = pair;
    const heading = headingOf(pair);
    if (pair.isUnmerged) {
      planned.push({
        heading,
        outcome: { remark: 'not compared, as it has a conflict that is not resolved yet' },
      });
      continue;
    }
    try {
      const [before, after] = [inputOf(old), inputOf(now)];
      const isSameText =
        !!before && before.path === after?.path && Buffer.compare(before.bytes, after.bytes) === 0;
      if (isSameText && !mayNameContext(before.path, before.bytes)) continue;
      const options = { ...(await settings.styleOf((now ?? old)!.location)), language, base };
      planned.push({
        heading,
        job: { path: heading.path, before, after, options, isGiven, isSameText },
      });
    } catch (error) {
      planned.push({ heading, outcome: { problems: [toProblem(error, heading.path)] } });
    }
  }

  const jobs = planned.flatMap(({ job }) => job ?? []);
  const byJob = new Map<PairJob, PairOutcome>();
  const parts = await storiesInParts({ pairs: jobs, revision, language, isExact, hasLines }, byJob);
  if (parts.filter(({ length }) => length > 0).length > 1) {
    const message =
      'the files could not be compared all at once, as when memory runs out, so some moves and renames between them are not seen';
    printWarning({ message });
  }
  const files = planned.flatMap(({ heading, job, outcome = byJob.get(job!)! }): FileDiff[] => {
    const { diff, remark, caveat, problems = [], warnings = [] } = outcome;
    warnings.forEach(printWarning);
    problems.forEach(printError);
    const error = problems[0] && summaryOf(problems[0]);
    return (diff ?? remark ?? error) ? [{ ...heading, diff, error, remark, caveat }] : [];
  });
  const kept = new Set(included);
  const excluded = pairs.filter((pair) => !kept.has(pair) && !isUnchanged(pair)).length;
  return { files, review: reviewOf(parts.flat(), files, all), title, excluded };
}

function isUnchanged({ old, new: now }: FilePair): boolean {
  return !!old && old.path === now?.path && Buffer.compare(old.read(), now.read()) === 0;
}

/** A file that has moved to such a place counts as deleted, and one that has come from there as new. */
async function withoutExcluded(
  pairs: FilePair[],
  patterns: readonly string[],
): Promise<FilePair[]> {
  if (patterns.length === 0) return pairs;
  const rules = (await import('ignore'))
    .default({ ignorecase: false, allowRelativePaths: true })
    .add([...patterns]);
  return pairs.flatMap((pair) => {
    const [old, now] = [pair.old, pair.new].map((side) =>
      side && rules.ignores(side.path) ? undefined : side,
    );
    if (pair.isGiven || (old === pair.old && now === pair.new)) return pair;
    return (old ?? now) ? { old, new: now } : [];
  });
}

function headingOf({ old, new: now, isGiven }: FilePair): Heading {
  if (!old || !now) return { path: (now ?? old)!.path, status: now ? 'added' : 'deleted' };
  if (old.path === now.path) return { path: now.path, status: 'modified' };
  return { path: now.path, oldPath: old.path, status: isGiven ? 'modified' : 'renamed' };
}

function inputOf(side: FileSide | undefined): SideInput | undefined {
  if (!side) return undefined;
  const { path, origin, location, stored } = side;
  return { path, origin, bytes: about(origin, () => side.read()), home: { location, stored } };
}

/**
 * Compares all files at once. If they exhaust the heap, the larger and the smaller ones are tried
 * apart. Returns the stories of each such part, and notes the outcome of each pair.
 */
async function storiesInParts(
  job: DiffJob,
  outcomes: Map<PairJob, PairOutcome>,
): Promise<FileStory[][]> {
  const { pairs } = job;
  const sizeOf = ({ before, after }: PairJob): number =>
    (before?.bytes.length ?? 0) + (after?.bytes.length ?? 0);
  const bytes = sum(pairs.map(sizeOf));
  try {
    const result = await withinHeap(diffJob, job, bytes);
    pairs.forEach((pair, index) => outcomes.set(pair, result.outcomes[index]!));
    return [result.stories];
  } catch (error) {
    if (pairs.length === 1) {
      outcomes.set(pairs[0]!, { problems: [toProblem(error, pairs[0]!.path)] });
      return [];
    }
    const larger = pairs.toSorted((a, b) => sizeOf(b) - sizeOf(a));
    let taken = 0;
    const smaller = larger.splice(
      Math.min(
        larger.findIndex((pair) => 2 * (taken += sizeOf(pair)) >= bytes) + 1,
        pairs.length - 1,
      ),
    );
    return [
      ...(await storiesInParts({ ...job, pairs: larger }, outcomes)),
      ...(await storiesInParts({ ...job, pairs: smaller }, outcomes)),
    ];
  }
}
