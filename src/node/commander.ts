// What the programs share in their use of Commander.
import { type Command, CommanderError } from 'commander';
import { Refusal } from './problem.js';

/** Parses arguments without printing or exiting. */
export function parseWith(program: Command, args: readonly string[]): Command {
  try {
    return program
      .exitOverride()
      .configureOutput({ outputError: () => undefined })
      .parse(args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    throw new Refusal(error.message.replace(/^error: /, '').replace('\n(Did', ' (did'));
  }
}

/** Gathers the values of a flag that may be repeated. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}
