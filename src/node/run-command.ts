import { toProblem } from './problem.js';
import { printError } from './report/describe.js';
import { stdout } from './report/terminal.js';

/** Returns the exit status, or nothing if it has handed the process over to another command. */
type Main = (args: string[]) => Promise<number | undefined>;

/**
 * Runs a command on the arguments of this process, so that no error ends in a stack trace.
 * It lets the process end by itself: in Node 24, `process.exit` can wait for the compiler for ever.
 */
export async function runCommand(main: Main): Promise<void> {
  try {
    const status = await main(process.argv.slice(2));
    if (status === undefined) return;
    process.exitCode = status;
  } catch (error) {
    fail(error);
  }
  // A write to a stream can fail after the call that started it has returned.
  process.once('beforeExit', () => {
    if (stdout.failure) fail(stdout.failure);
  });
}

function fail(error: unknown): void {
  printError(toProblem(error));
  process.exitCode = 2;
}
