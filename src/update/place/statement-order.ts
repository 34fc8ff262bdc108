// Finds where an author would put a new statement. The first of these that applies decides:
// 1. Below the other statements of its subject, or of the subject that it annotates.
// 2. Where the donor has it, unless that is merely the end of the file.
// 3. In order, among sorted statements: all of a section, or those of its type.
// 4. In the place of a removed statement of its type.
// 5. Below the statement that refers to it, in a file that is written in reading order.
// 6. Below the statements that are most like it, or else at the end.
import { addTo, firstIndex, groupBy, pushAll } from '../../base/collections.js';
import { compareCodePoints, compareOptional } from '../../base/comparators.js';
import { annotatedBy } from '../../compare/annotation-target.js';
import { termOf } from '../../format/arrange/tree.js';
import { isIriLine } from '../../model/headings.js';
import { localNameOf } from '../../model/iri.js';
import type { Iri, Resource, Term } from '../../model/terms.js';
import {
  commentsIn,
  indexFrom,
  subjectOf,
  type Written,
  type WrittenStatement,
} from '../../parse/spans/written.js';
import type { NewStatement } from '../additions.js';
import type { Donor } from '../donor.js';
import { extentOf } from '../extents.js';
import type { Versions } from '../match/pair-values.js';
import type { Plan } from '../match/plan.js';
import { SortedRun, type SortTexts } from './sorted-run.js';
import { SubjectIndex, typesOf } from './subject-index.js';

/** A place beside an old statement. One that is removed gives its own place. */
export interface Slot {
  readonly anchor: WrittenStatement;
  readonly side: 'above' | 'below';
}

/** Gives the slot of a statement of the donor: by its neighbours, and on their side of any heading. */
type DonorsSlot = (statement: WrittenStatement | undefined) => Slot | undefined;

export interface PlaceSetting {
  readonly written: Written;
  readonly versions: Versions;
  readonly plan: Plan;
  readonly donor: Donor | undefined;
  readonly stays: (statement: WrittenStatement) => boolean;
  readonly sortText: (iri: Iri) => string;
}

/** Gives the slots of the new statements of one graph, in the order in which they are to be written. */
export function placeStatements(
  news: NewStatement[],
  olds: WrittenStatement[],
  graph: Resource | undefined,
  setting: PlaceSetting,
): [NewStatement, Slot | undefined][] {
  return new StatementOrder(olds, graph, setting).place(news);
}

class StatementOrder {
  private readonly kept: WrittenStatement[];
  private readonly bySubject: Map<Resource, WrittenStatement[]>;
  private readonly index: SubjectIndex;
  /** The removed statements, by their types. */
  private vacancies: Map<string, WrittenStatement[]> | undefined;
  private readonly runs = new Map<WrittenStatement[], SortedRun | undefined>();

  constructor(
    private readonly olds: WrittenStatement[],
    private readonly graph: Resource | undefined,
    private readonly setting: PlaceSetting,
  ) {
    const { plan, stays } = setting;
    this.kept = olds.filter(stays);
    this.bySubject = groupBy(this.kept, (each) => plan.subjects.get(each)!);
    this.index = new SubjectIndex(this.kept, graph, setting);
  }

  place(news: NewStatement[]): [NewStatement, Slot | undefined][] {
    const hints = this.hints();
    const modelled = news
      .filter(({ model }) => model)
      .map((each): [NewStatement, Slot | undefined] => [
        each,
        hints(each.model) ?? this.belowLike(undefined),
      ]);
    const others = this.placeSubjects(
      groupBy(
        news.filter(({ model }) => !model),
        subjectOfNew,
      ),
      hints,
    );
    if (modelled.length === 0) return others;
    const offsetOf = ([each]: [NewStatement, unknown]): number =>
      (each.model ?? this.donorsStatement(subjectOfNew(each)))?.start ?? 0;
    return [...others, ...modelled].sort((a, b) => offsetOf(a) - offsetOf(b));
  }

  private placeSubjects(
    fresh: Map<Resource, NewStatement[]>,
    hints: DonorsSlot,
  ): [NewStatement, Slot | undefined][] {
    const placed = new Map<Resource, { slot: Slot | undefined; run?: SortedRun }>();
    const followers = new Map<Resource, Resource[]>();
    const leaders = new Map<Resource, Resource>();
    const follow = (subject: Resource, leader: Resource | undefined): boolean => {
      if (!leader || !fresh.has(leader) || this.bySubject.has(leader)) return false;
      for (let above: Resource | undefined = leader; above; above = leaders.get(above)) {
        if (above === subject) return false;
      }
      leaders.set(subject, leader);
      addTo(followers, leader, subject);
      return true;
    };
    const subjects = [...fresh.keys()].map((subject) => ({
      subject,
      other: this.donorsStatement(subject),
      texts: this.textsOf(subject),
    }));
    subjects.sort(
      (a, b) =>
        compareOptional(a.other, b.other, (x, y) => x.start - y.start) ||
        compareOptional(a.texts[0], b.texts[0], compareCodePoints),
    );
    for (const { subject, other, texts } of subjects) {
      const hint = hints(other);
      const isChosen =
        hint !== undefined && (hint.anchor !== this.kept.at(-1) || hint.side === 'above');
      const source = hint ? undefined : this.annotatedSubjectOf(subject);
      if (follow(subject, source)) continue;
      const known = isChosen ? hint : (this.below(subject) ?? this.below(source));
      const model = known ? undefined : this.index.modelFor(subject);
      const sorted = known ? undefined : this.sortedPlace(subject, model, texts);
      const slot = known ?? sorted?.slot ?? hint ?? this.vacancyFor(subject);
      const referrer = slot ? undefined : this.index.referrerOf(subject);
      if (follow(subject, referrer)) continue;
      placed.set(subject, {
        run: sorted?.run,
        slot: slot ?? this.below(referrer) ?? this.belowLike(model),
      });
    }
    const result: [NewStatement, Slot | undefined][] = [];
    for (const [, together] of groupBy(placed, ([, { run }]) => run)) {
      const { run } = together[0]![1];
      if (run) together.sort(([a], [b]) => run.compare(this.textsOf(a), this.textsOf(b)));
      for (const [first, { slot }] of together) {
        for (const pending = [first]; pending.length > 0;) {
          const subject = pending.pop()!;
          for (const statement of fresh.get(subject)!) result.push([statement, slot]);
          pushAll(pending, followers.get(subject)?.toReversed() ?? []);
        }
      }
    }
    return result;
  }

  private hints(): DonorsSlot {
    const { donor } = this.setting;
    if (!donor) return () => undefined;
    const known = [...this.bySubject].flatMap(([subject, own]) => {
      const others = donor.statementsOf(subject, this.graph);
      // A subject that the donor has more often is no landmark.
      return others.length === own.length
        ? own.map((anchor, index) => ({ anchor, ...others[index]! }))
        : [];
    });
    known.sort((a, b) => a.start - b.start);
    const titles = new Set(
      this.setting.written.document.commentTexts.filter((text) => /\p{L}/u.test(text)),
    );
    return (statement) => {
      if (!statement || known.length === 0) return undefined;
      const next = indexFrom(known, statement.start);
      const [above, below] = [known[next - 1], known[next]];
      const between = above
        ? commentsIn(donor.written, extentOf(donor.written, above).end, statement.start)
        : [];
      const isFenced = between.some(({ text }) => titles.has(text) && !isIriLine(text));
      if (above && (!isFenced || !below)) return { anchor: above.anchor, side: 'below' };
      return { anchor: below!.anchor, side: 'above' };
    };
  }

  private donorsStatement(subject: Resource): WrittenStatement | undefined {
    return this.setting.donor?.statementsOf(subject, this.graph).at(-1);
  }

  private textsOf(subject: Term): SortTexts {
    return subject.kind === 'iri'
      ? [subject.value, this.setting.sortText(subject), localNameOf(subject.value)]
      : [];
  }

  private annotatedSubjectOf(subject: Resource): Resource | undefined {
    const node = this.setting.versions.wanted.nodes.find(subject);
    return node && this.index.hasAnnotationsBelowSubjects()
      ? annotatedBy(node)?.subject
      : undefined;
  }

  private below(subject: Resource | undefined): Slot | undefined {
    const last = subject && this.bySubject.get(subject)?.at(-1);
    return last && this.after(last);
  }

  /** The statements that annotate a statement stay directly below it. */
  private after(statement: WrittenStatement): Slot {
    let anchor = statement;
    for (
      let at = firstIndex(this.kept.length, (index) => this.kept[index]!.index > statement.index);
      ;
      at++
    ) {
      const next = this.kept[at];
      if (!next || this.index.annotatedSubjectOf(next) !== subjectOf(statement)) {
        return { anchor, side: 'below' };
      }
      anchor = next;
    }
  }

  private sortedPlace(
    subject: Resource,
    model: WrittenStatement | undefined,
    texts: SortTexts,
  ): { slot: Slot; run: SortedRun } | undefined {
    for (const siblings of subject.kind === 'iri' ? this.index.siblingsFor(subject, model) : []) {
      if (!this.runs.has(siblings)) {
        this.runs.set(
          siblings,
          SortedRun.of(siblings.map((each) => this.textsOf(subjectOf(each)))),
        );
      }
      const run = this.runs.get(siblings);
      const place = run?.placeOf(texts);
      if (run) {
        return {
          run,
          slot:
            place === 0
              ? { anchor: siblings[0]!, side: 'above' }
              : this.after(siblings[place! - 1]!),
        };
      }
    }
    return undefined;
  }

  private vacancyFor(subject: Resource): Slot | undefined {
    const { old, wanted } = this.setting.versions;
    const removed = (this.vacancies ??= groupBy(
      this.olds.filter((each) => !this.setting.stays(each)),
      (each) =>
        typesOf(subjectOf(each), each.graph, old)
          .map(({ id }) => id)
          .join(),
    ));
    const anchor = removed
      .get(
        typesOf(subject, this.graph, wanted)
          .map(({ id }) => id)
          .join(),
      )
      ?.shift();
    return anchor && { anchor, side: 'below' };
  }

  private belowLike(model: WrittenStatement | undefined): Slot | undefined {
    const anchor = model ?? this.kept.at(-1) ?? this.olds.at(-1);
    return anchor && this.after(anchor);
  }
}

function subjectOfNew({ statement }: NewStatement): Resource {
  return termOf(statement.subject) as Resource;
}
