// Finds the slot in the edited tree that a comment of another place belongs in. A comment is anchored
// at a triple: that of its object, or any of its predicate or statement.
import { hasLineBreak, startsLine } from '../../base/text/whitespace.js';
import { substituteInTerm } from '../../compare/substitute.js';
import type { Document } from '../../model/document.js';
import type { Blank, Resource, Term } from '../../model/terms.js';
import type { Triple } from '../../model/triple-set.js';
import { isNew, partsOf } from '../../tree/parts.js';
import type { Item, Sequence, SyntaxTree } from '../../tree/syntax-tree.js';
import { TreeIndex, type Slot } from '../../tree/tree-index.js';
import type { GraphEdits } from '../edit/edit-graph.js';

type Owner = Slot['owner'];

export class Locator {
  readonly old: TreeIndex;

  constructor(
    private readonly tree: SyntaxTree,
    private readonly graph: GraphEdits,
    private readonly wanted: Document,
    /** Gives the old node that a wanted one is equal to. */
    private readonly oldNodeOf: (node: Blank) => Blank,
  ) {
    this.old = new TreeIndex(tree);
  }

  /** For a slot of the wanted text. */
  ofWanted(slot: Slot): Slot | undefined {
    const { owner } = slot;
    const { directives, body } = this.tree;
    if (owner.kind === 'directive') {
      const twin = directives.find(
        ({ keyword, name }) => keyword === owner.keyword && name === owner.name,
      );
      return twin && { ...slot, owner: twin };
    }
    const graph = owner.kind === 'body' ? (owner.parent as Item | undefined) : owner;
    if (graph?.kind !== 'graph') return this.find(slot, (triple) => triple);
    const twin = this.graph.edits
      .itemsOf(body)
      .find(
        (item) =>
          item.kind === 'graph' &&
          this.graph.plan.images.graphOf(item.name.term) === graph.name.term,
      );
    return twin?.kind === 'graph'
      ? { ...slot, owner: owner === graph ? twin : twin.body }
      : undefined;
  }

  /** For a slot of the old text whose item is removed. Its triple may be stated elsewhere now. */
  ofOld(slot: Slot): Slot | undefined {
    const { images } = this.graph.plan;
    const { triples, terms } = this.wanted;
    const image = <T extends Term>(term: T): T =>
      substituteInTerm(
        term,
        {
          iri: (iri) => images.successorOf(iri) as typeof iri,
          blank: (node) => images.successorOf(node) as Blank,
        },
        terms,
      );
    return this.find(slot, ({ subject, predicate, object, section }) =>
      triples.find(image(subject), predicate, image(object), images.graphOf(section.graph)),
    );
  }

  private find(
    { owner, place }: Slot,
    wantedOf: (triple: Triple) => Triple | undefined,
  ): Slot | undefined {
    for (const triple of anchorsOf(owner)) {
      const wanted = wantedOf(triple);
      const item = wanted && this.itemStating(wanted);
      if (!item) continue;
      const twin = this.relativeOf(item, owner);
      const isInside = twin.kind !== 'statement';
      if (place === 'after' || (place === 'below' && !isInside)) return { owner: twin, place };
      return { owner: this.firstOnLine(twin), place: 'above' };
    }
    return undefined;
  }

  private itemStating(triple: Triple): Item | undefined {
    const { itemsByTriple, edits } = this.graph;
    const { triples, terms } = this.tree.document;
    const old = <T extends Term>(term: T): T =>
      substituteInTerm(term, { blank: this.oldNodeOf }, terms);
    const { subject, predicate, object, section } = triple;
    const twin = triples.find(
      old(subject),
      predicate,
      old(object),
      section.graph && old<Resource>(section.graph),
    );
    const item = itemsByTriple.get(triple) ?? (twin && this.old.itemStating(twin));
    for (let part: Owner | undefined = item; part; part = part.parent as Owner | undefined) {
      if (edits.isGivenUp(part)) return undefined;
    }
    return item;
  }

  /** The part that stands to an item as an owner stands to its anchor. Failing that, the nearest. */
  private relativeOf(item: Item, owner: Owner): Owner {
    if (item.kind === 'statement') return item;
    const isSubject =
      (owner.kind === 'node' || owner.kind === 'list') &&
      (owner.parent as Item).kind === 'statement';
    if (!isSubject && (owner.kind === 'node' || owner.kind === 'list')) {
      const [own] = partsOf(item);
      const inside = own && this.graph.edits.partFor(own);
      return inside && inside.kind !== 'term' ? inside : item;
    }
    const sequence = item.parent as Sequence;
    const steps = isSubject ? STEPS_UP.predicates! : (STEPS_UP[owner.kind] ?? 0);
    if (steps === 0 || sequence.kind !== 'objects') return item;
    let relative: Owner = item;
    for (let step = 0; step < steps; step++) relative = relative.parent as Owner;
    // A statement with a subject in brackets has two sequences of predicates.
    const statement = relative.parent as Item;
    if (steps !== STEPS_UP.predicates || statement.kind !== 'statement') return relative;
    return isSubject && statement.subject.kind !== 'term'
      ? statement.subject
      : statement.predicates;
  }

  /** A comment on its own line goes above the line of its item, and does not break that line. */
  private firstOnLine(owner: Owner): Owner {
    const { text } = this.tree;
    let first = owner;
    // The objects of a predicate have no closer to stand above.
    if (first.kind === 'objects') first = first.parent as Item;
    while (
      !isNew(first) &&
      !('items' in first) &&
      first.kind !== 'statement' &&
      !startsLine(text, first.start)
    ) {
      const outer = first.parent!.parent as Item;
      if (hasLineBreak(text.slice(outer.start, first.start))) break;
      first = outer;
    }
    return first;
  }
}

/** How many parents lie between an object and each kind of part around it. */
const STEPS_UP: Partial<Record<Owner['kind'], number>> = {
  objects: 1,
  predicate: 2,
  predicates: 3,
  statement: 4,
};

function anchorsOf(owner: Owner): readonly Triple[] {
  switch (owner.kind) {
    case 'object':
    case 'annotation':
      return [owner.triple];
    case 'predicate':
      return owner.objects.items.map(({ triple }) => triple);
    case 'statement':
      return owner.triples.filter(({ subject }) => subject === owner.term);
    default:
      return 'items' in owner && owner.kind !== 'body' ? anchorsOf(owner.parent as Item) : [];
  }
}
