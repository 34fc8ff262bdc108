import { least } from '../base/collections.js';
import { editDistance } from '../base/text/edit-distance.js';

/** Advice to add to a message, such as `; did you mean "tab"?`. It is empty if nothing is near. */
export function didYouMean(word: string, candidates: readonly string[]): string {
  const plain = (text: string): string => text.toLowerCase().replace(/[-_]/g, '');
  const typed = plain(word);
  // A word that was cut short, as "indent" is, counts as one typo.
  const distanceTo = (candidate: string): number => {
    const distance = editDistance(typed, plain(candidate));
    return typed.length > 1 && plain(candidate).startsWith(typed)
      ? Math.min(distance, 1)
      : distance;
  };
  const best = least(candidates, (a, b) => distanceTo(a) - distanceTo(b));
  const isNear = distanceTo(best) <= Math.max(1, Math.round(typed.length * 0.4));
  return isNear ? `; did you mean "${best}"?` : '';
}
