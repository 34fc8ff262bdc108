import { errorCode } from '../problem.js';

const HELD_OPEN = new Set(['EPERM', 'EBUSY', 'EACCES']);
const PAUSES_MS = [10, 20, 40, 80, 150, 300, 600];

/** On Windows, a file that a scanner or an editor holds open cannot be replaced for a moment. */
export function retrying(step: () => void, platform = process.platform): void {
  for (const pause of platform === 'win32' ? PAUSES_MS : []) {
    try {
      step();
      return;
    } catch (error) {
      if (!HELD_OPEN.has(errorCode(error))) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  step();
}
