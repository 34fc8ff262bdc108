import { addNew, getOrCreate } from '../base/collections.js';
import type { Comparison } from '../compare/compare.js';
import type { IndexedDocument } from '../compare/indexed-document.js';
import { byText, substituteInTerm } from '../compare/substitute.js';
import { resolveTerm } from '../model/iri.js';
import { describeTerm } from '../model/term-text.js';
import type { Blank, Term } from '../model/terms.js';
import type { Triple } from '../model/triple-set.js';
import type { GraphDiff } from './result.js';

/** N-Quads has no relative IRIs. */
const DEFAULT_BASE = 'file:///';

/** Writes triples as N-Quads statements. A blank node of the earlier document keeps its label. */
export function statementsOf(
  { added, removed }: Comparison['exact'],
  before: IndexedDocument,
): Pick<GraphDiff, 'added' | 'removed'> {
  const { nodes, document } = before;
  const taken = new Set(nodes.all.flatMap(({ term }) => term.label ?? []));
  const labels = new Map<Blank, string>();
  let number = 0;
  const labelOf = (node: Blank): string => {
    let { label } = node;
    if (label !== undefined && nodes.find(node)) return label;
    while (label === undefined || !addNew(taken, label)) label = `b${number++}`;
    return label;
  };
  const iri = byText(document.terms, ({ value }) => resolveTerm(value, DEFAULT_BASE));
  const text = (term: Term): string =>
    describeTerm(
      substituteInTerm(term, { iri }, document.terms),
      (node) => `_:${getOrCreate(labels, node, () => labelOf(node))}`,
    );
  const statement = ({ subject, predicate, object, section: { graph } }: Triple): string =>
    `${[subject, predicate, object, ...(graph ? [graph] : [])].map(text).join(' ')} .`;
  return { removed: removed.map(statement).sort(), added: added.map(statement).sort() };
}
