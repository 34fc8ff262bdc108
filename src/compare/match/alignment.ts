import { getOrCreate } from '../../base/collections.js';
import type { Blank } from '../../model/terms.js';
import { ITEM } from '../folded-lists.js';
import type { IndexedDocument } from '../indexed-document.js';

/** Which blank nodes and lists of later versions stand for those of earlier ones. */
export class Alignment {
  readonly nodes = new Map<Blank, Blank>();
  /** By the first cell, the first cell of the earlier list. */
  readonly lists = new Map<Blank, Blank>();
  private readonly listNodes = new Map<Blank, Blank>();

  /** The node that stands for one in all versions. */
  readonly nodeOf = (term: Blank): Blank => this.nodes.get(term) ?? term;

  /** A version in the nodes that all versions share, with its lists folded. */
  apply(version: IndexedDocument): IndexedDocument {
    if (version.nodes.all.length === 0) return version;
    const { terms } = version.document;
    const item = terms.iri(ITEM);
    const listOf = (head: Blank): Blank =>
      getOrCreate(this.listNodes, this.lists.get(head) ?? head, () => terms.blank());
    const { lists } = version;
    return version.substituted({
      blank: this.nodeOf,
      triple: lists.isEmpty ? undefined : (triple) => lists.fold(triple, listOf, item),
    });
  }
}
