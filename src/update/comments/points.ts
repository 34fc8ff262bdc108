// A comment is anchored at a point of the text: the start or the end of a part that states a triple.
// The same point can then be found in another text of that graph.
import { firstIndex, getOrCreate, least } from '../../base/collections.js';
import { startsLine } from '../../base/text/whitespace.js';
import type { Triple } from '../../model/triple-set.js';
import {
  forEachObject,
  groupsOf,
  indexFrom,
  type Written,
  type WrittenDirective,
  type WrittenElement,
  type WrittenStatement,
  type WrittenTerm,
} from '../../parse/spans/written.js';

export interface Point {
  readonly at: number;
  /** A comment on its own line is about the start below it, and any other about the end before it. */
  readonly side: 'start' | 'end';
  readonly part:
    'subject' | 'verb' | 'object' | 'bracket' | 'dot' | 'below' | 'directive' | 'graph' | 'text';
  /** The triple of its object, or the first of its predicate or statement. */
  readonly triple?: Triple;
  /** For a point outside statements, what it is the point of. */
  readonly name?: string;
}

/** The points of one text, which are listed only for the statements that are asked about. */
export class Points {
  private readonly byElement = new Map<WrittenElement, Point[]>();
  private readonly parts: (WrittenStatement | WrittenDirective)[];
  private readonly outer: Point[];

  constructor(private readonly written: Written) {
    const { elements, text } = written;
    this.parts = elements.flatMap((each) => (each.kind === 'graph' ? each.statements : each));
    this.outer = [
      ...elements.flatMap((each): Point[] => {
        if (each.kind !== 'graph') return [];
        const name = each.name?.term.kind === 'iri' ? each.name.term.value : '';
        return [
          { at: each.start, side: 'start', part: 'graph', name },
          { at: each.open, side: 'end', part: 'bracket', name },
          { at: each.end - 1, side: 'start', part: 'bracket', name },
          { at: each.end, side: 'end', part: 'graph', name },
        ];
      }),
      { at: text.length, side: 'start', part: 'text', name: '' },
    ];
  }

  /** The first start at or after an offset, or the last end at or before it. */
  nearest(offset: number, side: Point['side']): Point {
    const next = indexFrom(this.parts, offset);
    const around = <T extends { at: number }>(points: T[]): T[] => {
      const at = firstIndex(points.length, (index) => points[index]!.at >= offset);
      return points.slice(Math.max(0, at - 6), at + 6);
    };
    const candidates = [
      ...this.parts.slice(Math.max(0, next - 1), next + 1).flatMap((each) => around(this.of(each))),
      ...around(this.outer),
    ].filter(
      (point) =>
        point.side === side && (side === 'start' ? point.at >= offset : point.at <= offset),
    );
    return candidates.length > 0
      ? least(candidates, (a, b) => Math.abs(a.at - offset) - Math.abs(b.at - offset))
      : this.outer.at(-1)!;
  }

  *all(): Generator<Point> {
    for (const part of this.parts) yield* this.of(part);
    yield* this.outer;
  }

  private of(element: WrittenStatement | WrittenDirective): Point[] {
    return getOrCreate(this.byElement, element, () => {
      if (element.kind === 'statement') {
        return pointsOf(element, this.written).sort((a, b) => a.at - b.at);
      }
      const name = `${element.kind} ${element.name}`;
      return [
        { at: element.start, side: 'start', part: 'directive', name },
        { at: element.end, side: 'end', part: 'directive', name },
      ];
    });
  }
}

function pointsOf(statement: WrittenStatement, { text }: Written): Point[] {
  const points: Point[] = [];
  const add = (
    part: Point['part'],
    triple: Triple | undefined,
    start: number | undefined,
    end: number | undefined,
  ): void => {
    if (start !== undefined) points.push({ at: start, side: 'start', part, triple });
    if (end !== undefined) points.push({ at: end, side: 'end', part, triple });
  };
  const { subject, close, end } = statement;
  const first =
    groupsOf(statement)[0]?.objects[0]!.triple ?? (subject as WrittenTerm).reifications.at(-1);
  add('subject', first, statement.start, subject.kind === 'node' ? subject.open : subject.end);
  // After `ex:p ex:o .` a comment is about that triple, and after a lone dot about the statement.
  if (close < end) {
    add(
      'dot',
      first,
      close,
      startsLine(text, close, ' \t;') || statement.groups.length === 0 ? end : undefined,
    );
  }
  forEachObject(statement, ({ start, end: objectEnd, triple, value, annotations }, group) => {
    if (group?.objects[0]!.start === start) add('verb', triple, group.start, group.verbEnd);
    add('object', triple, start, objectEnd);
    if (value.kind !== 'term') add('bracket', triple, value.end - 1, start + 1);
    for (const { block, triple: reification } of annotations) {
      if (block) add('bracket', reification, block.close, block.open);
    }
  });
  return points;
}
