import { mergeLines } from '../../base/lines/line-merge.js';
import { clashes, pick, SIDES, three } from '../../base/three-way.js';
import type { MergeContext } from '../context.js';

/** Both sides edited different lines of one string. */
export function mergeStrings({ branches, resolutions }: MergeContext): void {
  for (const old of branches.removedByBoth()) {
    if (old.object.kind !== 'literal' || !old.object.value.includes('\n')) continue;
    const [ours, theirs] = SIDES.map((side) => {
      const [replacement] = branches.replacementsOf(old, side);
      return replacement?.old.length === 1 && replacement.fresh.length === 1
        ? replacement.fresh[0]
        : undefined;
    });
    if (ours?.object.kind !== 'literal' || theirs?.object.kind !== 'literal') continue;
    const literals = { base: old.object, ours: ours.object, theirs: theirs.object };
    const languages = three((name) => literals[name].language);
    const datatypes = three((name) => literals[name].datatype);
    const lines = mergeLines(
      three((name) => literals[name].value.split('\n')),
      (line) => line,
      'conflict',
    );
    if (lines.conflict || clashes(languages) || clashes(datatypes)) continue;

    const { terms } = branches.versions.base.document;
    const [text, datatype] = [lines.ours.join('\n'), pick(datatypes)];
    const merged = datatype ? terms.typed(text, datatype) : terms.string(text, pick(languages));
    for (const triple of [ours, theirs]) {
      resolutions.mergedValues.set(branches.common(triple), merged);
    }
  }
}
