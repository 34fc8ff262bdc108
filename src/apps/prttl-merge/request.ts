import { three, type Three, VERSIONS } from '../../base/three-way.js';
import type { Markers } from '../../merge/output/markers.js';
import { gitSetting } from '../../node/git.js';
import type { Problem } from '../../node/problem.js';
import { printWarning } from '../../node/report/describe.js';

/** What git asks of the driver, as plain data for the process that merges. */
export interface MergeRequest {
  readonly files: Three<string>;
  /** The name of the file in its repository. */
  readonly path: string;
  readonly markers: Markers;
  /** Whether two merge bases are being made into one. */
  readonly isAncestor: boolean;
}

export interface MergedFile {
  readonly content: Uint8Array;
  readonly isClean: boolean;
}

/** How the process that merges ends. Node has none of these for a crash. */
export const WORKER_STATUS = { clean: 0, conflicts: 21, failed: 22 };

/** Node ends with status 1 if it cannot load the driver, so the installed command asks for another. */
export const CONFLICT_STATUS = { variable: 'PRTTL_CONFLICT_STATUS', value: 21 };

const MAX_MARKER_SIZE = 10_000;

/** Reads `%O %A %B [%P [%L [%S %X %Y]]]`. */
export function requestOf(args: string[], isAncestor: boolean): MergeRequest | undefined {
  const [base, ours, theirs, path = ours, size, ...labels] = args;
  if (!base || !ours || !theirs || ![0, 3].includes(labels.length) || !/^\d+$/.test(size ?? '0')) {
    return undefined;
  }

  // Before version 2.44, git leaves the placeholders of the labels as they are.
  const given = labels.map((label) => (/^%[SXY]$/.test(label) ? '' : label));
  const wanted = Number(
    size ?? gitSetting(['check-attr', '-z', 'conflict-marker-size', '--', path!]).split('\0')[2],
  );
  const markers = {
    size: Number.isInteger(wanted) && wanted > 0 ? Math.min(wanted, MAX_MARKER_SIZE) : 7,
    showBase: gitSetting(['config', '--get', 'merge.conflictStyle']).includes('diff3'),
    labels: three((name) => given[VERSIONS.indexOf(name)] || name),
  };
  return { files: { base, ours, theirs }, path: path!, markers, isAncestor };
}

export function warnOf({ path }: MergeRequest, problem: Problem): void {
  printWarning({ ...problem, path: problem.path ?? path });
}
