// The rules on what subjects, graphs and namespaces are called.
import { addTo, groupBy } from '../../base/collections.js';
import type { Warning } from '../../base/errors.js';
import { both, OTHER, SIDES, type Side } from '../../base/three-way.js';
import type { TermDescriber } from '../../compare/describe-location.js';
import type { Move } from '../../compare/namespace-moves.js';
import { irisIn, type Iri } from '../../model/terms.js';
import { irisOfTriple, subjectKey, type Triple } from '../../model/triple-set.js';
import type { Contest } from '../align/carry-renames.js';
import { ownerOf, type Finding } from '../conflicts.js';
import type { MergeContext } from '../context.js';

function contested(kind: Contest['kind'], { branches, names }: MergeContext): Finding[] {
  const contests = branches.carried.contests.filter((each) => each.kind === kind);
  const changes = new Map<Iri, Triple[]>();
  // Two renames differ in nothing but the name.
  for (const triple of contests.length > 0 && kind !== 'renamed twice' ? branches.changed : []) {
    for (const iri of irisOfTriple(triple)) addTo(changes, iri, triple);
  }
  return contests.map(({ about, did }) => {
    const account = both((side) =>
      typeof did[side] === 'string'
        ? did[side]
        : `renamed it to ${names.wayTo(did[side].renamedTo)}`,
    );
    if (typeof about === 'string') return { triples: [], about, account };
    const disputed = kind === 'name taken' ? about[1]! : about[0]!;
    return { triples: changes.get(disputed) ?? [], about: about[0]!, account };
  });
}

/**
 * The sides moved a namespace or the base to different places.
 *
 *     base:   PREFIX : <…/1/>
 *     ours:   PREFIX : <…/2/>
 *     theirs: PREFIX : <…/3/>
 */
export function movedTwice(merge: MergeContext): Finding[] {
  return contested('moved twice', merge);
}

/**
 * The sides gave a subject different names.
 *
 *     base:   :Cat :definition "A small feline." .
 *     ours:   :Feline :definition "A small feline." .
 *     theirs: :Felid :definition "A small feline." .
 */
export function renamedTwice(merge: MergeContext): Finding[] {
  return contested('renamed twice', merge);
}

/**
 * One side renamed a subject that the other deleted.
 *
 *     base:   :Cat :definition "A small feline." .
 *     ours:   :Feline :definition "A small feline." .
 *     theirs: (nothing)
 */
export function renamedAndDeleted(merge: MergeContext): Finding[] {
  return contested('renamed and deleted', merge);
}

/**
 * One side renamed a subject to a name that the other gave to something else.
 *
 *     base:   :Cat :definition "A small feline." .
 *     ours:   :Pet :definition "A small feline." .
 *     theirs: :Cat :definition "A small feline." . :Pet a :C .
 */
export function nameTaken(merge: MergeContext): Finding[] {
  return contested('name taken', merge);
}

/**
 * Both sides took one new name, and neither description contains the other.
 *
 *     base:   :C1 a :C .
 *     ours:   … :C2 rdfs:label "cat" .
 *     theirs: … :C2 rdfs:label "dog" .
 */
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

/**
 * One side newly refers to a subject that the other deleted.
 *
 *     base:   :fax a :Property .
 *     ours:   (nothing)
 *     theirs: :fax a :Property . :firm :fax "123" .
 */
export function* staleReferences({
  branches,
  resolutions,
  names,
}: MergeContext): Generator<Warning> {
  const { versions } = branches;
  for (const side of SIDES) {
    const other = versions[OTHER[side]];
    for (const triple of branches.own[side]) {
      if (resolutions.isInConflict(triple)) continue;
      for (const iri of [triple.predicate, ...irisIn(triple.object)]) {
        const first = versions.base.about(iri, triple.section.graph)[0];
        const isDeleted =
          versions.base.subjects.has(iri) &&
          !other.subjects.has(iri) &&
          !(first && resolutions.isInConflict(first));
        if (isDeleted && versions[side].subjects.has(iri)) {
          yield staleReference(triple, iri, side, names);
        }
      }
    }
  }
}

export function staleReference(
  { subject }: Triple,
  iri: Iri,
  side: Side,
  names: TermDescriber,
): Warning {
  const message = `in ${side}, ${names.wayTo(subject)} newly refers to ${names.wayTo(iri)}, which ${OTHER[side]} deleted or renamed`;
  return { code: 'stale-reference', message };
}

/**
 * One side renamed a subject or moved a namespace, and the other side's changes have followed.
 *
 *     base:   :Cat :definition "A small feline." .
 *     ours:   :Feline :definition "A small feline." .
 *     theirs: :Cat :definition "A small feline." ; :legs 4 .
 */
export function* carriedOver({ branches, names }: MergeContext): Generator<Warning> {
  const { carried, changes, versions } = branches;
  for (const side of SIDES) {
    const { added, removed } = changes[OTHER[side]];
    const triples = [...added, ...removed];
    const touched = new Set(
      triples.flatMap((triple) => [...irisOfTriple(triple), ownerOf(triple.subject, names)]),
    );
    const referred = new Set(
      added.flatMap(({ predicate, object }) => [predicate, ...irisIn(object)]),
    );
    for (const { kind, from, to } of carried.renames[side].filter((rename) =>
      touched.has(rename.to),
    )) {
      const message = `${side} renamed ${names.wayTo(from)} to ${names.wayTo(to)}, and the changes of ${OTHER[side]} now use that name`;
      yield {
        code: kind === 'subject' && referred.has(to) ? 'stale-reference' : 'carried-over',
        message,
      };
    }
    for (const move of triples.length > 0 ? carried.moves[side] : []) {
      yield carriedMove(
        move,
        side,
        added
          .flatMap(irisOfTriple)
          .filter((iri) => move.apply(iri) && !versions[side].iris.has(iri)),
      );
    }
  }
}

/** `stayed` are the IRIs that the other side wrote in full. */
export function carriedMove({ kind, from, to }: Move, side: Side, stayed: Iri[] = []): Warning {
  const rest =
    stayed.length > 0 ? `, but for what it wrote in full, such as <${stayed[0]!.value}>` : '';
  return {
    code: 'carried-over',
    message: `${side} moved the ${kind} <${from}> to <${to}>, and the changes of ${OTHER[side]} moved with it${rest}`,
  };
}
