// Edits to directives that change what other text means, and so come before all other edits. When all
// names of a namespace have moved, one edit of its prefix does what would take one for each name.
import type { Warn } from '../base/errors.js';
import type { Edit } from '../base/text/edits.js';
import { isLineStart, startOfNextLine } from '../base/text/whitespace.js';
import type { IndexedDocument } from '../compare/indexed-document.js';
import { findMoves } from '../compare/namespace-moves.js';
import { POLICIES } from '../compare/policy.js';
import { relativeBaseOf, type Document } from '../model/document.js';
import { isAbsolute } from '../model/iri.js';
import type { Iri } from '../model/terms.js';
import { COMMON_PREFIXES } from '../model/vocabulary.js';
import type { SyntaxTree } from '../tree/syntax-tree.js';
import { movedIriLines } from './comments/iri-lines.js';

export function rebindings(
  tree: SyntaxTree,
  old: IndexedDocument,
  wanted: IndexedDocument,
  warn: Warn,
): Edit[] {
  const moves = findMoves(old, wanted, POLICIES.update).filter(({ to }) => isAbsolute(to));
  const [own, declared] = [old.document.directives.prefixes, wanted.document.directives.prefixes];
  const known = new Set([
    ...COMMON_PREFIXES.values(),
    ...[...own, ...declared].map(({ namespace }) => namespace),
  ]);
  const edits = tree.directives.flatMap(({ keyword, name, iri, argument }): Edit[] => {
    const kind = keyword === 'PREFIX' ? 'namespace' : 'base';
    const to = moves.find((move) => move.kind === kind && move.from === iri)?.to;
    if (to === undefined || keyword === 'VERSION') return [];
    const edit = { ...argument, text: `<${to}>` };
    if (keyword === 'BASE') return [edit];
    if (!own.some((each) => each.isUsed && each.name === name && each.namespace === iri)) return [];
    const stated = declared.findLast((prefix) => prefix.name === name)?.namespace;
    if (stated !== undefined) return stated === to ? [edit] : [];
    // A guess must not give a prefix a namespace that goes by another name.
    if (known.has(to)) return [];
    warn({
      code: 'namespace-moved',
      message: `prefix "${name}:" is now <${to}>, as its names have moved there from <${iri!}>`,
    });
    return [edit];
  });
  const targetOf = (iri: Iri): string | undefined =>
    moves.map(({ apply }) => apply(iri)).find(Boolean);
  return edits.length > 0 ? [...edits, ...movedIriLines(tree, targetOf)] : [];
}

/**
 * A relative IRI cannot be written under an absolute base, or under another relative one. These
 * edits take all bases out of a text, and declare the relative one of the wanted graph, if any.
 */
export function baseEdits(
  { text, directives, body }: SyntaxTree,
  wanted: Document,
  lineBreak: string,
): Edit[] {
  const removals = directives
    .filter(({ keyword }) => keyword === 'BASE')
    .map(({ start, end }) => ({
      start,
      end: (isLineStart(text, start) ? startOfNextLine(text, end) : undefined) ?? end,
      text: '',
    }));
  const [base, start] = [
    relativeBaseOf(wanted),
    body.items.find(({ kind }) => kind !== 'prose')?.start ?? 0,
  ];
  return base === undefined
    ? removals
    : [{ start, end: start, text: `@base <${base}> .${lineBreak}` }, ...removals];
}
