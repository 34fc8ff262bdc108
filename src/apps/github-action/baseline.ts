// Finds the commit that has the texts from before the change that a run is about.
import { isShallow } from '../../node/file-pairs/in-git.js';
import { gitSetting } from '../../node/git.js';
import { eventOfRun, isCommitId } from './event.js';
import { passes, startOf, type PullRequest } from './pull-request.js';

/** A merge queue does not say how many commits it holds. */
const QUEUED_COMMITS = 100;

/**
 * Fetches what the checkout lacks of the change. The commits in between count too, for their texts
 * and trailers. Returns undefined where the change is the last commit, which prttl checks by itself.
 * A fetch that fails matters only to files whose text is kept, and prttl says so for those.
 */
export function fetchBaseline(request: PullRequest | undefined): string | undefined {
  const { pull_request, merge_group, before, forced, commits = [] } = eventOfRun();
  const count = pull_request?.commits ?? (merge_group ? QUEUED_COMMITS : commits.length);
  if (isShallow()) fetch([`--deepen=${count + 1}`, 'origin', checkedOutCommit()]);
  if (request) return startOf(request);
  // The first push of a branch has no commit before it, and a forced one has left that commit.
  const named = merge_group?.base_sha ?? (forced ? undefined : before);
  if (isCommitId(named) && !/^0+$/.test(named)) {
    if (!passes(['cat-file', '-e', named])) fetch(['--depth=1', 'origin', named]);
    return named;
  }
  const first = commits[0]?.id;
  return isCommitId(first) && passes(['cat-file', '-e', `${first}^`]) ? `${first}^` : undefined;
}

function checkedOutCommit(): string {
  return gitSetting(['rev-parse', 'HEAD']).trim();
}

function fetch(args: string[]): void {
  passes(['fetch', '--quiet', '--no-tags', ...args]);
}
