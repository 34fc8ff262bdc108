import { type Change, diffLines } from '../../../base/lines/line-diff.js';

const CONTEXT = 3;

/** A unified diff that `git apply` and `patch -p1` accept. */
export function createPatch(name: string, before: Buffer, after: Buffer): Buffer {
  // Latin-1 maps bytes to characters one to one, so the patch is exact in any encoding.
  const oldLines = splitLines(before.toString('latin1'));
  const newLines = splitLines(after.toString('latin1'));
  const pieces: string[] = [];
  const add = (sign: string, lines: string[], start: number, end: number): void => {
    if (start === end) return;
    pieces.push(sign, lines.slice(start, end).join(sign));
    if (!lines[end - 1]!.endsWith('\n')) pieces.push('\n\\ No newline at end of file\n');
  };

  for (const hunk of hunksOf(diffLines(oldLines, newLines))) {
    const first = hunk[0]!;
    const last = hunk.at(-1)!;
    const above = Math.min(CONTEXT, first.oldStart);
    const below = Math.min(CONTEXT, oldLines.length - last.oldEnd);
    const oldRange = range(first.oldStart - above, last.oldEnd + below);
    const newRange = range(first.newStart - above, last.newEnd + below);
    pieces.push(`@@ -${oldRange} +${newRange} @@\n`);

    let position = first.oldStart - above;
    for (const { oldStart, oldEnd, newStart, newEnd } of hunk) {
      add(' ', oldLines, position, oldStart);
      add('-', oldLines, oldStart, oldEnd);
      add('+', newLines, newStart, newEnd);
      position = oldEnd;
    }
    add(' ', oldLines, position, position + below);
  }
  const header = `--- ${headerName(`a/${name}`)}\n+++ ${headerName(`b/${name}`)}\n`;
  return Buffer.concat([Buffer.from(header), joinBytes(pieces)]);
}

// A patch may be longer than the longest string.
function joinBytes(pieces: string[]): Buffer {
  const bytes = Buffer.allocUnsafe(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) offset += bytes.write(piece, offset, 'latin1');
  return bytes;
}

function splitLines(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

function hunksOf(changes: Change[]): Change[][] {
  const hunks: Change[][] = [];
  for (const change of changes) {
    const hunk = hunks.at(-1);
    if (hunk && change.oldStart - hunk.at(-1)!.oldEnd <= 2 * CONTEXT) hunk.push(change);
    else hunks.push([change]);
  }
  return hunks;
}

function range(start: number, end: number): string {
  return `${start === end ? start : start + 1},${end - start}`;
}

// As git writes names: quoted like a C string, or ended by a tab if they hold a space.
function headerName(name: string): string {
  if (!/["\\\x00-\x1f\x7f]| $/.test(name)) return name.includes(' ') ? `${name}\t` : name;
  const octal = (character: string): string => character.charCodeAt(0).toString(8).padStart(3, '0');
  return `"${name.replace(/["\\]/g, '\\$&').replace(/[\x00-\x1f\x7f]/g, (each) => `\\${octal(each)}`)}"`;
}
