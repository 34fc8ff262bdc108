import type { BlankNode, BlankNodes } from '../../model/blank-nodes.js';
import {
  type Blank,
  type Iri,
  RDF_FIRST,
  RDF_NIL,
  RDF_REST,
  type Term,
} from '../../model/terms.js';
import { isReification, type Reification, type Triple } from '../../model/triple-set.js';
import type { Annotations } from './inline-annotations.js';

export interface Cell {
  readonly first: Triple;
  readonly rest: Triple;
}

/** Tells which short forms are exact for a blank node. */
export class ShortForms {
  private readonly lists = new Map<BlankNode, boolean>();

  constructor(
    private readonly nodes: BlankNodes,
    private readonly annotations: Annotations,
    private readonly pinned: ReadonlySet<Blank>,
  ) {}

  /** The triples in whose object or annotation a node is written, once for each time. */
  usesOf(node: BlankNode): readonly Triple[] {
    const { annotations } = this;
    if (node.mentions.length === 0 && !node.outgoing.some(isReification)) return node.incoming;
    return [
      ...node.incoming,
      ...node.mentions.filter((triple) => !annotations.targetOf(triple)),
      ...node.outgoing.flatMap((triple) => annotations.targetOf(triple) ?? []),
    ];
  }

  /** The triples that are written under a node. */
  propertiesOf({ outgoing }: BlankNode): readonly Triple[] {
    if (!outgoing.some(isReification)) return outgoing;
    return outgoing.filter((triple) => !this.annotations.targetOf(triple));
  }

  /** Whether no place can hold a node, so that it needs a label wherever it stands. */
  needsLabel(node: BlankNode): boolean {
    const [use, otherUse] = this.usesOf(node);
    if (node.spansGraphs || otherUse || this.pinned.has(node.term)) return true;
    if (!use || !node.mentions.includes(use)) return false;
    // Of all blank nodes, only `<< s p o >>` can stand inside a reified triple.
    return !(isReification(use) && this.bareReificationOf(node));
  }

  /** The one triple of a node that `<< s p o >>` can stand for. */
  reificationOf(node: BlankNode): Reification | undefined {
    const [only, other] = node.outgoing.filter(isReification);
    if (!only || other) return undefined;
    return this.annotations.targetOf(only) || this.annotations.on(only) ? undefined : only;
  }

  /** As `reificationOf`, for a node that has no other triple. */
  bareReificationOf(node: BlankNode): Reification | undefined {
    return node.outgoing.length === 1 ? this.reificationOf(node) : undefined;
  }

  /** The one `rdf:first` and the one `rdf:rest` of a node, whatever else it has. */
  cellOf(node: BlankNode): Cell | undefined {
    const first = this.only(node, RDF_FIRST);
    const rest = first && this.only(node, RDF_REST);
    return first && rest && { first, rest };
  }

  /** Whether `( … )` loses nothing of a term that is an object. */
  isList(start: Term): boolean {
    const cells: BlankNode[] = [];
    let term = start;
    let node = this.nodes.find(term);
    while (node && !this.lists.has(node)) {
      const cell = node.outgoing.length === 2 ? this.cellOf(node) : undefined;
      if (!cell || node.incoming.length !== 1 || this.needsLabel(node)) break;
      // Until the end is known, this also stops a walk that runs in a circle.
      this.lists.set(node, false);
      cells.push(node);
      term = cell.rest.object;
      node = this.nodes.find(term);
    }
    const isList = node ? this.lists.get(node) === true : term === RDF_NIL;
    if (isList) for (const cell of cells) this.lists.set(cell, true);
    return isList;
  }

  private only({ outgoing }: BlankNode, predicate: Iri): Triple | undefined {
    const matches = (triple: Triple): boolean => triple.predicate === predicate;
    const triple = outgoing.find(matches);
    if (!triple || triple !== outgoing.findLast(matches)) return undefined;
    return this.annotations.on(triple) ? undefined : triple;
  }
}
