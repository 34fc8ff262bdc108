import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { Refusal } from './problem.js';

interface GitOptions {
  /** Any higher exit status is an error. */
  highestStatus?: number;
  cwd?: string;
  input?: string;
  env?: NodeJS.ProcessEnv;
}

export function git(
  args: string[],
  { highestStatus = 0, ...options }: GitOptions = {},
): SpawnSyncReturns<Buffer> {
  const result = spawnSync('git', args, { maxBuffer: Infinity, ...options });
  if (result.error) throw new Refusal(`cannot run git: ${result.error.message}`);
  if (result.status === null || result.status > highestStatus) {
    const name = args.find((each) => /^[a-z-]+$/.test(each) && !each.startsWith('-'));
    throw new Refusal(`git ${name!} failed: ${result.stderr.toString().trim().split('\n')[0]!}`);
  }
  return result;
}

/** What git answers; nothing if there is no git, no repository or no such setting. */
export function gitSetting(args: string[], cwd?: string, input?: string): string {
  try {
    return git(args, { cwd, input }).stdout.toString();
  } catch {
    return '';
  }
}

export function repositoryRoot(): string {
  return git(['rev-parse', '--show-toplevel']).stdout.toString().replace(/\n$/, '');
}

/** The fields of what git prints under `-z`. */
export function gitFields(args: string[], options?: GitOptions): string[] {
  return git(args, options).stdout.toString().split('\0').slice(0, -1);
}
