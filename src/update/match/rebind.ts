// Edits to directives that come before all others. When all names of a namespace have moved, as
// with a new version, one edit of its prefix does what would otherwise take one for each name.
import { groupBy } from '../../base/collections.js';
import type { Warn } from '../../base/errors.js';
import type { Edit } from '../../base/text/edits.js';
import { isLineStart, startOfNextLine } from '../../base/text/whitespace.js';
import type { IndexedDocument } from '../../compare/indexed-document.js';
import { namespacesOf } from '../../compare/namespace-moves.js';
import { prefixKey } from '../../model/directive.js';
import { relativeBaseOf, type Document } from '../../model/document.js';
import { isAbsolute, localNameOf, relativeTo, resolveIri, stemOf } from '../../model/iri.js';
import type { Iri } from '../../model/terms.js';
import { COMMON_PREFIXES } from '../../model/vocabulary.js';
import type { Written } from '../../parse/spans/written.js';
import type { Versions } from './pair-values.js';

const MAX_GUESSES = 5;
/** Fewer names may have left one by one, unless the two namespaces look alike. */
const MIN_NAMES = 5;

export function rebindings(written: Written, { old, wanted }: Versions, warn: Warn): Edit[] {
  const gone = [...old.iris].filter((iri) => !wanted.iris.has(iri));
  if (gone.length === 0) return [];
  const fresh = new Set(
    [...wanted.iris].filter((iri) => !old.iris.has(iri)).map(({ value }) => value),
  );
  const byLocalName = groupBy(fresh, (iri) => localNameOf(iri));
  const namespaceOf = namespacesOf(old.document.directives);
  const members = groupBy(old.iris, namespaceOf);
  const declared = wanted.document.directives.prefixes;
  const known = new Set(
    [...declared, ...old.document.directives.prefixes].map(({ namespace }) => namespace),
  );
  for (const namespace of COMMON_PREFIXES.values()) known.add(namespace);

  const targetOf = (name: string, from: string): string | undefined => {
    const iris = members.get(from) ?? [];
    const locals = iris
      .filter((iri) => !wanted.iris.has(iri))
      .map(({ value }) => value.slice(from.length));
    const stated = declared.findLast((prefix) => prefix.name === name)?.namespace;
    // A guess must not give a prefix a namespace that goes by another name.
    const guesses = locals
      .slice(0, MAX_GUESSES)
      .flatMap((local) => (local && byLocalName.get(local)?.slice(0, MAX_GUESSES)) || []);
    const targets =
      stated === undefined
        ? guesses
            .map(stemOf)
            .filter((to) => !known.has(to) && (locals.length >= MIN_NAMES || areAlike(from, to)))
        : [stated];
    return targets.find(
      (to) =>
        isAbsolute(to) && 2 * locals.filter((local) => fresh.has(to + local)).length > iris.length,
    );
  };
  const used = new Set(
    old.document.directives.prefixes.filter(({ isUsed }) => isUsed).map(prefixKey),
  );
  return written.directives.flatMap(({ kind, name, iri, argument }): Edit[] => {
    const isUsed = kind === 'PREFIX' && used.has(prefixKey({ name, namespace: iri! }));
    const target = isUsed
      ? targetOf(name, iri!)
      : kind === 'BASE'
        ? movedBase(iri, gone, fresh, wanted)
        : undefined;
    if (target !== undefined && isUsed && !declared.some((prefix) => prefix.name === name)) {
      warn({
        code: 'namespace-moved',
        message: `prefix "${name}:" is now <${target}>, as its names have moved there from <${iri!}>`,
      });
    }
    return target === undefined ? [] : [{ ...argument, text: `<${target}>` }];
  });
}

/** Two namespaces are alike if they differ only in a version, or in `http` and `https`. */
function areAlike(a: string, b: string): boolean {
  const plain = (namespace: string): string =>
    namespace.replace(/^https/, 'http').replace(/[\d.]+/g, '');
  return plain(a) === plain(b);
}

/** The base of the wanted text, if IRIs that were relative to the old base have gone there. */
function movedBase(
  from: string | undefined,
  gone: Iri[],
  fresh: Set<string>,
  wanted: IndexedDocument,
): string | undefined {
  const to = wanted.document.directives.base?.text;
  if (from === undefined || to === undefined || from === to || !isAbsolute(to)) return undefined;
  const hasMoved = ({ value }: Iri): boolean => {
    const reference = relativeTo(from.replace(/#.*/s, ''), value);
    return reference !== undefined && fresh.has(resolveIri(reference, to));
  };
  return gone.some(hasMoved) ? to : undefined;
}

/**
 * A relative IRI cannot be written under an absolute base, or under another relative one. These
 * edits take all bases out of a text, and declare the relative one of the wanted graph, if any.
 */
export function baseEdits(
  { text, directives, elements }: Written,
  wanted: Document,
  lineBreak: string,
): Edit[] {
  const removals = directives
    .filter(({ kind }) => kind === 'BASE')
    .map(({ start, end }) => ({
      start,
      end: (isLineStart(text, start) ? startOfNextLine(text, end) : undefined) ?? end,
      text: '',
    }));
  const [base, start] = [relativeBaseOf(wanted), elements[0]?.start ?? 0];
  return base === undefined
    ? removals
    : [{ start, end: start, text: `@base <${base}> .${lineBreak}` }, ...removals];
}
