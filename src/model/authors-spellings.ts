import type { Iri } from './terms.js';

/**
 * Spellings that harm some readers. The output has one only for an IRI that the author wrote so.
 */
export interface AuthorsSpellings {
  /** The IRIs that were written as a name with a backslash. */
  readonly escaped: Set<Iri>;
  /** The IRIs whose name cuts a word, as `geo:logy` does, with the length of the local name. */
  readonly cut: Map<Iri, number>;
  /** For each IRI in `< >` under a base with a `#`, whether it was always written as relative. */
  readonly relative: Map<Iri, boolean>;
}

/** Joins the spellings of some documents. `of` gives the IRI that one has become. */
export function joinSpellings(
  all: readonly AuthorsSpellings[] = [],
  of = (iri: Iri): Iri => iri,
): AuthorsSpellings {
  const joined: AuthorsSpellings = { escaped: new Set(), cut: new Map(), relative: new Map() };
  for (const { escaped, cut, relative } of all) {
    for (const iri of escaped) joined.escaped.add(of(iri));
    for (const [iri, length] of cut) noteCut(joined, of(iri), length);
    for (const [iri, isRelative] of relative) noteRelative(joined, of(iri), isRelative);
  }
  return joined;
}

export function noteCut({ cut }: AuthorsSpellings, iri: Iri, localLength: number): void {
  cut.set(iri, Math.min(localLength, cut.get(iri) ?? Infinity));
}

export function noteRelative({ relative }: AuthorsSpellings, iri: Iri, isRelative: boolean): void {
  relative.set(iri, isRelative && relative.get(iri) !== false);
}

/** Whether a namespace ends between two letters of an IRI. */
export function cutsWord(namespace: string, local: string): boolean {
  const last = namespace.at(-1);
  return (
    last !== '/' && last !== '#' && /\p{L}$/u.test(namespace.slice(-2)) && /^\p{L}/u.test(local)
  );
}
