/**
 * Where a comment stands, relative to the triple that carries it. "After" is the end of the line.
 * Directives and graph blocks use the places of a subject.
 */
export type Place =
  | 'above-subject'
  | 'after-subject' // also after an opening bracket
  | 'before-close'
  | 'after-close'
  | 'below'
  | 'above-predicate'
  | 'above-group' // above a predicate that was written with several objects
  | 'after-predicate'
  | 'above-object'
  | 'after-object'
  | 'after-dot' // after a dot that shares the line of the last object
  | 'opening-empty' // after the opening bracket of an object `[ ]` or `( )`
  | 'inside-empty';

const SUBJECT_PLACES = new Set<Place>([
  'above-subject',
  'after-subject',
  'before-close',
  'after-close',
  'below',
]);

export function isAboutSubject({ place }: Comment): boolean {
  return SUBJECT_PLACES.has(place);
}

const TRAILING_PLACES = new Set<Place>([
  'after-subject',
  'after-close',
  'after-predicate',
  'after-object',
  'after-dot',
  'opening-empty',
]);

/** Whether a comment stands at the end of a line, and not on a line of its own. */
export function isTrailing({ place }: Comment): boolean {
  return TRAILING_PLACES.has(place);
}

export function isAtPredicate({ place }: Comment): boolean {
  return place === 'above-predicate' || place === 'above-group' || place === 'after-predicate';
}

export interface Comment {
  /** From the `#` on, less trailing white space. A continued comment has several lines. */
  readonly text: string;
  place: Place;
  /** Set at a predicate that is written again for other objects, which the comment is not about. */
  isForObject?: boolean;
  /** Comments that end up in one place are printed in this order. */
  readonly position: number;
}

export interface Commented {
  comments: Comment[] | undefined;
}

/** Comments that belong to no element, line by line; an empty string is a blank line. */
export type Prose = string[];

export function addComment(holder: Commented, comment: Comment): void {
  (holder.comments ??= []).push(comment);
}
