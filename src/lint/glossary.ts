import { addTo, getOrCreate } from '../base/collections.js';
import { editDistance } from '../base/text/edit-distance.js';
import { stemOf } from '../model/iri.js';
import type { Survey } from './survey.js';

/** A namespace is the project's own if the run describes this share of the names that it uses there. */
const OWN_SHARE = 0.7;
/** Indexing a name costs the square of its length. */
const MAX_LENGTH = 100;

/** What the files of a run say of terms. */
export class Glossary {
  private readonly described = new Set<string>();
  private readonly defined = new Set<string>();
  private readonly typed = new Map<string, Set<string>>();
  private readonly used = new Map<string, Set<string>>();
  private readonly owned = new Map<string, boolean>();
  private readonly indexes = new Map<string, Map<string, string[]>>();

  constructor(surveys: readonly Pick<Survey, 'described' | 'typed' | 'stubs' | 'uses'>[]) {
    const note = (names: Map<string, Set<string>>, iri: string): void => {
      const namespace = stemOf(iri);
      getOrCreate(names, namespace, () => new Set()).add(iri.slice(namespace.length));
    };
    for (const { described, typed, stubs, uses } of surveys) {
      for (const iri of described) {
        this.described.add(iri);
        if (!stubs.has(iri)) this.defined.add(iri);
      }
      for (const iri of typed) note(this.typed, iri);
      for (const iri of uses.keys()) note(this.used, iri);
    }
  }

  /** Tells whether a file has an IRI as a subject. */
  has(iri: string): boolean {
    return this.described.has(iri);
  }

  /** Tells whether a file says more of an IRI than a stub does. */
  defines(iri: string): boolean {
    return this.defined.has(iri);
  }

  /** The names in a namespace that have a type. */
  termsOf(namespace: string): ReadonlySet<string> {
    return this.typed.get(namespace) ?? new Set();
  }

  owns(namespace: string): boolean {
    return getOrCreate(this.owned, namespace, () => {
      const names = this.typed.has(namespace) ? [...this.used.get(namespace)!] : [];
      return (
        names.filter((name) => this.has(namespace + name)).length >=
        OWN_SHARE * Math.max(names.length, 1)
      );
    });
  }

  /** Returns the names with a type in a namespace that are at most one slip from a name, case aside. */
  neighboursOf(namespace: string, name: string): string[] {
    if (name.length > MAX_LENGTH) return [];
    const indexes = [-1, 0, 1].map((more) => this.indexOf(namespace, name.length + more));
    const near = keysOf(name).flatMap((key) => indexes.flatMap((index) => index.get(key) ?? []));
    return [...new Set(near)].filter(
      (each) => editDistance(name.toLowerCase(), each.toLowerCase()) <= 1,
    );
  }

  private indexOf(namespace: string, length: number): Map<string, string[]> {
    return getOrCreate(this.indexes, `${length} ${namespace}`, () => {
      const index = new Map<string, string[]>();
      for (const name of this.termsOf(namespace)) {
        if (name.length === length) for (const key of keysOf(name)) addTo(index, key, name);
      }
      return index;
    });
  }
}

/** A name, whole and less each one character. Two names that are one slip apart share one of these. */
function keysOf(name: string): string[] {
  const word = name.toLowerCase();
  return Array.from({ length: word.length + 1 }, (_, at) => word.slice(0, at) + word.slice(at + 1));
}
