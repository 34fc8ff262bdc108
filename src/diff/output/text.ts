import { inert } from '../../base/text/sanitize.js';
import type { FileDiff } from '../result.js';
import { overviewOf, remarkOn, rowsOf, summaryLine, titleOf } from './rows.js';

export type Paint = (colour: 'bold' | 'red' | 'green' | 'yellow' | 'cyan', text: string) => string;

const COLOURS = { '+': 'green', '-': 'red', '~': 'yellow', '>': 'cyan' } as const;

/** A diff for a terminal. It is empty if no file has changed. */
export function asText(files: readonly FileDiff[], paint: Paint): string {
  const blocks = files.map((file) => linesOf(file, paint));
  if (files.length > 1) blocks.unshift([overviewOf(files)]);
  return blocks.map((lines) => `${lines.join('\n')}\n`).join('\n');
}

function linesOf(file: FileDiff, paint: Paint): string[] {
  const remark = remarkOn(file);
  const title = paint('bold', inert(titleOf(file))) + (remark ? `: ${remark}` : '');
  if (!file.diff || file.diff.verdict === 'same') return [title];
  const rows = rowsOf(file.diff).map(({ sign, depth, text }) => {
    const line = `${'    '.repeat(depth)}${paint(COLOURS[sign], inert(`${sign} ${text}`))}`;
    return depth === 0 ? paint('bold', line) : line;
  });
  return [title, summaryLine(file.diff.summary), '', ...rows];
}
