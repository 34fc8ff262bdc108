// The data that all layers pass on: a `Document` is a set of triples (`triple-set.ts`) of interned
// terms (`terms.ts`), with the directives, sections and comments that its text had.

import { getOrCreate } from '../base/collections.js';
import type { Prose } from './comment.js';
import type { Directives } from './directive.js';
import {
  createGraphBlock,
  createSection,
  type Body,
  type GraphBlock,
  type Section,
} from './sections.js';
import type { Iri, Resource, Terms } from './terms.js';
import { TripleSet } from './triple-set.js';

export interface Document extends Body {
  readonly terms: Terms;
  readonly triples: TripleSet;
  header: Prose;
  directives: Directives;
  /** The IRIs that the author wrote as a name with a backslash. */
  readonly escapedNames: Set<Iri>;
  /** The text of every comment that the output must have. */
  commentTexts: string[];
}

export function createDocument(terms: Terms): Document {
  return {
    terms,
    triples: new TripleSet(),
    header: [],
    directives: { version: undefined, base: undefined, prefixes: [], groups: [], orphans: [] },
    escapedNames: new Set(),
    sections: [createSection()],
    footer: [],
    commentTexts: [],
  };
}

export function graphBlocksOf(document: Document): GraphBlock[] {
  return document.sections.flatMap((section) => [...section.graphBlocks.values()]);
}

/** The first section of a graph, in a document that a program builds. */
export function sectionOfGraph({ sections }: Document, graph: Resource | undefined): Section {
  const top = sections[0]!;
  return graph
    ? getOrCreate(top.graphBlocks, graph, () => createGraphBlock(graph)).sections[0]!
    : top;
}
