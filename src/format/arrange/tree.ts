// The document as it will be written: what nests, what is a list, and where each comment goes.
import type { Commented, Prose } from '../../model/comment.js';
import type { Directives } from '../../model/directive.js';
import { type Blank, type Iri, RDF_NIL, type Resource, type Term } from '../../model/terms.js';
import { OWL } from '../../model/vocabulary.js';

const ANNOTATED_SOURCE = `${OWL}annotatedSource`;

/** A blank node among these terms is written with its label. */
export type Value = Term | Nested | List | Reified;

/** One triple, less its subject. Its comments are those about its predicate and object. */
export interface Item extends Commented {
  readonly predicate: Iri;
  readonly object: Value;
  /** The reifiers of this triple: `{| … |}` or `~ name`. */
  annotations?: (Nested | Resource)[];
}

/** The triples of one subject. Its comments are those about the subject. */
export interface Block extends Commented {
  readonly items: Item[];
}

/** `[ … ]`, or `{| … |}` */
export interface Nested extends Block {
  readonly kind: 'nested';
  readonly term: Blank;
}

/** `( … )`, with one cell for each item */
export interface List extends Block {
  readonly kind: 'list';
  readonly cells: Blank[];
}

/** `<< s p o >>` */
export interface Reified {
  readonly kind: 'reified';
  readonly term: Blank;
  readonly subject: Resource | Reified;
  readonly predicate: Iri;
  readonly object: Term | Reified;
}

/** A nested subject holds all the items itself. */
export interface Statement extends Block {
  readonly subject: Resource | Nested | List | Reified;
}

export type Element = Statement | Graph;

export interface Part {
  readonly fence: Prose;
  /** What stands directly above the first element, which is not sorted with the others then. */
  readonly heading: Prose;
  /** Undefined for the default graph. */
  readonly graph: Resource | undefined;
  readonly elements: Element[];
}

export interface Parts {
  /** One for each section. */
  readonly parts: Part[];
  readonly footer: Prose;
}

export interface Graph extends Parts, Commented {
  /** The graph's name. It has this name so that graphs sort as statements do. */
  readonly subject: Resource;
}

export interface Tree extends Parts {
  header: Prose;
  directives: Directives;
  /** The blank nodes that are written with a label. */
  readonly labelled: ReadonlySet<Blank>;
}

export type Labels = ReadonlyMap<Blank, string>;

export function isGraph(element: Element): element is Graph {
  return 'parts' in element;
}

export function isStatement(element: Element): element is Statement {
  return !isGraph(element);
}

/** The comment lines directly above an element. */
export function linesAbove({ comments = [] }: Commented): Prose {
  return comments
    .filter(({ place }) => place === 'above-subject')
    .flatMap(({ text }) => text.split('\n'));
}

/** Returns what an `owl:Axiom` or an `owl:Annotation` is about, or undefined for another block. */
export function annotatedSourceOf({ items }: Block): Value | undefined {
  return items.find(({ predicate }) => predicate.value === ANNOTATED_SOURCE)?.object;
}

/** The parts of a tree, those inside graphs included. */
export function allParts({ parts }: Parts): Part[] {
  return parts.flatMap((part) => [part, ...part.elements.filter(isGraph).flatMap(allParts)]);
}

/** The order that annotations must have, since a block after `~` would describe that reifier. */
export function blocksFirst(a: Value, b: Value): number {
  const isBlock = (value: Value): boolean => value.kind === 'nested' && value.items.length > 0;
  return Number(isBlock(b)) - Number(isBlock(a));
}

/** The term that a value stands for. */
export function termOf(value: Value): Term {
  if (value.kind === 'list') return value.cells[0] ?? RDF_NIL;
  return value.kind === 'nested' || value.kind === 'reified' ? value.term : value;
}
