import { groupBy } from '../../base/collections.js';
import { mergeLines } from '../../base/lines/line-merge.js';
import { three, type Three, VERSIONS } from '../../base/three-way.js';
import type { Comment, Commented, Prose } from '../../model/comment.js';

/** Merges the comments that stand on no triple, and remembers whether any of them clashed. */
export class FreeCommentMerger {
  hasClash = false;

  /** A header, a fence, a heading or a footer. */
  prose(prose: Three<Prose | undefined>): Three<Prose> {
    const merged = mergeLines(
      three((name) => prose[name] ?? []),
      (line) => line,
    );
    this.hasClash ||= merged.conflict;
    return three((name) =>
      merged[name].some(Boolean) ? merged[name].slice(merged[name].findIndex(Boolean)) : [],
    );
  }

  /** The comments of a directive or a graph. */
  comments(elements: Three<Commented | undefined>): Three<Comment[]> {
    const byPlace = three((name) => groupBy(elements[name]?.comments ?? [], ({ place }) => place));
    const places = new Set(VERSIONS.flatMap((name) => [...byPlace[name].keys()]));
    const merged = [...places].map((place) =>
      mergeLines(
        three((name) => byPlace[name].get(place) ?? []),
        ({ text }) => text,
      ),
    );
    this.hasClash ||= merged.some(({ conflict }) => conflict);
    return three((name) =>
      merged.flatMap((lines) => lines[name]).map((comment, position) => ({ ...comment, position })),
    );
  }
}
