// Walks the old text from the outside in, and keeps each part that the wanted graph still has.
// What is left over under a subject is then paired with that subject's new triples: a node is
// edited inside, and any other value is replaced.
import { addTo, groupBy, sameItems } from '../../base/collections.js';
import type { IndexedDocument } from '../../compare/indexed-document.js';
import {
  isSameTerm,
  RDF_REIFIES,
  type Blank,
  type Iri,
  type Resource,
  type Term,
} from '../../model/terms.js';
import type { Triple } from '../../model/triple-set.js';
import {
  subjectOf,
  type Written,
  type WrittenBlock,
  type WrittenGroup,
  type WrittenList,
  type WrittenObject,
  type WrittenStatement,
  type WrittenTerm,
  type WrittenValue,
} from '../../parse/spans/written.js';
import type { Hints } from './hints.js';
import { Images } from './images.js';
import { cellsFrom, pairItems } from './lists.js';
import { pairValues, type Versions } from './pair-values.js';
import { Plan, type ListEntry, type Setting } from './plan.js';
import { renamedVerbs } from './verbs.js';

/** An object of the old text that states no wanted triple, as far as is known. */
interface Leftover {
  readonly object: WrittenObject;
  readonly group: WrittenGroup;
  readonly setting: Setting;
}

export function matchText(
  written: Written,
  versions: Versions,
  hints: Hints,
  needLabels: ReadonlySet<Blank>,
): Plan {
  const plan = new Plan(new Images(hints, written.document.terms, needLabels));
  new Matcher(written, versions, hints, plan).run();
  return plan;
}

class Matcher {
  private leftovers: Leftover[] = [];
  /** The statements about a blank node in brackets that has no image yet. */
  private readonly roots: Omit<Setting, 'subject'>[] = [];
  private readonly images: Images;
  private readonly wanted: IndexedDocument;

  constructor(
    private readonly written: Written,
    private readonly versions: Versions,
    private readonly hints: Hints,
    private readonly plan: Plan,
  ) {
    this.images = plan.images;
    this.wanted = versions.wanted;
  }

  run(): void {
    for (const statement of this.written.statements) this.statement(statement);
    this.pairRoots();
    while (this.leftovers.length > 0) {
      const bySubject = groupBy(
        this.leftovers,
        ({ setting }) => `${setting.graph?.id ?? ''} ${setting.subject.id}`,
      );
      this.leftovers = [];
      for (const leftovers of bySubject.values()) this.pairLeftovers(leftovers);
    }
    for (const statement of this.written.statements) {
      if (
        this.plan.subjects.get(statement) !== subjectOf(statement) &&
        subjectOf(statement).kind === 'iri'
      ) {
        this.plan.touched.add(statement);
      }
      if (!this.plan.subjects.has(statement)) this.plan.touched.add(statement);
    }
  }

  private statement(statement: WrittenStatement): void {
    const graph = statement.graph && this.graphOf(statement.graph);
    if (statement.graph && !graph) return;
    const term = subjectOf(statement);
    const subject =
      term.kind === 'iri' ? (this.hints.renames.get(term) ?? term) : this.images.of(term);
    const isKept = subject && this.enter({ statement, subject, graph });
    if (!isKept && statement.subject.kind !== 'term') this.roots.push({ statement, graph });
  }

  private graphOf(name: Resource): Resource | undefined {
    const image =
      name.kind === 'iri' ? (this.hints.renames.get(name) ?? name) : this.images.of(name);
    if (!image) return undefined;
    this.images.claimAll(name);
    // A subject may have been renamed, and the graph of its old name not.
    const graph = name.kind === 'iri' && this.wanted.bySubject.has(name) ? name : image;
    this.plan.graphs.set(name, graph);
    return graph;
  }

  /** Keeps a statement as one about a wanted subject, if its own subject can stand for that. */
  private enter(setting: Setting): boolean {
    const { statement, subject, graph } = setting;
    const value = statement.subject;
    if (value.kind !== 'term') {
      const node = this.wanted.nodes.get(subject as Blank);
      const isRoot = node.incoming.length === 0 && node.outgoing[0]?.section.graph === graph;
      if (!isRoot || node.outgoing.length <= (value.kind === 'list' ? 2 : 0)) return false;
    }
    if (!this.keepValue(value, subject, setting)) return false;
    this.plan.subjects.set(statement, subject);
    this.block(statement, setting);
    return true;
  }

  private pairRoots(): void {
    if (this.roots.length === 0) return;
    const free = this.wanted.nodes.all.filter(
      ({ term, incoming }) => incoming.length === 0 && this.images.isFree(term),
    );
    const byGraph = groupBy(free, ({ graph }) => graph);
    for (const [graph, roots] of groupBy(this.roots, (root) => root.graph)) {
      const fresh = (byGraph.get(graph) ?? []).map(({ term }) => term);
      const gone = roots.map(({ statement }) => subjectOf(statement));
      for (const [a, b] of pairValues(gone, fresh, this.versions, true)) {
        this.enter({ ...roots[a]!, subject: fresh[b]! });
      }
    }
  }

  private block(block: WrittenBlock, setting: Setting, isHome = true): void {
    if (isHome) addTo(this.plan.homes, setting.subject, { ...setting, block });
    for (const group of block.groups) {
      for (const object of group.objects) {
        const { value } = object;
        const term =
          (value.kind !== 'term' && this.hints.lists.get(value.term as Blank)) ||
          this.images.of(value.term);
        const triple = term && this.find(setting.subject, group.predicate, term, setting);
        if (triple && this.keep(object, triple, setting)) continue;
        this.leftovers.push({ object, group, setting });
        this.plan.touched.add(setting.statement);
      }
    }
  }

  /** Keeps an object as the statement of a wanted triple, if its value can stand for that object. */
  private keep(object: WrittenObject, triple: Triple, setting: Setting): boolean {
    const { value } = object;
    const isInBrackets = value.kind !== 'term';
    if (isInBrackets && this.wanted.nodes.find(triple.object)?.incoming.length !== 1) return false;
    if (!isInBrackets) {
      const image = this.images.of(value.term);
      if (!image || !isSameTerm(image, triple.object)) return false;
    }
    if (!this.keepValue(value, triple.object, setting)) return false;
    this.plan.kept.set(object, triple);
    this.plan.stated.add(triple);
    this.annotations(object, triple, setting);
    return true;
  }

  private keepValue(value: WrittenValue, term: Term, setting: Setting): boolean {
    if (value.kind === 'term') return this.keepTerm(value, setting);
    if (term.kind !== 'blank' || !this.images.isFree(term)) return false;
    if (value.kind === 'list') return this.keepList(value, term, setting);
    this.images.claim(value.term as Blank, term);
    this.block(value, { ...setting, subject: term });
    return true;
  }

  /** `<< s p o >>` stays only if the wanted graph has all the triples that it states. */
  private keepTerm({ term, reifications }: WrittenTerm, setting: Setting): boolean {
    const { images } = this;
    const stated: Triple[] = [];
    for (const triple of reifications) {
      const [reifier, reified] = [images.of(triple.subject), images.of(triple.object)];
      const image = reifier && reified && this.find(reifier, RDF_REIFIES, reified, setting);
      if (!image) return false;
      stated.push(image);
    }
    for (const { subject, object } of reifications) {
      for (const each of [subject, object]) images.claimAll(each);
    }
    for (const triple of stated) this.plan.stated.add(triple);
    images.claimAll(term);
    return true;
  }

  private keepList(list: WrittenList, head: Blank, setting: Setting): boolean {
    const cells = cellsFrom(head, setting.graph, this.wanted, this.images);
    if (!cells) return false;
    const entries: ListEntry[] = cells.map(({ first }) => first);
    for (const { first, rest } of cells) {
      this.images.origins.set(first.subject as Blank, list.term);
      this.plan.stated.add(rest);
    }
    for (const [item, index] of pairItems(list, cells, this.versions, this.hints)) {
      const { first } = cells[index]!;
      this.images.claim(item.triple.subject as Blank, first.subject as Blank);
      entries[index] = item;
      if (!this.keep(item, first, setting)) this.replace(item, first, setting);
    }
    const isSame = sameItems(entries, list.items);
    if (!isSame) this.plan.touched.add(setting.statement);
    this.plan.lists.set(list, entries);
    return true;
  }

  private replace(object: WrittenObject, triple: Triple, setting: Setting): void {
    this.plan.replaced.set(object, triple);
    this.plan.touched.add(setting.statement);
    this.annotations(object, triple, setting);
  }

  /** An annotation stays if its reifier reifies the triple that its object now states. */
  private annotations({ annotations }: WrittenObject, target: Triple, setting: Setting): void {
    for (const annotation of annotations) {
      const reified = this.written.document.terms.tripleTerm(
        target.subject,
        target.predicate,
        target.object,
      );
      const old = annotation.triple.subject;
      const reifier = this.images.of(old);
      const triple = reifier && this.find(reifier, RDF_REIFIES, reified, setting);
      if (!triple) {
        this.plan.touched.add(setting.statement);
        continue;
      }
      this.images.claimAll(old);
      this.plan.kept.set(annotation, triple);
      this.plan.stated.add(triple);
      const isAnonymous = old.kind === 'blank' && old.label === undefined;
      if (annotation.block) {
        this.block(annotation.block, { ...setting, subject: reifier }, isAnonymous);
      }
    }
  }

  /** Pairs what is left of one subject with its triples that nothing states yet. */
  private pairLeftovers(leftovers: Leftover[]): void {
    const { subject, graph } = leftovers[0]!.setting;
    const triples = this.wanted.about(subject, graph);
    // An `rdf:reifies` triple may be written in a short form, which has no object to replace.
    const isOpen = (triple: Triple): boolean =>
      !this.plan.stated.has(triple) && triple.predicate !== RDF_REIFIES;
    const open = groupBy(triples.filter(isOpen), ({ predicate }) => predicate);
    if (open.size === 0) return;
    const homes = this.plan.homesOf(subject, graph);
    for (const [group, predicate] of renamedVerbs(
      leftovers.map((each) => each.group),
      homes,
      triples,
      this.versions,
    )) {
      this.plan.verbs.set(group, predicate);
    }
    for (const [predicate, gone] of groupBy(leftovers, ({ group }) =>
      this.plan.predicateOf(group),
    )) {
      const fresh = open.get(predicate) ?? [];
      const terms = gone.map(({ object }) => object.value.term);
      // Among several values, a new one has a place of its own, and takes no other's comment.
      const hasSiblings = gone[0]!.group.objects.length > gone.length;
      for (const [a, b] of pairValues(
        terms,
        fresh.map(({ object }) => object),
        this.versions,
        hasSiblings,
      )) {
        const { object, setting } = gone[a]!;
        if (!this.keep(object, fresh[b]!, setting)) this.replace(object, fresh[b]!, setting);
      }
    }
  }

  private find(
    subject: Resource,
    predicate: Iri,
    object: Term,
    { graph }: Setting,
  ): Triple | undefined {
    return this.wanted.document.triples.find(subject, predicate, object, graph);
  }
}
