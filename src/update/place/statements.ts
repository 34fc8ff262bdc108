// What the rule of placement needs to know of statements. A statement usually stands below the other
// statements of its subject, or below the subject that it annotates. A new subject takes the place of
// a removed one of its type, or else follows its model: the subject of its type that is most like it.
import { addTo, getOrCreate, groupBy, least } from '../../base/collections.js';
import type { IndexedDocument } from '../../compare/indexed-document.js';
import { annotatedSourceOf, termOf } from '../../format/arrange/tree.js';
import { localNameOf } from '../../model/iri.js';
import { RDF_TYPE, type Iri, type Resource, type Term } from '../../model/terms.js';
import type { Triple } from '../../model/triple-set.js';
import { OWL } from '../../model/vocabulary.js';
import { indexFrom } from '../../tree/parts.js';
import type { Body, Statement } from '../../tree/syntax-tree.js';
import type { NewStatement } from '../additions.js';
import type { Donor } from '../donor.js';
import { namesakeOf, Siblings, type Order, type Spot } from './siblings.js';
import type { SortTexts } from './sorted-run.js';

/** A value that more subjects have says nothing of which of them is most like a new one. */
const MAX_HOLDERS = 50;

/** The old statements of one graph, and what becomes of them. */
export interface OldStatements {
  readonly all: readonly Statement[];
  /** The wanted subject of one that stays. */
  readonly subjectOf: (statement: Statement) => Resource | undefined;
}

export function placeStatements(
  news: NewStatement[],
  olds: OldStatements,
  wanted: IndexedDocument,
  { sortText, donor }: { sortText: (iri: Iri) => string; donor: Donor | undefined },
): [NewStatement, Spot<Statement> | undefined][] {
  const order = new StatementOrder(news, olds, wanted, sortText, donor);
  // The further statements of a new subject, and its annotations, go wherever its first one does.
  const firstOf = new Map<Term | undefined, NewStatement>(
    news.toReversed().map((each) => [each.subject, each]),
  );
  const byLeader = groupBy(news, (each) => {
    const source = order.sourceOf(each);
    const leader = firstOf.get(source?.kind === 'iri' ? source : each.subject);
    return leader === each || order.offsetOf(each) !== undefined ? undefined : leader;
  });
  return new Siblings(order.kept, order)
    .place(byLeader.get(undefined) ?? [])
    .flatMap(([leader, found]) => {
      const spot = found && order.pastAnnotations(found);
      return [leader, ...(byLeader.get(leader) ?? [])].map((each): [NewStatement, typeof spot] => [
        each,
        spot,
      ]);
    });
}

class StatementOrder implements Order<Statement, NewStatement> {
  readonly kept: Statement[] = [];
  private readonly named: Statement[] = [];
  private readonly bySubject = new Map<Term | undefined, Statement[]>();
  private readonly byType = new Map<Term | undefined, Statement[]>();
  /** The statements that have a value which a new subject has too. */
  private readonly byValue = new Map<Term, Statement[]>();
  /** The removed statements, by their type. */
  private readonly vacancies = new Map<Term | undefined, Statement[]>();
  /** The named statements between the same two headings, and those of them by type. */
  private readonly sections = new Map<Statement, Statement[]>();
  private readonly peers = new Map<Statement[], Map<Term | undefined, Statement[]>>();
  private readonly hasAnnotationsBelowSubjects: boolean;

  constructor(
    news: NewStatement[],
    private readonly olds: OldStatements,
    private readonly wanted: IndexedDocument,
    private readonly sortText: (iri: Iri) => string,
    private readonly donor: Donor | undefined,
  ) {
    for (const { object } of news.flatMap((each) => this.triplesOf(each))) {
      if (object.kind === 'iri') this.byValue.set(object, []);
    }
    let section: Statement[] = [];
    for (const [index, statement] of olds.all.entries()) {
      const [previous, subject, triples] = [
        olds.all[index - 1],
        olds.subjectOf(statement),
        this.triplesOf(statement),
      ];
      if (previous?.parent !== statement.parent || previous?.position !== statement.position - 1) {
        section = [];
      }
      const types = triples
        .filter(({ predicate }) => predicate === RDF_TYPE)
        .map(({ object }) => object);
      for (const type of types.length > 0 ? types : [undefined]) {
        addTo(subject ? this.byType : this.vacancies, type, statement);
      }
      if (!subject) continue;
      this.kept.push(statement);
      addTo(this.bySubject, subject, statement);
      this.sections.set(statement, section);
      if (subject.kind === 'iri') for (const run of [section, this.named]) run.push(statement);
      for (const { predicate, object } of triples) {
        if (predicate !== RDF_TYPE) this.byValue.get(object)?.push(statement);
      }
    }
    const first = this.kept.findIndex(annotatedIn);
    this.hasAnnotationsBelowSubjects =
      first < 0 || annotatedIn(this.kept[first]!) === this.kept[first - 1]?.term;
  }

  offsetOf(item: Statement | NewStatement): number | undefined {
    return this.inDonor(item)?.index;
  }

  textsOf(item: Statement | NewStatement): SortTexts {
    const subject = 'kind' in item ? item.term : item.subject;
    return subject.kind === 'iri'
      ? [subject.value, this.sortText(subject), localNameOf(subject.value)]
      : [];
  }

  isFenced(old: Statement, item: NewStatement): boolean {
    return this.donor!.hasOldHeadingBetween(this.inDonor(old)!, this.inDonor(item)!);
  }

  peersOf(item: NewStatement): Statement[][] {
    if (item.subject.kind !== 'iri' || this.bySubject.has(item.subject)) return [];
    const model = this.modelOf(item);
    if (!model) return [this.named];
    const section = this.sections.get(model)!;
    const peers =
      getOrCreate(this.peers, section, () => groupBy(section, (each) => this.typeOf(each))).get(
        this.typeOf(item),
      ) ?? [];
    // A few statements of mixed types are in order by chance, and a new one belongs with its type.
    const isMixed = peers.length > 0 && peers.at(-1)!.index - peers[0]!.index >= peers.length;
    return isMixed || peers.length < 2 ? [section, peers] : [peers];
  }

  usualSpot(item: NewStatement): Spot<Statement> | undefined {
    const own = this.bySubject.get(item.subject) ?? this.bySubject.get(this.sourceOf(item));
    const sibling =
      own?.at(-1) ??
      this.vacancies.get(this.typeOf(item))?.shift() ??
      this.modelOf(item) ??
      this.kept.at(-1) ??
      this.olds.all.at(-1);
    return sibling && { sibling, side: 'after' };
  }

  /** The subject that a new `owl:Axiom` is to stand below. */
  sourceOf({ statement }: NewStatement): Term | undefined {
    const source = annotatedSourceOf(
      statement.subject.kind === 'nested' ? statement.subject : statement,
    );
    return source && this.hasAnnotationsBelowSubjects ? termOf(source) : undefined;
  }

  /** The statements that annotate a statement stay directly below it. */
  pastAnnotations(spot: Spot<Statement>): Spot<Statement> {
    const { items } = spot.sibling.parent as Body;
    let { sibling } = spot;
    while (spot.side === 'after') {
      const next = items[sibling.position + 1];
      if (next?.kind !== 'statement' || annotatedIn(next) !== spot.sibling.term) break;
      sibling = next;
    }
    return { ...spot, sibling };
  }

  /** Of the subjects of its type that have its rarest value, such as its parent, the one with the likest name. */
  private modelOf(item: NewStatement): Statement | undefined {
    const type = this.typeOf(item);
    const isPeer = (each: Statement): boolean =>
      !this.byType.has(type) || this.typeOf(each) === type;
    const holders = this.triplesOf(item)
      .map(({ object }) => this.byValue.get(object) ?? [])
      .filter(({ length }) => length <= MAX_HOLDERS)
      .sort((a, b) => a.length - b.length)
      .map((all) => all.filter(isPeer))
      .find(({ length }) => length > 0);
    const nameOf = (subject: Resource): string => (subject.kind === 'iri' ? subject.value : '');
    return namesakeOf(nameOf(item.subject), holders ?? this.byType.get(type) ?? [], ({ term }) =>
      nameOf(term),
    );
  }

  /** Of the types of a subject, the one that most statements have. */
  private typeOf(item: Statement | NewStatement): Term | undefined {
    const types = this.triplesOf(item).flatMap(({ predicate, object }) =>
      predicate === RDF_TYPE ? object : [],
    );
    const count = (type: Term): number => this.byType.get(type)?.length ?? 0;
    return types.length > 0 ? least(types, (a, b) => count(b) - count(a)) : undefined;
  }

  private triplesOf(item: Statement | NewStatement): readonly Triple[] {
    return 'kind' in item
      ? item.triples.filter(({ subject }) => subject === item.term)
      : this.wanted.about(item.subject, item.graph);
  }

  /** A subject that the donor has more often than the old text is no landmark. */
  private inDonor(item: Statement | NewStatement): Statement | undefined {
    if (!('kind' in item)) {
      return item.model ?? this.donor?.statementsOf(item.subject, item.graph).at(-1);
    }
    const subject = this.olds.subjectOf(item)!;
    const [own, others] = [
      this.bySubject.get(subject)!,
      this.donor?.statementsOf(subject, item.graph),
    ];
    return others?.length === own.length
      ? others[own.length === 1 ? 0 : indexFrom(own, item.start)]
      : undefined;
  }
}

function annotatedIn({ term, triples }: Statement): Term | undefined {
  if (term.kind === 'iri') return undefined;
  return triples.find(({ predicate }) => predicate.value === `${OWL}annotatedSource`)?.object;
}
