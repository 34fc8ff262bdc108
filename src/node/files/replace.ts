import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { Refusal } from '../problem.js';
import { withoutInterruption } from './interrupts.js';
import { fileHolds } from './read.js';
import { retrying } from './retry.js';
import { nameBeside } from './temporary.js';

const ANY_WRITE_BIT = 0o222;

/** Replaces a file that still holds `original`. At every moment, one whole text is on the disk. */
export async function replaceFile(
  path: string,
  original: Uint8Array,
  content: Uint8Array,
): Promise<void> {
  const stats = statSync(path);
  if (!stats.isFile()) {
    throw new Refusal('not a regular file; print its formatted text with --stdout');
  }
  const target = realpathSync.native(path);
  if (!isWritable(target, stats)) {
    throw new Refusal('the file is read-only, so it was not replaced');
  }

  // A rename would part a file from its other hard links, so such a file is written in place.
  const isLinked = stats.nlink > 1;
  const copy = nameBeside(target, isLinked ? 'saved' : 'tmp');
  await withoutInterruption(() => {
    try {
      fill(openSync(copy, 'wx', 0o600), content, stats);
      if (fileHolds(target, original)) {
        if (isLinked) overwrite(target, original, content);
        else retrying(() => renameSync(copy, target));
      } else if (!fileHolds(target, content)) {
        throw new Refusal('the file changed while it was being formatted, so it was not replaced');
      }
    } finally {
      rmSync(copy, { force: true });
    }
  });
}

function overwrite(path: string, original: Uint8Array, content: Uint8Array): void {
  const write = (bytes: Uint8Array): void => {
    writeFileSync(path, bytes, { flag: 'r+', flush: true });
    truncateSync(path, bytes.length);
  };
  try {
    write(content);
  } catch (error) {
    write(original);
    throw error;
  }
}

// The mode is checked too, as the superuser has access to everything.
function isWritable(path: string, { mode }: Stats): boolean {
  try {
    accessSync(path, constants.W_OK);
    return (mode & ANY_WRITE_BIT) !== 0;
  } catch {
    return false;
  }
}

function fill(descriptor: number, content: Uint8Array, { mode, uid, gid }: Stats): void {
  try {
    writeFileSync(descriptor, content);
    keepOwner(descriptor, uid, gid);
    fchmodSync(descriptor, mode);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function keepOwner(descriptor: number, uid: number, gid: number): void {
  try {
    fchownSync(descriptor, process.getuid?.() === 0 ? uid : -1, gid);
  } catch {
    // Not every user and file system can set an owner; the file then belongs to whoever wrote it.
  }
}
