// A lead is the white space before a token, in a form that can be carried to another place:
//   " "      stays on the line.
//   "\n  "   starts a line that is indented so much more than the line of its parent.
//   "^0"     starts a line, and aligns the token under an earlier one, give or take some columns.
//   "=16"    pads an object to start so many columns after the start of its predicate.
import { hasLineBreak, indentOf } from '../../base/text/whitespace.js';

/** The text before the parent on its line, and before the token to align under, if there is one. */
export interface Anchors {
  readonly parent: string;
  readonly under?: string;
}

/** The leads that would give some white space, the likeliest first. Neighbours decide among them. */
export function leadsOf(space: string, { parent, under }: Anchors): string[] {
  if (!hasLineBreak(space)) return [space];
  const margin = /[ \t]*$/.exec(space)![0];
  const outer = indentOf(parent);
  const indent = margin.startsWith(outer) ? [`\n${margin.slice(outer.length)}`] : [];
  if (under === undefined || indentOf(under) === under) return indent;
  const offset = margin.length - Array.from(under).length;
  if (Math.abs(offset) > 1) return indent;
  const isUsualIndent = margin.length - outer.length <= 4;
  return offset === 0 && !isUsualIndent ? ['^0', ...indent] : [...indent, `^${offset}`];
}

/** The white space that a lead gives in some place. `line` is the text before it on its line. */
export function spaceOf(
  lead: string,
  { parent, under = parent }: Anchors,
  line: string,
  lineBreak: string,
): string {
  const number = Number(lead.slice(1));
  if (lead.startsWith('\n')) return lineBreak + indentOf(parent) + lead.slice(1);
  if (lead.startsWith('=')) return ' '.repeat(Math.max(1, parent.length + number - line.length));
  if (!lead.startsWith('^')) return lead;
  const margin = under.replace(/[^\t]/gu, ' ');
  return lineBreak + (number < 0 ? margin.slice(0, number) : margin + ' '.repeat(number));
}
