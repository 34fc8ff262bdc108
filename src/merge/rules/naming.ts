// The rules on what subjects, graphs and namespaces are called.
import { addTo, groupBy } from '../../base/collections.js';
import type { Warning } from '../../base/errors.js';
import { OTHER, SIDES } from '../../base/three-way.js';
import { type Iri, irisIn } from '../../model/terms.js';
import { irisOfTriple, subjectKey, type Triple } from '../../model/triple-set.js';
import type { Contest } from '../align/carry-renames.js';
import type { Finding } from '../conflicts.js';
import type { MergeContext } from '../context.js';

export function contested(kind: Contest['kind']): (merge: MergeContext) => Finding[] {
  return ({ branches }) => {
    const contests = branches.carried.contests.filter((each) => each.kind === kind);
    const changes = new Map<Iri, Triple[]>();
    // Two renames differ in nothing but the name.
    for (const triple of contests.length > 0 && kind !== 'renamed twice' ? branches.changed : []) {
      for (const iri of irisOfTriple(triple)) addTo(changes, iri, triple);
    }
    return contests.map(({ about }) => {
      if (typeof about === 'string') return { triples: [], about };
      const disputed = kind === 'name taken' ? about[1]! : about[0]!;
      return { triples: changes.get(disputed) ?? [], about: about[0]! };
    });
  };
}

export function* twoNewSubjects({ branches }: MergeContext): Generator<Finding> {
  const theirs = groupBy(branches.own.theirs, subjectKey);
  for (const [ofSubject, ours] of groupBy(branches.own.ours, subjectKey)) {
    const isNew =
      ours[0]!.subject.kind === 'iri' &&
      branches.versions.base.triplesOfSubject(ours[0]!).length === 0;
    if (isNew && theirs.has(ofSubject)) {
      yield { triples: [...ours, ...theirs.get(ofSubject)!], isAboutSubject: true };
    }
  }
}

export function* staleReferences({
  branches,
  resolutions,
  names,
}: MergeContext): Generator<Warning> {
  const { versions, carried } = branches;
  for (const side of SIDES) {
    const other = versions[OTHER[side]];
    const oldNames = new Map(carried.renames[OTHER[side]].map(({ from, to }) => [to, from]));
    for (const triple of branches.own[side]) {
      if (resolutions.isInConflict(triple)) continue;
      for (const iri of [triple.predicate, ...irisIn(triple.object)]) {
        const oldName = oldNames.get(iri);
        const first =
          !oldName && !other.subjects.has(iri)
            ? versions.base.about(iri, triple.section.graph)[0]
            : undefined;
        const isDeleted =
          versions.base.subjects.has(iri) &&
          !other.subjects.has(iri) &&
          !(first && resolutions.isInConflict(first));
        if (!oldName && !(isDeleted && versions[side].subjects.has(iri))) continue;
        const fate = oldName ? `renamed; it now refers to ${names.wayTo(iri)}` : 'deleted';
        const message = `${names.wayTo(triple.subject)} newly refers to ${names.wayTo(oldName ?? iri)}, which the other side ${fate}`;
        yield { code: 'stale-reference', message };
      }
    }
  }
}
