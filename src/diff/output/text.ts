import { plural } from '../../base/text/plural.js';
import { inert } from '../../base/text/sanitize.js';
import type { Report } from '../review/review.js';
import { countsOf, doubtfulIn, overviewOf, remarkOn, titleOf } from './overview.js';
import { noteListsOf, riskLineOf } from './release-notes.js';
import { type Row, someOf, textOfRow } from './rows.js';
import { ACROSS_FILES, sectionsOf } from './sections.js';

export type Paint = (colour: 'bold' | 'red' | 'green' | 'yellow' | 'cyan', text: string) => string;

const COLOURS = { '+': 'green', '-': 'red', '~': 'yellow', '>': 'cyan', '=': 'cyan' } as const;
/** A longer list of the summary has one term on each line. */
const MAX_LINE = 100;
const MAX_TOLD = 5;

/** A report for a terminal. It is empty if no file has changed. */
export function asText(report: Report, paint: Paint): string {
  const isAlone = report.files.length === 1;
  const paragraphs = isAlone || report.files.length === 0 ? [] : [[overviewOf(report)]];
  const told: string[] = [];
  for (const { file, blocks } of sectionsOf(report)) {
    const remark = file && remarkOn(file);
    const title =
      paint('bold', inert(file ? titleOf(file) : ACROSS_FILES)) +
      (remark ? `: ${inert(remark)}` : '');
    const lines = blocks.flatMap(({ rows }) => rows).map((row) => lineOf(row, paint));
    if (lines.length > 0) {
      paragraphs.push([title, ...(isAlone ? [countsOf(report), ''] : []), ...lines]);
    } else if (remark) paragraphs.push([title]);
    else if (file) told.push(titleOf(file));
  }
  if (told.length > 0) {
    paragraphs.push([
      inert(`${plural(told.length, 'file')} changed only as told above: ${someOf(told, MAX_TOLD)}`),
    ]);
  }
  return paragraphs.map((lines) => `${lines.join('\n')}\n`).join('\n');
}

function lineOf(row: Row, paint: Paint): string {
  const { sign, depth } = row;
  const line = '    '.repeat(depth) + paint(COLOURS[sign], inert(`${sign} ${textOfRow(row)}`));
  return depth === 0 ? paint('bold', line) : line;
}

export function summaryAsText({ files, review: { release } }: Report, paint: Paint): string {
  if (files.length === 0) return '';
  const lists = noteListsOf(release).map(({ heading, items }) => {
    const isShort = items.join(', ').length <= MAX_LINE;
    const shown = items.map(inert);
    return (
      paint('bold', `${heading}:`) +
      (isShort ? ` ${shown.join(', ')}` : ['', ...shown].join('\n    '))
    );
  });
  const unread = doubtfulIn(files).map((file) => inert(`${titleOf(file)}: ${remarkOn(file)!}`));
  return `${[inert(riskLineOf(release)), '', ...lists, ...unread].join('\n').trimEnd()}\n`;
}
