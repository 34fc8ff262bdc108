import { firstIndex } from '../../base/collections.js';
import type { Span } from '../../base/text/edits.js';
import { utf8Length } from '../../base/text/utf8.js';
import type { Syntax } from '../../options/style.js';
import { parseTree } from '../../tree/parse-tree.js';
import { objectsIn } from '../../tree/parts.js';
import { cluesOf, subjectClue, type Conflict, type Dispute } from '../conflicts.js';
import type { DisputedLines } from './disputed-lines.js';
import { joined } from './lines.js';
import type { Marked } from './markers.js';

/** Gives each dispute the line of the markers that hold its triple, its predicate or its subject. */
export function located(
  disputes: Dispute[],
  { hunks }: Marked,
  { outcomes, directives }: DisputedLines,
  syntax: Syntax,
): Conflict[] {
  const byClue = new Map<string, number>();
  const withoutCode = new Set(hunks.map(({ line }) => line));
  for (const [side, lines] of outcomes.slice(0, 2).entries()) {
    const own = [{ text: directives, key: '' }, ...lines.slice(1, -1)];
    let offset = 0;
    const starts = [0, ...own.map(({ text }) => (offset += utf8Length(text)))];
    const { statements } = parseTree(joined(own), { syntax });
    const spans = hunks.map(({ oldStart, oldEnd, newStart, newEnd, line }) => ({
      start: starts[side ? newStart : oldStart]!,
      end: starts[side ? newEnd : oldEnd]!,
      line,
    }));
    const note = ({ start, end }: Span, clues: string[]): void => {
      const hunk = spans[firstIndex(spans.length, (index) => spans[index]!.end > start)];
      if (!hunk || hunk.start >= end || hunk.start === hunk.end) return;
      withoutCode.delete(hunk.line);
      for (const clue of clues) if (!byClue.has(clue)) byClue.set(clue, hunk.line);
    };
    for (const statement of statements) {
      const next = spans[firstIndex(spans.length, (index) => spans[index]!.end >= statement.start)];
      if (!next || next.start > statement.end) continue;
      // A comment directly above a statement is about its subject.
      if (next.end === statement.start && !byClue.has(subjectClue(statement.term))) {
        byClue.set(subjectClue(statement.term), next.line);
      }
      for (const object of objectsIn(statement)) {
        note(object, cluesOf(object.triple, statement.term));
      }
    }
  }
  const [otherwise = hunks[0]!.line] = withoutCode;
  return disputes.map(({ clues, ...conflict }) => ({
    ...conflict,
    line: clues.map((clue) => byClue.get(clue)).find(Boolean) ?? otherwise,
  }));
}
