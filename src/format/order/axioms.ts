// The OWL API's order of blank nodes: each follows the subject that it belongs to.

import { groupBy } from '../../base/collections.js';
import { type Headings, isHeading } from '../../model/headings.js';
import {
  annotatedSourceOf,
  type Element,
  isGraph,
  isStatement,
  linesAbove,
  type Part,
  type Statement,
  type Value,
} from '../arrange/tree.js';

/**
 * Reorders a sorted part. After each named subject come the labelled nodes that it is the first to
 * lead to, and then the axioms about it or about those nodes. All other statements keep their order.
 */
export function gatherAxioms({ elements, heading }: Part, headings: Headings): void {
  // A comment that has moved above a subject may be a heading when the output is read.
  const startsSection = (element: Element, index: number): boolean =>
    (index === 0 && heading.length > 0) || isHeading(linesAbove(element), headings);
  let section = 0;
  const leads = new Set(elements.filter(startsSection));
  [...groupBy(elements, (each) => (section += Number(leads.has(each)))).values()]
    .flatMap((each) => gathered(each, leads))
    .forEach((element, index) => (elements[index] = element));
}

/** `leads` stand under a heading, and so must stay first. */
function gathered(elements: Element[], leads: ReadonlySet<Element>): Element[] {
  const movable = elements.filter(
    (each): each is Statement =>
      isStatement(each) && each.subject.kind !== 'iri' && !leads.has(each),
  );
  if (movable.length === 0) return elements;
  const labelled = new Map<Value | undefined, Statement>(
    movable.map((each) => [each.subject, each]),
  );
  const axioms = groupBy(movable, sourceOf);
  const placed = new Set<Element>();
  const followers = new Map<Element, Element[]>();

  for (const element of elements) {
    if (element.subject.kind !== 'iri' || isGraph(element)) continue;
    placed.add(element);
    const group = [element];
    const add = (statement: Statement | undefined): void => {
      if (statement && !placed.has(statement)) group.push(statement);
      if (statement) placed.add(statement);
    };
    // The group grows during the loop.
    for (const statement of group) {
      for (const node of labelledNodesIn(statement)) add(labelled.get(node));
      axioms.get(statement.subject)?.forEach(add);
    }
    followers.set(element, group);
  }
  return elements.flatMap(
    (element) => followers.get(element) ?? (placed.has(element) ? [] : [element]),
  );
}

/** Returns the subject that a statement annotates, also through an axiom that is nested in it. */
function sourceOf(statement: Statement): Value | undefined {
  let source = annotatedSourceOf(
    statement.subject.kind === 'nested' ? statement.subject : statement,
  );
  while (source?.kind === 'nested') source = annotatedSourceOf(source);
  return source;
}

function labelledNodesIn(value: Value | Statement): Value[] {
  if ('kind' in value && value.kind === 'blank') return [value];
  if (!('items' in value)) return [];
  const inSubject =
    'subject' in value && 'items' in value.subject ? labelledNodesIn(value.subject) : [];
  return [...inSubject, ...value.items.flatMap(({ object }) => labelledNodesIn(object))];
}
