import { groupBy, least, sum } from '../../base/collections.js';
import type { Prefix } from '../../model/directive.js';
import type { Document } from '../../model/document.js';
import { isAbsolute, localNameOf, stemOf } from '../../model/iri.js';
import { RDF_FIRST, RDF_TYPE } from '../../model/terms.js';
import { subjectKey } from '../../model/triple-set.js';
import { WELL_KNOWN_PREFIXES } from '../../model/vocabulary.js';

// Learns in which order some files write their predicates, and the types of their subjects.

const MAX_PREDICATES = 12;
const MAX_TYPES = 6;
const MIN_USES = 3;

export function usualPredicates(documents: Document[]): string[] {
  const runs = documents.flatMap(({ triples }) =>
    [...groupBy(triples.all, subjectKey).values()]
      .map((ofSubject) => [...new Set(ofSubject.map(({ predicate }) => predicate.value))])
      .filter((run) => run.length > 1 && !run.includes(RDF_FIRST.value)),
  );
  const order = usualOrder(runs, MAX_PREDICATES);
  return order.map((iri) => (iri === RDF_TYPE.value ? 'a' : nameOf(iri, documents)));
}

export function usualTypes(documents: Document[]): string[] {
  const runs = documents.map(({ triples }) =>
    triples.all.flatMap(({ subject, predicate, object }) =>
      subject.kind === 'iri' && predicate === RDF_TYPE && object.kind === 'iri' ? object.value : [],
    ),
  );
  return usualOrder(runs, MAX_TYPES).map((iri) => nameOf(iri, documents));
}

/**
 * Orders the commonest items greedily: next comes the one that the remaining items precede least
 * often.
 */
function usualOrder(runs: string[][], most: number): string[] {
  const uses = [...groupBy(runs.flat(), (item) => item)].filter(
    ([item, { length }]) => length >= MIN_USES && isAbsolute(item),
  );
  const items = uses
    .sort(([, a], [, b]) => b.length - a.length)
    .slice(0, most)
    .map(([item]) => item);
  const before = items.map(() => items.map(() => 0));
  for (const run of runs) {
    const seen = items.map(() => 0);
    for (const index of run.map((item) => items.indexOf(item)).filter((each) => each >= 0)) {
      seen.forEach((times, other) => (before[other]![index]! += times));
      seen[index]!++;
    }
  }
  const left = new Set(items.keys());
  const lateness = (index: number): number => {
    const others = [...left].filter((other) => other !== index);
    const follows = sum(others.map((other) => before[other]![index]!));
    return follows / (follows + sum(others.map((other) => before[index]![other]!)) || 1);
  };
  return items.map(() => {
    const next = least([...left], (a, b) => lateness(a) - lateness(b));
    left.delete(next);
    return items[next]!;
  });
}

/** A prefixed name, if it means this IRI in every file that knows the namespace or the prefix. */
function nameOf(iri: string, documents: Document[]): string {
  const [stem, local] = [stemOf(iri), localNameOf(iri)];
  const declared = documents.flatMap(({ directives }) => directives.prefixes);
  const known = [...WELL_KNOWN_PREFIXES].find(([, namespace]) => namespace === stem)?.[0];
  const name = known ?? declared.find((each) => each.namespace === stem && each.name !== '')?.name;
  const agrees = (each: Prefix): boolean =>
    each.name === name ? each.namespace === stem : known !== undefined || each.namespace !== stem;
  return name && /^[\w-]+$/.test(local) && declared.every(agrees) ? `${name}:${local}` : `<${iri}>`;
}
