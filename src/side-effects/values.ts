// A graph as nested values, much as Turtle shows it. A tool rewrites a restriction or a list as a
// whole, so side effects are easier to state for these than for triples.
import { addTo, getOrCreate } from '../base/collections.js';
import { linkOf } from '../compare/folded-lists.js';
import type { IndexedDocument } from '../compare/indexed-document.js';
import { type BlankNode, isShared } from '../model/blank-nodes.js';
import {
  type Blank,
  blanksIn,
  type Iri,
  RDF_FIRST,
  RDF_NIL,
  RDF_REST,
  RDF_TYPE,
  type Resource,
  type Term,
} from '../model/terms.js';
import type { Triple } from '../model/triple-set.js';
import { WELL_KNOWN_PREFIXES } from '../model/vocabulary.js';

/** A blank node that is still a term here is opaque: nothing in it is compared or taken back. */
export type Value = Term | Nested;
export type Nested = Node | List;

export interface Node {
  readonly kind: 'node';
  readonly term: Blank;
  readonly properties: readonly Property[];
}

export interface List {
  readonly kind: 'list';
  readonly cells: readonly Blank[];
  readonly items: readonly Value[];
  /** The type that each cell has, such as `rdf:List`. */
  readonly cellType: Iri | undefined;
}

export interface Property {
  readonly predicate: Iri;
  readonly value: Value;
}

/** The subject and the predicate under which the blank nodes stand that nothing refers to. No document can hold this IRI. */
export const ROOT: Iri = { kind: 'iri', id: -1, value: '|root|' };

/** The properties of each named subject and of `ROOT`, by graph. */
export type Descriptions = Map<Resource | undefined, Map<Iri, Property[]>>;

/** What nests deeper is opaque, so that no walk of a value overflows the stack. */
const MAX_DEPTH = 100;

/** Also returns the blank nodes that have become values. A shared node is one value in several places. */
export function describe({ document, nodes }: IndexedDocument): {
  descriptions: Descriptions;
  unfolded: Set<Term>;
} {
  const values = new Map<BlankNode, Value>();
  const unfolded = new Set<Term>();
  /** The nodes that are opaque because they were reached from inside themselves, or too far down. */
  const opaque = new Set<BlankNode>();
  const valueOf = (term: Term, depth: number): Value => {
    const node = nodes.find(term);
    if (!node) return term;
    const known = values.get(node);
    if (known === term) opaque.add(node);
    if (known) return known;
    values.set(node, term);
    if (depth > MAX_DEPTH || node.spansGraphs || node.mentions.length > 0) return term;
    const cells = cellsFrom(node, (each) => nodes.find(each));
    const inside = (triple: Triple): Value => valueOf(triple.object, depth + 1);
    const value: Nested = cells
      ? {
          kind: 'list',
          cells: cells.map((cell) => cell.term),
          items: cells.map((cell) => inside(linkOf(cell, RDF_FIRST)!)),
          cellType: linkOf(node, RDF_TYPE)?.object as Iri | undefined,
        }
      : {
          kind: 'node',
          term: node.term,
          properties: node.outgoing.map((each) => ({
            predicate: each.predicate,
            value: inside(each),
          })),
        };
    if (opaque.has(node) || partsOf(value).some(isOpaque)) return term;
    for (const each of cells ?? [node]) unfolded.add(each.term);
    values.set(node, value);
    return value;
  };

  const descriptions: Descriptions = new Map();
  const add = (graph: Resource | undefined, subject: Iri, predicate: Iri, object: Term): void =>
    addTo(
      getOrCreate(descriptions, graph, () => new Map()),
      subject,
      { predicate, value: valueOf(object, 0) },
    );
  for (const { subject, predicate, object, section } of document.triples.all) {
    if (subject.kind === 'iri') add(section.graph, subject, predicate, object);
  }
  for (const { term, incoming, graph } of nodes.all) {
    if (incoming.length === 0) add(graph, ROOT, ROOT, term);
  }
  return { descriptions, unfolded };
}

/** Undefined unless a node starts a list whose cells have nothing else, but for one type that all share. */
function cellsFrom(
  head: BlankNode,
  nodeOf: (term: Term) => BlankNode | undefined,
): BlankNode[] | undefined {
  const type = linkOf(head, RDF_TYPE)?.object;
  if (type && type.kind !== 'iri') return undefined;
  const cells = [head];
  for (const cell of cells) {
    const rest = linkOf(cell, RDF_REST)?.object;
    const isCell = cell.outgoing.length === (type ? 3 : 2) && linkOf(cell, RDF_FIRST);
    if (!isCell || !rest || linkOf(cell, RDF_TYPE)?.object !== type) return undefined;
    if (rest === RDF_NIL) return cells;
    const next = nodeOf(rest);
    if (!next || next === head || isShared(next)) return undefined;
    cells.push(next);
  }
  return undefined;
}

export function isNested(value: Value): value is Nested {
  return value.kind === 'node' || value.kind === 'list';
}

export function isOpaque(value: Value): boolean {
  return !isNested(value) && blanksIn(value).length > 0;
}

export function isEmptyNode(value: Value): boolean {
  return value.kind === 'node' && value.properties.length === 0;
}

/** The values directly inside a value. */
export function partsOf(value: Value): readonly Value[] {
  if (value.kind === 'list') return value.items;
  return value.kind === 'node' ? value.properties.map((each) => each.value) : [];
}

/** A value and all that is inside it, each once. */
export function allIn(value: Value): Set<Value> {
  const found = new Set([value]);
  for (const each of found) for (const part of partsOf(each)) found.add(part);
  return found;
}

const NAMES = new WeakMap<Iri, string>();
const RESERVED = ['owl', 'rdf', 'rdfs', 'xsd'];

/** The usual name of a term of OWL, RDF, RDFS or XSD, such as `owl:Class`. It is empty for any other value. */
export function nameOf(value: Value | undefined): string {
  if (value?.kind !== 'iri') return '';
  let name = NAMES.get(value);
  if (name === undefined) {
    const namespaceOf = (prefix: string): string => WELL_KNOWN_PREFIXES.get(prefix)!;
    const prefix = RESERVED.find((each) => value.value.startsWith(namespaceOf(each)));
    name = prefix ? `${prefix}:${value.value.slice(namespaceOf(prefix).length)}` : '';
    NAMES.set(value, name);
  }
  return name;
}

/** The first value that a node has for a predicate, which is given as `nameOf` gives it. */
export function valueIn(value: Value | undefined, name: string): Value | undefined {
  if (value?.kind !== 'node') return undefined;
  return value.properties.find(({ predicate }) => nameOf(predicate) === name)?.value;
}

/** The name of the type that a property gives, if it gives one. */
export function typeIn({ predicate, value }: Property): string {
  return predicate === RDF_TYPE ? nameOf(value) : '';
}
