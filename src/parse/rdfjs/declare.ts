import type { NamedNode } from '@rdfjs/types';
import { createPrefix } from '../../model/directive.js';
import type { Document } from '../../model/document.js';
import { resolveIri } from '../../model/iri.js';
import { checkIri, checkPrefixName, invalid } from '../../model/validate.js';

type Namespace = string | NamedNode;
export type Prefixes = Readonly<Record<string, Namespace>> | ReadonlyMap<string, Namespace>;

export function declareBase(document: Document, base: string): void {
  document.directives.base = { text: checkIri(base, true, 'invalid-option'), comments: undefined };
}

/** Declares prefixes in a document that has none. */
export function declarePrefixes({ directives }: Document, prefixes: Prefixes): void {
  const refusal = (): Error => invalid('namespaces by name', prefixes, 'invalid-option');
  if (typeof prefixes !== 'object') throw refusal();
  const entries = Symbol.iterator in prefixes ? [...prefixes] : Object.entries(prefixes);
  if (!entries.every((entry) => Array.isArray(entry))) throw refusal();
  const base = directives.base?.text;
  for (const [name, given] of entries as Iterable<[string, Namespace | undefined]>) {
    const reference = typeof given === 'string' ? given : given?.value;
    const text = checkIri(reference, base === undefined, 'invalid-option');
    const namespace = resolveIri(text, base);
    directives.prefixes.push(createPrefix(checkPrefixName(name), namespace, text));
  }
}
