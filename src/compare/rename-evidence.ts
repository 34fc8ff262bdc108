// Finds the subjects that have a new name, on evidence that a look-alike would not give: a text that
// no other subject has, the same local name, or several nested nodes that no other subject has.
// A type, a parent or a range is no evidence, as `ex:fax` and `ex:email` share them all.
import { getOrCreate, groupBy } from '../base/collections.js';
import type { Pair } from '../base/pair.js';
import { localNameOf } from '../model/iri.js';
import { isBookkeeping, isMapping, LABELS } from '../model/known-predicates.js';
import { RDF_TYPE, type Iri, type Term } from '../model/terms.js';
import type { Triple } from '../model/triple-set.js';
import { type IndexedDocument, valueKeyOf } from './indexed-document.js';
import { overlap } from './match/similarity.js';
import type { Policy } from './policy.js';

const PLACEHOLDER = /^\W*(?:todo|tbd|tba|fixme)\b|^(?:n\/a|none|[\s?.-]*)$/i;
/** A text of so many words is a definition, unless it is a label. */
const DEFINITION_WORDS = 3;

/**
 * What a fact that only one subject has says about it. A definition is enough for a rename. One
 * clue, or two nested nodes, are enough if half of all triples are the same too.
 */
type Evidence = 'definition' | 'clue' | 'node';

/** Pairs subjects that are gone with new ones. */
export function evidentRenames(
  [gone, fresh]: Pair<Set<Iri>>,
  [before, after]: Pair<IndexedDocument>,
  { countsReferences }: Policy,
): Map<Iri, Iri> {
  const renames = new Map<Iri, Iri>();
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
      const kinds = shared.map(([, kind]) => kind);
      const hasClue = kinds.includes('clue') || kinds.length > 1;
      const isEvident =
        kinds.includes('definition') || (hasClue && overlap(facts, now.get(to)!.facts) >= 0.5);
      return isEvident ? { from, to } : [];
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
  /** The facts that no other subject of its document has. */
  readonly evidence: Map<string, Evidence>;
}

function describe(
  subjects: ReadonlySet<Term>,
  version: IndexedDocument,
  countsReferences: boolean,
): Map<Iri, Description> {
  const { all } = version.document.triples;
  const descriptions = new Map(
    [...(subjects as ReadonlySet<Iri>)].map((subject): [Iri, Description] => [
      subject,
      { facts: new Set(), evidence: new Map() },
    ]),
  );
  const holders = new Map<string, Set<Term>>();
  const note = (holder: Term, fact: string, kind: Evidence | undefined): void => {
    const description = descriptions.get(holder as Iri);
    if (kind) getOrCreate(holders, fact, () => new Set()).add(holder);
    if (kind) description?.evidence.set(fact, kind);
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
    if (mayCount) {
      note(subject, `${predicate.id} ${valueKeyOf(object, version)}`, evidenceIn(triple));
    }
    if (subject.kind === 'iri' && object.kind === 'iri' && referrers.has(subject)) {
      note(object, `from ${subject.id} ${predicate.id}`, 'clue');
    }
  }
  for (const subject of descriptions.keys()) {
    const name = tellingNameOf(subject);
    // The same local name in another vocabulary is what a mapping is about.
    if (name && !isOnlyMapped(version.about(subject, undefined))) {
      note(subject, `name ${name}`, 'clue');
    }
  }
  for (const { evidence } of descriptions.values()) {
    for (const fact of evidence.keys()) if (holders.get(fact)!.size > 1) evidence.delete(fact);
  }
  return descriptions;
}

function evidenceIn({ predicate, object }: Triple): Evidence | undefined {
  if (object.kind === 'blank') return 'node';
  const isText = object.kind === 'literal' && !object.datatype && !PLACEHOLDER.test(object.value);
  if (!isText || isBookkeeping(predicate)) return undefined;
  const isShort = object.value.split(/\s+/, DEFINITION_WORDS).length < DEFINITION_WORDS;
  return isShort || LABELS.includes(predicate.value) ? 'clue' : 'definition';
}

/** Returns the local name of an IRI in lower case, if it is more than a number. */
function tellingNameOf({ value }: Iri): string | undefined {
  const name = localNameOf(value).toLowerCase();
  return /\p{L}/u.test(name) ? name : undefined;
}

/** Tells whether all that is said of a subject, besides its types, maps it to other terms. */
function isOnlyMapped(description: readonly Triple[]): boolean {
  const others = description.filter(({ predicate }) => predicate !== RDF_TYPE);
  return (
    others.length > 0 &&
    others.every(({ predicate, object }) => isMapping(predicate) && object.kind === 'iri')
  );
}
