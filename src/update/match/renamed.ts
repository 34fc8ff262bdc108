// Finds the subjects and graphs that have a new name, so that only their name is edited. The
// comments of a statement then stay with it, so a subject that merely looks alike must not count.
import { addNew, addTo } from '../../base/collections.js';
import type { IndexedDocument } from '../../compare/indexed-document.js';
import { overlap } from '../../compare/match/similarity.js';
import { renamedGraphs } from '../../compare/renames.js';
import { stemOf } from '../../model/iri.js';
import { anonymously, describeProperty, describeTerm } from '../../model/term-text.js';
import type { Iri, Term } from '../../model/terms.js';
import type { Triple } from '../../model/triple-set.js';

/** A feature that more new subjects share tells nothing about any of them. */
const MAX_HOLDERS = 20;

export function findRenamed(old: IndexedDocument, wanted: IndexedDocument): Map<Term, Iri> {
  const renames = new Map<Term, Iri>(renamedGraphs(old, wanted).map(({ from, to }) => [from, to]));
  const [gone, fresh] = [loneSubjects(old, wanted), loneSubjects(wanted, old)];
  if (gone.size === 0 || fresh.size === 0) return renames;
  const [before, after] = [featuresOfSubjects(gone, old), featuresOfSubjects(fresh, wanted)];
  const holders = new Map<string, Iri[]>();
  for (const [subject, features] of after)
    for (const feature of features) addTo(holders, feature, subject);
  const common = commonFeatures(old, gone);
  const candidates = [...before].flatMap(([from, features]) => {
    const evidence = [...features].filter((feature) => isEvidence(feature) && !common.has(feature));
    const lists = evidence.map((feature) => holders.get(feature) ?? []);
    return [...new Set(lists.filter(({ length }) => length <= MAX_HOLDERS).flat())].map((to) => ({
      from,
      to,
      score: overlap(features, after.get(to)!),
    }));
  });
  const taken = new Set<Iri>();
  for (const { from, to, score } of candidates.sort((a, b) => b.score - a.score)) {
    if (score >= 0.5 && !renames.has(from) && addNew(taken, to)) renames.set(from, to);
  }
  return renames;
}

function loneSubjects(version: IndexedDocument, other: IndexedDocument): Set<Term> {
  return new Set(
    [...version.subjects].filter((each) => each.kind === 'iri' && !other.subjects.has(each)),
  );
}

/** What is said of each subject, what refers to it, and its local name in lower case. */
function featuresOfSubjects(subjects: Set<Term>, version: IndexedDocument): Map<Iri, Set<string>> {
  const features = new Map<Iri, Set<string>>();
  for (const subject of subjects as Set<Iri>) {
    const name = subject.value.slice(stemOf(subject.value).length).toLowerCase();
    features.set(subject, new Set([`name ${name}`]));
  }
  for (const triple of version.document.triples.all) {
    if (subjects.has(triple.subject))
      features.get(triple.subject as Iri)!.add(describeProperty(triple, anonymously));
    if (subjects.has(triple.object)) features.get(triple.object as Iri)!.add(referenceOf(triple));
  }
  return features;
}

function referenceOf({ subject, predicate }: Triple): string {
  return `from ${describeTerm(subject, anonymously)} ${predicate.id}`;
}

/** A name, a text or a reference from a named subject is evidence. A type or a parent is none. */
function isEvidence(feature: string): boolean {
  return /^name .|^from <|"(?:@[\w-]+)?$/.test(feature);
}

/** The texts and references that subjects which stay have too. */
function commonFeatures({ document }: IndexedDocument, gone: Set<Term>): Set<string> {
  const { all } = document.triples;
  const texts = new Set(
    all.flatMap(({ subject, predicate }) => (gone.has(subject) ? predicate : [])),
  );
  const references = new Set(
    all.filter(({ object }) => gone.has(object)).map(({ subject }) => subject),
  );
  const common = new Set<string>();
  for (const triple of all) {
    const { subject, predicate, object } = triple;
    if (object.kind === 'literal' && !gone.has(subject) && texts.has(predicate))
      common.add(describeProperty(triple, anonymously));
    if (object.kind === 'iri' && !gone.has(object) && references.has(subject))
      common.add(referenceOf(triple));
  }
  return common;
}
