import { groupBy } from '../../base/collections.js';
import { valueKeyOf } from '../../compare/indexed-document.js';
import { RDF_REIFIES, type Iri } from '../../model/terms.js';
import type { Triple } from '../../model/triple-set.js';
import type { WrittenGroup } from '../../parse/spans/written.js';
import type { Versions } from './pair-values.js';
import type { Home } from './plan.js';

/**
 * Finds the groups whose values have gone to a new predicate of their subject, as when `dc:title`
 * becomes `dct:title`. Only the verb is then edited. `triples` are the subject's wanted ones.
 */
export function renamedVerbs(
  groups: WrittenGroup[],
  homes: Home[],
  triples: readonly Triple[],
  { old, wanted }: Versions,
): Map<WrittenGroup, Iri> {
  const predicates = new Set(triples.map(({ predicate }) => predicate));
  const gone = [...new Set(groups)].filter(({ predicate }) => !predicates.has(predicate));
  const verbs = new Map<WrittenGroup, Iri>();
  if (gone.length === 0) return verbs;
  const written = new Set(
    homes.flatMap(({ block }) => block.groups.map(({ predicate }) => predicate)),
  );
  const fresh = triples.filter(
    ({ predicate }) => !written.has(predicate) && predicate !== RDF_REIFIES,
  );
  const byValue = groupBy(fresh, ({ object }) => valueKeyOf(object, wanted));
  for (const group of gone) {
    const twins = group.objects.flatMap(
      ({ value }) => byValue.get(valueKeyOf(value.term, old))?.pop() ?? [],
    );
    if (2 * twins.length >= group.objects.length) verbs.set(group, twins[0]!.predicate);
  }
  return verbs;
}
