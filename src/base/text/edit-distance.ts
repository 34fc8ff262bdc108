/**
 * Counts the slips between two words: a character added, lost, replaced, or swapped with the next.
 * This is the optimal string alignment distance.
 */
export function editDistance(a: string, b: string): number {
  let [earlier, row] = [[] as number[], Array.from({ length: b.length + 1 }, (_, index) => index)];
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const isSwap = i > 0 && j > 0 && a[i] === b[j - 1] && a[i - 1] === b[j];
      const replaced = row[j]! + Number(a[i] !== b[j]);
      next.push(
        Math.min(next[j]! + 1, row[j + 1]! + 1, replaced, isSwap ? earlier[j - 1]! + 1 : Infinity),
      );
    }
    [earlier, row] = [row, next];
  }
  return row[b.length]!;
}
