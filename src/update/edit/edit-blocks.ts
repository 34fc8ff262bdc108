// Turns the plan into edits inside the statements that stay.
import { groupBy, longestAscending } from '../../base/collections.js';
import type { Triple } from '../../model/triple-set.js';
import { predicateOf, tokenOf } from '../../tree/parts.js';
import type {
  Annotation,
  ObjectItem,
  Part,
  Predicate,
  Sequence,
  Statement,
} from '../../tree/syntax-tree.js';
import type { TreeEdits } from '../../tree/tree-edits.js';
import type { Additions } from '../additions.js';
import { roleOf, type Role } from '../habits/shape.js';
import { isNewEntry, type Block, type KeptList, type Plan } from '../match/plan.js';
import type { Group } from '../place/predicates.js';
import { positionOf } from '../place/siblings.js';
import type { NewItems } from './new-items.js';

export class BlockEditor {
  /**
   * The triples that have got their new annotations. A text may state a triple twice, and a
   * `{| … |}` on each copy would make two reifiers.
   */
  private readonly annotated = new Set<Triple>();

  constructor(
    private readonly plan: Plan,
    private readonly additions: Additions,
    private readonly edits: TreeEdits,
  ) {}

  hasContent(block: Block): boolean {
    const { plan, additions } = this;
    return (
      additions.inBlocks.has(block) ||
      block.predicates.items.some(({ objects }) => objects.items.some(plan.stays))
    );
  }

  editBlock(block: Block, make: NewItems): void {
    const { plan, edits } = this;
    const { predicates, subject } = block;
    if (
      (predicates.parent as Annotation | undefined)?.kind === 'annotation' &&
      !this.hasContent(block)
    ) {
      // `{| |}` is no Turtle, so only the reifier stays.
      const { reifier } = predicates.parent as Annotation;
      edits.replace<Part>(predicates, tokenOf(reifier ? '' : '~', subject));
      return;
    }
    const byVerb = groupBy(predicates.items, (each) => plan.verbOf(each));
    const news = make.triplesOf(this.additions.inBlocks.get(block) ?? [], subject);
    const refilled = new Map<Predicate, Triple>();
    for (const [verb, triples] of groupBy(news, ({ predicate }) => predicate)) {
      if (byVerb.has(verb)) this.addObjects(byVerb.get(verb)!, triples, make, refilled);
    }
    const kept = new Map<Group, Predicate>();
    let vacancy: number | undefined;
    for (const predicate of predicates.items) {
      const { verb, objects } = predicate;
      const first = objects.items.find(plan.stays);
      const triple = first ? plan.triples.get(first) : refilled.get(predicate);
      if (!triple) {
        edits.remove(predicate);
        vacancy ??= kept.size;
        continue;
      }
      kept.set([triple], predicate);
      if (triple.predicate !== verb.term) edits.replace(verb, make.verb(triple.predicate));
      for (const object of objects.items) this.editObject(object, roleOf(triple.predicate), make);
    }
    const others = news.filter(({ predicate }) => !byVerb.has(predicate));
    let position = 0;
    for (const group of others.length > 0
      ? make.placePredicates([...kept.keys()], others, vacancy)
      : []) {
      if (kept.has(group)) position = kept.get(group)!.position + 1;
      else for (const each of make.predicatesOf(group)) edits.insert(predicates, position, each);
    }
  }

  editList({ list, entries }: KeptList, make: NewItems): void {
    const { edits } = this;
    const owner = list.parent as ObjectItem | Statement;
    const role = roleOf(owner.kind === 'object' ? predicateOf(owner)?.verb.term : undefined);
    const olds = entries.filter((entry): entry is ObjectItem => !isNewEntry(entry));
    const unmoved = new Set(longestAscending(olds, ({ position }) => position));
    let position = 0;
    for (const entry of entries) {
      if (isNewEntry(entry)) {
        edits.insert(list, position, make.object(this.prepared(entry, make), role));
      } else if (unmoved.has(entry)) position = entry.position + 1;
      else edits.move(entry, position);
    }
    for (const item of list.items) this.editObject(item, role, make);
  }

  /** Adds objects to a predicate that the block has once or several times. */
  private addObjects(
    predicates: Predicate[],
    triples: Triple[],
    make: NewItems,
    refilled: Map<Predicate, Triple>,
  ): void {
    const { plan, edits } = this;
    const all = predicates.flatMap(({ objects }) => objects.items);
    const olds = new Map(all.filter(plan.stays).map((each) => [plan.triples.get(each)!, each]));
    const isRepeated =
      olds.size > 0 &&
      all.length === predicates.length &&
      (all.length > 1 || make.repeatsVerb(triples[0]!.predicate));
    for (const [triple, spot] of make.placeObjects([...olds.keys()], triples)) {
      const [sibling, side] = spot
        ? [olds.get(spot.sibling)!, spot.side]
        : [all[0]!, 'before' as const];
      const predicate = predicateOf(sibling)!;
      if (isRepeated) {
        edits.insert(
          predicate.parent as Sequence,
          positionOf({ sibling: predicate, side }),
          make.predicate([triple]),
        );
      } else {
        edits.insert(predicate.objects, positionOf({ sibling, side }), make.object(triple));
        refilled.set(predicate, triple);
      }
    }
  }

  private editObject(object: ObjectItem, role: Role, make: NewItems): void {
    const { plan, edits } = this;
    const { value, annotations } = object;
    const triple = plan.triples.get(object);
    if (!triple) {
      edits.remove(object);
      return;
    }
    for (const annotation of annotations.items) {
      if (!plan.triples.has(annotation)) edits.remove(annotation);
    }
    if (!this.additions.inPlace.has(triple)) return;
    this.prepared(triple, make);
    if (plan.replaced.has(object)) edits.replace(value, make.valueOf(triple, role, value));
    if (this.annotated.has(triple)) return;
    this.annotated.add(triple);
    for (const each of make.annotationsOf(triple)) {
      edits.insert(annotations, annotations.items.length, each);
    }
  }

  private prepared(triple: Triple, make: NewItems): Triple {
    return make.triplesOf([this.additions.inPlace.get(triple)!], triple.subject)[0]!;
  }
}
