// On a side that a tool has saved, a side effect yields to a real edit of the other side.
import type { Warn } from '../../base/errors.js';
import { both, OTHER, type Both, type Side, type Three } from '../../base/three-way.js';
import type { IndexedDocument } from '../../compare/indexed-document.js';
import { withoutUnchanged } from '../../compare/unchanged.js';
import type { Document } from '../../model/document.js';
import { RDF_FIRST, type Term } from '../../model/terms.js';
import type { Style } from '../../options/style.js';
import {
  countsOf,
  describeEffect,
  isDamage,
  spellerFor,
} from '../../side-effects/describe-effect.js';
import type { Choice } from '../../side-effects/effect.js';
import { isSymmetric } from '../../side-effects/owl.js';
import { type SideEffects, sideEffectsOf } from '../../side-effects/side-effects.js';
import { toolsOf } from '../../side-effects/tools.js';
import { named } from '../conflicts.js';

export const SIDE_EFFECT = 'side effect';
const MAX_NAMED = 10;

/**
 * Gives the graph that counts for each side. Under `sideEffects: "revert"` it has no side effects.
 * Otherwise it lacks only those that are about a term which the other side has edited.
 */
export function withEffectsYielded(
  versions: Three<IndexedDocument>,
  isSaved: Both<boolean>,
  style: Style,
  warn: Warn,
): Both<Document> {
  const find = (side: Side, chooses?: Choice): SideEffects =>
    sideEffectsOf(versions.base, versions[side], toolsOf(versions[side].document), chooses);
  const all = both((side) => (isSaved[side] ? find(side) : undefined));
  return both((side) => {
    const found = all[side];
    if (!found?.effects.length) return versions[side].document;
    let yielded = found;
    if (style.sideEffects !== 'revert') {
      const edited = editedTerms(
        versions.base,
        all[OTHER[side]]?.reverted() ?? versions[OTHER[side]],
      );
      yielded = find(side, (_, about) => about.some((term) => edited.has(term)));
    }
    const spell = spellerFor(versions.base.document);
    const taken = yielded.effects.filter(({ obstacle }) => !obstacle);
    if (taken.length > 0) {
      const message = `took back these side effects of the tool that saved ${side}: ${countsOf(taken, spell, MAX_NAMED)}`;
      warn(named(SIDE_EFFECT, { code: 'side-effects-reverted', message }));
    }
    const mended = new Set(taken.map((each) => describeEffect(each, spell)));
    for (const effect of found.effects.filter(
      (each) => isDamage(each) && each.obstacle !== 'doubt',
    )) {
      const what = describeEffect(effect, spell);
      const message = `the tool that saved ${side} has damaged the graph: ${what}`;
      if (effect.obstacle ?? !mended.has(what)) {
        warn(named(SIDE_EFFECT, { code: 'damaged', message }));
      }
    }
    return yielded.reverted().document;
  });
}

/** The subjects whose description a side has changed, and the other terms whose side effects could collide with that. */
function editedTerms(base: IndexedDocument, side: IndexedDocument): Set<Term> {
  const [before, after] = withoutUnchanged(base, side);
  const edited = new Set<Term>([...before.subjects, ...after.subjects]);
  for (const [version, other] of [
    [before, side],
    [after, base],
  ] as const) {
    for (const triple of version.document.triples.all) {
      // The tool may have turned such a triple round, or made one of an axiom with no name.
      const isAxiom =
        triple.subject.kind === 'blank'
          ? triple.predicate === RDF_FIRST
          : isSymmetric(triple.predicate);
      if (isAxiom && !other.has(triple)) edited.add(triple.object);
    }
  }
  // The tool may have declared a term that this side no longer uses.
  for (const iri of before.iris) if (!side.iris.has(iri)) edited.add(iri);
  return edited;
}
