import { readdirSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { addNew } from '../../base/collections.js';
import { errorCode } from '../problem.js';
import { realPathOf } from './paths.js';

const TEMPORARY = /^\.prttl-(\d+)-[0-9a-z]*\.tmp$/;
/** Past this age a file is stale even if its process number is in use, as numbers come round. */
const STALE_MS = 3_600_000;

const swept = new Set<string>();

/** A new name beside a file. Only those that end in `tmp` are ever swept away. */
export function nameBeside(path: string, extension: 'tmp' | 'saved'): string {
  const name = `.prttl-${process.pid}-${Math.random().toString(36).slice(2)}.${extension}`;
  return join(dirname(path), name);
}

/** Removes the temporary files that killed runs have left beside a file. */
export function sweepBeside(path: string): void {
  const directory = dirname(realPathOf(path));
  if (!addNew(swept, directory)) return;
  try {
    for (const name of readdirSync(directory)) {
      const pid = TEMPORARY.exec(name)?.[1];
      const file = join(directory, name);
      if (pid && (!isAnotherRun(Number(pid)) || Date.now() - statSync(file).mtimeMs > STALE_MS)) {
        rmSync(file, { force: true });
      }
    }
  } catch {
    // Tidying up must not fail a run.
  }
}

function isAnotherRun(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) !== 'ESRCH';
  }
}
