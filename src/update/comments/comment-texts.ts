// Compares comments by their text, wherever they stand.
import type { Comment } from '../../tree/syntax-tree.js';

/** Whether a person wrote the comment, and not a generator. */
export function isOwn({ generated }: Comment): boolean {
  return generated === undefined;
}

export function textOf({ lines }: Comment): string {
  return lines.join('\n');
}

/** The comments that have a line which some lines lack. Each of those lines counts once. */
export function missingFrom(lines: Iterable<string>, comments: readonly Comment[]): Comment[] {
  const counts = new Map<string, number>();
  for (const line of lines) counts.set(line, (counts.get(line) ?? 0) + 1);
  const isLacking = (line: string): boolean =>
    counts.set(line, (counts.get(line) ?? 0) - 1).get(line)! < 0;
  return comments.filter((comment) => comment.lines.filter(isLacking).length > 0);
}

export function linesOf(comments: readonly Comment[]): string[] {
  return comments.flatMap(({ lines }) => lines);
}
