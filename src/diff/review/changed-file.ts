import { getOrCreate } from '../../base/collections.js';
import type { Pair } from '../../base/pair.js';
import { compare, type Comparison } from '../../compare/compare.js';
import { IndexedDocument } from '../../compare/indexed-document.js';
import { substitutionForMoves } from '../../compare/namespace-moves.js';
import { POLICIES } from '../../compare/policy.js';
import { substituteInTerm, type Substitution } from '../../compare/substitute.js';
import type { Document } from '../../model/document.js';
import { isAbsolute } from '../../model/iri.js';
import { type Blank, type Iri, type Term, Terms } from '../../model/terms.js';
import type { Triple } from '../../model/triple-set.js';
import type { Compared } from '../build-diff.js';
import type { Entry } from './result.js';

/**
 * A file whose graph has changed. What has been told elsewhere, such as a rename, is done to its
 * earlier version, so that comparing the two again finds only the rest.
 */
export class ChangedFile {
  before: IndexedDocument;
  after: IndexedDocument;
  /** What is known of some subjects besides their changes, by their new IRI. */
  readonly fates = new Map<string, Fate>();
  /** The subjects that look renamed in this file alone, but not among all files. */
  readonly notRenamed: Iri[] = [];
  /** The subjects that gain a type which their uses implied already, each with that type. */
  readonly harmlessTypes: Pair<Iri>[] = [];
  private isRewritten = false;

  constructor(
    readonly path: string,
    readonly oldPath: string,
    readonly compared: Compared & { comparison: Comparison },
  ) {
    [this.before, this.after] = compared.versions;
    const { moves } = compared.comparison;
    if (moves.length > 0) {
      this.before = this.before.substituted(substitutionForMoves(moves, this.terms, []));
    }
  }

  get isNew(): boolean {
    return this.compared.versions[0].document.triples.all.length === 0;
  }

  get terms(): Terms {
    return this.before.document.terms;
  }

  rewrite(substitution: Substitution, side: 'before' | 'after' = 'before'): void {
    this[side] = this[side].substituted(substitution);
    this.isRewritten = true;
  }

  replaceAfter(version: IndexedDocument): void {
    this.isRewritten ||= version !== this.after;
    this.after = version;
  }

  /** Compares the versions as they are now. */
  rest(): Comparison | undefined {
    const { notRenamed } = this;
    if (!this.isRewritten && notRenamed.length === 0) return this.compared.comparison;
    return compare(this.before, this.after, { ...POLICIES.diff, notRenamed });
  }

  fateOf(iri: string): Fate {
    return getOrCreate(this.fates, iri, () => ({}));
  }
}

export type Fate = Pick<Entry, 'oldName' | 'oldFile' | 'references' | 'staleIn'>;

/** Returns the absolute IRIs that a version describes. A relative one means another thing in each file. */
export function namedSubjects(version: IndexedDocument): Iri[] {
  return [...version.subjects].filter(
    (each): each is Iri => each.kind === 'iri' && isAbsolute(each.value),
  );
}

/** Returns the IRIs that any of some files describes: in the earlier revision, and in the later. */
export function subjectsOfRevisions(files: readonly ChangedFile[]): Pair<Set<string>> {
  const irisIn = (side: 'before' | 'after'): Set<string> =>
    new Set(files.flatMap((file) => namedSubjects(file[side]).map(({ value }) => value)));
  return [irisIn('before'), irisIn('after')];
}

/** Returns what a version says of an IRI in its default graph. */
export function describedIn(version: IndexedDocument, iri: string): readonly Triple[] {
  const subject = version.document.terms.findIri(iri);
  return subject ? version.about(subject, undefined) : [];
}

/** Adds triples to the default graph of a document that has terms of its own. */
export function copyInto(target: Document, source: Terms, triples: Iterable<Triple>): void {
  const { terms } = target;
  const [iris, blanks] = [new Array<Iri | undefined>(source.count), new Map<Blank, Blank>()];
  const substitution: Substitution = {
    iri: ({ id, value }) => (iris[id] ??= terms.iri(value)),
    blank: (node) => getOrCreate(blanks, node, () => terms.blank()),
  };
  const of = <T extends Term>(term: T): T => substituteInTerm(term, substitution, terms);
  for (const { subject, predicate, object } of triples) {
    target.triples.add(of(subject), of(predicate), of(object), target.sections[0]!);
  }
}
