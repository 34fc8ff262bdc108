import { once } from 'node:events';
import { getHeapStatistics } from 'node:v8';
import { Worker } from 'node:worker_threads';
import { inOwnProcess } from '../../../node/isolation.js';
import { WORKER } from '../../../node/package.js';
import { toProblem } from '../../../node/problem.js';
import type { Outcome, Result, Task } from './task.js';

/** Small files travel together, as a worker stands idle between two messages. */
const BATCH_BYTES = 500_000;
/** Only a few batches run ahead, so that finished outputs do not pile up behind a slow one. */
const BATCHES_AHEAD_PER_THREAD = 4;
/** The heap that one byte of ordinary input needs, with room to spare. */
const USUAL_HEAP_PER_BYTE = 30;
/** V8's limit counts the young heap, where no graph stays. It is largest in Node 24. */
const YOUNG_HEAP_BYTES = 200_000_000;

/** Does the tasks on worker threads, and yields their results in order. */
export async function* inWorkers(tasks: Task[], threads: number): AsyncGenerator<Result[]> {
  const pool = new Pool(threads);
  const batches = batchesOf(tasks);
  const ahead = threads * BATCHES_AHEAD_PER_THREAD;
  const running = batches.slice(0, ahead).map((batch) => pool.run(batch));
  for (const [index, batch] of batches.entries()) {
    const outcomes = await running.shift()!;
    const next = batches[index + ahead];
    if (next) running.push(pool.run(next));
    yield batch.map((task, place) => ({ task, outcome: outcomes[place]! }));
  }
}

function batchesOf(tasks: Task[]): Task[][] {
  const batches: Task[][] = [];
  let bytes = Infinity;
  for (const task of tasks) {
    bytes += task.size;
    if (bytes > BATCH_BYTES) {
      batches.push([]);
      bytes = task.size;
    }
    batches.at(-1)!.push(task);
  }
  return batches;
}

function isNearHeapLimit({ size }: Task): boolean {
  const room = getHeapStatistics().heap_size_limit - YOUNG_HEAP_BYTES;
  return size > BATCH_BYTES && size * USUAL_HEAP_PER_BYTE > room;
}

/** The path to blame if a task runs out of memory. The size of an update counts both of its texts. */
function largerTextOf({ path, size, update }: Task): string {
  const source = update?.kind === 'update from' ? update.wanted : undefined;
  return source && 2 * source.bytes.length > size ? source.path : path;
}

class Pool {
  private readonly idle: Worker[] = [];
  private readonly queue: (() => void)[] = [];

  constructor(private free: number) {}

  async run(batch: Task[]): Promise<Outcome[]> {
    if (--this.free < 0) await new Promise<void>((resolve) => this.queue.push(resolve));
    try {
      // A thread that overshoots the heap with one large allocation takes its whole process down.
      return await (batch.some(isNearHeapLimit)
        ? inOwnProcess<Outcome[]>(batch)
        : this.send(batch));
    } catch (error) {
      // The worker is gone, as when it ran out of memory. The next batch gets a new one.
      return batch.map((task) => ({ warnings: [], error: toProblem(error, largerTextOf(task)) }));
    } finally {
      this.free++;
      this.queue.shift()?.();
    }
  }

  private async send(batch: Task[]): Promise<Outcome[]> {
    const worker = this.idle.pop() ?? new Worker(WORKER.script, { argv: [WORKER.argument] });
    worker.ref();
    worker.postMessage(batch);
    const [outcomes] = (await once(worker, 'message')) as [Outcome[]];
    // An idle worker does not keep the process alive.
    worker.unref();
    this.idle.push(worker);
    return outcomes;
  }
}
