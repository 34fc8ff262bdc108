import { type Outcome, perform, type Task } from './task.js';

/** Does the tasks that the parent thread or process sends. */
export async function serveAsWorker(): Promise<void> {
  const { parentPort } = await import('node:worker_threads');
  const answer = async (tasks: Task[]): Promise<void> => {
    const outcomes: Outcome[] = [];
    for (const task of tasks) outcomes.push(await perform(task));
    const buffers = outcomes.flatMap(({ original, output }) =>
      [original, output].flatMap(ownBuffer),
    );
    if (parentPort) parentPort.postMessage(outcomes, [...new Set(buffers)]);
    else process.send?.(outcomes);
  };
  (parentPort ?? process).on('message', (tasks: Task[]) => void answer(tasks));
}

/** The memory of some bytes, if it can be handed over. Short buffers share theirs, and are copied. */
function ownBuffer(bytes: Uint8Array | undefined): ArrayBuffer[] {
  return bytes && bytes.buffer.byteLength > Buffer.poolSize ? [bytes.buffer as ArrayBuffer] : [];
}
