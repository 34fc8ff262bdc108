import { visible } from '../../base/text/sanitize.js';
import type { Problem } from '../problem.js';
import { stderr } from './terminal.js';

export type Severity = 'error' | 'warning';

/** How much of a long line is shown on each side of the caret. */
const EXCERPT_RADIUS = 100;
const DOUBLE_WIDTH =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60\u{1f300}-\u{1faff}\u{20000}-\u{3fffd}]/gu;

/** The lines that report a problem: `path:line:column: error: …`, the source line and a caret. */
export function describeProblem(severity: Severity, problem: Problem): string[] {
  const { column, sourceLine, message } = problem;
  const place = visible(placeOfProblem(problem));
  const label = stderr.paint(severity === 'error' ? 'red' : 'yellow', `${severity}:`);
  const heading = `${place}: ${label} ${visible(message)}`;
  return sourceLine === undefined ? [heading] : [heading, ...excerpt(sourceLine, column ?? 1)];
}

export function printError(problem: Problem): void {
  stderr.write(`${describeProblem('error', problem).join('\n')}\n`);
}

export function printWarning(problem: Problem): void {
  stderr.write(`${describeProblem('warning', problem).join('\n')}\n`);
}

/** The place and the message, for a reader other than the terminal. */
export function summaryOf(problem: Problem): string {
  return `${placeOfProblem(problem)}: ${problem.message}`;
}

function placeOfProblem({ path = 'prttl', line, column }: Problem): string {
  return [path, line, column].filter((part) => part !== undefined).join(':');
}

function excerpt(sourceLine: string, column: number): string[] {
  const offsetOf = (columns: number, from: number): number => {
    let offset = from;
    for (let left = columns; left > 0 && offset < sourceLine.length; left--) {
      offset += sourceLine.codePointAt(offset)! > 0xffff ? 2 : 1;
    }
    return offset;
  };
  const start = offsetOf(column - 1 - EXCERPT_RADIUS, 0);
  const caret = offsetOf(column - 1, 0);
  const end = offsetOf(EXCERPT_RADIUS, caret);
  const before = (start > 0 ? '…' : '') + visible(sourceLine.slice(start, caret));
  const after = visible(sourceLine.slice(caret, end)) + (end < sourceLine.length ? '…' : '');
  const zeroWidth = /[\p{Mn}\p{Me}\p{Cf}]/gu;
  const margin = before.replace(zeroWidth, '').replace(DOUBLE_WIDTH, '  ').replace(/[^\t]/gu, ' ');
  return [before + after, margin + stderr.paint('red', '^')];
}
