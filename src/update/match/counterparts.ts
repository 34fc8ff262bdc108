// What the terms of the old text correspond to in the wanted graph. A wrong pair makes an edit
// larger, but never makes the graph wrong: whatever differs is edited anyway.
import { addNew, groupBy } from '../../base/collections.js';
import type { Pair } from '../../base/pair.js';
import { correspond } from '../../compare/correspond.js';
import type { IndexedDocument } from '../../compare/indexed-document.js';
import { POLICIES } from '../../compare/policy.js';
import { withoutUnchanged } from '../../compare/unchanged.js';
import type { BlankNode } from '../../model/blank-nodes.js';
import type { Blank, Iri, Term } from '../../model/terms.js';
import { subjectPredicateKey } from '../../model/triple-set.js';

/** Each map leads from the old text to the wanted graph. */
export interface Counterparts {
  /** The old graph and the wanted one, less the subjects that are the same in both. */
  readonly changed: Pair<IndexedDocument>;
  readonly nodes: ReadonlyMap<Blank, Blank>;
  /** The other way round. */
  readonly oldNodeOf: (node: Blank) => Blank;
  /** The first cells of lists. */
  readonly lists: ReadonlyMap<Blank, Blank>;
  readonly subjects: ReadonlyMap<Term, Iri>;
  readonly graphs: ReadonlyMap<Term, Iri>;
}

export function counterpartsOf(old: IndexedDocument, wanted: IndexedDocument): Counterparts {
  const { alignment, renames, renamed, changed: rest } = correspond(old, wanted, POLICIES.update);
  // A subject that differs only by a new name still needs an edit of its text.
  const changed = renamed === old ? rest : withoutUnchanged(old, wanted);
  const inverse = (map: Map<Blank, Blank>): Map<Blank, Blank> => {
    const result = new Map<Blank, Blank>();
    map.forEach((earlier, later) => result.set(earlier, later));
    return result;
  };
  const nodes = inverse(alignment.nodes);
  matchLabelled(changed, nodes);
  const mapOf = (some: typeof renames): Map<Term, Iri> =>
    new Map(some.map(({ from, to }) => [from, to]));
  return {
    changed,
    nodes,
    oldNodeOf: alignment.nodeOf,
    lists: inverse(alignment.lists),
    subjects: mapOf(renames.filter(({ from }) => !wanted.subjects.has(from))),
    graphs: mapOf(renames.filter(({ kind }) => kind === 'graph')),
  };
}

/** A labelled node that was edited past recognition is still the one with its label or in its place. */
function matchLabelled([old, wanted]: Pair<IndexedDocument>, nodes: Map<Blank, Blank>): void {
  const open = old.nodes.all.filter(({ term }) => term.label !== undefined && !nodes.has(term));
  if (open.length === 0) return;
  const taken = new Set(nodes.values());
  const keys = [
    ({ term }: BlankNode) => term.label,
    ({ incoming: [first] }: BlankNode) => first && subjectPredicateKey(first),
  ];
  for (const keyOf of keys) {
    const candidates = groupBy(
      wanted.nodes.all.filter(({ term }) => !taken.has(term)),
      keyOf,
    );
    for (const node of open) {
      const key = keyOf(node);
      const [match, rival] = (key !== undefined && candidates.get(key)) || [];
      if (match && !rival && !nodes.has(node.term) && addNew(taken, match.term)) {
        nodes.set(node.term, match.term);
      }
    }
  }
}
