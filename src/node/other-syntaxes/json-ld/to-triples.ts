// Walks expanded JSON-LD, and adds its triples. The library's own way is quadratic, and respells literals.
import { getOrCreate } from '../../../base/collections.js';
import { PrttlError } from '../../../base/errors.js';
import { isAbsolute } from '../../../model/iri.js';
import type { Reading } from '../reading.js';
import { asWritten } from '../stand-in-base.js';
import { rdf, xsd } from '../turtle-text.js';
import type { Json, Spellings } from './json.js';
import { offsetOf } from './place.js';

/** A node, a value or a list. Each other key is a predicate, with a list of these. */
export interface Expanded {
  readonly '@id'?: string | null;
  readonly '@type'?: string | (string | null)[];
  readonly '@value'?: Json;
  readonly '@language'?: string;
  readonly '@direction'?: string;
  readonly '@list'?: Expanded[];
  readonly '@graph'?: Expanded[];
  readonly '@included'?: Expanded[];
  readonly '@reverse'?: Record<string, Expanded[]>;
}

/** It is missing where RDF cannot have what the document says. */
type Term = string | undefined;

const DEFAULT_GRAPH = '';
const TYPE = rdf('type');

export function addTriples(
  nodes: readonly Expanded[],
  reading: Reading,
  spellings: Spellings,
): void {
  const { output } = reading;

  function add(subject: Term, predicate: Term, object: Term, graph: Term): void {
    if (subject && predicate && object && graph !== undefined) {
      output.add(`${subject} ${predicate} ${object}`, graph || undefined);
    }
  }

  function dropped(what: string, name: string): Term {
    reading.drop(`${what} "${name}"`, () => offsetOf(reading.text, [name]));
    return undefined;
  }

  function resource(id: string | null): Term {
    // The library has told of an ID that it has taken away.
    if (id === null) return undefined;
    if (id.startsWith('_:')) return output.blank(id);
    try {
      return isAbsolute(id) ? output.iri(id) : dropped('the relative IRI', id);
    } catch {
      return dropped('the invalid IRI', asWritten(id));
    }
  }

  // Few types and predicates stand in many triples.
  const known = new Map<string | null, Term>();
  const common = (id: string | null): Term => getOrCreate(known, id, () => resource(id));
  const predicateOf = (key: string): Term =>
    key.startsWith('_:') ? dropped('the blank predicate', key) : common(key);

  /** `link` is told the term before any triple about it is added. */
  function walk(item: Expanded, graph: Term, link?: (term: Term) => void): void {
    if ('@value' in item) return link?.(literal(item));
    if (item['@list']) return link?.(list(item['@list'], graph));
    const subject = item['@id'] === undefined ? output.blank() : resource(item['@id']);
    link?.(subject);
    for (const type of item['@type'] ?? []) add(subject, TYPE, common(type), graph);
    for (const [key, values] of Object.entries(item) as [string, Expanded[]][]) {
      if (key.startsWith('@')) continue;
      const predicate = predicateOf(key);
      for (const value of values) {
        walk(value, graph, (object) => add(subject, predicate, object, graph));
      }
    }
    for (const [key, others] of Object.entries(item['@reverse'] ?? {})) {
      for (const other of others) {
        walk(other, graph, (term) => add(term, predicateOf(key), subject, graph));
      }
    }
    for (const node of item['@included'] ?? []) walk(node, graph);
    for (const node of item['@graph'] ?? []) walk(node, subject);
  }

  function list(items: readonly Expanded[], graph: Term): Term {
    const terms: Term[] = [];
    for (const item of items) walk(item, graph, (term) => terms.push(term));
    return graph === undefined
      ? undefined
      : output.list(terms, (triple) => output.add(triple, graph || undefined));
  }

  function literal({
    '@value': value = null,
    '@type': type,
    '@language': language,
    '@direction': direction,
  }: Expanded): Term {
    if (type === '@json') return output.typed(canonicalJson(value, spellings), rdf('JSON'));
    if (Array.isArray(type)) {
      throw reading.invalid(
        offsetOf(reading.text, [type[0] ?? '@value']),
        'a value takes one "@type"',
      );
    }
    const datatype = type === undefined ? undefined : resource(type);
    if (type !== undefined && datatype === undefined) return undefined;
    if (typeof value === 'boolean') return output.typed(String(value), datatype ?? xsd('boolean'));
    if (typeof value === 'number') {
      const digits = datatype === xsd('double') ? undefined : integerOf(spellings.textOf(value));
      return output.typed(
        digits ?? doubleOf(spellings.textOf(value)),
        datatype ?? xsd(digits ? 'integer' : 'double'),
      );
    }
    const text = value as string;
    const tag = language && spellings.tagOf(language);
    try {
      return datatype ? output.typed(text, datatype) : output.tagged(text, tag, direction);
    } catch (error) {
      if (tag && !/^[a-z]+(?:-[a-z\d]+)*$/i.test(tag)) {
        return dropped('the invalid language tag', language);
      }
      throw error instanceof PrttlError
        ? reading.invalid(offsetOf(reading.text, [text]), error.message)
        : error;
    }
  }

  for (const node of nodes) walk(node, DEFAULT_GRAPH);
}

/** JSON-LD takes `5.0` for an integer too, and `1e21` for a double. */
function integerOf(text: string): string | undefined {
  if (/^-?\d+$/.test(text)) return text;
  const value = Number(text);
  return Number.isInteger(value) && Math.abs(value) < 1e21 ? String(value) : undefined;
}

/** The canonical form of XSD, such as `5.0E0`. */
function doubleOf(text: string): string {
  const value = Number(text);
  if (!Number.isFinite(value)) return text;
  const [digits = '', exponent] = value.toExponential().split('e');
  return `${digits.includes('.') ? digits : `${digits}.0`}E${Number(exponent)}`;
}

/** The form of RFC 8785, except that a large integer keeps its digits. */
function canonicalJson(value: Json, spellings: Spellings): string {
  if (typeof value === 'number') {
    const text = spellings.textOf(value);
    return integerOf(text) ?? String(Number(text));
  }
  if (typeof value !== 'object' || !value) return JSON.stringify(value);
  if (Array.isArray(value)) {
    return `[${value.map((item) => canonicalJson(item, spellings)).join(',')}]`;
  }
  const isAdded = (key: string): boolean =>
    spellings.hasEmptyContexts && key === '@context' && JSON.stringify(value[key]) === '[]';
  const members = Object.keys(value)
    .filter((key) => !isAdded(key))
    .sort()
    .map((key) => `${JSON.stringify(key)}:${canonicalJson(value[key]!, spellings)}`);
  return `{${members.join(',')}}`;
}
