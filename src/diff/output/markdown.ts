// All that comes from a file stands in code, where Markdown means nothing and no mention is sent.

import { sum } from '../../base/collections.js';
import { clipped, plural } from '../../base/text/plural.js';
import { inert, numericEscape } from '../../base/text/sanitize.js';
import { utf8Length } from '../../base/text/utf8.js';
import type { FileDiff } from '../result.js';
import type { Report } from '../review/review.js';
import { doubtfulIn, overviewOf, remarkOn, titleOf } from './overview.js';
import { type NoteList, noteListsOf, riskLineOf } from './release-notes.js';
import { placeOf, type Row, textOfRow } from './rows.js';
import { ACROSS_FILES, type ReportSection, sectionsOf } from './sections.js';

/** A comment on GitHub may have 65,536 characters. */
export const COMMENT_BYTES = 65_000;
/** The summary, and the note of what was left out, need this much. */
export const MIN_MARKDOWN_BYTES = 500;
const NOTE_BYTES = 200;
const MAX_LINE = 2000;
const DIFF_SIGNS = { '+': '+', '-': '-', '~': '!', '>': '!', '=': '!' };

const TABLE_HEAD = '| File | Triples |\n| --- | --- |\n';
const UNCHANGED = 'No graph has changed.\n';

/**
 * A table of the files, then the changes of each, folded; in at most so many bytes. If that is too
 * few, the summary comes first, and removals go before the other changes.
 */
export function asMarkdown(report: Report, bytes: number): string {
  if (report.files.length === 0) return UNCHANGED;
  const { release } = report.review;
  const sections = sectionsOf(report)
    .filter(({ file, blocks }) => blocks.length > 0 || file?.error)
    .map((section) => new Details(section));
  const rows = report.files.map(tableRow);
  const top = `${overviewOf(report)}\n\n${riskLineOf(release, codeSpan)}\n\n`;
  for (const section of sections) section.fit(Infinity);
  const whole = [top, TABLE_HEAD, ...rows, ...sections.map(({ text }) => text)].join('');
  if (utf8Length(whole) <= bytes) return whole;

  let room = bytes - NOTE_BYTES;
  const take = (parts: string[]): string[] => {
    const shown = linesWithin(parts, room);
    room -= utf8Length(shown.join(''));
    return shown;
  };
  const head = take([`${overviewOf(report)}\n\n`, `${riskLineOf(release, codeSpan)}\n\n`]);
  const summary = take([listsWithin(noteListsOf(release), room, room / 3)]);
  const table = take(rows.map((row, index) => (index === 0 ? TABLE_HEAD + row : row)));
  // The short ones go first, so that what they leave is shared by the long ones.
  sections
    .toSorted((a, b) => a.bytes - b.bytes)
    .forEach((section, index) => {
      room -= section.fit(Math.max(room / (sections.length - index), Math.min(room, 1000)));
    });

  const omissions = [
    `${plural(sum(sections.map(({ leftOut }) => leftOut)), 'line')} of changes`,
    ...(table.length < rows.length
      ? [`${plural(rows.length - table.length, 'file')} of the table`]
      : []),
  ];
  const note = `\nLeft out to stay under ${bytes} bytes: ${omissions.join(', and ')}. Run \`prttl-diff\` to see all.\n`;
  return [...head, ...summary, ...table, ...sections.map(({ text }) => text), note].join('');
}

export function summaryAsMarkdown({ files, review: { release } }: Report, bytes: number): string {
  if (files.length === 0) return UNCHANGED;
  const [risk = ''] = linesWithin([`${riskLineOf(release, codeSpan)}\n\n`], bytes);
  const lists = listsWithin(noteListsOf(release), bytes - utf8Length(risk));
  const doubts = doubtfulIn(files).map(
    (file) => `- ${codeSpan(titleOf(file))}: ${remarkIn(file)!}\n`,
  );
  return risk + lists + linesWithin(doubts, bytes - utf8Length(risk + lists)).join('');
}

/**
 * Every list gets its heading and its count. Removals then take the room that they need, and the
 * other lists share what is left, up to `forOthers`.
 */
function listsWithin(lists: readonly NoteList[], bytes: number, forOthers = bytes): string {
  const headings = linesWithin(
    lists.map(({ heading, items }) => `- **${heading}** (${items.length}): …\n\n`),
    bytes,
  );
  let room = bytes - utf8Length(headings.join(''));
  const lines = headings.map((line, index) => {
    const { heading, items } = lists[index]!;
    const spans = items.map((item) => `${codeSpan(item)}, `);
    const isRemoval = heading.startsWith('Removed');
    if (!isRemoval) room = Math.min(room, forOthers);
    const isWhole =
      !isRemoval &&
      utf8Length(
        lists
          .slice(index)
          .flatMap((each) => each.items.map(codeSpan))
          .join(', '),
      ) +
        2 <=
        room;
    const shown = linesWithin(
      spans,
      isRemoval || isWhole ? room : room / (headings.length - index),
    ).join('');
    room -= utf8Length(shown);
    const isCut = shown.length < spans.join('').length;
    return `${line.slice(0, -3)}${isCut ? `${shown}…` : shown.slice(0, -2)}\n`;
  });
  return lines.length > 0 ? `${lines.join('')}\n` : '';
}

/** A caveat quotes the file. */
function remarkIn(file: FileDiff): string | undefined {
  return file.caveat === undefined ? remarkOn(file) : codeSpan(file.caveat);
}

function tableRow(file: FileDiff): string {
  const triples = file.diff?.verdict === 'same' ? undefined : file.diff?.summary.triples;
  const facts = [triples && `+${triples.added} −${triples.removed}`, remarkIn(file)];
  return `| ${codeSpan(titleOf(file))} | ${facts.filter(Boolean).join(', ')} |\n`;
}

/** The folded changes of one section. */
class Details {
  text = '';
  leftOut = 0;
  readonly bytes: number;
  private readonly lines: string[];
  private readonly removalsFirst: string[];

  constructor(private readonly section: ReportSection) {
    const { file, blocks } = section;
    // A line starts with its sign, so none can close the fence.
    const lineOf = (row: Row): string =>
      `${inert(shortened(`${DIFF_SIGNS[row.sign]} ${'    '.repeat(row.depth)}${textOfRow(row)}`) + (row.at ? `  (${placeOf(row.at, file)})` : ''))}\n`;
    const error = file?.error ? [`${inert(shortened(`! ${file.error}`))}\n`] : [];
    const all = blocks.map(({ rows }) => ({ rank: removalRank(rows), lines: rows.map(lineOf) }));
    this.lines = [...error, ...all.flatMap(({ lines }) => lines)];
    this.removalsFirst = [
      ...error,
      ...all.sort((a, b) => a.rank - b.rank).flatMap(({ lines }) => lines),
    ];
    this.bytes = utf8Length(this.lines.join(''));
  }

  /** Takes as many lines as some bytes hold, and says how many bytes that was. */
  fit(room: number): number {
    const { file } = this.section;
    const title = inert(file ? titleOf(file) : ACROSS_FILES).replace(
      /[^\p{L}\p{N} ./→-]/gu,
      (each) => `&#${each.codePointAt(0)!};`,
    );
    const start = `\n<details><summary><code>${title}</code></summary>\n\n\`\`\`diff\n`;
    const end = '```\n\n</details>\n';
    const left = room - utf8Length(start + end);
    const shown = this.bytes <= left ? this.lines : linesWithin(this.removalsFirst, left);
    this.leftOut = this.lines.length - shown.length;
    this.text = shown.length > 0 ? start + shown.join('') + end : '';
    return utf8Length(this.text);
  }
}

/** A removed subject goes first, and then one that has lost a value. */
function removalRank(rows: readonly Row[]): number {
  if (rows[0]!.sign === '-') return 0;
  return rows.some(({ sign, depth }) => sign === '-' && depth === 1) ? 1 : 2;
}

function shortened(line: string): string {
  const text = clipped(line, MAX_LINE);
  return text === line ? line : `${text} (${line.length - text.length + 1} characters left out)`;
}

/** One line of code that can stand in a table. */
export function codeSpan(text: string): string {
  return `\`${inert(text).replace(/[`|]/g, numericEscape)}\``;
}

/** The first lines, as many as some bytes hold. */
export function linesWithin(lines: readonly string[], bytes: number): string[] {
  let left = bytes;
  const end = lines.findIndex((line) => (left -= utf8Length(line)) < 0);
  return lines.slice(0, end < 0 ? undefined : end);
}
