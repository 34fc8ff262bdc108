import { addTo, getOrCreate, groupBy } from '../../base/collections.js';
import { mergeLines, type MergedLines } from '../../base/lines/line-merge.js';
import {
  SIDES,
  three,
  VERSIONS,
  type Side,
  type Three,
  type VersionName,
} from '../../base/three-way.js';
import { isAboutSubject, isAtPredicate, type Comment, type Place } from '../../model/comment.js';
import { RDF_FIRST, type Iri } from '../../model/terms.js';
import { subjectKey, type Triple } from '../../model/triple-set.js';
import type { Branches } from '../align/three-way-changes.js';
import type { Resolutions } from '../resolutions.js';

/** Places that differ only by how the triples around them are spelled. */
const SAME_PLACE: Partial<Record<Place, Place>> = {
  'after-dot': 'after-object',
  'above-group': 'above-predicate',
};

interface Note {
  readonly comment: Comment;
  /** The common triple that it stands on. */
  readonly triple: Triple;
}

/** The comments at one place of one subject, predicate or object. */
interface Thread {
  readonly notes: Three<Note[]>;
  readonly merged: MergedLines<Note>;
  /** The triples that can carry them. */
  readonly scope: Triple[];
}

/** Merges the comments on triples. */
export class TripleCommentMerger {
  private readonly threads: Thread[];
  private readonly subjects = new Map<string, { all: Triple[]; byPredicate: Map<Iri, Triple[]> }>();
  private readonly singular = new Map<Triple[], boolean>();
  private readonly singles = new Map<Triple, Triple[]>();

  constructor(
    private readonly branches: Branches,
    private readonly resolutions: Resolutions,
  ) {
    const threads = new Map<Triple[], Map<Place, Three<Note[]>>>();
    for (const name of VERSIONS) {
      const notes = branches.versions[name].document.triples.all
        .filter(({ comments }) => comments)
        .flatMap((own) =>
          own.comments!.map((comment) => ({ comment, triple: branches.common(own) })),
        );
      for (const note of notes.sort((a, b) => a.comment.position - b.comment.position)) {
        const { place, isForObject } = note.comment;
        const byPlace = getOrCreate(threads, this.scopeOf(note), () => new Map());
        getOrCreate(byPlace, isForObject ? 'above-object' : (SAME_PLACE[place] ?? place), () =>
          three(() => []),
        )[name].push(note);
      }
    }
    this.threads = [...threads].flatMap(([scope, byPlace]) =>
      [...byPlace.values()].map((notes) => ({
        scope,
        notes,
        merged: mergeLines(notes, ({ comment }) => comment.text),
      })),
    );
  }

  /** For each place, the commented triples that are gone from a result, and not yet in dispute. */
  homeless(): { triples: Triple[]; side: Side }[] {
    return this.threads.flatMap((thread) => {
      const notes = SIDES.flatMap((side) =>
        this.standIn(thread, side) ? [] : this.notesFor(thread, side),
      );
      const triples = notes
        .map(({ triple }) => triple)
        .filter((triple) => !this.resolutions.isInConflict(triple));
      const side = SIDES.find((each) => thread.notes[each].includes(notes[0]!)) ?? 'ours';
      return triples.length > 0 ? { triples, side } : [];
    });
  }

  /** The places at which both sides changed a comment differently. */
  clashes(): { triple: Triple; comment: Comment; lines: Three<string[]> }[] {
    return this.threads
      .filter((thread) => thread.merged.conflict && !this.isContested(thread))
      .map(({ notes }) => ({
        ...notes.base[0]!,
        lines: three((name) => notes[name].map(({ comment }) => comment.text)),
      }));
  }

  /** The comments of each triple, if every conflict goes the way of one version. */
  for(winner: VersionName): Map<Triple, Comment[]> {
    const comments = new Map<Triple, Comment[]>();
    let position = 0;
    for (const thread of this.threads) {
      for (const { comment, triple } of this.notesFor(thread, winner)) {
        const carrier = this.resolutions.survives(triple, winner)
          ? triple
          : this.standIn(thread, winner);
        if (carrier) addTo(comments, carrier, { ...comment, position: position++ });
      }
    }
    return comments;
  }

  // What one side deleted comes back with its comments if the other side prevails.
  private notesFor(thread: Thread, winner: VersionName): Note[] {
    return this.isContested(thread) ? thread.notes[winner] : thread.merged[winner];
  }

  private isContested({ scope }: Thread): boolean {
    return (
      scope.some((triple) => this.resolutions.isInConflict(triple)) &&
      SIDES.some((side) => !scope.some((triple) => this.branches.versions[side].has(triple)))
    );
  }

  private standIn({ notes, scope }: Thread, winner: VersionName): Triple | undefined {
    const survives = (triple: Triple): boolean => this.resolutions.survives(triple, winner);
    return (
      [...notes.ours, ...notes.theirs].map(({ triple }) => triple).find(survives) ??
      scope.find(survives)
    );
  }

  /** The same array for all comments that are about the same thing. */
  private scopeOf({ comment, triple }: Note): Triple[] {
    const { versions, common } = this.branches;
    const ofSubject = getOrCreate(this.subjects, subjectKey(triple), () => {
      const all = [
        ...new Set(VERSIONS.flatMap((name) => versions[name].triplesOfSubject(triple)).map(common)),
      ];
      return { all, byPredicate: groupBy(all, ({ predicate }) => predicate) };
    });
    if (isAboutSubject(comment)) return ofSubject.all;
    const ofPredicate = ofSubject.byPredicate.get(triple.predicate)!;
    // A comment on the only value of a predicate stays when the value changes. A list has no such value.
    const isSingular = getOrCreate(
      this.singular,
      ofPredicate,
      () =>
        triple.predicate !== RDF_FIRST &&
        VERSIONS.every(
          (name) => ofPredicate.filter((each) => versions[name].has(each)).length <= 1,
        ),
    );
    const isForPredicate = isSingular || (isAtPredicate(comment) && !comment.isForObject);
    return isForPredicate ? ofPredicate : getOrCreate(this.singles, triple, () => [triple]);
  }
}
