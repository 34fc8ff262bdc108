// Finds the subjects and graphs that have a new name.
import { addTo, groupBy } from '../base/collections.js';
import { anonymously, describeTerm } from '../model/term-text.js';
import type { Iri, Term } from '../model/terms.js';
import type { IndexedDocument } from './indexed-document.js';
import { overlap } from './match/similarity.js';
import type { Policy } from './policy.js';
import { evidentRenames } from './rename-evidence.js';
import type { Substitution } from './substitute.js';

export interface Rename {
  readonly kind: 'subject' | 'graph';
  readonly from: Iri;
  readonly to: Iri;
  /**
   * Set if the old name is still used, or the new one was used before. It is then unknown which
   * references have followed, so only the subject counts as renamed.
   */
  readonly isPartial?: boolean;
}

/** Renames that depend on each other are found one level in each round. */
const MAX_ROUNDS = 8;

export function findRenames(
  before: IndexedDocument,
  after: IndexedDocument,
  policy: Policy,
): Rename[] {
  const renames = renamedGraphs(before, after);
  for (let round = 0, known = -1; round < MAX_ROUNDS && known < renames.length; round++) {
    known = renames.length;
    const taken = new Set<Term>([
      ...renames.flatMap(({ from, to }) => [from, to]),
      ...(policy.notRenamed ?? []),
    ]);
    const [gone, fresh] = [loneSubjects(before, after, taken), loneSubjects(after, before, taken)];
    if (gone.size === 0 || fresh.size === 0) break;
    const renamed =
      known > 0 ? before.substituted(substitutionForRenames(renames, [after])) : before;
    for (const [from, to] of evidentRenames([gone, fresh], [renamed, after], policy)) {
      const isPartial = after.iris.has(from) || before.iris.has(to);
      if (!isPartial || policy.partialRenames) {
        renames.push({ kind: 'subject', from, to, isPartial });
      }
    }
  }
  return renames;
}

function loneSubjects(
  version: IndexedDocument,
  other: IndexedDocument,
  taken: Set<Term>,
): Set<Iri> {
  return new Set(
    [...version.subjects].filter(
      (each): each is Iri => each.kind === 'iri' && !other.subjects.has(each) && !taken.has(each),
    ),
  );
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
  const mapOf = (test: (rename: Rename) => boolean | undefined): Map<Term, Iri> =>
    new Map(renames.filter(test).map(({ from, to }) => [from, to]));
  const everywhere = mapOf((each) => !livesOn(each) && !each.isPartial);
  const [graphs, subjects] = [mapOf(livesOn), mapOf(({ isPartial }) => isPartial)];
  return {
    iri: (iri) => everywhere.get(iri) ?? iri,
    graph: (name) => graphs.get(name) ?? name,
    triple: (triple) =>
      subjects.has(triple.subject)
        ? [{ ...triple, subject: subjects.get(triple.subject)! }]
        : undefined,
  };
}

/** A graph is renamed if a new one has most of its triples, and no other does. */
function renamedGraphs(before: IndexedDocument, after: IndexedDocument): Rename[] {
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
