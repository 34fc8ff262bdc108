import { groupBy } from '../../base/collections.js';
import { mergeLines } from '../../base/lines/line-merge.js';
import { three, type Three, VERSIONS } from '../../base/three-way.js';
import type { Comment, Commented, Prose } from '../../model/comment.js';

/** Merges the comments that stand on no triple, and remembers those that clashed. */
export class FreeCommentMerger {
  readonly clashes: Three<readonly string[]>[] = [];

  /** A header, a fence, a heading or a footer. */
  prose(prose: Three<Prose | undefined>): Three<Prose> {
    const merged = mergeLines(
      three((name) => prose[name] ?? []),
      (line) => line,
    );
    if (merged.conflict) this.clashes.push(merged);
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
    for (const lines of merged) {
      if (lines.conflict) this.clashes.push(three((name) => lines[name].map(({ text }) => text)));
    }
    return three((name) =>
      merged.flatMap((lines) => lines[name]).map((comment, position) => ({ ...comment, position })),
    );
  }
}
