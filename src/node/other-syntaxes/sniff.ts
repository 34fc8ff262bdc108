// Tells from its name and its start which syntax a file has.

import { extname } from 'node:path';
import { RDF } from '../../model/vocabulary.js';
import type { Syntax } from '../../options/style.js';
import { syntaxOf } from '../files/paths.js';

/** Syntaxes that are read by converting them to Turtle, and are never written. */
export type ForeignSyntax = 'RDF/XML' | 'JSON-LD';

export type Content =
  | { readonly kind: 'own'; readonly syntax: Syntax }
  | { readonly kind: 'foreign'; readonly syntax: ForeignSyntax }
  /** An ontology in a syntax that prttl does not read. */
  | { readonly kind: 'unread'; readonly syntax: string }
  | { readonly kind: 'no-rdf' };

const UNREAD = new Map([
  ['.obo', 'OBO'],
  ['.ofn', "OWL's functional syntax"],
  ['.omn', "OWL's Manchester syntax"],
  ['.owx', 'OWL/XML'],
]);
const BY_CONTENT = new Set(['.owl', '.rdf', '.rdfs', '.xml', '.n3', '.jsonld']);
const START_BYTES = 65_536;

/** Whether a file of this name may hold an ontology or a graph. */
export function mayHoldRdf(path: string): boolean {
  const extension = extname(path).toLowerCase();
  return syntaxOf(path) !== undefined || BY_CONTENT.has(extension) || UNREAD.has(extension);
}

/** A file with an unknown extension has the syntax `otherwise`, unless it is plainly XML or JSON. */
export function contentOf(path: string, bytes: Uint8Array, otherwise: Syntax): Content {
  const [syntax, extension] = [syntaxOf(path), extname(path).toLowerCase()];
  if (syntax) return { kind: 'own', syntax };
  const unread = (name: string): Content => ({ kind: 'unread', syntax: name });
  if (UNREAD.has(extension)) return unread(UNREAD.get(extension)!);
  if (extension === '.jsonld') return { kind: 'foreign', syntax: 'JSON-LD' };

  const isWide = bytes[0] === 0xff || bytes[0] === 0xfe;
  const encoding = !isWide ? 'utf-8' : bytes[0] === 0xff ? 'utf-16le' : 'utf-16be';
  const start = new TextDecoder(encoding).decode(bytes.subarray(0, START_BYTES)).trimStart();
  // An IRI such as `<x:s>` looks like a tag, but has no attribute.
  if (/^<(?:\?xml\s|!DOCTYPE|!--|[\w:.-]+\s+[\w:.-]+\s*=)/i.test(start)) {
    return ofXml(start, extension);
  }
  if (extension === '.xml') return { kind: 'no-rdf' };
  if (/^(?:\[\s*)?\{\s*"[^"\n]*"\s*:/.test(start)) return { kind: 'foreign', syntax: 'JSON-LD' };
  const code = start.replace(/^\s*[#!].*/gm, '').trimStart();
  if (/^(?:Prefix|Ontology)\s*\(/.test(code)) return unread(UNREAD.get('.ofn')!);
  if (
    /^(?:Prefix|Ontology):\s/.test(code) &&
    /^(?:Prefix: |Ontology:\s*(?:<\S*\s*)*$)/m.test(code)
  ) {
    return unread(UNREAD.get('.omn')!);
  }
  if (/^(?:format-version: |\[Term\])/.test(code)) return unread('OBO');
  if (extension === '.n3' && /[{}]|=>/.test(code)) return unread('Notation3');
  return { kind: 'own', syntax: otherwise };
}

function ofXml(start: string, extension: string): Content {
  const [, name = '', attributes = ''] =
    /<(?:[\w.-]+:)?([A-Za-z_][\w.-]*)([^>]*)/.exec(start.replace(/<!--[^]*?-->/g, '')) ?? [];
  const isRdf = name === 'RDF' || (name === '' && extension !== '.xml');
  if (isRdf) return { kind: 'foreign', syntax: 'RDF/XML' };
  if (name === 'Ontology' && !/:about\s*=/.test(attributes)) {
    return { kind: 'unread', syntax: 'OWL/XML' };
  }
  // One node may stand for the whole of an RDF/XML document.
  const isNode = extension !== '.xml' && name !== 'html' && attributes.includes(RDF);
  return isNode ? { kind: 'foreign', syntax: 'RDF/XML' } : { kind: 'no-rdf' };
}

/** A text that prttl's own parser reads. */
export interface OwnText {
  readonly bytes: Uint8Array;
  readonly syntax: Syntax;
  /** What the conversion had to leave out. */
  readonly warning?: string;
}
