import { addNew, getOrCreate } from '../../base/collections.js';
import { pickPresent, three, type Three, VERSIONS } from '../../base/three-way.js';
import type { IndexedDocument } from '../../compare/indexed-document.js';
import type { Alignment } from '../../compare/match/alignment.js';
import { isShared } from '../../model/blank-nodes.js';
import type { Blank } from '../../model/terms.js';

/** Gives each node of the result its merged label. Of two nodes with one label, the newer loses it. */
export function mergeLabels(versions: Three<IndexedDocument>, alignment: Alignment): void {
  const labels = new Map<Blank, Three<string | undefined>>();
  const shared = new Set<Blank>();
  for (const name of VERSIONS) {
    for (const node of versions[name].nodes.all) {
      const term = alignment.nodeOf(node.term);
      getOrCreate(labels, term, () => three(() => undefined))[name] = node.term.label;
      if (name !== 'base' && isShared(node)) shared.add(term);
    }
  }

  // Labels that will be printed are handed out first.
  const taken = new Set<string>();
  for (const term of new Set([
    ...[...labels.keys()].filter((each) => shared.has(each)),
    ...labels.keys(),
  ])) {
    const { base, ours, theirs } = labels.get(term)!;
    const isGone = ours === undefined && theirs === undefined;
    const wishes = isGone ? [] : [pickPresent({ base, ours, theirs }), ours, theirs];
    term.label = wishes.find((label) => label !== undefined && addNew(taken, label));
  }
}
