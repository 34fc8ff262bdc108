// Turns descriptions back into triples.
import { addNew, getOrCreate } from '../base/collections.js';
import type { IndexedDocument } from '../compare/indexed-document.js';
import type { Document } from '../model/document.js';
import type { Section } from '../model/sections.js';
import {
  type Blank,
  type Iri,
  RDF_FIRST,
  RDF_NIL,
  RDF_REST,
  RDF_TYPE,
  type Resource,
  type Term,
} from '../model/terms.js';
import { TripleSet } from '../model/triple-set.js';
import { type Descriptions, isNested, type Nested, ROOT, type Value } from './values.js';

/**
 * Returns the saved document with other descriptions for some subjects, each where its subject stood.
 * `unfolded` has the blank nodes that those descriptions replace, and `results` what a value has become.
 */
export function withDescriptions(
  { document, nodes }: IndexedDocument,
  descriptions: Descriptions,
  unfolded: ReadonlySet<Term>,
  results: ReadonlyMap<Value, Nested>,
): Document {
  const triples = new TripleSet();
  const written = new Map<Nested, Blank>();
  // The result must share no blank node with the old graph, which it is compared with later.
  const own = (term: Blank | undefined): Blank =>
    term && nodes.find(term) ? term : document.terms.blank(term?.label);
  const termOf = (given: Value, section: Section): Term => {
    const value = results.get(given) ?? given;
    if (!isNested(value)) return value;
    return getOrCreate(written, value, () => {
      if (value.kind === 'node') {
        const node = own(value.term);
        for (const each of value.properties) {
          triples.add(node, each.predicate, termOf(each.value, section), section);
        }
        return node;
      }
      const cells = value.items.map((_, index) => own(value.cells[index]));
      cells.forEach((cell, index) => {
        if (value.cellType) triples.add(cell, RDF_TYPE, value.cellType, section);
        triples.add(cell, RDF_FIRST, termOf(value.items[index]!, section), section);
        triples.add(cell, RDF_REST, cells[index + 1] ?? RDF_NIL, section);
      });
      return cells[0]!;
    });
  };
  const done = new Set<unknown>();
  const write = (subject: Iri, section: Section): void => {
    const properties = descriptions.get(section.graph)!.get(subject)!;
    if (!addNew(done, properties)) return;
    for (const { predicate, value } of properties) {
      const object = termOf(value, section);
      if (subject !== ROOT) triples.add(subject, predicate, object, section);
    }
  };

  const sections = new Map<Resource | undefined, Section>([[undefined, document.sections.at(-1)!]]);
  for (const triple of document.triples.all) {
    const { subject, section } = triple;
    sections.set(section.graph, section);
    if (subject.kind === 'iri' && descriptions.get(section.graph)?.has(subject)) {
      write(subject, section);
    } else if (!unfolded.has(subject)) triples.include(triple);
  }
  for (const [graph, subjects] of descriptions) {
    const section = sections.get(graph);
    if (section) for (const subject of subjects.keys()) write(subject, section);
  }
  return { ...document, triples };
}
