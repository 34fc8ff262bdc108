import { addTo, getOrCreate } from '../../base/collections.js';
import { type Compare, compareOptional, compareSequences } from '../../base/comparators.js';
import { isHeading } from '../../model/headings.js';
import { type Iri, RDF_TYPE, type Resource } from '../../model/terms.js';
import {
  type Element,
  isGraph,
  isStatement,
  linesAbove,
  type List,
  type Part,
  type Reified,
  type Statement,
  type Value,
} from '../arrange/tree.js';
import { shortLived } from './short-lived.js';
import { compareKeys, keyOf } from './sort-keys.js';
import { sort } from './sort.js';
import { topologicalPositions } from './topological.js';
import type { OrderContext, ValueOrder } from './value-order.js';

const SUBJECT_GROUPS = { iri: 0, reified: 1, list: 2, nested: 3, blank: 4 };

type TypeRanks = Map<Value, number[]>;

const byNumber: Compare<number> = (a, b) => a - b;

/** The order of statements, and of graphs. */
export class SubjectOrder {
  private readonly typesByGraph = new Map<Resource | undefined, TypeRanks>();

  constructor(
    private readonly context: OrderContext,
    private readonly values: ValueOrder,
    ranks: ReadonlyMap<Iri, number>,
  ) {
    for (const { subject, predicate, object, section } of ranks.size
      ? context.document.triples.all
      : []) {
      const rank = predicate === RDF_TYPE && object.kind === 'iri' ? ranks.get(object) : undefined;
      if (rank === undefined) continue;
      addTo(
        getOrCreate(this.typesByGraph, section.graph, () => new Map()),
        subject,
        rank,
      );
    }
    for (const types of this.typesByGraph.values()) {
      for (const list of types.values()) list.sort(byNumber);
    }
  }

  sort({ elements, heading, graph }: Part): void {
    const { subjectOrder, headings } = this.context.style;
    const sorted = this.sorted(elements, heading.length > 0, graph);
    // A comment that has moved above a subject may be a heading when the output is read. Only in
    // this order does a section then sort otherwise than it did as part of a larger one.
    const split =
      subjectOrder === 'topological' && headings !== 'none'
        ? sorted.findIndex(
            (each, index) =>
              index >= Math.min(heading.length, 1) && isHeading(linesAbove(each), headings),
          )
        : -1;
    if (split >= 0) {
      const rest = {
        fence: [],
        heading: linesAbove(sorted[split]!),
        graph,
        elements: sorted.splice(split),
      };
      this.sort(rest);
      this.sorted(sorted, heading.length > 0, graph)
        .concat(rest.elements)
        .forEach((each, index) => (elements[index] = each));
    } else {
      sorted.forEach((each, index) => (elements[index] = each));
    }
  }

  // Sorting is stable, so each pass decides only what the later ones leave open.
  private sorted(elements: Element[], keepFirst: boolean, graph: Resource | undefined): Element[] {
    const statements = elements.filter(isStatement);
    const graphs = elements.filter(isGraph);
    for (const group of [statements, graphs]) sort<Element>(group, this.byName, this.roughKey);
    if (this.context.style.subjectOrder === 'topological') {
      const positions = topologicalPositions(statements);
      sortNamed(statements, (subject) => positions.get(subject), byNumber);
    }
    for (const group of [statements, graphs]) {
      this.sortByKeys(group);
      this.sortByTypes(group, this.typesByGraph.get(graph));
    }
    const all = [...statements, ...graphs];
    return keepFirst ? [elements[0]!, ...all.filter((each) => each !== elements[0])] : all;
  }

  private readonly roughKey = shortLived(({ subject }: Element): string =>
    this.context.style.subjectOrder === 'input' ? '' : this.values.roughKey(subject),
  );

  private readonly byName = shortLived((a: Element, b: Element): number => {
    const { subject } = a;
    const byGroup = SUBJECT_GROUPS[subject.kind] - SUBJECT_GROUPS[b.subject.kind];
    if (byGroup !== 0) return byGroup;
    if (subject.kind === 'iri' && this.context.style.subjectOrder === 'input') return 0;
    const bySubject = this.values.compareValues(subject, b.subject);
    if (bySubject !== 0 || (subject.kind !== 'list' && subject.kind !== 'reified')) {
      return bySubject;
    }
    const other = b.subject as List | Reified;
    return this.values.compareUnlabelled(
      nodeOf(subject),
      nodeOf(other),
      a as Statement,
      b as Statement,
    );
  });

  private sortByKeys(elements: Element[]): void {
    const { sortKey } = this.context.style;
    if (sortKey.length === 0) return;
    sortNamed(
      elements,
      (subject) => keyOf(subject.value, sortKey),
      (a, b) => compareKeys(a, b, this.values.compareText),
    );
  }

  private sortByTypes(elements: Element[], types: TypeRanks | undefined): void {
    if (!types) return;
    sortNamed(
      elements,
      (subject) => types.get(subject),
      (a, b) => compareSequences(a, b, byNumber, 'longer'),
    );
  }
}

function nodeOf(subject: List | Reified): Reified['term'] {
  return subject.kind === 'list' ? subject.cells[0]! : subject.term;
}

/** Sorts the elements with an IRI subject, which come first, by a key. Those with none follow. */
function sortNamed<Key>(
  elements: Element[],
  keyOf: (subject: Iri) => Key | undefined,
  compare: Compare<Key>,
): void {
  elements
    .map((element) => ({
      element,
      key: element.subject.kind === 'iri' ? keyOf(element.subject) : undefined,
    }))
    .sort((a, b) => compareOptional(a.key, b.key, compare))
    .forEach(({ element }, index) => (elements[index] = element));
}
