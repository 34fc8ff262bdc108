import { getOrCreate } from '../../base/collections.js';
import type { Blank } from '../../model/terms.js';
import { ITEM } from '../folded-lists.js';
import type { IndexedDocument } from '../indexed-document.js';

/**
 * Records which blank nodes and lists of a later document are the same as those of an earlier one.
 */
export class Alignment {
  readonly nodes = new Map<Blank, Blank>();
  /** Maps the first cell of a later list to the first cell of the earlier one. */
  readonly lists = new Map<Blank, Blank>();
  private readonly listNodes = new Map<Blank, Blank>();

  /** Returns the earlier node that a node is matched with, or else the node itself. */
  readonly nodeOf = (term: Blank): Blank => this.nodes.get(term) ?? term;

  /**
   * Copies a document with each matched node replaced by the earlier one, and with its lists
   * folded.
   */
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
