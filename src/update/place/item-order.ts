// Puts new predicates among those of a block, and new objects among those of a predicate.
import { addTo, groupBy, pushAll } from '../../base/collections.js';
import { commonStart, compareCodePoints, compareOptional } from '../../base/comparators.js';
import type { IndexedDocument } from '../../compare/indexed-document.js';
import { termOf, type Item } from '../../format/arrange/tree.js';
import { isIdentifying } from '../../model/identity/fingerprints.js';
import { anonymously, describeTerm } from '../../model/term-text.js';
import { RDF_TYPE, type Iri, type Resource, type Term } from '../../model/terms.js';
import type { Triple } from '../../model/triple-set.js';
import type { WrittenBlock, WrittenGroup, WrittenObject } from '../../parse/spans/written.js';
import type { Donor } from '../donor.js';
import type { Layout } from '../habits/layout.js';
import type { Speller } from '../habits/speller.js';
import { roleOf, TRAITS } from '../habits/traits.js';
import type { Plan } from '../match/plan.js';
import type { PredicateOrder } from './predicate-order.js';
import { interleave, placesBy, SortedRun, type SortTexts } from './sorted-run.js';

const MAX_SORT_KEYS = 6;
/** Among more unsorted values than this, a new one goes last. */
const MAX_KIN = 500;

/** New objects of one predicate, which are written after one verb. */
export interface NewGroup {
  readonly predicate: Iri;
  readonly items: Item[];
}

/** An old object that stays, or a new one. */
export type ObjectEntry = WrittenObject | Item;

export function isOld(entry: ObjectEntry): entry is WrittenObject;
export function isOld(entry: WrittenGroup | NewGroup): entry is WrittenGroup;
export function isOld(entry: object): boolean {
  return 'start' in entry;
}

export interface OrderSetting {
  readonly plan: Plan;
  readonly wanted: IndexedDocument;
  readonly predicates: PredicateOrder;
  readonly donor: Donor | undefined;
  readonly speller: Speller;
  readonly layout: Layout;
  /** The index of the statement that is being edited, or of a neighbour. */
  readonly near: number;
}

export class ItemOrder {
  constructor(private readonly setting: OrderSetting) {}

  /** Puts new items into a block: each in a group of its predicate, or in a new group. */
  inBlock(
    block: WrittenBlock,
    items: Item[],
    subject: Resource,
    stays: (object: WrittenObject) => boolean,
  ): {
    entries: (WrittenGroup | NewGroup)[];
    objectsOf: Map<WrittenGroup, ObjectEntry[]>;
  } {
    const { plan, layout } = this.setting;
    const objectsOf = new Map<WrittenGroup, ObjectEntry[]>(
      block.groups.map((group) => [group, group.objects.filter(stays)]),
    );
    const byPredicate = groupBy(block.groups, (group) => plan.predicateOf(group));
    /** The new groups of predicates that are written again for each object, by the group that they follow or lead. */
    const repeats = new Map<WrittenGroup, NewGroup[]>();
    const firstRepeats = new Map<WrittenGroup, NewGroup[]>();
    const others: Item[] = [];
    for (const [predicate, news] of groupBy(items, (item) => item.predicate)) {
      const groups = byPredicate.get(predicate);
      if (!groups) {
        pushAll(others, news);
        continue;
      }
      const all = groups.flatMap(({ objects }) => objects);
      const groupOf = new Map(
        groups.flatMap((group) => group.objects.map((object) => [object, group] as const)),
      );
      const olds = all.filter(stays);
      const isRepeated =
        olds.length > 0 &&
        all.length === groups.length &&
        (groups.length > 1 || layout.is(TRAITS.repeatsVerb(roleOf(predicate))));
      let group = groupOf.get(olds[0] ?? all[0]!)!;
      for (const each of groups) objectsOf.set(each, []);
      for (const entry of this.objects(olds, news, subject, vacancyIn(all, stays))) {
        if (isOld(entry)) group = groupOf.get(entry)!;
        const own = objectsOf.get(group)!;
        if (isOld(entry) || !isRepeated) own.push(entry);
        else addTo(own.length > 0 ? repeats : firstRepeats, group, { predicate, items: [entry] });
      }
    }
    const isKept = (group: WrittenGroup): boolean => objectsOf.get(group)!.length > 0;
    const placed = this.groups(
      block.groups.filter(isKept),
      this.groupsOf(others, subject),
      subject,
      vacancyIn(block.groups, isKept),
    );
    const entries = placed.flatMap((entry) =>
      isOld(entry)
        ? [...(firstRepeats.get(entry) ?? []), entry, ...(repeats.get(entry) ?? [])]
        : entry,
    );
    return { entries, objectsOf };
  }

  /** The groups that new items make: one for each predicate, or for each item if that is the habit. */
  groupsOf(items: Item[], subject: Resource): NewGroup[] {
    return [...groupBy(items, ({ predicate }) => predicate)].flatMap(([predicate, own]) => {
      const ordered = this.objects([], own, subject) as Item[];
      const isRepeated = this.setting.layout.is(TRAITS.repeatsVerb(roleOf(predicate)));
      return isRepeated
        ? ordered.map((item) => ({ predicate, items: [item] }))
        : { predicate, items: ordered };
    });
  }

  /** `vacancy` is the index at which a removed group stood, if any did. */
  groups(
    olds: WrittenGroup[],
    news: NewGroup[],
    subject: Resource,
    vacancy?: number,
  ): (WrittenGroup | NewGroup)[] {
    const { plan, predicates, speller, near } = this.setting;
    const offsetOf = ({ items }: NewGroup): number | undefined => this.offsetOf(items[0]!, subject);
    const hinted = placesBy(
      olds.map(({ objects }) =>
        objects.map((each) => this.offsetOf(each, subject)).find((each) => each !== undefined),
      ),
    );
    if (news.every((group) => offsetOf(group) !== undefined)) {
      const ordered = news.toSorted((a, b) => offsetOf(a)! - offsetOf(b)!);
      return interleave(
        olds,
        ordered.map((group) => [group, hinted(offsetOf(group)) ?? olds.length]),
      );
    }
    const textsOf = (iri: Iri): SortTexts => [speller.sortText(iri), iri.value];
    const entries: (WrittenGroup | NewGroup)[] = [...olds];
    const verbs = olds.map((group) => plan.predicateOf(group));
    const byPredicate = [...groupBy(news, ({ predicate }) => predicate)].sort(([a], [b]) =>
      compareCodePoints(speller.sortText(a), speller.sortText(b)),
    );
    for (const [predicate, groups] of byPredicate) {
      const place = predicates.placeOf(
        predicate,
        verbs,
        near,
        textsOf,
        verbs.length === olds.length ? vacancy : undefined,
      );
      for (const [index, group] of groups.entries()) {
        entries.splice(place + index, 0, group);
        verbs.splice(place + index, 0, predicate);
      }
    }
    return entries;
  }

  /** `vacancy` is the index at which a removed object stood, if any did. */
  objects(olds: WrittenObject[], news: Item[], subject: Resource, vacancy?: number): ObjectEntry[] {
    if (news.length === 0 || olds.length + news.length === 1) return [...olds, ...news];
    const hinted = placesBy(olds.map((each) => this.offsetOf(each, subject)));
    // Terms and nodes are sorted apart, the terms first.
    const places = [false, true].flatMap((areNodes) => {
      const isAlike = (entry: ObjectEntry): boolean =>
        (this.termOf(entry).kind === 'blank') === areNodes;
      const indexes = [...olds.keys()].filter((index) => isAlike(olds[index]!));
      const textsOf = this.sortTextsFor(olds[indexes[0]!] ?? news.find(isAlike) ?? news[0]!);
      const run = SortedRun.of(
        indexes.map((index) => textsOf(olds[index]!)),
        areNodes,
      );
      const end = indexes.length > 0 ? indexes.at(-1)! + 1 : areNodes ? olds.length : 0;
      const keyed = news
        .filter(isAlike)
        .map((item) => ({ item, texts: textsOf(item), offset: this.offsetOf(item, subject) }));
      keyed.sort(
        (a, b) =>
          run?.compare(a.texts, b.texts) ??
          ((a.offset ?? 0) - (b.offset ?? 0) ||
            this.compareTypes(a.item, b.item) ||
            compareOptional(a.texts[0], b.texts[0], compareCodePoints)),
      );
      return keyed.map(({ item, texts, offset }): [Item, number] => {
        const hint = hinted(offset);
        // Whoever adds a value at the end has not chosen a place for it.
        if (hint !== undefined && (hint < olds.length || !run)) return [item, hint];
        if (run) return [item, indexes[run.placeOf(texts)] ?? end];
        const only =
          indexes.length === 1 && !areNodes && vacancy === undefined
            ? olds[indexes[0]!]
            : undefined;
        const goesFirst =
          only &&
          this.setting.layout.is(TRAITS.sortsObjects(roleOf(item.predicate))) &&
          compareOptional(texts[0], textsOf(only)[0], compareCodePoints) < 0;
        if (goesFirst) return [item, indexes[0]!];
        // Among unsorted IRIs, a new one goes after the last that starts most like it.
        const kin = indexes.length <= MAX_KIN && this.termOf(item).kind === 'iri' ? indexes : [];
        const likeness = kin.map((index) => commonStart(textsOf(olds[index]!)[1]!, texts[1]!));
        return [
          item,
          vacancy ?? (kin.length > 0 ? kin[likeness.lastIndexOf(Math.max(...likeness))]! + 1 : end),
        ];
      });
    });
    return interleave(olds, places);
  }

  /** The types of a new subject stand in the order that other subjects have them in. */
  private compareTypes(a: Item, b: Item): number {
    const { layout } = this.setting;
    if (a.predicate !== RDF_TYPE || a.object.kind !== 'iri' || b.object.kind !== 'iri') return 0;
    return (
      Number(layout.is(TRAITS.typeBefore(b.object, a.object))) -
      Number(layout.is(TRAITS.typeBefore(a.object, b.object)))
    );
  }

  /** A term may be sorted by its text or its IRI, and a node by any property that `model` has. */
  private sortTextsFor(model: ObjectEntry): (entry: ObjectEntry) => SortTexts {
    const { wanted, speller } = this.setting;
    const textOf = (term: Term): string =>
      term.kind === 'iri' ? speller.sortText(term) : term.kind === 'literal' ? term.value : '';
    const outgoing = (entry: ObjectEntry): Triple[] =>
      wanted.nodes.find(this.termOf(entry))?.outgoing ?? [];
    const predicates = outgoing(model)
      .toSorted((a, b) => Number(isIdentifying(b)) - Number(isIdentifying(a)))
      .slice(0, MAX_SORT_KEYS)
      .map(({ predicate }) => predicate);
    return (entry) => {
      const term = this.termOf(entry);
      if (term.kind !== 'blank') {
        return [
          textOf(term),
          term.kind === 'literal'
            ? `${term.language} ${term.value}`
            : describeTerm(term, anonymously).slice(0, -1),
        ];
      }
      const triples = outgoing(entry);
      const values = predicates.map(
        (predicate) => triples.find((each) => each.predicate === predicate)?.object,
      );
      const content = triples
        .map(({ predicate, object }) => `${textOf(predicate)} ${textOf(object)}`)
        .sort()
        .join(' ');
      return [...values.map((value) => value && textOf(value)), content];
    };
  }

  private termOf(entry: ObjectEntry): Term {
    return isOld(entry) ? this.setting.plan.tripleOf(entry)!.object : termOf(entry.object);
  }

  /** Where the donor has an object. */
  private offsetOf(entry: ObjectEntry, subject: Resource): number | undefined {
    const { donor, plan } = this.setting;
    const predicate = isOld(entry) ? plan.tripleOf(entry)?.predicate : entry.predicate;
    return donor && predicate && donor.objectOf(subject, predicate, this.termOf(entry))?.start;
  }
}

/** The index, among the items that stay, at which the first removed one stood. */
function vacancyIn<T>(items: T[], stays: (item: T) => boolean): number | undefined {
  const index = items.findIndex((item) => !stays(item));
  return index < 0 ? undefined : index;
}
