import { least } from '../../base/collections.js';
import { type Compare, compareCodePoints, compareOptional } from '../../base/comparators.js';
import { type BlankNode, type BlankNodes, findCycles } from '../../model/blank-nodes.js';
import { isIdentifying, propertiesText } from '../../model/identity/fingerprints.js';
import { type Blank, RDF_FIRST } from '../../model/terms.js';
import type { ShortForms } from './short-forms.js';

/** One node of each cycle of nodes that could otherwise all be nested in each other. */
export function cycleHeads(
  nodes: BlankNodes,
  shortForms: ShortForms,
  labelled: ReadonlySet<Blank>,
  breakTie: Compare<Blank>,
): Blank[] {
  const parentOf = (node: BlankNode): BlankNode | undefined => {
    const use = labelled.has(node.term) ? undefined : shortForms.usesOf(node)[0];
    return use && nodes.find(use.subject);
  };
  return findCycles(nodes.all, parentOf).map((cycle) =>
    firstByContent(candidatesIn(cycle, shortForms), breakTie),
  );
}

// A label on a list cell spells out the list up to that cell, so cells are the last resort.
function candidatesIn(cycle: BlankNode[], shortForms: ShortForms): BlankNode[] {
  const others = cycle.filter((node) => !shortForms.isList(node.term));
  if (others.length > 0) return others;
  return cycle.filter((node) => node.incoming[0]?.predicate === RDF_FIRST);
}

function firstByContent(candidates: BlankNode[], breakTie: Compare<Blank>): Blank {
  const described = candidates.map(({ term, outgoing }) => ({
    term,
    identity: propertiesText(outgoing.filter(isIdentifying)) || undefined,
    content: propertiesText(outgoing),
  }));
  return least(
    described,
    (a, b) =>
      compareOptional(a.identity, b.identity, compareCodePoints) ||
      compareCodePoints(a.content, b.content) ||
      breakTie(a.term, b.term),
  ).term;
}
