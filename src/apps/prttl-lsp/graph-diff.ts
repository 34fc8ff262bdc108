import { basename, dirname } from 'node:path';
import { asHtml } from '../../diff/output/html.js';
import { compareFiles } from '../../node/file-pairs/compare-files.js';
import { realPathOf, workTreeOf } from '../../node/files/paths.js';
import { Histories, LAST_COMMIT } from '../../node/history.js';
import { Refusal } from '../../node/problem.js';

/** Compares a buffer with the last commit of its file, and returns the page. */
export async function graphDiffOf(path: string, text: string): Promise<string> {
  const history = new Histories(LAST_COMMIT).of(path);
  if (!history) {
    throw new Refusal(`${basename(path)} is in no git work tree, so it has no last commit`);
  }
  const file = { path: basename(path), location: path, origin: basename(path) };
  const old = { ...file, read: () => history.readOld(text.includes('\r')) };
  const pair = {
    old: history.status === 'new' ? undefined : old,
    new: { ...file, read: () => Buffer.from(text) },
  };
  const revision = { root: workTreeOf(dirname(realPathOf(path)))!, git: '--untracked' };
  return asHtml(await compareFiles([pair], { revision }), true);
}
