// Writes OWL's class expressions in the Manchester syntax, as Protégé shows them.

import { isItemLink } from '../../compare/folded-lists.js';
import { IndexedDocument } from '../../compare/indexed-document.js';
import type { BlankNode } from '../../model/blank-nodes.js';
import { RDF_TYPE, type Term } from '../../model/terms.js';
import { OWL, XSD } from '../../model/vocabulary.js';
import { presetIri } from '../../options/presets.js';
import { itemIn, MAX_DEPTH } from '../term-display.js';

const FILLERS = new Map([
  ['someValuesFrom', 'some'],
  ['allValuesFrom', 'only'],
  ['hasValue', 'value'],
]);
const CARDINALITIES = new Map([
  ['cardinality', 'exactly'],
  ['minCardinality', 'min'],
  ['maxCardinality', 'max'],
]);
const QUALIFIED = new Map([
  ['qualifiedCardinality', 'exactly'],
  ['minQualifiedCardinality', 'min'],
  ['maxQualifiedCardinality', 'max'],
]);
const FACETS = new Map([
  ['minInclusive', '>='],
  ['minExclusive', '>'],
  ['maxInclusive', '<='],
  ['maxExclusive', '<'],
]);
const TYPES = new Set(['owl:Restriction', 'owl:Class', 'rdfs:Datatype'].map(presetIri));

/** The OWL properties of a node, by their local names. */
type Parts = ReadonlyMap<string, Term>;

export class ClassExpressions {
  /** `other` writes what is no expression. */
  constructor(
    private readonly version: IndexedDocument,
    private readonly other: (term: Term, depth: number) => string,
  ) {}

  /** Returns undefined unless the expression tells every triple of the node. */
  of(term: Term, depth = 0): string | undefined {
    const parts = depth < MAX_DEPTH ? this.partsOf(term) : undefined;
    if (!parts) return undefined;
    return parts.has('onProperty')
      ? this.restriction(parts, depth)
      : this.combination(parts, depth);
  }

  private partsOf(term: Term): Parts | undefined {
    const node = this.version.nodes.find(term);
    if (!node) return undefined;
    const parts = new Map<string, Term>();
    for (const { predicate, object } of node.outgoing) {
      if (predicate === RDF_TYPE && object.kind === 'iri' && TYPES.has(object.value)) continue;
      const name = predicate.value.slice(OWL.length);
      if (!predicate.value.startsWith(OWL) || parts.has(name)) return undefined;
      parts.set(name, object);
    }
    return parts.size > 0 ? parts : undefined;
  }

  private restriction(parts: Parts, depth: number): string | undefined {
    const on = parts.get('onClass') ?? parts.get('onDataRange');
    const [name = '', value] = [...parts].find(([key]) => !key.startsWith('on')) ?? [];
    if (!value || parts.size !== (on ? 3 : 2)) return undefined;
    const keyword = (on ? QUALIFIED : CARDINALITIES).get(name);
    const count = value.kind === 'literal' && /^\d+$/.test(value.value) ? value.value : undefined;
    const isSelf = !on && name === 'hasSelf' && value.kind === 'literal' && value.value === 'true';
    let rest: string;
    if (keyword && count) rest = `${keyword} ${count}${on ? ` ${this.operand(on, depth)}` : ''}`;
    else if (!on && FILLERS.has(name)) rest = `${FILLERS.get(name)!} ${this.operand(value, depth)}`;
    else if (isSelf) rest = 'Self';
    else return undefined;
    return `${this.operand(parts.get('onProperty')!, depth, false)} ${rest}`;
  }

  private combination(parts: Parts, depth: number): string | undefined {
    if (parts.size === 2) return this.facets(parts, depth);
    if (parts.size > 2) return undefined;
    const [name, value] = [...parts][0]!;
    if (name === 'inverseOf') return `inverse (${this.operand(value, depth, false)})`;
    if (/^(?:datatypeC|c)omplementOf$/.test(name)) return `not ${this.operand(value, depth)}`;
    const items = this.itemsOf(value);
    const operands = (): string[] => items.map((item) => this.operand(item, depth));
    if (name === 'oneOf' && items.length > 0) return `{${operands().join(', ')}}`;
    if (name === 'intersectionOf' && items.length > 1) return operands().join(' and ');
    return name === 'unionOf' && items.length > 1 ? operands().join(' or ') : undefined;
  }

  /** Writes a restricted datatype, such as `xsd:integer[>= 1, < 10]`. */
  private facets(parts: Parts, depth: number): string | undefined {
    const [datatype, list] = [parts.get('onDatatype'), parts.get('withRestrictions')];
    const nodes = list ? this.itemsOf(list).map((item) => this.version.nodes.find(item)) : [];
    const isFacet = (node: BlankNode | undefined): node is BlankNode =>
      node?.outgoing.length === 1 && node.outgoing[0]!.predicate.value.startsWith(XSD);
    if (!datatype || nodes.length === 0 || !nodes.every(isFacet)) return undefined;
    const facets = nodes.map(({ outgoing: [facet] }) => {
      const name = facet!.predicate.value.slice(XSD.length);
      return `${FACETS.get(name) ?? name} ${this.operand(facet!.object, depth)}`;
    });
    return `${this.operand(datatype, depth)}[${facets.join(', ')}]`;
  }

  private itemsOf(list: Term): Term[] {
    const links = this.version.nodes.find(list)?.outgoing ?? [];
    return links.every(isItemLink) ? links.map(({ object }) => itemIn(object, this.version)) : [];
  }

  private operand(term: Term, depth: number, mayBracket = true): string {
    const node = this.version.nodes.find(term);
    // Only what nests is followed, so that a cycle ends and nothing shared is written many times.
    const text = node && this.version.fingerprints.isNestable(node) && this.of(term, depth + 1);
    if (!text) return this.other(term, depth + 1);
    const parts = this.partsOf(term)!;
    return mayBracket && !parts.has('oneOf') && !parts.has('onDatatype') ? `(${text})` : text;
  }
}
