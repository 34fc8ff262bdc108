import { getOrCreate } from '../../base/collections.js';
import { compareOptional } from '../../base/comparators.js';
import type { Document } from '../../model/document.js';
import type { Section } from '../../model/sections.js';
import type { Resource } from '../../model/terms.js';
import type { Annotations } from './inline-annotations.js';
import type { Element, Graph, Statement } from './tree.js';

/** Where each statement and graph was first written, as the index of a triple. */
export class Positions {
  private readonly bySection = new Map<Section, Map<Resource, number>>();

  constructor({ triples }: Document, annotations: Annotations) {
    triples.all.forEach((triple, index) => {
      if (annotations.targetOf(triple)) return;
      const positions = getOrCreate(this.bySection, triple.section, () => new Map());
      if (!positions.has(triple.subject)) positions.set(triple.subject, index);
    });
  }

  /** The statements and graphs of a section, in the order they were written. Empty graphs go last. */
  sorted(section: Section, statements: Map<Resource, Statement>, graphs: Graph[]): Element[] {
    const startOf = ({ subject, parts }: Graph): number | undefined => {
      // The triples that were written in it may all have been nested elsewhere.
      if (parts.every(({ elements }) => elements.length === 0)) return undefined;
      const { sections } = section.graphBlocks.get(subject)!;
      return sections.flatMap((each) => [...(this.bySection.get(each)?.values() ?? [])])[0];
    };
    return [
      ...[...statements].map(([subject, element]) => ({
        element,
        position: this.bySection.get(section)?.get(subject),
      })),
      ...graphs.map((element) => ({ element, position: startOf(element) })),
    ]
      .sort((a, b) => compareOptional(a.position, b.position, (left, right) => left - right))
      .map(({ element }) => element);
  }
}
