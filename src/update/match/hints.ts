// Guesses which nodes and subjects of the wanted graph are those of the old text. A wrong guess
// makes an edit larger, but never makes the graph wrong: whatever differs is edited anyway.
import { addNew, groupBy } from '../../base/collections.js';
import { correspond } from '../../compare/correspond.js';
import type { IndexedDocument } from '../../compare/indexed-document.js';
import { POLICIES } from '../../compare/policy.js';
import type { BlankNode } from '../../model/blank-nodes.js';
import type { Blank, Iri, Term } from '../../model/terms.js';
import { subjectPredicateKey } from '../../model/triple-set.js';

export interface Hints {
  /** By an old blank node, the wanted one. */
  readonly nodes: ReadonlyMap<Blank, Blank>;
  /** By the first cell of an old list, that of the wanted one. */
  readonly lists: ReadonlyMap<Blank, Blank>;
  /** By the old name of a subject or a graph, the wanted one. */
  readonly renames: ReadonlyMap<Term, Iri>;
}

export function findHints(old: IndexedDocument, wanted: IndexedDocument): Hints {
  const { alignment, renames: found } = correspond(old, wanted, POLICIES.update);
  const inverse = (map: Map<Blank, Blank>): Map<Blank, Blank> =>
    new Map([...map].map(([a, b]) => [b, a]));
  const nodes = inverse(alignment.nodes);
  matchLabelled(old, wanted, nodes);
  const renames = new Map(found.map(({ from, to }) => [from, to]));
  return { nodes, lists: inverse(alignment.lists), renames };
}

/** A labelled node that was edited past recognition is still the one with its label or in its place. */
function matchLabelled(
  old: IndexedDocument,
  wanted: IndexedDocument,
  nodes: Map<Blank, Blank>,
): void {
  const open = old.nodes.all.filter(({ term }) => term.label !== undefined && !nodes.has(term));
  if (open.length === 0) return;
  const taken = new Set(nodes.values());
  const free = wanted.nodes.all.filter(({ term }) => !taken.has(term));
  const keys = [
    ({ term }: BlankNode) => term.label,
    ({ incoming: [first] }: BlankNode) => first && subjectPredicateKey(first),
  ];
  for (const keyOf of keys) {
    const candidates = groupBy(
      free.filter(({ term }) => !taken.has(term)),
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
