import { execFile, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { Refusal } from './problem.js';

interface GitOptions {
  /** Any higher exit status is an error. */
  highestStatus?: number;
  cwd?: string;
  input?: string;
  env?: NodeJS.ProcessEnv;
}

interface GitResult {
  readonly status: number | null;
  readonly stdout: Buffer;
  readonly stderr: Buffer;
  readonly error?: Error;
}

/** Windows looks for a bare name in the working directory first, where a pull request could have put a git. */
export function gitProgram(platform = process.platform, path = process.env.PATH ?? ''): string {
  if (platform !== 'win32') return 'git';
  const folders = path
    .replaceAll('"', '')
    .split(delimiter)
    .filter((folder) => isAbsolute(folder));
  const found = folders.map((folder) => join(folder, 'git.exe')).find((each) => existsSync(each));
  if (found === undefined) throw new Refusal('cannot run git: it is in no folder of the PATH');
  return found;
}

export function git(args: string[], { highestStatus, ...options }: GitOptions = {}): GitResult {
  return checked(
    spawnSync(gitProgram(), args, { maxBuffer: Infinity, ...options }),
    args,
    highestStatus,
  );
}

/** Starts git at once, so that this process can do other work meanwhile. */
export async function gitInBackground(args: string[], highestStatus: number): Promise<GitResult> {
  const result = await new Promise<GitResult>((resolve) => {
    const options = { maxBuffer: Infinity, encoding: 'buffer' } as const;
    const child = execFile(gitProgram(), args, options, (error, stdout, stderr) => {
      // An error with a code like `ENOENT` says that git has not run.
      const failure = typeof error?.code === 'string' ? (error as Error) : undefined;
      resolve({ status: child.exitCode, stdout, stderr, error: failure });
    });
  });
  return checked(result, args, highestStatus);
}

function checked(result: GitResult, args: string[], highestStatus = 0): GitResult {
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

/** Says why git may not know a revision, as the end of a message. */
export function adviceOnRevision(revision: string, cwd?: string): string {
  const other = revision.replace(/\b(?:main|master)\b/, (name) =>
    name === 'main' ? 'master' : 'main',
  );
  if (other !== revision && gitSetting(['rev-parse', '--revs-only', other, '--'], cwd) !== '') {
    return `; did you mean "${other}"?`;
  }
  const isShallow = gitSetting(['rev-parse', '--is-shallow-repository'], cwd).trim() === 'true';
  return isShallow ? '; this clone is shallow, so fetch more of its history' : '';
}
