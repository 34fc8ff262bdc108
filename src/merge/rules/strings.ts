import { mergeLines } from '../../base/lines/line-merge.js';
import { clashes, pick, SIDES, three } from '../../base/three-way.js';
import type { MergeContext } from '../context.js';
import type { Settlement } from '../resolutions.js';

/**
 * Both sides edited one string, with an unchanged line between their edits.
 *
 *     base:   :a :p """1⏎2⏎3""" .
 *     ours:   :a :p """one⏎2⏎3""" .
 *     theirs: :a :p """1⏎2⏎three""" .
 */
export function* mergeStrings({ branches }: MergeContext): Generator<Settlement> {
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
    const mergedValues = [ours, theirs].map((triple) => [branches.common(triple), merged] as const);
    yield { at: old, explanation: "the text now has both sides' edits", mergedValues };
  }
}
