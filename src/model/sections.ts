import { pushAll } from '../base/collections.js';
import type { Commented, Prose } from './comment.js';
import type { Resource } from './terms.js';

/** A run of statements that is sorted by itself. All but the first have a fence or a heading. */
export interface Section {
  readonly fence: Prose;
  /** What stands directly above the first statement. */
  heading: Prose;
  /** The subject or graph name under the heading, which stays first. */
  lead: { readonly term: Resource; readonly isGraph: boolean } | undefined;
  /** Undefined for the default graph. */
  readonly graph: Resource | undefined;
  readonly graphBlocks: Map<Resource, GraphBlock>;
  /** The offset of the first statement that was written in it. */
  start: number | undefined;
}

/** What stands in a file, or between the braces of a graph. */
export interface Body {
  readonly sections: Section[];
  footer: Prose;
}

export interface GraphBlock extends Body, Commented {
  readonly name: Resource;
}

export function createSection(graph?: Resource, fence: Prose = []): Section {
  return { fence, heading: [], lead: undefined, graph, graphBlocks: new Map(), start: undefined };
}

export function createGraphBlock(name: Resource): GraphBlock {
  return { name, sections: [createSection(name)], footer: [], comments: undefined };
}

/** Puts a block in a section. If that has one of the same graph, the two are joined. */
export function placeBlock({ graphBlocks }: Section, block: GraphBlock): void {
  const earlier = graphBlocks.get(block.name);
  if (!earlier) {
    graphBlocks.set(block.name, block);
    return;
  }
  pushAll(earlier.sections, block.sections);
  earlier.comments = [...(earlier.comments ?? []), ...(block.comments ?? [])];
  earlier.footer = [...earlier.footer, ...block.footer];
}
