// Walks the statements that may have changed from the outside in, and keeps each part that the wanted
// graph still has. What is left over under a subject is then paired with that subject's new triples:
// a node is edited inside, and any other value is replaced.
import { addTo, groupBy } from '../../base/collections.js';
import type { Pair } from '../../base/pair.js';
import type { IndexedDocument } from '../../compare/indexed-document.js';
import { pairValues } from '../../compare/pair-values.js';
import {
  isSameTerm,
  RDF_REIFIES,
  type Blank,
  type Iri,
  type Resource,
  type Term,
} from '../../model/terms.js';
import type { Triple } from '../../model/triple-set.js';
import { predicateOf } from '../../tree/parts.js';
import type {
  List,
  ObjectItem,
  Predicate,
  Sequence,
  Statement,
  Token,
  Value,
} from '../../tree/syntax-tree.js';
import type { Counterparts } from './counterparts.js';
import { Images } from './images.js';
import { cellsFrom, pairItems } from './lists.js';
import { Plan, type Context, type KeptList } from './plan.js';
import { renamedVerbs } from './verbs.js';

/** An object of the old text that states no wanted triple, as far as is known. */
interface Leftover extends Context {
  readonly object: ObjectItem;
}

export function planFor(
  statements: readonly Statement[],
  counterparts: Counterparts,
  needLabels: ReadonlySet<Blank>,
): Plan {
  const plan = new Plan(new Images(counterparts, needLabels));
  new Matcher(counterparts, plan).run(statements);
  return plan;
}

class Matcher {
  private leftovers: Leftover[] = [];
  /** The insides of brackets are matched from a queue, so that deep nesting needs no stack. */
  private readonly queue: (() => void)[] = [];
  /** The wanted triples that replace an old value. */
  private readonly taken = new Set<Triple>();
  private readonly images: Images;
  private readonly versions: Pair<IndexedDocument>;
  private readonly wanted: IndexedDocument;

  constructor(
    private readonly counterparts: Counterparts,
    private readonly plan: Plan,
  ) {
    this.images = plan.images;
    this.versions = counterparts.changed;
    this.wanted = this.versions[1];
  }

  run(statements: readonly Statement[]): void {
    const unmatched = statements.filter((statement) => {
      const { term } = statement;
      const subject = term.kind === 'iri' ? this.images.successorOf(term) : this.images.of(term);
      return !(subject && this.keepStatement(statement, subject));
    });
    this.workOffQueue();
    this.pairRoots(unmatched.filter(({ subject }) => subject.kind !== 'term'));
    this.workOffQueue();
    while (this.leftovers.length > 0) {
      const bySubject = groupBy(
        this.leftovers,
        ({ graph, subject }) => `${graph?.id ?? ''} ${subject.id}`,
      );
      this.leftovers = [];
      for (const leftovers of bySubject.values()) this.pairLeftovers(leftovers);
      this.workOffQueue();
    }
  }

  private workOffQueue(): void {
    for (const step of this.queue) step();
    this.queue.length = 0;
  }

  /** Keeps a statement as one about a wanted subject, if its own subject can stand for that. */
  private keepStatement(statement: Statement, subject: Resource): boolean {
    if (statement.graph?.kind === 'blank') {
      if (!this.images.of(statement.graph)) return false;
      this.images.claimAll(statement.graph);
    }
    const graph = this.images.graphOf(statement.graph);
    const [value, context] = [statement.subject, { statement, subject, graph }];
    if (value.kind !== 'term') {
      const node = this.wanted.nodes.get(subject as Blank);
      const isRoot = node.incoming.length === 0 && node.outgoing[0]?.section.graph === graph;
      if (!isRoot || node.outgoing.length <= (value.kind === 'list' ? 2 : 0)) return false;
    }
    if (!this.keepValue(value, subject, context)) return false;
    this.plan.subjects.set(statement, subject);
    this.keepBlock(statement.predicates, context);
    return true;
  }

  /** Pairs the statements about nodes in brackets that have no counterpart with new ones that are alike. */
  private pairRoots(statements: Statement[]): void {
    if (statements.length === 0) return;
    const free = this.wanted.nodes.all.filter(
      ({ term, incoming }) => incoming.length === 0 && this.images.isFree(term),
    );
    const byGraph = groupBy(free, ({ graph }) => graph);
    for (const [graph, own] of groupBy(statements, (each) => this.images.graphOf(each.graph))) {
      const fresh = (byGraph.get(graph) ?? []).map(({ term }) => term);
      for (const [a, b] of pairValues([own.map(({ term }) => term), fresh], this.versions)) {
        this.keepStatement(own[a]!, fresh[b]!);
      }
    }
  }

  private keepBlock(predicates: Sequence<Predicate>, context: Context, isOpen = true): void {
    const block = { ...context, predicates };
    this.plan.blocks.push(block);
    if (isOpen) addTo(this.plan.openBlocks, context.subject, block);
    this.queue.push(() => {
      for (const { verb, objects } of predicates.items) {
        for (const object of objects.items) {
          if (!this.match(object, verb.term, context)) this.leftovers.push({ ...context, object });
        }
      }
    });
  }

  /** Keeps an object whose triple is wanted, or gives it the new name of its value. */
  private match(object: ObjectItem, predicate: Iri, context: Context): boolean {
    const { kind, term } = object.value;
    const tripleWith = (value: Term | undefined): Triple | undefined =>
      value && this.find(context.subject, predicate, value, context);
    const triple = tripleWith(
      (kind !== 'term' && this.counterparts.lists.get(term as Blank)) || this.images.of(term),
    );
    if (triple) return this.keep(object, triple, context);
    const renamed = tripleWith(this.counterparts.subjects.get(term));
    if (!renamed || this.versions[0].has(renamed) || this.taken.has(renamed)) return false;
    this.replace(object, renamed, context);
    return true;
  }

  /** Keeps an object as the statement of a wanted triple, if its value can stand for that object. */
  private keep(object: ObjectItem, triple: Triple, context: Context): boolean {
    const { value } = object;
    if (value.kind === 'term') {
      const image = this.images.of(value.term);
      if (!image || !isSameTerm(image, triple.object)) return false;
    } else if (this.wanted.nodes.find(triple.object)?.incoming.length !== 1) return false;
    if (!this.keepValue(value, triple.object, context)) return false;
    this.plan.triples.set(object, triple);
    this.plan.stated.add(triple);
    this.keepAnnotations(object, triple, context);
    return true;
  }

  private replace(object: ObjectItem, triple: Triple, context: Context): void {
    this.plan.triples.set(object, triple);
    this.plan.replaced.add(object);
    this.taken.add(triple);
    this.keepAnnotations(object, triple, context);
  }

  private keepValue(value: Value, term: Term, context: Context): boolean {
    if (value.kind === 'term') return this.keepToken(value, context);
    if (term.kind !== 'blank' || !this.images.isFree(term)) return false;
    if (value.kind === 'list') return this.keepList(value, term, context);
    this.images.claim(value.term as Blank, term);
    this.keepBlock(value, { ...context, subject: term });
    return true;
  }

  /** `<< s p o >>` stays only if the wanted graph has all the triples that it states. */
  private keepToken({ term, reifications }: Token, context: Context): boolean {
    const { images } = this;
    const stated = reifications.map((triple) => {
      const [reifier, reified] = [images.of(triple.subject), images.of(triple.object)];
      return reifier && reified && this.find(reifier, RDF_REIFIES, reified, context);
    });
    if (stated.includes(undefined)) return false;
    for (const each of [
      term,
      ...reifications.flatMap(({ subject, object }) => [subject, object]),
    ]) {
      images.claimAll(each);
    }
    for (const triple of stated) this.plan.stated.add(triple!);
    return true;
  }

  private keepList(list: List, head: Blank, context: Context): boolean {
    const cells = cellsFrom(head, context.graph, this.wanted, this.images);
    if (!cells) return false;
    const entries: KeptList['entries'] = cells.map(({ first }) => first);
    for (const { first, rest } of cells) {
      this.images.origins.set(first.subject as Blank, list.term);
      this.plan.stated.add(rest);
    }
    for (const [item, index] of pairItems(list, cells, this.counterparts)) {
      const { first } = cells[index]!;
      this.images.claim(item.triple.subject as Blank, first.subject as Blank);
      entries[index] = item;
      this.queue.push(() => this.keepOrReplace(item, first, context));
    }
    this.plan.lists.push({ ...context, list, entries });
    return true;
  }

  private keepOrReplace(object: ObjectItem, triple: Triple, context: Context): void {
    if (!this.keep(object, triple, context)) this.replace(object, triple, context);
  }

  /** An annotation stays if its reifier reifies the triple that its object now states. */
  private keepAnnotations({ annotations }: ObjectItem, target: Triple, context: Context): void {
    for (const annotation of annotations.items) {
      const reified = this.wanted.document.terms.tripleTerm(
        target.subject,
        target.predicate,
        target.object,
      );
      const old = annotation.triple.subject;
      const reifier = this.images.of(old);
      const triple = reifier && this.find(reifier, RDF_REIFIES, reified, context);
      if (!triple) continue;
      this.images.claimAll(old);
      this.plan.triples.set(annotation, triple);
      this.plan.stated.add(triple);
      const isAnonymous = old.kind === 'blank' && old.label === undefined;
      if (annotation.block) {
        this.keepBlock(annotation.block, { ...context, subject: reifier }, isAnonymous);
      }
    }
  }

  /** Pairs what is left of one subject with its triples that nothing states yet. */
  private pairLeftovers(leftovers: Leftover[]): void {
    const { plan } = this;
    const { subject, graph } = leftovers[0]!;
    const triples = this.wanted.about(subject, graph);
    // An `rdf:reifies` triple may be written in a short form, which has no object to replace.
    const isOpen = (triple: Triple): boolean =>
      !plan.stated.has(triple) && !this.taken.has(triple) && triple.predicate !== RDF_REIFIES;
    const open = groupBy(triples.filter(isOpen), ({ predicate }) => predicate);
    if (open.size === 0) return;
    const predicates = new Set(leftovers.map(({ object }) => predicateOf(object)!));
    for (const [predicate, verb] of renamedVerbs(
      predicates,
      plan.blocksOf(subject, graph),
      triples,
      this.versions,
    )) {
      plan.verbs.set(predicate, verb);
    }
    for (const [verb, gone] of groupBy(leftovers, ({ object }) =>
      plan.verbOf(predicateOf(object)!),
    )) {
      const fresh = open.get(verb) ?? [];
      // An only value gives way to any other. Among several, a new one that is not alike has a place
      // of its own, and takes no other's comment.
      const isOnly =
        gone.length === 1 &&
        fresh.length === 1 &&
        predicateOf(gone[0]!.object)!.objects.items.length === 1;
      const terms = [
        gone.map(({ object }) => object.value.term),
        fresh.map(({ object }) => object),
      ] as const;
      for (const [a, b] of isOnly ? [[0, 0] as const] : pairValues(terms, this.versions)) {
        const { object, ...context } = gone[a]!;
        this.keepOrReplace(object, fresh[b]!, context);
      }
    }
  }

  private find(
    subject: Resource,
    predicate: Iri,
    object: Term,
    { graph }: Context,
  ): Triple | undefined {
    return this.wanted.document.triples.find(subject, predicate, object, graph);
  }
}
