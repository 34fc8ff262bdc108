import type { TextDocument, TextEdit } from 'vscode-languageserver-textdocument';
import { diffLines } from '../../base/lines/line-diff.js';

/** Small edits that give a document another text, so that the cursor and folds stay. */
export function editsTo(formatted: string, document: TextDocument): TextEdit[] {
  const [before, after] = [document.getText().split(/(?<=\n)/), formatted.split(/(?<=\n)/)];
  const edits: TextEdit[] = [];
  let [offset, oldLine, newLine] = [0, 0, 0];
  const replace = (oldEnd: number, newEnd: number): void => {
    const [old, now] = [
      before.slice(oldLine, oldEnd).join(''),
      after.slice(newLine, newEnd).join(''),
    ];
    if (old !== now) {
      const [head, tail] = commonEnds(old, now);
      const range = {
        start: document.positionAt(offset + head),
        end: document.positionAt(offset + old.length - tail),
      };
      edits.push({ range, newText: now.slice(head, now.length - tail) });
    }
    [offset, oldLine, newLine] = [offset + old.length, oldEnd, newEnd];
  };

  // A line that only gets another margin or ending is still that line.
  const words = (lines: string[]): string[] =>
    lines.map((line) => line.trim().replace(/ ?[;,.]$/, ''));
  for (const { oldStart, oldEnd, newEnd } of diffLines(words(before), words(after))) {
    while (oldLine < oldStart) replace(oldLine + 1, newLine + 1);
    replace(oldEnd, newEnd);
  }
  while (oldLine < before.length) replace(oldLine + 1, newLine + 1);
  // Neovim adds an empty line unless a new last line break replaces the one that it implies.
  const last = edits.at(-1);
  if (last && !/[\r\n]$/.test(before.at(-1)!) && document.offsetAt(last.range.end) === offset) {
    last.range.end = { line: document.lineCount, character: 0 };
  }
  return edits;
}

/** How many units two texts share at their starts and ends. No position may split a character or a CR LF. */
function commonEnds(old: string, now: string): [head: number, tail: number] {
  const splits = (text: string, at: number): boolean =>
    /^(?:\r\n|[\uD800-\uDBFF].)$/s.test(text.substring(at - 1, at + 1));
  const most = Math.min(old.length, now.length);
  let [head, tail] = [0, 0];
  while (head < most && old[head] === now[head]) head++;
  if (splits(old, head) || splits(now, head)) head--;
  while (tail < most - head && old.at(-1 - tail) === now.at(-1 - tail)) tail++;
  if (splits(old, old.length - tail) || splits(now, now.length - tail)) tail--;
  return [head, tail];
}
