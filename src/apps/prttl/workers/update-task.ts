// The plain data that goes into the update of one file, and comes out of it.
import type { Warning } from '../../../base/errors.js';
import type { PastOfFile } from '../../../node/history/past.js';
import type { Author, Guess } from '../../../update/author/guess-author.js';
import type { RdfText } from './cross-check.js';

/** A task of the kind `read` only finds out whether the file is valid. */
export type UpdateTask = { readonly kind: 'read' } | KeepTextTask | UpdateFromTask;

/** If a tool saved the file, it gets its old text back, with the graph that it has now. */
export interface KeepTextTask {
  readonly kind: 'keep text';
  readonly past: PastOfFile;
  readonly savedBy: Author | undefined;
  /** For advice: the start of a command that compares the file with the same commit. */
  readonly command: string;
  /** Whether commits are looked at too, and not only the work tree. */
  readonly isCommitted: boolean;
}

/** The file keeps its text, and gets the graph of another. */
export interface UpdateFromTask {
  readonly kind: 'update from';
  readonly wanted: RdfText & { readonly path: string; readonly isByOwlApi?: boolean };
}

/** A warning of the library, or one of the command's own, which has no code. */
export type FileWarning = Omit<Warning, 'code'> & Partial<Pick<Warning, 'code'>>;

/** Who saved a file, and what it has lost by that. */
export interface Verdict extends Guess {
  readonly lost: string[];
  /** The name that the file had, if prttl has found that out by its triples. */
  readonly movedFrom: string | undefined;
}
