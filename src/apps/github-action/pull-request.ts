import { isShallow } from '../../node/file-pairs/in-git.js';
import { readText } from '../../node/files/read.js';
import { git } from '../../node/git.js';
import { Refusal } from '../../node/problem.js';

interface Event {
  pull_request?: { base: { sha: string }; head: { sha: string } };
}

const TOO_SHALLOW =
  'the checkout lacks the base of the pull request, which could not be fetched; set "fetch-depth: 0" on actions/checkout';

/** What to compare for the pull request of this run, fetched if need be. Undefined for other events. */
export function revisionsOfPullRequest(): string[] | undefined {
  const { GITHUB_EVENT_PATH } = process.env;
  const request =
    GITHUB_EVENT_PATH && (JSON.parse(readText(GITHUB_EVENT_PATH)) as Event).pull_request;
  if (!request) return undefined;
  const [base, head] = [request.base.sha, request.head.sha];
  if (![base, head].every((id) => /^[0-9a-f]{40,64}$/.test(id))) {
    throw new Refusal('the event names no commits');
  }

  // By default the checkout is a trial merge. A shallow one lacks its parents, but still names them.
  const header = git(['cat-file', 'commit', 'HEAD']).stdout.toString().split('\n\n')[0]!;
  const [target, merged] = header.match(/(?<=^parent )\w+/gm) ?? [];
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

/** Fetches something, unless a test passes without it. */
function ensure(test: string[], fetch: string[]): void {
  const env = { ...process.env, GIT_TERMINAL_PROMPT: '0' };
  const passes = (args: string[]): boolean => git(args, { highestStatus: 255, env }).status === 0;
  if (passes(test)) return;
  if (!passes(['fetch', '--quiet', '--no-tags', ...fetch]) || !passes(test)) {
    throw new Refusal(TOO_SHALLOW);
  }
}
