// Arranges the wanted triples that the kept text does not state, and finds the block for each.
import { addTo, groupBy, least } from '../base/collections.js';
import { arrange } from '../format/arrange/arrange.js';
import {
  allParts,
  isStatement,
  termOf,
  type Item as Arranged,
  type Statement as ArrangedStatement,
} from '../format/arrange/tree.js';
import { BlankNodes } from '../model/blank-nodes.js';
import { createDocument, sectionOfGraph, type Document } from '../model/document.js';
import { RDF_NIL, type Blank, type Resource } from '../model/terms.js';
import { isReification, type Triple } from '../model/triple-set.js';
import { DEFAULT_STYLE } from '../options/table.js';
import type { Statement } from '../tree/syntax-tree.js';
import type { Donor } from './donor.js';
import { isNewEntry, type Block, type Plan } from './match/plan.js';

export type { Arranged };

export interface NewStatement {
  readonly statement: ArrangedStatement;
  readonly subject: Resource;
  readonly graph: Resource | undefined;
  /** The donor's statement, if that chose to say this apart from the rest of its subject. */
  readonly model?: Statement;
}

export class Additions {
  /** The triples that nothing in the old text states, or that replace a value there. */
  readonly missing: Triple[];
  /** By its triple, what replaces an old value, is new in a list, or gives an old object new annotations. */
  readonly inPlace = new Map<Triple, Arranged>();
  /** The new triples of the subjects that the old text has. */
  readonly inBlocks = new Map<Block, Arranged[]>();
  readonly statements: NewStatement[] = [];
  /** The cells of lists whose new item has an annotation, which `( … )` cannot show. */
  readonly annotatedCells: Blank[] = [];

  constructor(
    private readonly plan: Plan,
    private readonly wanted: Document,
    /** Tells whether each triple gets a statement of its own, where a subject has at most one. */
    private readonly splitsStatements: (near: Statement | undefined) => boolean,
    private readonly donor: Donor | undefined,
  ) {
    const entries = plan.lists.flatMap((each) => each.entries);
    const cells = new Set(
      entries.map((entry) => (isNewEntry(entry) ? entry : plan.triples.get(entry)!)),
    );
    const placed = new Set([
      ...[...plan.replaced].map((each) => plan.triples.get(each)!),
      ...entries.filter(isNewEntry),
    ]);
    this.missing = wanted.triples.all.filter(
      (triple) => !plan.stated.has(triple) || placed.has(triple),
    );
    const annotated = this.newlyAnnotated(cells);
    for (const { statement, subject, graph } of this.arranged([...this.missing, ...annotated])) {
      const others = statement.items.filter((item) => {
        const triple = wanted.triples.find(subject, item.predicate, termOf(item.object), graph)!;
        if (!placed.has(triple) && !annotated.has(triple)) return true;
        this.inPlace.set(triple, item);
        if (item.annotations && cells.has(triple)) this.annotatedCells.push(subject as Blank);
        return false;
      });
      const isNamed = statement.subject === subject || subject === RDF_NIL;
      if (!isNamed) this.statements.push({ statement, subject, graph });
      for (const [model, items] of isNamed ? this.byOwnStatement(others, subject, graph) : []) {
        const fresh = { statement: { ...statement, items }, subject, graph, model };
        if (model) this.statements.push(fresh);
        else this.house(fresh);
      }
    }
  }

  /** The triples of kept objects that get a new annotation. */
  private newlyAnnotated(cells: Set<Triple>): Set<Triple> {
    const targets = this.missing
      .filter(isReification)
      .flatMap(
        ({ object: { subject, predicate, object }, section }) =>
          this.wanted.triples.find(subject, predicate, object, section.graph) ?? [],
      );
    const kept = new Set(targets.length > 0 ? this.plan.triples.values() : []);
    return new Set(
      targets.filter((triple) => kept.has(triple) && !cells.has(triple) && !isReification(triple)),
    );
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
      elements
        .filter(isStatement)
        .map((statement) => ({ statement, subject: termOf(statement.subject) as Resource, graph })),
    );
  }

  /**
   * Groups new items by the further statement about their subject that the donor gives them, as
   * Protégé writes one for each role of an entity. The other items have the key undefined.
   */
  private byOwnStatement(
    items: Arranged[],
    subject: Resource,
    graph: Resource | undefined,
  ): Map<Statement | undefined, Arranged[]> {
    const { donor } = this;
    const isSplit =
      subject.kind === 'iri' && donor && donor.statementsOf(subject, graph).length > 1;
    const statementOf = ({ predicate, object }: Arranged): Statement | undefined =>
      isSplit
        ? donor.statementWith(this.wanted.triples.find(subject, predicate, termOf(object), graph)!)
        : undefined;
    const byStatement = groupBy(items, statementOf);
    return groupBy(items, (item) => {
      const own = statementOf(item);
      const isNew =
        own?.triples.filter((each) => each.subject === subject).length ===
        byStatement.get(own)!.length;
      return isNew && !donor!.isMerelyAppended(own) ? own : undefined;
    });
  }

  /** Gives new items to the blocks that their subject has, or else to new statements. */
  private house(fresh: NewStatement): void {
    const { statement, subject, graph } = fresh;
    const blocks = this.plan.blocksOf(subject, graph);
    const areSingle = blocks.every(
      ({ predicates: { kind, items }, statement: { subject: own } }) =>
        kind === 'predicates' &&
        own.kind === 'term' &&
        own.reifications.length === 0 &&
        items.length === 1 &&
        items[0]!.objects.items.length === 1,
    );
    if (areSingle && (blocks.length > 1 || this.splitsStatements(blocks[0]?.statement))) {
      for (const item of statement.items) {
        this.statements.push({ ...fresh, statement: { ...statement, items: [item] } });
      }
    } else if (blocks.length === 0) {
      this.statements.push(fresh);
    } else {
      const largest = least(
        blocks,
        (a, b) => b.predicates.items.length - a.predicates.items.length,
      );
      const byVerb = new Map(
        blocks.flatMap((block) =>
          block.predicates.items.map((each) => [this.plan.verbOf(each), block]),
        ),
      );
      for (const item of statement.items) {
        addTo(this.inBlocks, byVerb.get(item.predicate) ?? largest, item);
      }
    }
  }
}
