// Node cannot catch running out of memory. So work on a large input is done by a second process,
// whose end this one can report. That process runs the same bundle, with `WORKER.argument`.
import { WORKER } from './package.js';
import { OUT_OF_MEMORY, Refusal, toProblem, type Problem } from './problem.js';

/** The heap that one byte of input may need, at worst. */
const HEAP_PER_BYTE = 300;
const MIN_HEAP_BYTES = 90_000_000;

type Answer<Output> = { output: Output } | { problem: Problem };

export async function mayExhaustHeap(bytes: number): Promise<boolean> {
  const need = bytes * HEAP_PER_BYTE;
  return (
    need > MIN_HEAP_BYTES && need > (await import('node:v8')).getHeapStatistics().heap_size_limit
  );
}

export function isWorker(): boolean {
  return process.argv[2] === WORKER.argument;
}

/** Lets a second process do a job. Its input and its output must be plain data. */
export async function inOwnProcess<Output>(
  input: object,
  command = [WORKER.script],
): Promise<Output> {
  const { fork } = await import('node:child_process');
  const [script, ...args] = command;
  return new Promise((resolve, reject) => {
    const child = fork(script!, [WORKER.argument, ...args], {
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    child.on('message', (answer: Answer<Output>) => {
      if ('output' in answer) resolve(answer.output);
      else reject(new Refusal(answer.problem.message, answer.problem));
      child.disconnect();
    });
    child.on('error', reject);
    child.on('exit', () => reject(new Refusal(OUT_OF_MEMORY)));
    child.send(input);
  });
}

/** Does the job that the parent process sends. */
export function serveParent(job: (input: never) => unknown): void {
  const answer = async (input: never): Promise<Answer<unknown>> => {
    try {
      return { output: await job(input) };
    } catch (error) {
      return { problem: toProblem(error) };
    }
  };
  process.on(
    'message',
    (input) => void answer(input as never).then((each) => process.send?.(each)),
  );
}

/** Does a job here, or in a second process if an input of so many bytes may exhaust the heap. */
export async function withinHeap<Input extends object, Output>(
  job: (input: Input) => Output | Promise<Output>,
  input: Input,
  bytes: number,
): Promise<Output> {
  return (await mayExhaustHeap(bytes)) ? inOwnProcess(input) : job(input);
}
