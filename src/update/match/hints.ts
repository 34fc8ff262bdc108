// Guesses which nodes and subjects of the wanted graph are those of the old text. A wrong guess
// makes an edit larger, but never makes the graph wrong: whatever differs is edited anyway.
import { addNew, groupBy } from '../../base/collections.js';
import { evidentRenames } from '../../compare/evident-renames.js';
import type { IndexedDocument } from '../../compare/indexed-document.js';
import { Alignment } from '../../compare/match/alignment.js';
import { matchBlankNodes } from '../../compare/match/nested-nodes.js';
import { renamedGraphs } from '../../compare/renames.js';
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
  const alignment = new Alignment();
  matchBlankNodes(old, wanted, alignment, 'likely');
  const inverse = (map: Map<Blank, Blank>): Map<Blank, Blank> =>
    new Map([...map].map(([a, b]) => [b, a]));
  const nodes = inverse(alignment.nodes);
  matchLabelled(old, wanted, nodes);
  const graphs = renamedGraphs(old, wanted).map(({ from, to }) => [from, to] as const);
  const renames = new Map([...evidentRenames(old, wanted, true), ...graphs]);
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
