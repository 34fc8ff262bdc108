// A list is compared in a folded form: as one node that links to each of its cells. In the chain of
// `rdf:rest` links, one new item would also change the cell before it.

import type { BlankNode, BlankNodes } from '../model/blank-nodes.js';
import type { Comment, Place } from '../model/comment.js';
import type { Fingerprints } from '../model/identity/fingerprints.js';
import { type Blank, type Iri, RDF_FIRST, RDF_NIL, RDF_REST, type Term } from '../model/terms.js';
import type { Triple } from '../model/triple-set.js';

/** Links a folded list to each of its cells, in order. No document can hold this IRI. */
export const ITEM = '|item|';

/** The comments inside the brackets of a list, and their places on the triple that refers to it. */
const BRACKET_PLACES: Partial<Record<Place, Place>> = {
  'after-subject': 'opening-empty',
  'before-close': 'inside-empty',
};

export function isItemLink({ predicate }: Triple): boolean {
  return predicate.value === ITEM;
}

/**
 * Finds the well-formed lists of a document: those whose cells have no other triples or references.
 */
export class Lists {
  /** The cells of each list, by its first. */
  private readonly byHead = new Map<Term, BlankNode[]>();
  private readonly cells = new Set<Term>();

  constructor(nodes: BlankNodes, fingerprints: Fingerprints) {
    const isCell = (node: BlankNode | undefined): node is BlankNode =>
      node?.outgoing.length === 2 &&
      !!linkOf(node, RDF_FIRST) &&
      !!linkOf(node, RDF_REST) &&
      fingerprints.isNestable(node);
    for (const last of nodes.all) {
      if (!isCell(last) || linkOf(last, RDF_REST)!.object !== RDF_NIL) continue;
      const cells = [last];
      for (const { incoming } of cells) {
        const before =
          incoming[0]!.predicate === RDF_REST ? nodes.find(incoming[0]!.subject) : undefined;
        if (isCell(before)) cells.push(before);
      }
      this.byHead.set(cells.reverse()[0]!.term, cells);
      for (const { term } of cells) this.cells.add(term);
    }
  }

  get isEmpty(): boolean {
    return this.cells.size === 0;
  }

  startingAt(term: Term): BlankNode[] | undefined {
    return this.byHead.get(term);
  }

  isCell(term: Term): boolean {
    return this.cells.has(term);
  }

  /**
   * Returns the triples that replace a triple in the folded form, or undefined if it stays.
   * `nodeOf` gives the node that stands for a whole list.
   */
  fold(triple: Triple, nodeOf: (head: Blank) => Blank, item: Iri): Triple[] | undefined {
    const isInside = this.isCell(triple.subject);
    if (isInside && triple.predicate === RDF_REST) return [];
    const cells = this.startingAt(triple.object);
    if (!cells && !isInside) return undefined;

    const own = triple.comments?.filter(({ place }) => !isInside || !BRACKET_PLACES[place]);
    if (!cells) return [{ ...triple, comments: own }];
    const list = nodeOf(cells[0]!.term);
    const comments = [...(own ?? []), ...cells.flatMap(bracketComments)];
    return [
      { ...triple, object: list, comments: comments.length > 0 ? comments : undefined },
      ...cells.map(({ term }) => ({
        ...triple,
        subject: list,
        predicate: item,
        object: term,
        comments: undefined,
      })),
    ];
  }
}

export function linkOf({ outgoing }: BlankNode, predicate: Iri): Triple | undefined {
  return outgoing.find((triple) => triple.predicate === predicate);
}

// Comments on `rdf:rest` go inside the brackets too, as that triple is not kept.
function bracketComments({ outgoing }: BlankNode): Comment[] {
  return outgoing.flatMap(({ predicate, comments = [] }) =>
    comments.flatMap((comment) => {
      const place =
        BRACKET_PLACES[comment.place] ?? (predicate === RDF_REST ? 'inside-empty' : undefined);
      return place ? { ...comment, place } : [];
    }),
  );
}
