// A change to many files as one story, in plain data. A `GraphDiff` is exact and about one file;
// a `Review` is for people, and follows terms from file to file.

import type { MovedName, SubjectDiff, Title, ValueChange } from '../result.js';

export interface Review extends ToldApart {
  /** How many entries have each status, before any were grouped. */
  counts: Record<Entry['status'], number>;
  moves: (MovedName & { files: string[] })[];
  massEdits: MassEdit[];
  /** The new files that are copies of others. What they repeat is not told. */
  copies: { file: string; original: string }[];
  /** The subjects, less the changes that a mass edit tells. */
  entries: Entry[];
  release: ReleaseSummary;
}

export type TermKind =
  'class' | 'property' | 'shape' | 'concept' | 'datatype' | 'individual' | 'ontology' | 'other';

/** Where something stands. A text in RDF/XML or JSON-LD has no such lines. */
export interface SourceLine {
  file: string;
  line: number;
  /** Set if that is a line of the old version. */
  isOldLine?: true;
}

/** What happened to one subject. */
export interface Entry extends Title, Partial<SourceLine> {
  status: SubjectDiff['status'] | 'moved';
  kind: TermKind;
  /** Several, if the same happened to it in each, as in twins of two syntaxes. */
  files: string[];
  graph?: string;
  oldName?: string;
  /** The file that it has moved from. */
  oldFile?: string;
  /** The references in other files that follow a rename. */
  references?: { file: string; count: number }[];
  /** The changed files that still have its old name. */
  staleIn?: string[];
  /** Set if a file added or removed it, and another changed file has it in both revisions. */
  isElsewhere?: true;
  /** Set if this change deprecates it. */
  replacedBy?: Title[];
  changes: Edit[];
}

export interface Edit extends ValueChange, Partial<SourceLine> {
  /** Whether it is only for people to read, or may change what programs find. */
  aspect: 'text' | 'logic';
}

/** One edit, made on many subjects. */
export interface MassEdit {
  /**
   * `same`: one change, word for word. `part`, `language` and `datatype`: that much of each value
   * went from `old` to `new`. `predicate`: each value went to another predicate.
   * `subjects`: they came, went or moved whole.
   */
  pattern: 'same' | 'part' | 'language' | 'datatype' | 'predicate' | 'subjects';
  kind: ValueChange['kind'];
  place: string;
  old?: string;
  new?: string;
  /** Each subject, with the changes that this stands for. */
  members: Entry[];
}

/** The changes of triples that are side effects of a tool, or might as well be. */
export interface ToldApart {
  /** Those that change no meaning. */
  equivalents: Equivalent[];
  /** Declarations of terms that were used already, and types that were traded for OWL's. */
  traded: Equivalent[];
  /** What a tool has destroyed. These changes are among the entries too. */
  damage: Equivalent[];
}

/** A change of triples that is told apart from the edits. */
export interface Equivalent {
  /** Such as "owl:unionOf reordered". */
  what: string;
  subject: string;
  file: string;
}

export interface ReleaseSummary {
  /** Whether users' data or queries could break. It is `unknown` only if nothing known could. */
  risk: 'breaking' | 'unknown' | 'none';
  reasons: string[];
  removed: ReleaseTerm[];
  deprecated: ReleaseTerm[];
  renamed: ReleaseTerm[];
  added: ReleaseTerm[];
  moved: ReleaseTerm[];
  logic: ReleaseTerm[];
  text: ReleaseTerm[];
}

export type ReleaseTerm = Pick<Entry, keyof Title | 'kind' | 'oldName' | 'replacedBy'>;

/** What one file adds to a review, before it is joined with the others. */
export interface FileStory extends ToldApart {
  readonly path: string;
  /** Set if it is a new copy of that file. */
  readonly original?: string;
  readonly moves: MovedName[];
  readonly entries: KeyedEntry[];
}

export interface KeyedEntry extends Entry {
  changes: KeyedEdit[];
}

/** An edit, with keys that no prefix or label affects, by which it is grouped with others. */
export interface KeyedEdit extends Edit {
  /** The place, less what names one blank node: `sh:property [ … ] sh:datatype`. */
  readonly generalPlace: string;
  readonly predicateKey: string;
  readonly valueKey: string;
  /** Set if the edit is of a value of the subject itself. */
  readonly isDirect: boolean;
  readonly pattern?: ValuePattern;
}

/** The one thing in which an old and a new value differ. */
export interface ValuePattern {
  readonly what: 'part' | 'language' | 'datatype';
  readonly old: string;
  readonly new: string;
}
