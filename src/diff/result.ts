// What a comparison comes to, as plain data. Terms are written as in Turtle.
import type { PrefixMap } from '../options/style.js';

export interface GraphDiff {
  /** `undecided`: no match of the blank nodes was found within the work limit, and one may exist. */
  verdict: 'same' | 'different' | 'undecided';
  commentsChanged: boolean;
  summary: DiffSummary;
  moves: MovedName[];
  subjects: SubjectDiff[];
  /** Every new triple, as an N-Quads statement. */
  added: string[];
  /** Every triple that is gone. Blank nodes have the labels of the old document, where it has any. */
  removed: string[];
}

/** The part of a `GraphDiff` that formats for people need beside the review. It costs far less. */
export interface DiffOutline extends Pick<GraphDiff, 'verdict' | 'commentsChanged'> {
  summary: Pick<DiffSummary, 'triples'>;
}

export interface DiffSummary {
  subjects: Record<SubjectDiff['status'], number>;
  triples: { added: number; removed: number };
}

export interface MovedName {
  kind: 'namespace' | 'base' | 'graph';
  from: string;
  to: string;
}

/** What a subject is called. */
export interface Title {
  /** A prefixed name, or a sketch of a blank node. */
  name: string;
  iri?: string;
  label?: string;
}

export interface SubjectDiff extends Title {
  status: 'added' | 'removed' | 'changed' | 'renamed';
  oldName?: string;
  graph?: string;
  changes: ValueChange[];
}

export interface ValueChange {
  kind: 'added' | 'removed' | 'replaced' | 'moved';
  /** The way from the subject to the value: `sh:property [ sh:path ex:title ] sh:maxCount`. */
  place: string;
  old?: string;
  new?: string;
}

/** One file of a run. It has a diff, or a remark and perhaps an error. */
export interface FileDiff {
  readonly path: string;
  readonly oldPath?: string;
  readonly status: 'added' | 'deleted' | 'renamed' | 'modified';
  readonly diff?: DiffOutline | GraphDiff;
  readonly error?: string;
  /** What to tell a reader of the file itself, such as which version is invalid, or which syntax is not read. */
  readonly remark?: string;
  /** Why its diff may not tell all, such as a part that gave no triple. */
  readonly caveat?: string;
}

export interface DisplayOptions {
  readonly language: string;
  readonly prefixes: PrefixMap;
}
