import { readText } from '../../node/files/read.js';

/** What the action reads of the event that has started a run. */
interface Event {
  pull_request?: { base: { sha: string }; head: { sha: string }; commits?: number };
  merge_group?: { base_sha: string };
  /** For a push, the commit that the branch had before. */
  before?: string;
  forced?: boolean;
  /** For a push, the new commits, the oldest first. */
  commits?: { id: string }[];
}

export function eventOfRun(): Event {
  const { GITHUB_EVENT_PATH } = process.env;
  return GITHUB_EVENT_PATH ? (JSON.parse(readText(GITHUB_EVENT_PATH)) as Event) : {};
}

export function isCommitId(text: string | undefined): text is string {
  return text !== undefined && /^[0-9a-f]{40,64}$/.test(text);
}
