import type { Warning } from '../base/errors.js';
import type { Directives } from '../model/directive.js';
import type { Document } from '../model/document.js';
import { expandName, isAbsolute, resolveIri } from '../model/iri.js';
import { type Iri, RDF_TYPE, type Terms } from '../model/terms.js';
import { WELL_KNOWN_PREFIXES } from '../model/vocabulary.js';
import { presetIri, PRESETS } from './presets.js';
import type { PrefixMap, Style, StyleOptions } from './style.js';

// The IRIs that the names in the options stand for.

/** What tells an IRI without angle brackets from a name whose prefix is not declared. */
const LOOKS_LIKE_IRI = /^(?:[^:]*:\/|(?:urn|mailto|tag|did|doi|info|tel):)/i;

/** The places that the options give to predicates, to subject types and to the keys of blank nodes. */
export interface Ranks {
  readonly predicates: ReadonlyMap<Iri, number>;
  readonly types: ReadonlyMap<Iri, number>;
  readonly keys: ReadonlyMap<Iri, number>;
}

export function ranksOf(style: Style, directives: Directives, terms: Terms): Ranks {
  const rank = (custom: readonly string[], builtIn: readonly string[]): Map<Iri, number> => {
    const values = [
      ...custom.map((name) => resolveName(name, style.prefixes, directives) ?? name),
      ...builtIn.map(presetIri),
    ];
    const iris = new Set(values.flatMap((value) => terms.findIri(value) ?? []));
    return new Map([...iris].map((iri, index) => [iri, index]));
  };
  const [ofPredicates, ofTypes] = [
    PRESETS[style.predOrderPreset],
    PRESETS[style.subjTypeOrderPreset],
  ];
  return {
    predicates: rank(style.predOrder, ['rdf:type', ...ofPredicates.predicates]),
    types: rank(style.subjTypeOrder, ofTypes.types),
    keys: rank(style.blankNodeKey, ofPredicates.keys ?? ofTypes.keys ?? []),
  };
}

/** The predicates that identify a blank node in any of some documents that share their terms. */
export function blankNodeKeys(style: Style, documents: readonly Document[]): Iri[] {
  return [
    ...new Set(
      documents.flatMap(({ directives, terms }) => [
        ...ranksOf(style, directives, terms).keys.keys(),
      ]),
    ),
  ];
}

export function namesIn({
  predOrder = [],
  subjTypeOrder = [],
  blankNodeKey = [],
}: StyleOptions): string[] {
  return [...new Set([predOrder, subjTypeOrder, blankNodeKey].flat())];
}

/** The names in the options' lists that mean nothing in this file. */
export function unresolvedNames(style: Style, { directives, terms }: Document): string[] {
  return namesIn(style).filter(
    (name) => resolveName(name, style.prefixes, directives) === undefined && !terms.findIri(name),
  );
}

export function unresolvedWarning(name: string): Warning {
  const message = `"${name}" in an order list has no effect, as its prefix is not declared`;
  return { code: 'unresolved-name', message };
}

export function resolveName(
  name: string,
  map: PrefixMap,
  directives: Pick<Directives, 'base' | 'prefixes'>,
): string | undefined {
  if (name === 'a') return RDF_TYPE.value;
  if (name.startsWith('<')) {
    const base = directives.base?.text ?? '';
    return resolveIri(name.slice(1, -1), isAbsolute(base) ? base : undefined);
  }
  const colon = name.indexOf(':');
  const prefix = name.slice(0, colon);
  const local = name.slice(colon + 1);
  const namespace = Object.hasOwn(map, prefix)
    ? map[prefix]
    : (directives.prefixes.find((each) => each.name === prefix)?.namespace ??
      WELL_KNOWN_PREFIXES.get(prefix));
  if (namespace === undefined || local.startsWith('//')) {
    return LOOKS_LIKE_IRI.test(name) ? name : undefined;
  }
  return expandName(namespace, local.replaceAll('\\', ''));
}
