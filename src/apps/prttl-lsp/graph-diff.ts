import { basename } from 'node:path';
import { asHtml } from '../../diff/output/html.js';
import { compareFiles } from '../../node/file-pairs/compare-files.js';
import { OWN_REPOSITORY } from '../../node/files/git-files.js';
import { Blobs } from '../../node/git-blobs.js';
import type { Version } from '../../node/history/changes.js';
import { Histories, LAST_COMMIT } from '../../node/history/histories.js';
import { Refusal } from '../../node/problem.js';

/** Compares a buffer with the last commit of its file, and returns the page. */
export async function graphDiffOf(path: string, text: string): Promise<string> {
  const tracked = new Histories(LAST_COMMIT).of(path);
  if (!tracked) {
    throw new Refusal(`${basename(path)} is in no git work tree, so it has no last commit`);
  }
  const file = { path: basename(path), location: path, origin: basename(path) };
  const { root } = tracked.history.repository;
  const version = tracked.history.firstVersionOf(tracked.name);
  const read = ({ id, name }: Version): Buffer =>
    new Blobs(root, [name], OWN_REPOSITORY).read(id, name, text.includes('\r'));
  const pair = {
    old: version && { ...file, read: () => read(version) },
    new: { ...file, read: () => Buffer.from(text) },
  };
  const revision = { root, git: '--untracked' };
  return asHtml(
    await compareFiles([pair], { revision, hasLines: true, title: 'HEAD → the editor' }),
    true,
  );
}
