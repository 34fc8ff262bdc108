// Retells the changes of one file in OWL's terms.

import { groupBy, sum } from '../../base/collections.js';
import type { Pair } from '../../base/pair.js';
import { linkOf } from '../../compare/folded-lists.js';
import { IndexedDocument, valueKeyOf } from '../../compare/indexed-document.js';
import type { BlankNode } from '../../model/blank-nodes.js';
import { type Blank, RDF_FIRST, RDF_TYPE, type Term } from '../../model/terms.js';
import type { Triple } from '../../model/triple-set.js';
import { RDF } from '../../model/vocabulary.js';
import type { Located } from '../locate-changes.js';
import { SubjectPaths } from '../subject-path.js';
import { MAX_DEPTH } from '../term-display.js';
import { ChangedFile } from './changed-file.js';
import type { Equivalent } from './result.js';
import { ReviewDisplay } from './review-display.js';

const MAX_LEVELS = 3 * MAX_DEPTH;

/** Tells an edited class expression once and whole. */
export function inOwlTerms(
  located: readonly Located[],
  versions: Pair<IndexedDocument>,
  paths: SubjectPaths,
  display: ReviewDisplay,
): Located[] {
  const wholes = new Map<Term, Located | undefined>();
  const wholeOf = (term: Blank, reference: Triple): Located | undefined => {
    if (wholes.has(term)) return wholes.get(term);
    const [old, now] = versions.map((version) => display.expression(term, version));
    const whole = { old, new: now, path: paths.along(reference), triple: reference };
    wholes.set(term, old && now && old !== now ? { kind: 'replaced', ...whole } : undefined);
    return wholes.get(term);
  };
  const outermost = (change: Located): Located => {
    let [best, term] = [change, change.triple.subject];
    for (let level = 0; term.kind === 'blank' && level < MAX_LEVELS; level++) {
      const { reference } = display.names.stepTo(term);
      if (!reference) break;
      best = wholeOf(term, reference) ?? best;
      const node = term;
      const isNested = versions.every(({ nodes }) => (nodes.find(node)?.incoming.length ?? 0) < 2);
      if (!isNested) break;
      term = reference.subject;
    }
    return best;
  };
  return [...new Set(located.map(outermost))];
}

/**
 * Takes `a rdf:List` off the cells of lists, which some tools write and others do not, so that the
 * lists compare by their items. Returns a note for each cell that only gained or lost the type.
 */
export function untypeLists(file: ChangedFile): Equivalent[] {
  const type = file.terms.findIri(`${RDF}List`);
  if (!type) return [];
  const isTyping = ({ subject, predicate, object }: Triple): boolean =>
    object === type && predicate === RDF_TYPE && subject.kind === 'blank';
  const { added, removed } = file.compared.comparison.exact;
  const mayMatter = (triple: Triple): boolean => isTyping(triple) || triple.predicate === RDF_FIRST;
  if (!added.some(mayMatter) && !removed.some(mayMatter)) return [];
  const [before, after] = (['before', 'after'] as const).map((side) => {
    const cells = file[side].nodes.all.filter((node) => linkOf(node, RDF_FIRST));
    const typings = new Set(cells.flatMap(({ outgoing }) => outgoing.filter(isTyping)));
    file.rewrite({ triple: (triple) => (typings.has(triple) ? [] : undefined) }, side);
    // Cells with the same items from there on are counted together.
    return groupBy(cells, ({ term }) => valueKeyOf(term, file[side]));
  });
  const typed = (cells: BlankNode[]): number =>
    cells.filter(({ outgoing }) => outgoing.some(isTyping)).length;
  const flips = [...before!].map(([key, old]) => {
    const now = after!.get(key) ?? [];
    const gained = typed(now) - typed(old);
    const gainedUntyped = now.length - old.length - gained;
    return gained * gainedUntyped < 0 ? Math.min(Math.abs(gained), Math.abs(gainedUntyped)) : 0;
  });
  const what = 'rdf:List added to or taken from a list cell';
  return Array.from({ length: sum(flips) }, () => ({ what, subject: '[]', file: file.path }));
}
