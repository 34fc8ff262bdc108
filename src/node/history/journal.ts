// Keeps the texts that `--keep-text` has replaced, and remembers the texts that it is to leave alone.
// Both are files in the git directory, so they are never committed:
//   prttl/undo/NAME.TEXT    holds what the file NAME held before prttl wrote TEXT into it.
//   prttl/passed/TEXT.BLOB  is empty, and says that TEXT may follow the committed BLOB.
// NAME and TEXT are hashes. The blob ends a pass: once notes have been committed, a save that
// happens to give the passed text again has lost them.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Version } from './changes.js';

/** A run keeps all that it replaces. The next run that writes drops what is over these limits. */
const MAX_ENTRIES = 200;
const MAX_AGE_MS = 30 * 24 * 60 * 60 * 1000;

/** The entries of one file. */
export class Journal {
  private readonly directory: string;
  /** The blobs that were committed for the file, the oldest first. */
  readonly committed: Version[];
  private readonly name: string;

  constructor(file: { gitDirectory: string; name: string; versions: Version[] }) {
    this.directory = join(file.gitDirectory, 'prttl');
    this.name = hashOf(file.name);
    this.committed = file.versions.filter(({ place }) => place !== 'index');
  }

  hasPassed(text: Uint8Array, after: Version | undefined): boolean {
    return existsSync(this.passFor(text, after));
  }

  pass(text: Uint8Array): void {
    write(this.passFor(text, this.committed.at(-1)), new Uint8Array());
  }

  keep(replaced: Uint8Array, written: Uint8Array): void {
    write(this.copyFor(written), replaced);
    this.pass(written);
  }

  /** Where the text is kept that `written` has replaced, if prttl wrote that. */
  copyFor(written: Uint8Array): string {
    return join(this.directory, 'undo', `${this.name}.${hashOf(written)}`);
  }

  newestCopy(): string | undefined {
    const copies = join(this.directory, 'undo');
    return entriesOf(copies).find(({ path }) => path.startsWith(join(copies, this.name)))?.path;
  }

  private passFor(text: Uint8Array, after: Version | undefined): string {
    return join(this.directory, 'passed', `${hashOf(text)}.${after?.id ?? 'new'}`);
  }
}

export function pruneJournal(gitDirectory: string): void {
  for (const kind of ['undo', 'passed']) {
    entriesOf(join(gitDirectory, 'prttl', kind)).forEach(({ path, time }, index) => {
      if (index >= MAX_ENTRIES || Date.now() - time > MAX_AGE_MS) rmSync(path, { force: true });
    });
  }
}

function hashOf(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex').slice(0, 32);
}

function write(path: string, content: Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content, { mode: 0o600, flush: content.length > 0 });
}

/** The files of a directory, the newest first. */
function entriesOf(directory: string): { path: string; time: number }[] {
  return (existsSync(directory) ? readdirSync(directory) : [])
    .map((name) => join(directory, name))
    .map((path) => ({ path, time: statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0 }))
    .sort((a, b) => b.time - a.time);
}
