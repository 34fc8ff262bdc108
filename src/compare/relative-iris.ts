import { getOrCreate } from '../base/collections.js';
import type { Pair } from '../base/pair.js';
import { isAbsolute, resolveIri, resolveTerm } from '../model/iri.js';
import type { IndexedDocument } from './indexed-document.js';
import { byText } from './substitute.js';

/**
 * Gives relative IRIs that mean the same, wherever their files are stored, one term: `<a>` and `<./a>`.
 * With a base, they become absolute.
 */
export function unifyRelativeIris(
  versions: Pair<IndexedDocument>,
  base: string | undefined,
): Pair<IndexedDocument> {
  const spellings = new Map<string, string>();
  const unified = (version: IndexedDocument): IndexedDocument => {
    if ([...version.iris].every(({ value }) => isAbsolute(value))) return version;
    const { directives, terms } = version.document;
    const ownBase = directives.base ? resolveIri(directives.base.text, base) : base;
    return version.substituted({
      iri: byText(terms, ({ value }) => {
        const text = resolveTerm(value, ownBase);
        return getOrCreate(spellings, resolveTerm(text, DEEP_BASE), () => text);
      }),
      directives: ({ prefixes, ...rest }) => ({
        ...rest,
        prefixes: prefixes.map((each) => ({
          ...each,
          namespace: resolveIri(each.namespace, ownBase),
        })),
      }),
    });
  };
  return [unified(versions[0]), unified(versions[1])];
}

/** No `../` of a real file climbs out of it, and no real reference leads back into it. */
const DEEP_BASE = `x-unknown://|/${'|/'.repeat(100)}|?|`;
