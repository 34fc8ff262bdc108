// The data that all layers pass on: a `Document` is a set of triples (`triple-set.ts`) of interned
// terms (`terms.ts`), with the directives, sections and comments that its text had.

import { getOrCreate } from '../base/collections.js';
import { type AuthorsSpellings, joinSpellings } from './authors-spellings.js';
import type { Comment, Prose } from './comment.js';
import type { Directives } from './directive.js';
import { isAbsolute } from './iri.js';
import {
  type Body,
  createGraphBlock,
  createSection,
  type GraphBlock,
  type Section,
} from './sections.js';
import type { Resource, Terms } from './terms.js';
import { TripleSet } from './triple-set.js';

export interface Document extends Body {
  readonly terms: Terms;
  readonly triples: TripleSet;
  header: Prose;
  directives: Directives;
  spellings: AuthorsSpellings;
  /** The statements that stood without a blank line between them, below a comment. */
  readonly notedRuns: NotedRun[];
  /** The text of every comment that the output must have. */
  commentTexts: string[];
}

export interface NotedRun {
  /** The first line of the comment. */
  readonly note: Comment;
  readonly subjects: Resource[];
}

export function createDocument(terms: Terms): Document {
  return {
    terms,
    triples: new TripleSet(),
    header: [],
    directives: { version: undefined, base: undefined, prefixes: [], groups: [], orphans: [] },
    spellings: joinSpellings(),
    notedRuns: [],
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

/** The base against which the IRIs of a document stay relative, if it declares one. */
export function relativeBaseOf({ directives: { base } }: Document): string | undefined {
  return base && !isAbsolute(base.text) ? base.text : undefined;
}
