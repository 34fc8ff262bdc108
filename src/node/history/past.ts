// Reads the earlier texts of one file, for `keepText`. Git is asked for each only when it is needed.
import { isUtf8 } from 'node:buffer';
import { getOrCreate } from '../../base/collections.js';
import type { EarlierText } from '../../update/keep-text.js';
import { bestMatchOf, triplesIn } from '../../update/moved-file.js';
import { OWN_REPOSITORY } from '../files/git-files.js';
import { Blobs } from '../git-blobs.js';
import { commitsOf, versionsIn, type Version } from './changes.js';
import { Journal } from './journal.js';
import { Repository } from './repository.js';

/** Where the earlier texts of a file are. It is plain data, so any thread can read them. */
export interface PastOfFile {
  readonly root: string;
  readonly gitDirectory: string;
  readonly name: string;
  /** The commit that the file is compared with. */
  readonly start: string | undefined;
  /** The oldest first. */
  readonly versions: Version[];
  /** If that commit lacks the file, the versions of each file that it may have been moved from. */
  readonly gone: Version[][];
}

/** How many commits before the baseline are searched for a text that was no raw save. */
const PREHISTORY = 8;

/** Many new files may be compared with the same files that are gone. */
const triplesByBlob = new Map<string, Set<string>>();

export class Past {
  private readonly journal: Journal;
  private readonly blobs: Blobs;
  private readonly asCheckedOut: boolean;
  private versions: Version[];

  constructor(
    private readonly file: PastOfFile,
    private readonly current: Uint8Array,
  ) {
    const names = [...file.versions, ...file.gone.flat()].map(({ name }) => name);
    this.journal = new Journal(file);
    this.blobs = new Blobs(file.root, [...new Set(names)], OWN_REPOSITORY);
    // A checkout may have CR LF or another encoding, which git takes out again.
    this.asCheckedOut = current.includes(0x0d) || !isUtf8(current);
    this.versions = file.versions;
  }

  /** Whether prttl wrote a text, or the user let it pass, and no other has been committed since. */
  hasPassed(text: Uint8Array): boolean {
    const [before, last] = [-2, -1].map((index) => this.journal.committed.at(index));
    if (this.journal.hasPassed(text, last)) return true;
    return (
      before !== undefined && this.journal.hasPassed(text, before) && this.read(last!).equals(text)
    );
  }

  /** Looks for the file among those that are gone. Returns its old name if it is one of them. */
  followMove(): string | undefined {
    if (this.file.gone.length === 0) return undefined;
    const earlier = bestMatchOf(triplesIn(this.current), this.file.gone, (versions) =>
      getOrCreate(triplesByBlob, versions.at(-1)!.id, () => triplesIn(this.read(versions.at(-1)!))),
    );
    this.versions = [...(earlier ?? []), ...this.versions];
    return earlier?.at(-1)!.name;
  }

  /** A file is new if git has no text of it but, at most, the one that has just been staged. */
  isNew(): boolean {
    return this.versions.every(
      (each) =>
        each.place === 'index' &&
        each.name === this.file.name &&
        this.read(each).equals(this.current),
    );
  }

  *history(): Iterable<EarlierText> {
    yield* this.textsOf(this.versions);
  }

  *prehistory(): Iterable<EarlierText> {
    const { root, start } = this.file;
    const name = this.versions[0]?.name;
    if (start === undefined || name === undefined) return;
    const args = [`--max-count=${PREHISTORY}`, start, '--', `:(literal)${name}`];
    yield* this.textsOf(versionsIn(commitsOf(new Repository(root), args), name).versions);
  }

  private *textsOf(versions: Version[]): Iterable<EarlierText> {
    for (const [index, version] of versions.entries()) {
      const { id, place } = version;
      if (id === versions[index - 1]?.id && place === 'commit') continue;
      const bytes = this.read(version);
      const hasPassed = place === 'index' && this.hasPassed(bytes);
      yield { bytes, isAccepted: place === 'accepted commit' || hasPassed };
    }
  }

  private read({ id, name }: Version): Buffer {
    return this.blobs.read(id, name, this.asCheckedOut);
  }
}
