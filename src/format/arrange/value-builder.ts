import type { BlankNode, BlankNodes } from '../../model/blank-nodes.js';
import type { Commented } from '../../model/comment.js';
import { type Blank, blanksIn, RDF_NIL, type Resource, type Term } from '../../model/terms.js';
import type { Reification, Triple } from '../../model/triple-set.js';
import type { Annotations } from './inline-annotations.js';
import {
  besideObject,
  deal,
  encloseInItem,
  placeCellComments,
  settleItem,
} from './place-comments.js';
import type { ShortForms } from './short-forms.js';
import {
  type Block,
  blocksFirst,
  type Item,
  type List,
  type Nested,
  type Reified,
  type Value,
} from './tree.js';

export const MAX_NESTING = 32;

export interface Context {
  readonly nodes: BlankNodes;
  readonly annotations: Annotations;
  readonly shortForms: ShortForms;
  readonly labelAll: boolean;
  /** Grows whenever a node turns out not to fit where it is used. */
  readonly labelled: Set<Blank>;
  /** The statement that has the properties of a triple's subject, if there is one. */
  readonly statementOf: (triple: Triple) => Block | undefined;
}

/** Builds items, and all that nests in them. `depth` is the number of brackets that are open. */
export class ValueBuilder {
  constructor(private readonly context: Context) {}

  addItem(block: Block, triple: Triple, depth: number): void {
    block.items.push(this.itemIn(block, triple, depth));
  }

  private itemIn(block: Block, triple: Triple, depth: number): Item {
    // Nothing changes a plain item, so the triple itself can serve.
    if (isLeaf(triple.object) && !triple.comments && !this.context.annotations.on(triple)) {
      return triple;
    }
    const item = this.item(triple, block, depth);
    settleItem(item);
    return item;
  }

  nested(node: BlankNode, depth: number): Nested {
    const triples = this.context.shortForms.propertiesOf(node);
    const items: Item[] = triples.slice();
    const nested: Nested = { kind: 'nested', term: node.term, items, comments: undefined };
    for (let index = 0; index < items.length; index++) {
      items[index] = this.itemIn(nested, triples[index]!, depth + 1);
    }
    return nested;
  }

  list(head: Term, depth: number): List {
    const { nodes, shortForms } = this.context;
    const list: List = { kind: 'list', cells: [], items: [], comments: undefined };
    for (let node = nodes.find(head); node;) {
      const { first, rest } = shortForms.cellOf(node)!;
      const cell: Commented = { comments: undefined };
      const item = this.item(first, cell, depth + 1);
      list.cells.push(node.term);
      list.items.push(item);
      node = nodes.find(rest.object);
      deal(rest, cell, cell);
      if (cell.comments ?? item.comments) placeCellComments(cell, item, list, !node);
      settleItem(item);
    }
    return list;
  }

  /** `hidden` collects the triples that the result stands for, as their comments need a place. */
  reified(triple: Reification, depth: number, hidden: Triple[]): Reified {
    const part = <T extends Term>(term: T): T | Reified =>
      this.reifiedInPlace(term, depth + 1, hidden) ?? this.named(term);
    const { subject, predicate, object } = triple.object;
    const term = triple.subject as Blank;
    hidden.push(triple);
    return { kind: 'reified', term, subject: part(subject), predicate, object: part(object) };
  }

  private item(triple: Triple, subjectComments: Commented, depth: number): Item {
    const { predicate, object } = triple;
    const hidden: Triple[] = [];
    const value = isLeaf(object) ? object : this.value(object, depth, hidden);
    const item: Item = { predicate, object: value, annotations: undefined, comments: undefined };
    deal(triple, item, subjectComments);
    if (value.kind === 'nested' || value.kind === 'list') encloseInItem(value, item);
    for (const each of hidden) besideObject(each, item);

    const annotations = this.context.annotations.on(triple);
    if (annotations) {
      item.annotations = annotations
        .map((each) => this.annotation(each, item, depth))
        .sort(blocksFirst);
    }
    return item;
  }

  private value(term: Term, depth: number, hidden: Triple[]): Value {
    const { shortForms, labelAll } = this.context;
    if (term === RDF_NIL) return this.list(term, depth);
    const node = this.fitting(term, depth);
    if (node && shortForms.isList(term)) return this.list(term, depth);
    if (!node || labelAll) return this.named(term);
    return this.reifiedInPlace(term, depth, hidden) ?? this.nested(node, depth);
  }

  private annotation(triple: Triple, item: Item, depth: number): Nested | Resource {
    const { labelAll, statementOf } = this.context;
    const node = labelAll ? undefined : this.fitting(triple.subject, depth);
    const nested = node && this.nested(node, depth);
    const block = nested?.items.length ? nested : statementOf(triple);
    const homeless: Commented = { comments: undefined };
    deal(triple, homeless, block ?? homeless);
    besideObject(homeless, item);
    if (nested?.comments) {
      const around: Item = { ...item, comments: undefined };
      encloseInItem(nested, around);
      besideObject(around, item);
    }
    return nested ?? this.named(triple.subject);
  }

  private reifiedInPlace(term: Term, depth: number, hidden: Triple[]): Reified | undefined {
    const node = this.fitting(term, depth);
    const triple = node && this.context.shortForms.bareReificationOf(node);
    return triple && this.reified(triple, depth, hidden);
  }

  /** The node of a term, if it can be written here without a label. */
  private fitting(term: Term, depth: number): BlankNode | undefined {
    const { nodes, labelled } = this.context;
    const fits = term.kind === 'blank' && depth < MAX_NESTING && !labelled.has(term);
    return fits ? nodes.get(term) : undefined;
  }

  private named<T extends Term>(term: T): T {
    for (const node of blanksIn(term)) this.context.labelled.add(node);
    return term;
  }
}

function isLeaf(term: Term): boolean {
  return term.kind === 'literal' || (term.kind === 'iri' && term !== RDF_NIL);
}
