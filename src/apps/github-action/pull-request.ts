import { isShallow } from '../../node/file-pairs/in-git.js';
import { git } from '../../node/git.js';
import { Refusal } from '../../node/problem.js';
import { eventOfRun, isCommitId } from './event.js';

const TOO_SHALLOW =
  'the checkout lacks a commit of the pull request, which could not be fetched; set "fetch-depth: 0" on actions/checkout';

export interface PullRequest {
  readonly base: string;
  readonly head: string;
}

/** The commits of the pull request of this run. Undefined for other events. */
export function pullRequestOfRun(): PullRequest | undefined {
  const request = eventOfRun().pull_request;
  if (!request) return undefined;
  const [base, head] = [request.base.sha, request.head.sha];
  if (![base, head].every(isCommitId)) {
    throw new Refusal('the event names no commits');
  }
  return { base, head };
}

/** By default the checkout is a trial merge. A shallow one lacks its parents, but still names them. */
function parentsOfCheckout(): string[] {
  const header = git(['cat-file', 'commit', 'HEAD']).stdout.toString().split('\n\n')[0]!;
  return header.match(/(?<=^parent )\w+/gm) ?? [];
}

/** On `pull_request_target`, the checkout is the base, and lacks the changes of the pull request. */
export function isCheckedOut({ head }: PullRequest): boolean {
  return (
    parentsOfCheckout().includes(head) || passes(['merge-base', '--is-ancestor', head, 'HEAD'])
  );
}

export function fetchHead({ head }: PullRequest): void {
  ensure(['cat-file', '-e', head], [...(isShallow() ? ['--depth=1'] : []), 'origin', head]);
}

/** What to compare for a pull request, fetched if need be. */
export function revisionsOf({ base, head }: PullRequest): string[] {
  const [target, merged] = parentsOfCheckout();
  if (target && merged === head) {
    ensure(['cat-file', '-e', target], ['--depth=1', 'origin', target]);
    return [target, 'HEAD'];
  }
  ensure(
    ['merge-base', base, head],
    [...(isShallow() ? ['--unshallow'] : []), 'origin', base, head],
  );
  return [`${base}...${head}`];
}

/**
 * The commit that has the texts from before a pull request. If it cannot be fetched, that matters
 * only to files whose text is kept, and prttl says so for those.
 */
export function startOf(request: PullRequest): string {
  try {
    const [first, second] = revisionsOf(request);
    return second
      ? first!
      : git(['merge-base', request.base, request.head]).stdout.toString().trim();
  } catch {
    return request.base;
  }
}

export function passes(args: string[]): boolean {
  const env = { ...process.env, GIT_TERMINAL_PROMPT: '0' };
  return git(args, { highestStatus: 255, env }).status === 0;
}

/** Fetches something, unless a test passes without it. */
function ensure(test: string[], fetch: string[]): void {
  if (passes(test)) return;
  if (!passes(['fetch', '--quiet', '--no-tags', ...fetch]) || !passes(test)) {
    throw new Refusal(TOO_SHALLOW);
  }
}
