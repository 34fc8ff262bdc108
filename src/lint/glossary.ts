import { addTo, getOrCreate } from '../base/collections.js';
import { editDistance } from '../base/text/edit-distance.js';
import { stemOf } from '../model/iri.js';
import type { Survey } from './survey.js';

/** What the files of a run define. A file defines each IRI that it has as a subject. */
export class Glossary {
  private readonly described = new Set<string>();
  private readonly typed = new Map<string, Set<string>>();
  private readonly used = new Map<string, Set<string>>();
  private readonly shares = new Map<string, number>();
  private readonly indexes = new Map<string, Map<string, string[]>>();

  constructor(surveys: readonly Survey[]) {
    const note = (names: Map<string, Set<string>>, iri: string): void => {
      const namespace = stemOf(iri);
      getOrCreate(names, namespace, () => new Set()).add(iri.slice(namespace.length));
    };
    for (const { described, typed, uses } of surveys) {
      for (const iri of described) this.described.add(iri);
      for (const iri of typed) note(this.typed, iri);
      for (const iri of uses.keys()) note(this.used, iri);
    }
  }

  has(iri: string): boolean {
    return this.described.has(iri);
  }

  /** Returns the share of the names in a namespace that are defined, of all that are used. */
  definedShareOf(namespace: string): number {
    return getOrCreate(this.shares, namespace, () => {
      const names = this.typed.has(namespace) ? [...this.used.get(namespace)!] : [];
      return names.filter((name) => this.has(namespace + name)).length / Math.max(names.length, 1);
    });
  }

  /** Returns the names with a type in a namespace that are at most one slip from a name, case aside. */
  neighboursOf(namespace: string, name: string): string[] {
    const index = getOrCreate(this.indexes, namespace, () => {
      const halves = new Map<string, string[]>();
      for (const each of this.typed.get(namespace) ?? []) {
        for (const key of keysOf(each, each.length)) addTo(halves, key, each);
      }
      return halves;
    });
    const keys = [-1, 0, 1].flatMap((more) => keysOf(name, name.length + more));
    return [...new Set(keys.flatMap((key) => index.get(key) ?? []))].filter(
      (each) => editDistance(name.toLowerCase(), each.toLowerCase()) <= 1,
    );
  }
}

/** One slip leaves either the start or the end of a name of some length as it is. */
function keysOf(name: string, length: number): string[] {
  const [word, half] = [name.toLowerCase(), Math.max((length - 1) >> 1, 1)];
  return [`${length}<${word.slice(0, half)}`, `${length}>${word.slice(-half)}`];
}
