import { PrttlError } from '../base/errors.js';

/** An error or a warning as plain data, which can pass between threads. */
export interface Problem {
  message: string;
  path?: string;
  line?: number;
  column?: number;
  sourceLine?: string;
}

/** An error whose message is meant for the user. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly where: Omit<Problem, 'message'> = {},
  ) {
    super(message);
  }
}

export const OUT_OF_MEMORY =
  'ran out of memory; split the file, or raise the limit with NODE_OPTIONS=--max-old-space-size=MEGABYTES';

const CAUSES = new Map([
  ['ENOENT', 'no such file or directory'],
  ['EACCES', 'permission denied'],
  ['EPERM', 'permission denied'],
  ['EISDIR', 'expected a file, found a directory'],
  ['ENOTDIR', 'a part of the path is not a directory'],
  ['ELOOP', 'the symbolic links form a loop'],
  ['ENOSPC', 'no space is left on the device'],
  ['EROFS', 'the file system is read-only'],
  ['EFBIG', 'the file would be too large for the system'],
  ['ERR_WORKER_OUT_OF_MEMORY', OUT_OF_MEMORY],
]);

export function errorCode(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

export function toProblem(error: unknown, path?: string): Problem {
  if (error instanceof Refusal) return { path, ...error.where, message: error.message };
  if (error instanceof PrttlError) {
    const { message, line, column, sourceLine } = error;
    return { path, message, line, column, sourceLine };
  }
  const text = error instanceof Error ? error.message : String(error);
  return { path, message: CAUSES.get(errorCode(error)) ?? text };
}

/** Does a step, and names a path in any error. */
export function about<T>(path: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    const problem = toProblem(error, path);
    throw new Refusal(problem.message, problem);
  }
}
