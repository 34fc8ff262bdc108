import { asText } from '../../src/diff/output/text.js';
import { reviewOf } from '../../src/diff/review/review.js';
import { diffJob } from '../../src/node/file-pairs/diff-job.js';
import { PREFIXES } from './turtle.js';

/** Reports on a change. Each file is a path with its old and its new text. */
export async function reportOf(files, { all = false, head = PREFIXES } = {}) {
  const side = (path, text) => ({ path, origin: path, bytes: Buffer.from(head + text) });
  const pairs = Object.entries(files).map(([path, [before, after]]) => ({
    path,
    before: side(path, before),
    after: side(path, after),
    options: {},
  }));
  const { outcomes, stories } = await diffJob({ pairs, isExact: true });
  const diffs = pairs.map(({ path }, index) => ({ path, status: 'modified', ...outcomes[index] }));
  return { files: diffs, review: reviewOf(stories, diffs, all) };
}

export const plainly = (_, text) => text;

/** The lines of the text format that start with a sign. */
export async function rowsIn(files, options) {
  const text = asText(await reportOf(files, options), plainly);
  return text.match(/(?<=^ *)[-+~>=] .*/gm) ?? [];
}
