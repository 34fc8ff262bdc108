// The merge of lines comes first. If it is clean and valid, it is the result, and the triples are
// only used to look it over (`findings.ts`).
import { mergeLines } from '../../base/lines/line-merge.js';
import { Utf8Text } from '../../base/text/utf8.js';
import { both, OTHER, three, type Both, type Three } from '../../base/three-way.js';
import { TermDescriber } from '../../compare/describe-location.js';
import { valueKeyOf, type IndexedDocument } from '../../compare/indexed-document.js';
import { findMoves, substitutionForMoves, type Move } from '../../compare/namespace-moves.js';
import { POLICIES } from '../../compare/policy.js';
import { IriSpeller } from '../../format/spell/iris.js';
import type { Triple } from '../../model/triple-set.js';
import type { SyntaxTree } from '../../tree/syntax-tree.js';
import type { Inputs } from '../inputs.js';

/** Merges lines as git does: changes that touch conflict. Undefined if any do. */
export function mergeTextLines(texts: Three<Utf8Text>): Uint8Array | undefined {
  const lines = three((name) => String(texts[name]).split(/(?<=\n)/));
  const { ours, conflict } = mergeLines(lines, (line) => line, 'conflict');
  return conflict ? undefined : Utf8Text.of(ours.join('')).bytes;
}

/** A merged text, beside the versions that it came from. Those have the IRIs that it has. */
export interface LineMerge {
  readonly tree: SyntaxTree;
  readonly trees: Three<SyntaxTree>;
  readonly result: IndexedDocument;
  readonly versions: Three<IndexedDocument>;
  readonly moves: Both<Move[]>;
  readonly names: TermDescriber;
}

export function lineMergeOf(
  result: IndexedDocument,
  { versions: given, parsed }: Inputs,
  tree: SyntaxTree,
): LineMerge {
  const versions = three((name) => {
    const moves = findMoves(given[name], result, POLICIES.merge);
    return moves.length > 0
      ? given[name].substituted(substitutionForMoves(moves, result.document.terms, []))
      : given[name];
  });
  const moves = both((side) =>
    versions[OTHER[side]] === given[OTHER[side]]
      ? []
      : findMoves(given.base, given[side], POLICIES.merge),
  );
  return {
    tree,
    trees: parsed,
    result,
    versions,
    moves,
    names: new TermDescriber([result], new IriSpeller(result.document)),
  };
}

/**
 * A key of a triple's graph, subject and predicate that holds across versions. A blank subject is
 * known by the way to it and by what identifies it, so nodes that look alike share the key.
 */
export function placeKeyOf(
  { subject, predicate, section: { graph } }: Triple,
  { nodes, fingerprints }: IndexedDocument,
): string {
  const node = nodes.find(subject);
  const name = node
    ? `${fingerprints.path(node)} ${fingerprints.identity(node) ?? ''}`
    : subject.id;
  return `${graph?.kind === 'iri' ? graph.id : ''} ${name} ${predicate.id}`;
}

export function tripleKeyIn(triple: Triple, version: IndexedDocument): string {
  return `${placeKeyOf(triple, version)} ${valueKeyOf(triple.object, version)}`;
}

/** The predicates and values of a subject, as keys that hold across versions. */
export function factsOf(triples: readonly Triple[], version: IndexedDocument): Set<string> {
  return new Set(triples.map((triple) => factOf(triple, version)));
}

export function factOf({ predicate, object }: Triple, version: IndexedDocument): string {
  return `${predicate.id} ${valueKeyOf(object, version)}`;
}
