// Finds the line at which a text has a change. Only the formats that show lines pay for this second parse.
import { firstIndex } from '../../base/collections.js';
import type { Comparison } from '../../compare/compare.js';
import { isItemLink } from '../../compare/folded-lists.js';
import { isSameTerm, type Resource, type Term } from '../../model/terms.js';
import type { Triple } from '../../model/triple-set.js';
import { ParsedTerms } from '../../parse/lexer/token-cache.js';
import { parseTree } from '../../tree/parse-tree.js';
import { TreeIndex } from '../../tree/tree-index.js';
import type { Located } from '../locate-changes.js';
import type { ChangedFile } from './changed-file.js';
import type { SourceLine } from './result.js';

type Side = 0 | 1;

export class SourceLines {
  private readonly parsed: ({ index: TreeIndex; starts: number[] } | undefined)[] = [];
  /** A comparison gives a node of the later version the name of the earlier one. */
  private readonly laterNodes: Map<Term, Resource>;

  constructor(
    private readonly file: ChangedFile,
    comparison: Comparison | undefined,
  ) {
    this.laterNodes = new Map(
      [...(comparison?.alignment.nodes ?? [])].map(([later, earlier]) => [earlier, later]),
    );
  }

  ofChange({ kind, triple, path }: Located): SourceLine | undefined {
    const side = kind === 'removed' ? 0 : 1;
    const { predicate, object, section } = triple;
    const subject = isItemLink(triple) ? (object as Resource) : triple.subject;
    const all = this.triplesOf(subject, section.graph, side);
    const own = all.filter((each) => each.predicate === predicate);
    const value = side === 1 ? (this.laterNodes.get(object) ?? object) : object;
    const found = own.find((each) => isSameTerm(each.object, value)) ?? own[0] ?? all[0];
    return (found && this.lineOf(found, side, true)) ?? this.ofSubject(path.owner, section.graph);
  }

  /** Prefers the later version. */
  ofSubject(subject: Resource, graph: Resource | undefined): SourceLine | undefined {
    for (const side of [1, 0] as const) {
      const [first] = this.triplesOf(subject, graph, side);
      if (first) return this.lineOf(first, side, false);
    }
    return undefined;
  }

  private triplesOf(subject: Resource, graph: Resource | undefined, side: Side): readonly Triple[] {
    const own = side === 1 ? (this.laterNodes.get(subject) ?? subject) : subject;
    return this.file.compared.versions[side].about(own, graph);
  }

  private lineOf(triple: Triple, side: Side, isOfObject: boolean): SourceLine | undefined {
    const { compared, path, oldPath } = this.file;
    const source = compared.sources[side];
    if (!source) return undefined;
    const { text, syntax } = source;
    const { index, starts } = (this.parsed[side] ??= {
      index: new TreeIndex(parseTree(text, { syntax, terms: new ParsedTerms(true) })),
      starts: lineStartsOf(text.bytes),
    });
    // Both parses list the triples in the same order, unless two relative IRIs have become one.
    const { triples } = compared.versions[side].document;
    const twins = index.tree.document.triples.all;
    if (twins.length !== triples.all.length) return undefined;
    const twin =
      twins[
        triples.indexOf(triple.subject, triple.predicate, triple.object, triple.section.graph)
      ]!;
    const { start } =
      (isOfObject && index.itemStating(twin)) || index.statementsWith(twin.subject)[0]!;
    const line = firstIndex(starts.length, (at) => starts[at]! > start);
    return side === 1 ? { file: path, line } : { file: oldPath, line, isOldLine: true };
  }
}

function lineStartsOf(bytes: Uint8Array): number[] {
  const starts = [0];
  for (let at = bytes.indexOf(0x0a); at >= 0; at = bytes.indexOf(0x0a, at + 1)) starts.push(at + 1);
  return starts;
}
