import { groupBy, pushAll } from '../../base/collections.js';
import { hashText } from '../../base/hash.js';
import type { BlankNode, BlankNodes } from '../../model/blank-nodes.js';
import { Fingerprints } from '../../model/identity/fingerprints.js';
import type { Symmetry } from '../../model/identity/symmetry.js';
import type { Blank } from '../../model/terms.js';

const DIGITS = 8;
const STABLE_LABEL = new RegExp(`^b[0-9a-f]{${DIGITS}}(?:_\\d+)?$`);

export function looksStable(label: string): boolean {
  return STABLE_LABEL.test(label);
}

/**
 * Labels each node by a hash of as little as tells it from the others, as whatever is hashed
 * renames the node when it is edited. Nodes that no hash tells apart are numbered.
 */
export function stableLabels(
  terms: readonly Blank[],
  nodes: BlankNodes,
  symmetry: Symmetry,
  taken: Iterable<string> = [],
): Map<Blank, string> {
  const labels = new Map<Blank, string>();
  if (terms.length === 0) return labels;
  const used = new Set(taken);
  const issue = (stem: string, group: BlankNode[]): void => {
    let number = 1;
    let label = stem;
    for (const { term } of group) {
      while (used.has(label)) label = `${stem}_${++number}`;
      used.add(label);
      labels.set(term, label);
    }
  };

  const levels = levelsOfDetail(new Fingerprints(nodes));
  let pending = terms.map((term) => ({ node: nodes.get(term), hash: '' }));
  for (const detail of levels) {
    for (const entry of pending) entry.hash = hashText(entry.hash + detail(entry.node));
    const groups = groupBy(pending, ({ hash }) => `b${hash.slice(0, DIGITS)}`);
    pending = [];
    for (const [stem, group] of groups) {
      if (group.length > 1 && detail !== levels.at(-1)) pushAll(pending, group);
      else {
        issue(
          stem,
          group.map(({ node }) => node).sort((a, b) => symmetry.compare(a.term, b.term)),
        );
      }
    }
  }
  return labels;
}

function levelsOfDetail(fingerprints: Fingerprints): ((node: BlankNode) => string)[] {
  const essence = (node: BlankNode): string =>
    node.outgoing.length === 0
      ? fingerprints.references(node)
      : (fingerprints.identity(node) ?? fingerprints.shallowHash(node));
  return [
    (node) => fingerprints.path(node) + essence(node),
    (node) => fingerprints.deepHash(node),
    (node) => fingerprints.references(node),
  ];
}
