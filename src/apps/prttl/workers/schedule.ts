import { mayExhaustHeap } from '../../../node/isolation.js';
import { tuneEngine } from '../../../node/v8-flags.js';
import { perform, type Result, type Task } from './task.js';

/** A thread must start and warm up before it is of use, so it needs at least this much input. */
const BYTES_PER_THREAD = 4_000_000;
/** A file of this size keeps its thread busy for a second, during which progress is to be shown. */
const SLOW_FILE_BYTES = 10_000_000;

/** Does the tasks, on worker threads if that pays, and yields their results in order, a few at a time. */
export async function* resultsOf(tasks: Task[], jobs?: number): AsyncGenerator<Result[]> {
  const threads = await threadsFor(tasks, jobs);
  await tuneEngine(
    Math.max(largestSize(tasks), totalSize(tasks) / Math.max(threads, 1)),
    tasks.some(({ update }) => update),
  );
  if (threads > 0) {
    const { inWorkers } = await import('./pool.js');
    yield* inWorkers(tasks, threads);
  } else {
    for (const task of tasks) yield [{ task, outcome: await perform(task) }];
  }
}

/** How many workers to start; none for a small run. */
export async function threadsFor(tasks: Pick<Task, 'size'>[], jobs?: number): Promise<number> {
  const largest = largestSize(tasks);
  const useful = Math.min(tasks.length, Math.floor(totalSize(tasks) / BYTES_PER_THREAD));
  if (useful > 1) {
    const threads = Math.min(useful, jobs ?? (await import('node:os')).availableParallelism());
    if (threads > 1) return threads;
  }
  // A worker that runs out of memory can be reported; the main thread would take the process down.
  return largest >= SLOW_FILE_BYTES || (await mayExhaustHeap(largest)) ? 1 : 0;
}

function largestSize(tasks: Pick<Task, 'size'>[]): number {
  return tasks.reduce((most, { size }) => Math.max(most, size), 0);
}

function totalSize(tasks: Pick<Task, 'size'>[]): number {
  return tasks.reduce((sum, { size }) => sum + size, 0);
}
