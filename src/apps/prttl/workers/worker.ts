import { serveParent } from '../../../node/isolation.js';
import { asOwnText, type Conversion } from '../../../node/other-syntaxes/as-turtle.js';
import { perform, type Outcome, type Task } from './task.js';

/** Does the tasks that the parent thread or process sends. */
export async function serveAsWorker(): Promise<void> {
  const { parentPort } = await import('node:worker_threads');
  if (!parentPort) {
    serveParent((job: Task[] | Conversion) =>
      Array.isArray(job) ? performAll(job) : asOwnText(job),
    );
  }
  parentPort?.on('message', (tasks: Task[]) => {
    void performAll(tasks).then((outcomes) => {
      const buffers = outcomes.flatMap(({ original, output }) =>
        [original, output].flatMap(ownBuffer),
      );
      parentPort.postMessage(outcomes, [...new Set(buffers)]);
    });
  });
}

async function performAll(tasks: Task[]): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const task of tasks) outcomes.push(await perform(task));
  return outcomes;
}

/** The memory of some bytes, if it can be handed over. Short buffers share theirs, and are copied. */
function ownBuffer(bytes: Uint8Array | undefined): ArrayBuffer[] {
  return bytes && bytes.buffer.byteLength > Buffer.poolSize ? [bytes.buffer as ArrayBuffer] : [];
}
