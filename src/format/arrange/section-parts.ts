import { type Headings, isHeading } from '../../model/headings.js';
import type { Section } from '../../model/sections.js';
import { type Element, linesAbove, type Part } from './tree.js';

/** The part that a section becomes. `lead` is the element that its heading was written above. */
export function partOf(
  section: Section,
  elements: Element[],
  lead: Element | undefined,
  headings: Headings,
): Part {
  const { fence, heading, graph } = section;
  if (heading.length === 0) return { fence, heading, graph, elements };
  if (lead && isHeading([...heading, ...linesAbove(lead)], headings)) {
    return { fence, heading, graph, elements: [lead, ...elements.filter((each) => each !== lead)] };
  }
  // Its statement is now nested, or has gained a note. A blank line keeps it a heading.
  return {
    fence: fence.length > 0 ? [...fence, '', ...heading] : heading,
    heading: [],
    graph,
    elements,
  };
}
