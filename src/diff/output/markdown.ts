// All that comes from a file stands in code, where Markdown means nothing and no mention is sent.

import { sum } from '../../base/collections.js';
import { clipped, plural } from '../../base/text/plural.js';
import { inert, numericEscape } from '../../base/text/sanitize.js';
import { utf8Length } from '../../base/text/utf8.js';
import type { FileDiff } from '../result.js';
import { overviewOf, remarkOn, rowsOf, titleOf } from './rows.js';

/** A comment on GitHub may have 65,536 characters. */
export const COMMENT_BYTES = 65_000;
/** The summary, and the note of what was left out, need this much. */
export const MIN_MARKDOWN_BYTES = 500;
const NOTE_BYTES = 200;
const MAX_LINE = 2000;
const DIFF_SIGNS = { '+': '+', '-': '-', '~': '!', '>': '!' };

const TABLE_HEAD = `| File | Added | Removed | Changed | Renamed | Triples |
| --- | --: | --: | --: | --: | --- |
`;

/** A table of the files, then the changes of each, folded; in at most so many bytes. */
export function asMarkdown(files: readonly FileDiff[], bytes: number): string {
  if (files.length === 0) return 'No graph has changed.\n';
  const summary = `${overviewOf(files)}\n\n`;
  let room = bytes - NOTE_BYTES - utf8Length(summary + TABLE_HEAD);
  const table = linesWithin(files.map(tableRow), room);
  room -= utf8Length(table.join(''));

  const sections = files.flatMap((file) =>
    file.diff?.verdict === 'same' ? [] : new Details(file),
  );
  // The short ones go first, so that what they leave is shared by the long ones.
  sections
    .toSorted((a, b) => a.bytes - b.bytes)
    .forEach((section, index) => {
      room -= section.fit(Math.max(room / (sections.length - index), Math.min(room, 1000)));
    });

  const rows = sum(sections.map(({ leftOut }) => leftOut));
  const omissions = [
    ...(rows > 0
      ? [
          `${plural(rows, 'line')} of changes in ${plural(sections.filter(({ leftOut }) => leftOut).length, 'file')}`,
        ]
      : []),
    ...(table.length < files.length
      ? [`${plural(files.length - table.length, 'file')} of the table`]
      : []),
  ];
  const note = `\nLeft out to stay under ${bytes} bytes: ${omissions.join(', and ')}. Run \`prttl-diff\` to see all.\n`;
  return [
    summary,
    TABLE_HEAD,
    ...table,
    ...sections.map(({ text }) => text),
    omissions.length > 0 ? note : '',
  ].join('');
}

function tableRow(file: FileDiff): string {
  const summary = file.diff?.verdict === 'same' ? undefined : file.diff?.summary;
  const subjects = summary ? Object.values(summary.subjects) : ['', '', '', ''];
  const triples = [
    summary && `+${summary.triples.added} −${summary.triples.removed}`,
    remarkOn(file),
  ];
  return `| ${[codeSpan(titleOf(file)), ...subjects, triples.filter(Boolean).join(', ')].join(' | ')} |\n`;
}

/** The folded changes of one file. */
class Details {
  text = '';
  leftOut = 0;
  readonly bytes: number;
  private readonly lines: string[];

  constructor(private readonly file: FileDiff) {
    const texts = file.diff
      ? rowsOf(file.diff).map(
          ({ sign, depth, text }) => `${DIFF_SIGNS[sign]} ${'    '.repeat(depth)}${text}`,
        )
      : [`! ${file.error!}`];
    // A line starts with its sign, so none can close the fence.
    this.lines = texts.map((text) => `${inert(shortened(text))}\n`);
    this.bytes = utf8Length(this.lines.join(''));
  }

  /** Takes as many lines as some bytes hold, and says how many bytes that was. */
  fit(room: number): number {
    const title = inert(titleOf(this.file)).replace(
      /[^\p{L}\p{N} ./→-]/gu,
      (each) => `&#${each.codePointAt(0)!};`,
    );
    const start = `\n<details><summary><code>${title}</code></summary>\n\n\`\`\`diff\n`;
    const end = '```\n\n</details>\n';
    const shown = linesWithin(this.lines, room - utf8Length(start + end));
    this.leftOut = this.lines.length - shown.length;
    if (shown.length > 0) this.text = start + shown.join('') + end;
    return utf8Length(this.text);
  }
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
