import { join } from 'node:path';

/** The build puts it in. */
declare const VERSION: string;

export function version(): string {
  return VERSION;
}

/** The path of a file of this package. The source and the build are both two levels down. */
export function packagePath(name: string): string {
  return join(import.meta.dirname, '../..', name);
}

/** The bundle of `prttl` is its own worker, so that it can be one file. This argument starts it as one. */
export const WORKER = { script: import.meta.filename, argument: '--as-worker' };
