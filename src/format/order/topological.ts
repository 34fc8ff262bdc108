import type { Block, Statement, Value } from '../arrange/tree.js';

/**
 * The position of each statement in a depth-first walk along the references between them.
 * The statements must be sorted by name, which is how ties and cycles are decided.
 */
export function topologicalPositions(statements: readonly Statement[]): Map<Value, number> {
  const indexes = new Map<Value, number>(statements.map(({ subject }, index) => [subject, index]));
  const children = statements.map((statement, own) => {
    const found = new Set<number>();
    visitBlock(statement, (value) => found.add(indexes.get(value) ?? own));
    found.delete(own);
    return [...found].sort((a, b) => a - b);
  });
  const named = [...indexes.values()].filter((index) => statements[index]!.subject.kind === 'iri');

  // A walk's start cannot be reached from earlier starts. Those that later starts do not reach
  // either are the subjects that nothing refers to, and the first subjects of such cycles.
  const starts = walk(named, children).starts.reverse();
  const sources = walk(starts, children).starts.reverse();
  const referenced = new Set(walk(named, children).order.flatMap((index) => children[index]!));
  sources.sort((a, b) => Number(referenced.has(a)) - Number(referenced.has(b)));

  const { order } = walk(sources, children);
  return new Map(order.map((index, position) => [statements[index]!.subject, position]));
}

function walk(candidates: number[], children: number[][]): { order: number[]; starts: number[] } {
  const seen = new Set<number>();
  const starts: number[] = [];
  for (const start of candidates) {
    if (seen.has(start)) continue;
    starts.push(start);
    for (const stack = [start]; stack.length > 0;) {
      const index = stack.pop()!;
      if (seen.has(index)) continue;
      seen.add(index);
      for (const child of children[index]!.toReversed()) stack.push(child);
    }
  }
  return { order: [...seen], starts };
}

function visitBlock({ items }: Block, visit: (term: Value) => void): void {
  for (const { object, annotations } of items) {
    for (const each of [object, ...(annotations ?? [])]) visitValue(each, visit);
  }
}

function visitValue(value: Value, visit: (term: Value) => void): void {
  if (value.kind === 'nested' || value.kind === 'list') {
    visitBlock(value, visit);
  } else if (value.kind === 'triple' || value.kind === 'reified') {
    visitValue(value.subject, visit);
    visitValue(value.object, visit);
  } else {
    visit(value);
  }
}
