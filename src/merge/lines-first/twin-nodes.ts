// The blank nodes that both sides added, and that a merge of lines would leave twice or join.
import { addNew, groupBy, pushAll } from '../../base/collections.js';
import { compareCodePoints } from '../../base/comparators.js';
import { zip, type Pair } from '../../base/pair.js';
import { both, OTHER, SIDES, three } from '../../base/three-way.js';
import type { IndexedDocument } from '../../compare/indexed-document.js';
import { namedGraphOf } from '../../compare/match/similarity.js';
import { substitute } from '../../compare/substitute.js';
import { isShared, type BlankNode } from '../../model/blank-nodes.js';
import type { Document } from '../../model/document.js';
import { anonymously, describeTriple } from '../../model/term-text.js';
import type { Blank } from '../../model/terms.js';
import { subjectPredicateKey } from '../../model/triple-set.js';
import { factOf, tripleKeyIn, type LineMerge } from './line-merge.js';

export const ADDED_TWICE = 'added twice';
export const LABEL_TAKEN_TWICE = 'label taken twice';

/**
 * Both sides added the same node, in different lines. Returns the copies that are one too many,
 * each with the node that stays.
 *
 *     base:   :a :p :B ; :q 1 .
 *     ours:   :a :p [ :k 1 ] ; :p :B ; :q 1 .
 *     theirs: :a :p :B ; :q 1 ; :p [ :k 1 ] .
 */
export function addedTwice({ result, versions }: LineMerge): Pair<BlankNode>[] {
  const twins = [...siblingsOf(result)].flatMap(([key, groups]) =>
    groups.filter(({ length }) => length > 1).map((nodes) => ({ key, nodes })),
  );
  if (twins.length === 0) return [];
  const before = three((name) => siblingsOf(versions[name]));
  return twins.flatMap(({ key, nodes }) => {
    const counts = three((name) =>
      (before[name].get(key) ?? []).reduce((most, { length }) => Math.max(most, length), 0),
    );
    const isAddedByBoth = SIDES.every((side) => counts[side] > counts.base);
    return isAddedByBoth
      ? nodes
          .slice(Math.max(counts.ours, counts.theirs))
          .map((copy): Pair<BlankNode> => [copy, nodes[0]!])
      : [];
  });
}

/** The groups of equal nodes that one subject has for one predicate, or that stand alone, by a key of both. */
function siblingsOf(version: IndexedDocument): Map<string, BlankNode[][]> {
  const { nodes, fingerprints } = version;
  const candidates = nodes.all.filter(
    (node) => !isShared(node) && (node.incoming.length === 0 || fingerprints.isNestable(node)),
  );
  const groups = groupBy(
    candidates,
    (node) =>
      `${node.incoming[0] ? subjectPredicateKey(node.incoming[0]) : (node.graph?.id ?? '')} ${fingerprints.deepHash(node)}`,
  );
  return groupBy(groups.values(), ([node]) =>
    node!.incoming[0]
      ? tripleKeyIn(node!.incoming[0], version)
      : `${namedGraphOf(node!)} ${fingerprints.deepHash(node!)}`,
  );
}

/** A document in which each copy is joined with its twin. The comments of both stay. */
export function withoutCopies(version: IndexedDocument, copies: Pair<BlankNode>[]): Document {
  const twins = new Map<Blank, Blank>();
  const children = ({ outgoing }: BlankNode): BlankNode[] =>
    outgoing
      .toSorted((a, b) => compareCodePoints(factOf(a, version), factOf(b, version)))
      .flatMap(({ object }) => {
        const node = version.nodes.find(object);
        return node && version.fingerprints.isNestable(node) ? node : [];
      });
  const pending = [...copies];
  for (const [copy, twin] of pending) {
    twins.set(copy.term, twin.term);
    pushAll(pending, zip([children(copy), children(twin)]));
  }
  const twinOf = (node: Blank): Blank => (twins.has(node) ? twinOf(twins.get(node)!) : node);
  const document = substitute(version.document, { blank: twinOf });
  for (const triple of document.triples.all) {
    const seen = new Set<string>();
    triple.comments = triple.comments?.filter(
      ({ place, text }) =>
        (triple.subject.kind === 'iri' && triple.object.kind !== 'blank') ||
        addNew(seen, `${place} ${text}`),
    );
  }
  return document;
}

/**
 * Both sides took one new label for different nodes, which the merge of lines would join. Returns
 * that label.
 *
 *     base:   :a :p 1 .
 *     ours:   … :b :q _:n1 . _:n1 :k 1 .
 *     theirs: … :c :q _:n1 . _:n1 :k 2 .
 */
export function labelTakenTwice({ result, versions }: LineMerge): string | undefined {
  const labelled = (version: IndexedDocument): Map<string, BlankNode> =>
    new Map(
      version.nodes.all.flatMap((node) =>
        node.term.label === undefined ? [] : [[node.term.label, node]],
      ),
    );
  const [nodes, merged] = [three((name) => labelled(versions[name])), labelled(result)];
  const linesOf = (node: BlankNode | undefined): Set<string> =>
    new Set(
      node
        ? [...node.incoming, ...node.outgoing, ...node.mentions].map((triple) =>
            describeTriple(triple, anonymously),
          )
        : [],
    );
  return [...merged.keys()].find((label) => {
    if (nodes.base.has(label)) return false;
    const [own, lines] = [
      linesOf(merged.get(label)),
      both((side) => linesOf(nodes[side].get(label))),
    ];
    return SIDES.every((side) =>
      [...own].some((line) => lines[side].has(line) && !lines[OTHER[side]].has(line)),
    );
  });
}
