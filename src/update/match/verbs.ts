import { groupBy } from '../../base/collections.js';
import type { Pair } from '../../base/pair.js';
import { valueKeyOf, type IndexedDocument } from '../../compare/indexed-document.js';
import { RDF_REIFIES, type Iri } from '../../model/terms.js';
import type { Triple } from '../../model/triple-set.js';
import type { Predicate } from '../../tree/syntax-tree.js';
import type { Block } from './plan.js';

/**
 * Finds the predicates whose values have gone to a new predicate of their subject, as when `dc:title`
 * becomes `dct:title`. Only the verb is then edited. `triples` are the subject's wanted ones.
 */
export function renamedVerbs(
  predicates: Iterable<Predicate>,
  blocks: Block[],
  triples: readonly Triple[],
  [old, wanted]: Pair<IndexedDocument>,
): Map<Predicate, Iri> {
  const remaining = new Set(triples.map(({ predicate }) => predicate));
  const gone = [...predicates].filter(({ verb }) => !remaining.has(verb.term));
  const verbs = new Map<Predicate, Iri>();
  if (gone.length === 0) return verbs;
  const written = new Set(
    blocks.flatMap((block) => block.predicates.items.map(({ verb }) => verb.term)),
  );
  const fresh = triples.filter(
    ({ predicate }) => !written.has(predicate) && predicate !== RDF_REIFIES,
  );
  const byValue = groupBy(fresh, ({ object }) => valueKeyOf(object, wanted));
  for (const predicate of gone) {
    const { items } = predicate.objects;
    const twins = items.flatMap(
      ({ value }) => byValue.get(valueKeyOf(value.term, old))?.pop() ?? [],
    );
    if (2 * twins.length >= items.length) verbs.set(predicate, twins[0]!.predicate);
  }
  return verbs;
}
