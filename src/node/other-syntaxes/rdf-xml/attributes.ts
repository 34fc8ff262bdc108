// Sorts the attributes of an element by what they mean in RDF/XML.
import { resolveIri } from '../../../model/iri.js';
import { RDF } from '../../../model/vocabulary.js';
import type { Reading } from '../reading.js';
import type { Element } from './elements.js';

/** What an element hands down to those inside it. */
export interface Scope {
  readonly base: string;
  readonly language?: string;
  readonly direction?: string;
  /** Set under `rdf:version`, without which the forms of RDF 1.2 do not count. */
  readonly hasVersion?: boolean;
}

const SYNTAX_NAMES = [
  'about',
  'ID',
  'nodeID',
  'resource',
  'datatype',
  'parseType',
  'annotation',
  'annotationNodeID',
] as const;
export type SyntaxName = (typeof SYNTAX_NAMES)[number];

export interface Attributes {
  readonly scope: Scope;
  readonly syntax: Partial<Record<SyntaxName, string>>;
  /** Those that give a triple. */
  readonly properties: { readonly iri: string; readonly value: string }[];
}

const XML = 'http://www.w3.org/XML/1998/namespace';
const ITS = 'http://www.w3.org/2005/11/its';
const SYNTAX = new Set<string>(SYNTAX_NAMES);
/** The first RDF/XML wrote these without a prefix. */
const UNQUALIFIED = new Set(['about', 'ID', 'resource', 'parseType', 'type']);
const RESERVED = new Set([
  ...SYNTAX,
  'RDF',
  'Description',
  'li',
  'aboutEach',
  'aboutEachPrefix',
  'bagID',
]);

/** Whether the grammar has a use of its own for a name, or had one. */
export function isReserved({ uri, local }: Pick<Element, 'uri' | 'local'>): boolean {
  return uri === RDF && RESERVED.has(local);
}

export function attributesOf(element: Element, outer: Scope, reading: Reading): Attributes {
  let scope = outer;
  const syntax: Attributes['syntax'] = {};
  const properties: Attributes['properties'] = [];
  const refuse = (reason: string): Error => reading.invalid(element.offset, reason);
  for (const { name, local, value, uri: given } of element.attributes) {
    const uri = given === '' && UNQUALIFIED.has(local) ? RDF : given;
    if (uri === XML || /^xml/i.test(name)) {
      if (name === 'xml:lang') scope = { ...scope, language: value };
      if (name === 'xml:base') scope = { ...scope, base: resolveIri(value, scope.base) };
    } else if (uri === ITS && (local === 'dir' || local === 'version')) {
      if (local === 'dir') scope = { ...scope, direction: value };
    } else if (uri === RDF && local === 'version') {
      scope = { ...scope, hasVersion: true };
    } else if (uri === RDF && SYNTAX.has(local)) {
      if (local in syntax) throw refuse(`rdf:${local} stands twice`);
      syntax[local as SyntaxName] = value;
    } else if (uri === '') {
      throw refuse(`the attribute "${name}" needs a prefix`);
    } else if (isReserved({ uri, local })) {
      throw refuse(`${name} cannot be an attribute`);
    } else {
      properties.push({ iri: uri + local, value });
    }
  }
  return { scope, syntax, properties };
}
