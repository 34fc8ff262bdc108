import {
  closeSync,
  lstatSync,
  openSync,
  readFileSync,
  readlinkSync,
  readSync,
  statSync,
} from 'node:fs';
import { basename } from 'node:path';
import { checkSize, decode } from '../../parse/decode.js';
import { errorCode, Refusal } from '../problem.js';
import { shownPath } from './paths.js';

const PIECE_BYTES = 1 << 18;

/** Gives the text of a settings file that is not on the disk, if it is kept elsewhere. */
export type ReadAbsent = (path: string) => string | undefined;

export const readNothing: ReadAbsent = () => undefined;

/** The text of a settings file, or undefined if there is none. */
export function readOptional(path: string): string | undefined {
  return isSettingsFile(path) ? readText(path) : undefined;
}

/** For the settings of other tools, in which a stray byte in a comment must not stop a run. */
export function readLeniently(path: string): string | undefined {
  if (!isSettingsFile(path)) return undefined;
  try {
    return readText(path);
  } catch {
    return readFileSync(path, 'utf8');
  }
}

function isSettingsFile(path: string): boolean {
  try {
    const entry = lstatSync(path, { throwIfNoEntry: false });
    if (!entry?.isSymbolicLink()) return entry?.isFile() ?? false;
  } catch (error) {
    if (errorCode(error) === 'ENOTDIR') return false;
    throw error;
  }
  const target = statSync(path, { throwIfNoEntry: false });
  if (target || basename(path) === '.gitignore') return target?.isFile() ?? false;
  const message = `the link leads nowhere: found no "${readlinkSync(path)}"`;
  throw new Refusal(message, { path: shownPath(path) });
}

export function readText(path: string): string {
  return String(decode(readFileSync(path), () => undefined));
}

export function readInput(path: string): Buffer {
  const stats = statSync(path);
  checkSize(stats.size);
  return stats.isFile() ? readFileSync(path) : readUnsized(path);
}

/** A pipe or a device, which may never end. */
function readUnsized(path: string): Buffer {
  const pieces: Buffer[] = [];
  const piece = Buffer.allocUnsafe(PIECE_BYTES);
  const descriptor = openSync(path, 'r');
  try {
    for (let size = 0, length; (length = readSync(descriptor, piece)) > 0;) {
      checkSize((size += length));
      pieces.push(Buffer.from(piece.subarray(0, length)));
    }
    return Buffer.concat(pieces);
  } finally {
    closeSync(descriptor);
  }
}

/** Whether a file has exactly these bytes. It is read in pieces, so as to need no memory. */
export function fileHolds(path: string, bytes: Uint8Array): boolean {
  const piece = Buffer.allocUnsafe(Math.min(bytes.length + 1, PIECE_BYTES));
  const descriptor = openSync(path, 'r');
  try {
    let offset = 0;
    for (let length; (length = readSync(descriptor, piece)) > 0; offset += length) {
      if (!piece.subarray(0, length).equals(bytes.subarray(offset, offset + length))) return false;
    }
    return offset === bytes.length;
  } finally {
    closeSync(descriptor);
  }
}

export async function readStandardInput(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    checkSize((size += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
