// Makes the items of new triples, with their tokens spelled and their siblings in order. They have no
// trivia yet: the writer chooses the gaps.
import { groupBy } from '../../base/collections.js';
import type { IndexedDocument } from '../../compare/indexed-document.js';
import {
  termOf,
  type Block as ArrangedBlock,
  type Value as ArrangedValue,
} from '../../format/arrange/tree.js';
import { RDF_NIL, RDF_REIFIES, type Iri, type Resource } from '../../model/terms.js';
import type { Triple } from '../../model/triple-set.js';
import {
  adopting,
  append,
  bare,
  NONE,
  objectItem,
  predicateItem,
  sequenceOf,
  tokenOf,
} from '../../tree/parts.js';
import type { Scope } from '../../tree/scope.js';
import type {
  Annotation,
  Comment,
  Item,
  Node,
  ObjectItem,
  Predicate,
  Sequence,
  Statement,
  Token,
  Value,
} from '../../tree/syntax-tree.js';
import type { Arranged, NewStatement } from '../additions.js';
import type { Borrower, Donor } from '../donor.js';
import type { Habit, Habits } from '../habits/habits.js';
import { roleOf, type Role } from '../habits/shape.js';
import { Speller, type Spelling } from '../habits/speller.js';
import { TRAITS } from '../habits/traits.js';
import { objectOrder } from '../place/objects.js';
import type { Group, PredicateOrder } from '../place/predicates.js';
import { Siblings, type Spot } from '../place/siblings.js';

/** A value is borrowed only if it is on one line, and no line has more triples than this. */
const MAX_BORROWED_TRIPLES = 100;

/** What new items are made from, wherever they go. */
export interface Materials {
  readonly wanted: IndexedDocument;
  readonly spelling: Spelling;
  readonly habits: Habits;
  readonly predicates: PredicateOrder;
  readonly donor: Donor | undefined;
  /** Gets the item that states each new triple. For borrowed text, that is the item around it. */
  readonly itemsByTriple: Map<Triple, Item>;
  /** Gets the comments inside borrowed text. */
  readonly borrowedComments: Comment[];
}

/** Makes items for one graph, in or beside one statement of the old text. */
export class NewItems {
  readonly speller: Speller;
  private readonly habit: Habit;
  private readonly borrower: Borrower;
  private readonly arranged = new Map<Triple, Arranged>();
  /** Brackets are filled from a queue, so that deep nesting needs no stack. */
  private readonly queue: (() => void)[] = [];

  constructor(
    private readonly materials: Materials,
    private readonly scope: Scope,
    private readonly near: Statement | undefined,
    private readonly graph: Resource | undefined,
  ) {
    this.habit = materials.habits.near(near);
    this.speller = new Speller(materials.spelling, scope, this.habit);
    this.borrower = {
      ...materials.spelling,
      scope,
      borrowedComments: materials.borrowedComments,
      wouldShorten: (iri) => this.speller.wouldShorten(iri),
    };
  }

  /** Fills the brackets of all items that have been made. */
  finish(): void {
    for (const step of this.queue) step();
    this.queue.length = 0;
  }

  statement({ statement, subject: term, graph, model }: NewStatement): Statement {
    const { donor } = this.materials;
    const block = statement.subject.kind === 'nested' ? statement.subject : statement;
    const triples = this.triplesOf(block.items, term);
    const other = model ?? donor?.statementsOf(term, graph)[0];
    const isPlain = statement.subject.kind === 'iri' || statement.subject.kind === 'nested';
    const inside = other && isPlain ? this.withNested(triples) : undefined;
    const borrowed = inside && donor!.lendStatement(other!, inside, this.borrower);
    const isBare = block !== statement && this.habit(TRAITS.bareRoot()) === 'yes';
    const text = borrowed ?? (isBare ? '[]' : undefined);
    const subject =
      text === undefined ? this.value(statement.subject, 'subject') : tokenOf(text, term);
    const predicates = sequenceOf<Predicate, 'predicates'>(
      'predicates',
      '',
      borrowed === undefined ? '.' : undefined,
    );
    if (borrowed === undefined && (isBare || block === statement)) {
      this.fill(predicates, block, term);
    }
    const item: Statement = adopting({
      ...bare(),
      kind: 'statement',
      term,
      graph,
      index: -1,
      triples,
      tail: NONE,
      subject,
      predicates,
    });
    for (const triple of borrowed === undefined ? [] : inside!) {
      this.materials.itemsByTriple.set(triple, item);
    }
    return item;
  }

  /** The wanted triples of some arranged items. Each can then be made an object. */
  triplesOf(items: readonly Arranged[], subject: Resource): Triple[] {
    return items.map((item) => {
      const triple = this.materials.wanted.document.triples.find(
        subject,
        item.predicate,
        termOf(item.object),
        this.graph,
      )!;
      this.arranged.set(triple, item);
      return triple;
    });
  }

  predicate(triples: Group): Predicate {
    const objects = sequenceOf<ObjectItem, 'objects'>('objects');
    for (const triple of triples) append(objects, this.object(triple));
    return predicateItem(this.verb(triples[0]!.predicate), objects);
  }

  verb(predicate: Iri): Token<Iri> {
    return tokenOf(this.speller.verb(predicate), predicate);
  }

  object(triple: Triple, role = roleOf(triple.predicate)): ObjectItem {
    const annotations = sequenceOf<Annotation, 'annotations'>('annotations');
    for (const annotation of this.annotationsOf(triple)) append(annotations, annotation);
    const item = objectItem(triple, this.valueOf(triple, role), annotations);
    this.materials.itemsByTriple.set(triple, item);
    return item;
  }

  /** With `like`, a term is spelled as the one that it replaces. */
  valueOf(triple: Triple, role: Role, like?: Value): Value {
    const { donor, habits, spelling } = this.materials;
    const { object } = this.arranged.get(triple)!;
    const inside = donor && this.withNested([triple], MAX_BORROWED_TRIPLES);
    const borrowed = inside && donor.lendValue(inside, this.borrower);
    if (borrowed !== undefined) return tokenOf(borrowed, triple.object);
    if (like?.kind !== 'term') return this.value(object, role);
    return this.value(
      object,
      role,
      new Speller(spelling, this.scope, habits.of(like, role, this.habit)),
    );
  }

  annotationsOf(target: Triple): Annotation[] {
    const { document } = this.materials.wanted;
    return (this.arranged.get(target)?.annotations ?? []).map((each) => {
      const reified = document.terms.tripleTerm(target.subject, target.predicate, target.object);
      const triple = document.triples.find(
        termOf(each) as Resource,
        RDF_REIFIES,
        reified,
        this.graph,
      )!;
      const block =
        each.kind === 'nested' && each.items.length > 0
          ? this.node(each, each.term, '{|', '|}')
          : undefined;
      const reifier =
        each.kind !== 'nested' ? `~ ${this.speller.term(each, 'subject')}` : block ? '' : '~';
      const annotation: Annotation = adopting({
        ...bare(),
        kind: 'annotation',
        triple,
        reifier,
        block,
      });
      this.materials.itemsByTriple.set(triple, annotation);
      return annotation;
    });
  }

  repeatsVerb(predicate: Iri): boolean {
    return this.habit(TRAITS.repeatsVerb(roleOf(predicate))) === 'yes';
  }

  placeObjects(
    olds: readonly Triple[],
    news: readonly Triple[],
  ): [Triple, Spot<Triple> | undefined][] {
    const { wanted, donor } = this.materials;
    if (olds.length + news.length === 1) return [[news[0]!, undefined]];
    const sortText = (iri: Iri): string => this.speller.sortText(iri);
    return new Siblings(
      olds,
      objectOrder(olds, wanted, { sortText, habit: this.habit, donor }),
    ).place(news);
  }

  /** Puts the groups of new triples among old groups. `vacancy` is the index at which one was removed. */
  placePredicates(olds: readonly Group[], triples: readonly Triple[], vacancy?: number): Group[] {
    const { donor, predicates } = this.materials;
    const news = [...groupBy(triples, ({ predicate }) => predicate).values()].map((own) =>
      this.placeObjects([], own).map(([triple]) => triple),
    );
    const sortText = (iri: Iri): string => this.speller.sortText(iri);
    return predicates.place(olds, news, { near: this.near, vacancy, sortText, donor });
  }

  /** One predicate for a group, or one for each object if that is the habit. */
  predicatesOf(group: Group): Predicate[] {
    return this.repeatsVerb(group[0]!.predicate)
      ? group.map((each) => this.predicate([each]))
      : [this.predicate(group)];
  }

  private value(value: ArrangedValue, role: Role, speller = this.speller): Value {
    if (value.kind === 'nested') return this.node(value, value.term, '[', ']');
    if (value.kind !== 'list') return tokenOf(speller.term(value, role), termOf(value));
    if (value.items.length === 0) return tokenOf(this.habit(TRAITS.nil()) ?? '()', RDF_NIL);
    const list = { ...sequenceOf<ObjectItem, 'list'>('list', '(', ')'), term: value.cells[0]! };
    this.queue.push(() => {
      value.items.forEach((item, index) =>
        append(list, this.object(this.triplesOf([item], value.cells[index]!)[0]!, role)),
      );
    });
    return list;
  }

  private node(block: ArrangedBlock, term: Resource, opener: string, closer: string): Node {
    const node = { ...sequenceOf<Predicate, 'node'>('node', opener, closer), term };
    this.fill(node, block, term);
    return node;
  }

  private fill(sequence: Sequence<Predicate>, { items }: ArrangedBlock, subject: Resource): void {
    this.queue.push(() => {
      const groups = this.placePredicates([], this.triplesOf(items, subject));
      for (const predicate of groups.flatMap((group) => this.predicatesOf(group))) {
        append(sequence, predicate);
      }
    });
  }

  /** Some triples and all that nests in them. Undefined if anything there needs a label or an annotation. */
  private withNested(triples: Triple[], limit = Infinity): Triple[] | undefined {
    const all = [...triples];
    for (const triple of all) {
      const { object, annotations } = this.arranged.get(triple)!;
      if (
        annotations ||
        object.kind === 'blank' ||
        object.kind === 'reified' ||
        all.length > limit
      ) {
        return undefined;
      }
      if (object.kind !== 'nested' && object.kind !== 'list') continue;
      object.items.forEach((item, index) =>
        all.push(
          ...this.triplesOf([item], object.kind === 'list' ? object.cells[index]! : object.term),
        ),
      );
    }
    return all;
  }
}
