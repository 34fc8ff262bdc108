// Finds the IRIs that a tool has changed wherever they stand.
import { commonest, getOrCreate, least } from '../base/collections.js';
import type { IndexedDocument } from '../compare/indexed-document.js';
import { isAbsolute, localNameOf, relativeTo, resolveTerm, SEAM, stemOf } from '../model/iri.js';
import { type Iri, irisIn } from '../model/terms.js';

/** So many relative IRIs propose a base, and so many bases are tried. */
const MAX_TRIALS = 30;

/** Where the OWL API writes `:` for the namespace of the ontology, though it declares this one. */
const DEFAULT_NAMESPACE = 'http://www.semanticweb.org/owl/owlapi/turtle#';

/** By each IRI of the save in the OWL API's own namespace, the one in that of the ontology. */
export function displacedIrisOf(old: IndexedDocument, saved: IndexedDocument): Map<Iri, Iri> {
  const { terms, directives } = saved.document;
  if (!directives.prefixes.some(({ namespace }) => namespace === DEFAULT_NAMESPACE)) {
    return new Map();
  }
  const strays = [...saved.iris].filter(
    (iri) => iri.value.startsWith(DEFAULT_NAMESPACE) && !old.iris.has(iri),
  );
  const nameOf = ({ value }: Iri): string => value.slice(DEFAULT_NAMESPACE.length);
  const names = new Set(strays.map(nameOf));
  const gone = strays.length > 0 ? [...old.iris].filter((iri) => !saved.iris.has(iri)) : [];
  const namespace = commonest(
    gone.filter(({ value }) => names.has(localNameOf(value))).map(({ value }) => stemOf(value)),
  );
  return new Map(namespace ? strays.map((iri) => [iri, terms.iri(namespace + nameOf(iri))]) : []);
}

/**
 * By each `file:` IRI of the save that was relative, the relative one. New IRIs in the same folder follow.
 * The file may have been saved on another machine, so the base is worked out from what the IRIs have become.
 */
export function relativeIrisOf(old: IndexedDocument, saved: IndexedDocument): Map<Iri, Iri> {
  const local = [...saved.iris].filter(
    (iri) => iri.value.startsWith('file:') && !old.iris.has(iri),
  );
  if (local.length === 0) return new Map();
  const relative = [...old.iris].filter((iri) => !isAbsolute(iri.value) && !saved.iris.has(iri));
  const { terms } = old.document;
  const [before, after] = [usesIn(old, relative), usesIn(saved, local)];
  // An IRI that is used in no way as the old one was may be a person's link to another file.
  const matchesUnder = (base: string): [Iri, Iri][] =>
    relative.flatMap((iri): [Iri, Iri][] => {
      const resolved = terms.findIri(resolveTerm(iri.value, base));
      const uses = resolved && after.get(resolved);
      return uses && [...before.get(iri)!].some((use) => uses.has(use)) ? [[resolved, iri]] : [];
    });
  const bases = relative
    .toSorted((a, b) => a.value.length - b.value.length)
    .slice(0, MAX_TRIALS)
    .flatMap((iri) =>
      local.flatMap(({ value }) => baseOf(iri.value, value) ?? []).slice(0, MAX_TRIALS),
    );
  const trials = [...new Set(bases)].map((base) => ({
    base,
    matches: new Map(matchesUnder(base)),
  }));
  if (!trials.some(({ matches }) => matches.size > 0)) return new Map();
  const { base, matches } = least(trials, (a, b) => b.matches.size - a.matches.size);
  for (const iri of local) {
    const reference = matches.has(iri) ? undefined : relativeTo(base, iri.value);
    if (reference) matches.set(iri, terms.iri(reference));
  }
  return matches;
}

/** A base against which a reference gives an IRI. The folders that `../` leaves are unknown. */
function baseOf(reference: string, iri: string): string | undefined {
  const [, climbs = '', rest = ''] = /^((?:\.\.?\/)*)(.*)$/s.exec(reference.replace(SEAM, ''))!;
  if (!iri.endsWith(rest)) return undefined;
  const base = iri.slice(0, iri.length - rest.length) + '|/'.repeat(climbs.split('../').length - 1);
  return resolveTerm(reference, base) === iri ? base : undefined;
}

/** For each of some IRIs, the predicates that it is a subject or an object of. */
function usesIn({ document }: IndexedDocument, iris: Iri[]): Map<Iri, Set<string>> {
  const uses = new Map<Iri, Set<string>>();
  const wanted = new Set(iris);
  for (const { subject, predicate, object, section } of document.triples.all) {
    const name = predicate.value.replace(/^.*[/#]/s, '');
    [subject, predicate, object, section.graph].forEach((term, position) => {
      for (const iri of irisIn(term)) {
        if (wanted.has(iri)) getOrCreate(uses, iri, () => new Set()).add(`${position} ${name}`);
      }
    });
  }
  return uses;
}
