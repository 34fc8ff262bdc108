import { fork } from 'node:child_process';
import { WORKER } from '../../../node/package.js';
import { OUT_OF_MEMORY, Refusal } from '../../../node/problem.js';
import type { Outcome, Task } from './task.js';

/**
 * Does tasks in a process of their own. That is slower than a thread, but a thread that overshoots
 * the heap with one large allocation takes its whole process down.
 */
export function inOwnProcess(tasks: Task[]): Promise<Outcome[]> {
  return new Promise((resolve, reject) => {
    const child = fork(WORKER.script, [WORKER.argument], {
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    child.on('message', (outcomes: Outcome[]) => {
      resolve(outcomes);
      child.disconnect();
    });
    child.on('error', reject);
    child.on('exit', () => reject(new Refusal(OUT_OF_MEMORY)));
    child.send(tasks);
  });
}
