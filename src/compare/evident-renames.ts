// Finds the subjects that have a new name, on evidence that a look-alike would not give: a text that
// no other subject has, the same local name, or several nested nodes that no other subject has.
// A type, a parent or a range is no evidence, as `ex:fax` and `ex:email` share them all.
import { getOrCreate, groupBy, sum } from '../base/collections.js';
import { localNameOf } from '../model/iri.js';
import { LABELS } from '../model/known-predicates.js';
import type { Iri, Term } from '../model/terms.js';
import type { Triple } from '../model/triple-set.js';
import { type IndexedDocument, valueKeyOf } from './indexed-document.js';
import { overlap } from './match/similarity.js';

/** Who wrote a term, when, and how far it has come say nothing of which term it is. */
const BOOKKEEPING =
  /creat|contribut|author|editor$|curat|date|modified|issued|status|version|licen[cs]e|rights|IAO_000011[47]$/i;
const PLACEHOLDER = /^\W*(?:todo|tbd|tba|fixme)\b|^(?:n\/a|none|[\s?.-]*)$/i;
/** A text of so many words is a definition, and is enough by itself. Other evidence needs half of all triples. */
const DEFINITION_WORDS = 3;
const ENOUGH_ALONE = 100;

/** With `countsReferences`, it is also evidence that a subject now refers to the new name instead. */
export function evidentRenames(
  before: IndexedDocument,
  after: IndexedDocument,
  countsReferences: boolean,
): Map<Iri, Iri> {
  const renames = new Map<Iri, Iri>();
  const [gone, fresh] = [loneSubjects(before, after), loneSubjects(after, before)];
  if (gone.size === 0 || fresh.size === 0) return renames;
  const [old, now] = [
    describe(gone, before, countsReferences),
    describe(fresh, after, countsReferences),
  ];
  const owners = new Map(
    [...now].flatMap(([subject, { evidence }]) =>
      [...evidence.keys()].map((fact) => [fact, subject]),
    ),
  );
  const candidates = [...old].flatMap(([from, { facts, evidence }]) =>
    [...groupBy(evidence, ([fact]) => owners.get(fact))].flatMap(([to, shared]) => {
      if (!to) return [];
      const [weight, share] = [
        sum(shared.map(([, each]) => each)),
        overlap(facts, now.get(to)!.facts),
      ];
      return weight >= ENOUGH_ALONE || (weight >= 1 && share >= 0.5) ? { from, to } : [];
    }),
  );
  // A subject that was split in two, or two that were joined, is in doubt.
  const [byOld, byNew] = [
    groupBy(candidates, ({ from }) => from),
    groupBy(candidates, ({ to }) => to),
  ];
  for (const { from, to } of candidates) {
    if (byOld.get(from)!.length + byNew.get(to)!.length === 2) renames.set(from, to);
  }
  return renames;
}

interface Description {
  readonly facts: Set<string>;
  /** The facts that no other subject of its document has, with their weight. */
  readonly evidence: Map<string, number>;
}

function loneSubjects(version: IndexedDocument, other: IndexedDocument): Set<Term> {
  return new Set(
    [...version.subjects].filter((each) => each.kind === 'iri' && !other.subjects.has(each)),
  );
}

function describe(
  subjects: Set<Term>,
  version: IndexedDocument,
  countsReferences: boolean,
): Map<Iri, Description> {
  const { all } = version.document.triples;
  const descriptions = new Map(
    [...(subjects as Set<Iri>)].map((subject): [Iri, Description] => [
      subject,
      { facts: new Set(), evidence: new Map() },
    ]),
  );
  const holders = new Map<string, Set<Term>>();
  const note = (holder: Term, fact: string, weight: number): void => {
    const description = descriptions.get(holder as Iri);
    if (weight > 0) getOrCreate(holders, fact, () => new Set()).add(holder);
    if (weight > 0) description?.evidence.set(fact, weight);
    description?.facts.add(fact);
  };
  const predicates = new Set(
    all.filter(({ subject }) => subjects.has(subject)).map(({ predicate }) => predicate),
  );
  const referrers = new Set(
    countsReferences
      ? all.filter(({ object }) => subjects.has(object)).map(({ subject }) => subject)
      : [],
  );
  for (const triple of all) {
    const { subject, predicate, object } = triple;
    const mayCount =
      subjects.has(subject) ||
      (subject.kind === 'iri' && object.kind !== 'iri' && predicates.has(predicate));
    if (mayCount) note(subject, `${predicate.id} ${valueKeyOf(object, version)}`, weightOf(triple));
    if (subject.kind === 'iri' && object.kind === 'iri' && referrers.has(subject)) {
      note(object, `from ${subject.id} ${predicate.id}`, 1);
    }
  }
  for (const subject of descriptions.keys()) {
    const name = tellingNameOf(subject);
    if (name) note(subject, `name ${name}`, 1);
  }
  for (const { evidence } of descriptions.values()) {
    for (const fact of evidence.keys()) if (holders.get(fact)!.size > 1) evidence.delete(fact);
  }
  return descriptions;
}

/** Returns how much a triple says about which term its subject is. Evidence starts at 1. */
export function weightOf({ predicate, object }: Triple): number {
  if (object.kind === 'blank') return 0.5;
  const isText = object.kind === 'literal' && !object.datatype && !PLACEHOLDER.test(object.value);
  if (!isText || BOOKKEEPING.test(localNameOf(predicate.value))) return 0;
  return object.value.split(/\s+/, DEFINITION_WORDS).length < DEFINITION_WORDS ||
    LABELS.includes(predicate.value)
    ? 1
    : ENOUGH_ALONE;
}

/** Returns the local name of an IRI in lower case, if it is more than a number. */
export function tellingNameOf({ value }: Iri): string | undefined {
  const name = localNameOf(value).toLowerCase();
  return /\p{L}/u.test(name) ? name : undefined;
}
