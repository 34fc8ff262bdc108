// Finds renames: a subject or graph that is gone, and a new one with the same description.

import { addTo, groupBy, sum } from '../base/collections.js';
import { hashBag } from '../base/hash.js';
import { isMapping } from '../model/known-predicates.js';
import { anonymously, describeTerm } from '../model/term-text.js';
import { type Iri, RDF_TYPE, type Term } from '../model/terms.js';
import type { Triple } from '../model/triple-set.js';
import { tellingNameOf, weightOf } from './evident-renames.js';
import type { IndexedDocument } from './indexed-document.js';
import { nestedTriples, overlap } from './match/similarity.js';
import type { Substitution } from './substitute.js';

export interface Rename {
  readonly kind: 'subject' | 'graph';
  readonly from: Iri;
  readonly to: Iri;
}

/** Renames that depend on each other are found one level in each round. */
const MAX_ROUNDS = 8;

/** Returns the renames whose old and new names have a signature that no other candidate has. */
export function findRenames(before: IndexedDocument, after: IndexedDocument): Rename[] {
  const graphs = renamedGraphs(before, after);
  const names = new Map(graphs.map(({ from, to }) => [from, to]));
  const old = new Candidates(before, after, names);
  const fresh = new Candidates(after, before, new Map(graphs.map(({ to }) => [to, to])));
  const renames = [...graphs];
  for (
    let round = 0, known = -1;
    round < MAX_ROUNDS && known < renames.length && old.any && fresh.any;
    round++
  ) {
    known = renames.length;
    for (const withReferences of [false, true]) {
      const targets = fresh.bySignature(withReferences);
      for (const [signature, [from, other]] of old.bySignature(withReferences)) {
        const [to, rival] = targets.get(signature) ?? [];
        if (signature === undefined || !to || other || rival) continue;
        if (!old.hasEvidence(from!, to)) continue;
        renames.push({ kind: 'subject', from: from!, to });
        old.settle(from!, to);
        fresh.settle(to, to);
      }
    }
  }
  return renames;
}

/**
 * Returns the substitution that applies some renames. `renamers` are the documents that made them.
 */
export function substitutionForRenames(
  renames: readonly Rename[],
  renamers: readonly IndexedDocument[] = [],
): Substitution {
  // The name of a graph may live on as that of something else.
  const livesOn = ({ kind, from }: Rename): boolean =>
    kind === 'graph' && renamers.some(({ subjects }) => subjects.has(from));
  const mapOf = (some: Rename[]): ((iri: Iri) => Iri) => {
    const map = new Map(some.map(({ from, to }) => [from, to]));
    return (iri) => map.get(iri) ?? iri;
  };
  return {
    iri: mapOf(renames.filter((each) => !livesOn(each))),
    graph: mapOf(renames.filter(livesOn)),
  };
}

/** Holds the subjects of one document whose IRI does not occur in the other. */
class Candidates {
  private readonly descriptions = new Map<Term, Triple[]>();
  private readonly references = new Map<Term, Triple[]>();

  constructor(
    private readonly version: IndexedDocument,
    other: IndexedDocument,
    private readonly names: Map<Iri, Iri>,
  ) {
    const isLone = (iri: Iri): boolean => !other.iris.has(iri) && !names.has(iri);
    const lone = new Set<Term>([...version.iris].filter(isLone));
    for (const triple of lone.size > 0 ? version.document.triples.all : []) {
      if (lone.has(triple.subject)) addTo(this.descriptions, triple.subject, triple);
      for (const term of [triple.predicate, triple.object]) {
        if (lone.has(term)) addTo(this.references, term, triple);
      }
    }
  }

  get any(): boolean {
    return this.descriptions.size > 0;
  }

  /** A type, a parent or a mapping is no evidence, however many of them agree. */
  hasEvidence(subject: Iri, name: Iri): boolean {
    const own = this.descriptions.get(subject)!;
    if (sum(own.map(weightOf)) >= 1) return true;
    const local = tellingNameOf(subject);
    return local !== undefined && local === tellingNameOf(name) && !isOnlyMapped(own);
  }

  settle(subject: Iri, name: Iri): void {
    this.descriptions.delete(subject);
    this.names.set(subject, name);
  }

  /**
   * Groups the candidates by a hash of their triples in which their own name is a star. Those that
   * say too little get the key undefined.
   */
  bySignature(withReferences: boolean): Map<string | undefined, Iri[]> {
    return groupBy(this.descriptions.keys() as Iterable<Iri>, (subject) => {
      const own = this.descriptions.get(subject)!;
      const references = withReferences ? (this.references.get(subject) ?? []) : [];
      if (references.length === 0 && !isDistinctive(own)) return undefined;
      const nested = own.flatMap(({ object }) => {
        const node = this.version.nodes.find(object);
        return node ? nestedTriples(node, this.version) : [];
      });
      return hashBag(
        [...own, ...nested, ...references].map((triple) => this.describe(triple, subject)),
      );
    });
  }

  private describe({ subject, predicate, object, section }: Triple, self: Iri): string {
    const name = (term: Term | undefined): string => {
      if (term === self) return '*';
      if (!term || this.descriptions.has(term)) return '?';
      return describeTerm((term.kind === 'iri' && this.names.get(term)) || term, anonymously);
    };
    return [subject, predicate, object, section.graph].map(name).join(' ');
  }
}

/** Tells whether a description can identify a subject. Types alone, or one number, cannot. */
function isDistinctive(description: Triple[]): boolean {
  const isPlain = ({ object }: Triple): boolean => object.kind === 'literal' && !!object.datatype;
  if (description.length === 1 && isPlain(description[0]!)) return false;
  return description.some(({ predicate }) => predicate !== RDF_TYPE);
}

/** A graph is renamed if a new one has most of its triples, and no other does. */
export function renamedGraphs(before: IndexedDocument, after: IndexedDocument): Rename[] {
  const lone = (version: IndexedDocument, other: IndexedDocument): Map<Iri, Set<string>> => {
    const names = [...version.bySubject.keys()].filter(
      (name): name is Iri => name?.kind === 'iri' && !other.bySubject.has(name),
    );
    return new Map(
      names.map((name) => {
        const text = (term: Term): string =>
          term === name ? '*' : describeTerm(term, anonymously);
        const triples = [...version.bySubject.get(name)!.values()].flat();
        return [
          name,
          new Set(
            triples.map((each) => [each.subject, each.predicate, each.object].map(text).join(' ')),
          ),
        ];
      }),
    );
  };
  if (before.document.sections.every(({ graphBlocks }) => graphBlocks.size === 0)) return [];
  const fresh = lone(after, before);
  const holders = new Map<string, Iri[]>();
  for (const [name, lines] of fresh) for (const line of lines) addTo(holders, line, name);

  const renames = [...lone(before, after)].flatMap(([from, lines]): Rename[] => {
    const rarest = [...lines]
      .map((line) => holders.get(line) ?? [])
      .filter(({ length }) => length < 20);
    const alike = [...new Set(rarest.flat())].filter(
      (name) => overlap(lines, fresh.get(name)!) > 0.5,
    );
    return alike.length === 1 ? [{ kind: 'graph', from, to: alike[0]! }] : [];
  });
  return [...groupBy(renames, ({ to }) => to).values()].filter(({ length }) => length === 1).flat();
}

/** Tells whether all that is said of a subject, besides its types, maps it to other terms. */
export function isOnlyMapped(description: readonly Triple[]): boolean {
  const others = description.filter(({ predicate }) => predicate !== RDF_TYPE);
  return (
    others.length > 0 &&
    others.every(({ predicate, object }) => isMapping(predicate) && object.kind === 'iri')
  );
}
