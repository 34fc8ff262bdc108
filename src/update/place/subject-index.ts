import { addTo, firstIndex, getOrCreate, groupBy, least } from '../../base/collections.js';
import { compareCodePoints } from '../../base/comparators.js';
import { annotatedBy } from '../../compare/annotation-target.js';
import type { IndexedDocument } from '../../compare/indexed-document.js';
import { nestedTriples } from '../../compare/match/similarity.js';
import { stemOf } from '../../model/iri.js';
import { RDF_TYPE, type Iri, type Resource, type Term } from '../../model/terms.js';
import {
  commentsIn,
  groupsOf,
  subjectOf,
  type Written,
  type WrittenStatement,
} from '../../parse/spans/written.js';
import { extentOf } from '../extents.js';
import type { Versions } from '../match/pair-values.js';
import type { Plan } from '../match/plan.js';
import { commonStart } from '../../base/comparators.js';

/** A value that more subjects have says nothing of which of them is most like a new one. */
const MAX_HOLDERS = 50;
/** How many statements show whether a text is in reading order. */
const SAMPLE = 100;
const MIN_COMMON_START = 2;

export interface IndexSetting {
  readonly written: Written;
  readonly versions: Versions;
  readonly plan: Plan;
}

export function typesOf(
  subject: Resource,
  graph: Resource | undefined,
  version: IndexedDocument,
): Iri[] {
  const types = version
    .about(subject, graph)
    .flatMap(({ predicate, object }) =>
      predicate === RDF_TYPE && object.kind === 'iri' ? object : [],
    );
  return types.sort((a, b) => compareCodePoints(a.value, b.value));
}

/** The statements of one graph that stay, by their sections, their types and their values. */
export class SubjectIndex {
  private readonly sections = new Map<WrittenStatement, WrittenStatement[]>();
  private readonly named: WrittenStatement[];
  private readonly byType = new Map<Iri | undefined, WrittenStatement[]>();
  private readonly byValue = new Map<Term, { predicate: Iri; statement: WrittenStatement }[]>();
  private readonly siblings = new Map<
    WrittenStatement[],
    Map<Iri | undefined, WrittenStatement[]>
  >();
  private readonly built: {
    byName?: WrittenStatement[];
    referrers?: Map<Term, Resource>;
    isInReadingOrder?: boolean;
    hasAnnotationsBelow?: boolean;
  } = {};

  constructor(
    private readonly kept: WrittenStatement[],
    private readonly graph: Resource | undefined,
    private readonly setting: IndexSetting,
  ) {
    const { written } = setting;
    this.named = kept.filter(({ subject }) => subject.term.kind === 'iri');
    let section: WrittenStatement[] = [];
    kept.forEach((statement, index) => {
      const previous = written.statements[statement.index - 1];
      const hasComments =
        index > 0 && commentsIn(written, previous!.end, statement.start).length > 0;
      if (
        hasComments &&
        commentsIn(written, extentOf(written, previous!).end, extentOf(written, statement).start)
          .length > 0
      ) {
        section = [];
      }
      if (statement.subject.term.kind === 'iri') section.push(statement);
      this.sections.set(statement, section);
      const types = this.typesIn(statement);
      for (const type of types.length > 0 ? types : [undefined]) {
        addTo(this.byType, type, statement);
      }
      for (const { predicate, objects } of groupsOf(statement)) {
        for (const { value } of objects) {
          if (value.term.kind === 'iri') addTo(this.byValue, value.term, { predicate, statement });
        }
      }
    });
  }

  /** The statement that is most like a new subject: of its type, with rare values or the start of its name in common. */
  modelFor(subject: Resource): WrittenStatement | undefined {
    const peers = this.byType.get(this.mainTypeOf(subject));
    const scores = new Map<WrittenStatement, number>();
    for (const { predicate, object } of this.setting.versions.wanted.about(subject, this.graph)) {
      const holders = this.byValue.get(object) ?? [];
      for (const each of holders.length <= MAX_HOLDERS ? holders : []) {
        const isPeer =
          !peers || this.mainTypeOf(this.subjectIn(each.statement)) === this.mainTypeOf(subject);
        if (each.predicate === predicate && isPeer) {
          scores.set(each.statement, (scores.get(each.statement) ?? 0) + 1 / holders.length);
        }
      }
    }
    for (const statement of this.namesakesOf(subject)) {
      if (!peers || this.mainTypeOf(this.subjectIn(statement)) === this.mainTypeOf(subject)) {
        scores.set(statement, (scores.get(statement) ?? 0) + 1 / MAX_HOLDERS);
      }
    }
    return scores.size > 0
      ? least([...scores], ([one, a], [other, b]) => b - a || other.index - one.index)[0]
      : peers?.at(-1);
  }

  /** The runs of statements that a new subject may be sorted into, the widest first. */
  siblingsFor(subject: Resource, model: WrittenStatement | undefined): WrittenStatement[][] {
    if (!model) return [this.named];
    const section = this.sections.get(model)!;
    const byType = getOrCreate(this.siblings, section, () =>
      groupBy(section, (each) => this.mainTypeOf(this.subjectIn(each))),
    );
    const peers = byType.get(this.mainTypeOf(subject)) ?? [];
    // A few statements of mixed types are in order by chance, and a new one belongs with its type.
    const isMixed = peers.length > 0 && peers.at(-1)!.index - peers[0]!.index >= peers.length;
    return isMixed || peers.length < 2 ? [section, peers] : [peers];
  }

  /** The subject that refers to a new one, if this text has subjects below what refers to them. */
  referrerOf(subject: Resource): Resource | undefined {
    const referrers = (this.built.referrers ??= this.findReferrers());
    this.built.isInReadingOrder ??= this.isInReadingOrder(referrers);
    return this.built.isInReadingOrder ? referrers.get(subject) : undefined;
  }

  annotatedSubjectOf(statement: WrittenStatement): Resource | undefined {
    const node = this.setting.versions.old.nodes.find(subjectOf(statement));
    return node && annotatedBy(node)?.subject;
  }

  /** Tells whether an `owl:Axiom` stands below its subject, as far as the text has any. */
  hasAnnotationsBelowSubjects(): boolean {
    const isBelow = (statement: WrittenStatement, index: number): boolean[] => {
      const source = this.annotatedSubjectOf(statement);
      const previous = this.kept[index - 1];
      return source && previous?.subject.term.kind === 'iri'
        ? [subjectOf(previous) === source]
        : [];
    };
    return (this.built.hasAnnotationsBelow ??= ((votes) =>
      votes.length === 0 || votes.includes(true))(this.kept.flatMap(isBelow)));
  }

  /** Of the types of a subject, the one that most statements have. */
  private mainTypeOf(subject: Resource): Iri | undefined {
    const types = typesOf(subject, this.graph, this.setting.versions.wanted);
    const count = (type: Iri): number => this.byType.get(type)?.length ?? 0;
    return types.length > 0 ? least(types, (a, b) => count(b) - count(a)) : undefined;
  }

  /** The statement whose local name starts most like that of a subject, such as `Gtk3` for `Gtk4`. */
  private namesakesOf(subject: Resource): WrittenStatement[] {
    if (subject.kind !== 'iri') return [];
    const nameOf = (statement: WrittenStatement): string => (subjectOf(statement) as Iri).value;
    const sorted = (this.built.byName ??= this.named.toSorted((a, b) =>
      compareCodePoints(nameOf(a), nameOf(b)),
    ));
    const next = firstIndex(
      sorted.length,
      (index) => compareCodePoints(nameOf(sorted[index]!), subject.value) > 0,
    );
    const likeness = (statement: WrittenStatement): number =>
      commonStart(nameOf(statement), subject.value);
    const alike = sorted
      .slice(Math.max(0, next - 1), next + 1)
      .filter((each) => likeness(each) >= stemOf(subject.value).length + MIN_COMMON_START);
    return alike.sort((a, b) => likeness(b) - likeness(a)).slice(0, 1);
  }

  private subjectIn(statement: WrittenStatement): Resource {
    return this.setting.plan.subjects.get(statement)!;
  }

  private typesIn(statement: WrittenStatement): Iri[] {
    return typesOf(this.subjectIn(statement), this.graph, this.setting.versions.wanted);
  }

  /** For each term, the first named subject that refers to it, also from inside a node or a list. */
  private findReferrers(): Map<Term, Resource> {
    const { wanted } = this.setting.versions;
    const referrers = new Map<Term, Resource>();
    for (const [subject, triples] of wanted.bySubject.get(this.graph) ?? []) {
      for (const { object } of subject.kind === 'iri'
        ? nestedTriples({ outgoing: triples }, wanted)
        : []) {
        if (object.kind !== 'literal' && object !== subject && !referrers.has(object)) {
          referrers.set(object, subject);
        }
      }
    }
    return referrers;
  }

  /** In reading order, most statements have another type than the one above, and follow their referrer. */
  private isInReadingOrder(referrers: Map<Term, Resource>): boolean {
    const sample = this.named.slice(0, SAMPLE).map((each) => this.subjectIn(each));
    const follows = sample.filter((subject, index) =>
      sample.slice(0, index).includes(referrers.get(subject)!),
    );
    const precedes = sample.filter((subject, index) =>
      sample.slice(index).includes(referrers.get(subject)!),
    );
    const changes = sample.filter(
      (subject, index) =>
        index > 0 && this.mainTypeOf(subject) !== this.mainTypeOf(sample[index - 1]!),
    );
    const types = new Set(sample.map((subject) => this.mainTypeOf(subject)));
    return follows.length > 2 * precedes.length && changes.length > types.size;
  }
}
