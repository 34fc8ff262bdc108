// What stands above a new statement follows what stands above its neighbours.
import { groupBy, least } from '../../base/collections.js';
import { breaksBefore } from '../../base/text/whitespace.js';
import { isIriLine } from '../../model/headings.js';
import type { Resource } from '../../model/terms.js';
import { subjectOf, type Written, type WrittenStatement } from '../../parse/spans/written.js';
import { iriLineLike } from '../../model/generated-comments.js';
import { commentsAbove, extentOf } from '../extents.js';
import { hasLineBreak } from '../habits/gaps.js';

/** So many statements on each side count as neighbours. */
const NEIGHBOURS = 8;

/** Where the OWL API has written `###  IRI` above the neighbours, a new subject gets that too. */
export function iriLineFor(
  written: Written,
  subject: Resource,
  near: WrittenStatement | undefined,
  margin: string,
): string[] {
  const named = neighbours(written, near)
    .filter((each) => subjectOf(each).kind === 'iri')
    .slice(0, 3);
  const line = named
    .map(({ start }) => commentsAbove(written, start).at(-1)?.text ?? '')
    .find(isIriLine);
  return line !== undefined && subject.kind === 'iri' ? [margin + iriLineLike(line, subject)] : [];
}

/** As many blank lines as stand above the neighbours that are most like a new statement. */
export function blankLinesFor(
  written: Written,
  subject: Resource,
  near: WrittenStatement | undefined,
  isOneLine: boolean,
): number {
  const { text } = written;
  const examples = neighbours(written, near).flatMap((statement) => {
    const previous = written.statements[statement.index - 1];
    if (!previous || previous.graph !== statement.graph) return [];
    const between = text.slice(
      extentOf(written, previous).end,
      Math.max(extentOf(written, previous).end, extentOf(written, statement).start),
    );
    const likeness =
      Number(subjectOf(statement).kind === subject.kind) * 2 +
      Number(isOneLine !== hasLineBreak(text.slice(statement.start, statement.end)));
    return /\S/.test(between) ? [] : { likeness, lines: between.split('\n').length - 1 };
  });
  if (examples.length === 0) {
    return Number(!isOneLine || !near || breaksBefore(text, near.start) > 1);
  }
  const best = Math.max(...examples.map(({ likeness }) => likeness));
  const counts = groupBy(
    examples.filter(({ likeness }) => likeness === best).slice(0, 3),
    ({ lines }) => lines,
  );
  return least([...counts], ([, a], [, b]) => b.length - a.length)[0];
}

/** The statements around one, the nearest first. */
function neighbours(written: Written, near: WrittenStatement | undefined): WrittenStatement[] {
  const steps = Array.from({ length: near ? 2 * NEIGHBOURS : 0 }, (_, step) =>
    step % 2 === 0 ? -step / 2 : (step + 1) / 2,
  );
  return steps.flatMap((step) => written.statements[near!.index + step] ?? []);
}
