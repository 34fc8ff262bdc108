// Arranges the wanted triples that the kept text does not state, and finds the block for each.
import { addTo, groupBy, least, sum } from '../base/collections.js';
import { arrange } from '../format/arrange/arrange.js';
import {
  allParts,
  isStatement,
  termOf,
  type Item,
  type Statement,
} from '../format/arrange/tree.js';
import { BlankNodes } from '../model/blank-nodes.js';
import { createDocument, sectionOfGraph, type Document } from '../model/document.js';
import { RDF_NIL, type Blank, type Resource } from '../model/terms.js';
import { isReification, type Triple } from '../model/triple-set.js';
import { DEFAULT_STYLE } from '../options/table.js';
import {
  indexFrom,
  isOneTriple,
  type WrittenBlock,
  type WrittenObject,
  type WrittenStatement,
} from '../parse/spans/written.js';
import type { Donor } from './donor.js';
import { commentsAbove } from './extents.js';
import type { Home, ListEntry, Plan } from './match/plan.js';

export interface NewStatement {
  readonly statement: Statement;
  readonly graph: Resource | undefined;
  /** The donor's statement, if that chose to say this apart from the rest of its subject. */
  readonly model?: WrittenStatement;
}

export class Additions {
  /** The item that takes the place of an old value, or that is new in a list, by its triple. */
  readonly items = new Map<Triple, Item>();
  /** The new annotations of objects that stay. */
  readonly annotations = new Map<WrittenObject, Annotation[]>();
  /** The new triples of the subjects that the old text has. */
  readonly inBlocks = new Map<WrittenBlock, Item[]>();
  readonly statements: NewStatement[] = [];
  /** The triples that nothing in the old text states, or that replace a value there. */
  readonly missing: Triple[];

  /** The cells of lists whose new item has an annotation, which `( … )` cannot show. */
  readonly annotatedCells: Blank[] = [];

  constructor(
    private readonly plan: Plan,
    private readonly wanted: Document,
    /** Tells whether each triple gets a statement of its own, where a subject has at most one. */
    private readonly splitsStatements: (near: WrittenStatement | undefined) => boolean,
    private readonly donor: Donor | undefined,
  ) {
    const inPlace = new Set([
      ...plan.replaced.values(),
      ...[...plan.lists.values()].flat().filter(isNewItem),
    ]);
    this.missing = wanted.triples.all.filter(
      (triple) => !plan.stated.has(triple) || inPlace.has(triple),
    );
    const annotated = this.annotatedObjects();
    const cells = new Set(
      [...plan.lists.values()]
        .flat()
        .map((entry) => (isNewItem(entry) ? entry : plan.tripleOf(entry)!).subject),
    );
    for (const { statement, graph } of this.arranged([...this.missing, ...annotated.keys()])) {
      const subject = termOf(statement.subject) as Resource;
      const isNamed = statement.subject === subject || subject === RDF_NIL;
      const others = statement.items.filter((item) => {
        const triple = wanted.triples.find(subject, item.predicate, termOf(item.object), graph)!;
        const [object, setting] = annotated.get(triple) ?? [];
        if (inPlace.has(triple)) {
          this.items.set(triple, item);
          if (item.annotations && cells.has(subject)) this.annotatedCells.push(subject as Blank);
        } else if (object) {
          this.annotations.set(object, item.annotations ?? []);
          plan.touched.add(setting!.statement);
        } else return true;
        return false;
      });
      if (!isNamed) {
        this.statements.push({ statement, graph });
        continue;
      }
      const models = this.separateStatements(others, subject, graph);
      for (const [model, items] of groupBy(others, (item) => models.get(item))) {
        if (model) this.statements.push({ statement: { ...statement, items }, graph, model });
        else this.house({ ...statement, items }, subject, graph);
      }
    }
  }

  /** The kept objects that get a new annotation, by their triple. */
  private annotatedObjects(): Map<Triple, [WrittenObject, Home]> {
    const annotated = new Map<Triple, [WrittenObject, Home]>();
    for (const {
      object: { subject, predicate, object },
      section: { graph },
    } of this.missing.filter(isReification)) {
      const triple = this.wanted.triples.find(subject, predicate, object, graph);
      if (!triple || isReification(triple)) continue;
      for (const home of this.plan.homesOf(subject, graph)) {
        const written = home.block.groups
          .flatMap(({ objects }) => objects)
          .find((each) => this.plan.kept.get(each) === triple);
        if (written) annotated.set(triple, [written, home]);
      }
    }
    return annotated;
  }

  /** Nests what can be nested, as formatting does. The nodes of the old text stay subjects. */
  private arranged(triples: Triple[]): NewStatement[] {
    const document = createDocument(this.wanted.terms);
    for (const { subject, predicate, object, section } of triples) {
      document.triples.add(subject, predicate, object, sectionOfGraph(document, section.graph));
    }
    const pinned = new Set(this.plan.images.origins.keys());
    const tree = arrange(document, {
      nodes: new BlankNodes(document),
      style: DEFAULT_STYLE,
      pinned,
      breakTie: () => 0,
    });
    return allParts(tree).flatMap(({ elements, graph }) =>
      elements.filter(isStatement).map((statement) => ({ statement, graph })),
    );
  }

  /**
   * Finds the items that the donor has in further statements about their subject, as Protégé writes
   * one for each role of an entity. A line that was merely appended to the file does not count.
   */
  private separateStatements(
    items: Item[],
    subject: Resource,
    graph: Resource | undefined,
  ): Map<Item, WrittenStatement> {
    const { donor } = this;
    const all = subject.kind === 'iri' && donor ? donor.statementsOf(subject, graph) : [];
    if (all.length < 2) return new Map();
    const byStatement = groupBy(items, ({ predicate, object }) => {
      const start = donor!.objectOf(subject, predicate, termOf(object))?.start ?? -1;
      return all[indexFrom(all, start) - 1];
    });
    const isNew = (each: WrittenStatement): boolean =>
      byStatement.get(each)?.length === sum(each.groups.map(({ objects }) => objects.length));
    const isAppended = (each: WrittenStatement): boolean =>
      !donor!.isTrusted &&
      each === donor!.written.statements.at(-1) &&
      commentsAbove(donor!.written, each.start).length === 0;
    return new Map(
      all
        .filter((each) => isNew(each) && !isAppended(each))
        .flatMap((each) => byStatement.get(each)!.map((item) => [item, each])),
    );
  }

  /** Gives new items to the blocks that their subject has, or else to new statements. */
  private house(statement: Statement, subject: Resource, graph: Resource | undefined): void {
    const homes = this.plan.homesOf(subject, graph);
    const areSingle = homes.every(
      ({ block, statement: own }) =>
        block === own &&
        own.subject.kind === 'term' &&
        own.subject.reifications.length === 0 &&
        isOneTriple(own),
    );
    if (areSingle && (homes.length > 1 || this.splitsStatements(homes[0]?.statement))) {
      for (const item of statement.items) {
        this.statements.push({ statement: { ...statement, items: [item] }, graph });
      }
    } else if (homes.length === 0) {
      this.statements.push({ statement, graph });
    } else {
      const largest = least(homes, (a, b) => b.block.groups.length - a.block.groups.length);
      const byPredicate = new Map(
        homes.flatMap((home) =>
          home.block.groups.map((group) => [this.plan.predicateOf(group), home]),
        ),
      );
      for (const item of statement.items) {
        const home = byPredicate.get(item.predicate) ?? largest;
        addTo(this.inBlocks, home.block, item);
        this.plan.touched.add(home.statement);
      }
    }
  }
}

export type Annotation = NonNullable<Item['annotations']>[number];

export function isNewItem(entry: ListEntry): entry is Triple {
  return 'predicate' in entry;
}
