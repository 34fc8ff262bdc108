// Predicates, objects and list items are all sequences: items with gaps between them. This writes
// a sequence from which items go and to which items come. An item that stays keeps its gap, and a
// new one copies the gap of a neighbour.
import { groupBy, least } from '../../base/collections.js';
import { breaksAfter, indentOf } from '../../base/text/whitespace.js';
import { isHeading } from '../../model/headings.js';
import type { CommentToken } from '../../parse/lexer/token.js';
import type { Span, Written } from '../../parse/spans/written.js';
import { hasLineBreak, lineBefore, readGap, type Gap } from '../habits/gaps.js';
import type { Output } from './output.js';

export interface Sequence<Old extends Span, New extends object> {
  readonly olds: readonly Old[];
  /** The old items that stay, and the new ones, in their order. There is at least one. */
  readonly entries: readonly (Old | New)[];
  /** Where the subject, the verb or the opening bracket ends. */
  readonly open: number;
  /** Where the closer starts, if the sequence has one. */
  readonly close?: number;
  readonly write: (entry: Old | New) => void;
  /** The white space before the first entry, if it is not to be that of the old first item. */
  readonly firstLead?: string;
  /** The white space before a later entry, for a sequence that has no example of it. */
  readonly nextLead: (entry: Old | New) => string;
  /** The white space and separator after an entry, given its own and a neighbour's, if any. */
  readonly terminator: (
    entry: Old | New,
    own: string | undefined,
    usual: string | undefined,
  ) => string;
  /** How the sequence ends after the last entry, if that is not to be as it was. */
  readonly ending?: () => { hasSeparator: boolean; lead: string };
  /** Only neighbours of one kind, such as two nodes, share their kind of gap. */
  readonly kindOf?: (entry: Old | New) => unknown;
}

/** How many neighbours are asked for their gap. */
const NEIGHBOURS = 3;
/** A line of Turtle that has been commented out is about nothing around it. */
const DISABLED_CODE = /^#+\s*(?:a|\S*:\S*|<\S*>)\s.*[;,.[\]]$/;

export function writeSequence<Old extends Span, New extends object>(
  sequence: Sequence<Old, New>,
  written: Written,
  out: Output,
): void {
  const { olds, entries, open, close, kindOf } = sequence;
  // The gap of an index stands before the old item of that index, or before the closer.
  const gaps = [...olds.map(({ start }) => start), ...(close === undefined ? [] : [close])].map(
    (end, index) => readGap(written, olds[index - 1]?.end ?? open, end),
  );
  const indexes = new Map<Old | New, number>(olds.map((old, index) => [old, index]));
  const staying = new Set(entries);
  const isBetween = (index: number): boolean => index > 0 && index < olds.length;
  const neighbours = (index: number, entry: Old | New): Gap[] =>
    Array.from(
      { length: 2 * NEIGHBOURS },
      (_, step) => index + (step % 2 === 0 ? -step / 2 : (step + 1) / 2),
    )
      .filter((at) => isBetween(at) && kindOf?.(olds[at]!) === kindOf?.(entry))
      .map((at) => gaps[at]!);
  const terminatorOf = (entry: Old | New, near: number): string => {
    const own = gaps[(indexes.get(entry) ?? NaN) + 1]?.terminator;
    const usual = commonest(
      [...neighbours(near, entry), ...gaps.slice(-1)]
        .map(({ terminator }) => terminator)
        .filter(Boolean),
    );
    return sequence.terminator(entry, own === '' ? undefined : own, usual);
  };
  /** The comments up to an old index: its own, and those of removed items that are about more. */
  const commentsUpTo = (index: number, from: number): CommentToken[] =>
    gaps
      .slice(from, index + 1)
      .flatMap(({ comments }, at) =>
        from + at === index
          ? comments
          : comments.filter((each) => outlivesItem(each, comments, written)),
      );

  let next = 0;
  entries.forEach((entry, position) => {
    const [index, previous] = [indexes.get(entry), entries[position - 1]];
    const own = index === undefined ? undefined : gaps[index]!;
    const terminator = previous ? terminatorOf(previous, next) : '';
    const lead = !previous
      ? (sequence.firstLead ?? gaps[0]!.lead)
      : own && index! > 0
        ? widest(gaps.slice(Math.max(next, 1), index! + 1))
        : (commonest(neighbours(next, entry).map((gap) => gap.lead)) ?? sequence.nextLead(entry));
    if (own && index === next && own.terminator === terminator && own.lead === lead) {
      out.gap(own.text);
    } else {
      writeGap(
        terminator,
        lead,
        own ? commentsUpTo(index!, next) : [],
        written,
        out,
        gaps[index ?? 0]!.lead,
      );
    }
    sequence.write(entry);
    if (index === undefined) return;
    next = index + 1;
    // A comment at the end of a line of several items stays as long as one of them does.
    for (let at = next; at < olds.length && !staying.has(olds[at]!); at++) {
      if (hasLineBreak(written.text.slice(olds[at - 1]!.end, olds[at]!.end))) break;
      out.takeCommentAfter(written, olds[at]!.end);
    }
  });

  const last = close === undefined ? undefined : gaps.at(-1)!;
  const ending = sequence.ending?.();
  const terminator =
    (ending?.hasSeparator ?? last?.terminator) ? terminatorOf(entries.at(-1)!, next) : '';
  const lead = ending?.lead ?? last?.lead ?? '';
  if (next === olds.length && last?.terminator === terminator && last.lead === lead) {
    out.gap(last.text);
  } else writeGap(terminator, lead, commentsUpTo(olds.length, next), written, out, lead);
}

/** Comments need lines of their own, so a gap that has any ends in a line break. */
function writeGap(
  terminator: string,
  lead: string,
  comments: CommentToken[],
  { text }: Written,
  out: Output,
  ownLead: string,
): void {
  if (comments.length === 0) {
    out.gap(terminator + lead);
    return;
  }
  const marginOf = ({ start }: CommentToken): string =>
    out.lineBreak + indentOf(lineBefore(text, start));
  const lines = comments.map(
    (comment) => marginOf(comment) + text.slice(comment.start, comment.end),
  );
  const space = [lead, ownLead].find(hasLineBreak) ?? marginOf(comments.at(-1)!);
  const lastLine = space.search(/(?:\r\n?|\n)[ \t]*$/);
  out.gap(terminator + space.slice(0, lastLine) + lines.join('') + space.slice(lastLine));
}

/** A heading, a comment with a blank line below it, and disabled code stay when the next item goes. */
function outlivesItem(comment: CommentToken, all: CommentToken[], { text }: Written): boolean {
  const isSetOff = all.some(
    ({ start, end }) => start >= comment.start && breaksAfter(text, end) > 1,
  );
  return (
    isSetOff ||
    DISABLED_CODE.test(comment.text) ||
    isHeading(
      all.map((each) => each.text),
      'ruled',
    )
  );
}

/** A blank line between two runs of items stays when the first item of the second run goes. */
function widest(gaps: Gap[]): string {
  const lines = ({ lead }: Gap): number => lead.split('\n').length;
  return least(gaps.toReversed(), (a, b) => lines(b) - lines(a)).lead;
}

/** The commonest of some gaps. A tie goes to one with no blank line, and then to the first. */
function commonest(texts: string[]): string | undefined {
  const counts = [...groupBy(texts, (text) => text)];
  const hasBlankLine = (text: string): number => Number(/\n\s*\n/.test(text));
  return counts.length > 0
    ? least(
        counts,
        ([a, as], [b, bs]) => bs.length - as.length || hasBlankLine(a) - hasBlankLine(b),
      )[0]
    : undefined;
}
