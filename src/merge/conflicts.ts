import { least } from '../base/collections.js';
import { compareCodePoints } from '../base/comparators.js';
import type { TermDescriber } from '../compare/describe-location.js';
import type { Resource } from '../model/terms.js';
import type { Triple } from '../model/triple-set.js';

/** A place where the sides disagree. Terms are written as in the merged text. */
export interface Conflict {
  /** Both replaced a value, both added one, one deleted what the other edited, or both changed a comment. */
  reason: 'replaced' | 'added' | 'deleted' | 'comment';
  /** For a nested node, the way to it: `ex:Shape sh:property [ sh:path ex:age ]`. Undefined outside statements. */
  subject: string | undefined;
  predicate: string | undefined;
  graph: string | undefined;
  /** All of the above, in words. */
  message: string;
}

/** What a rule has found. */
export interface Finding {
  /** The triples that go between markers. */
  readonly triples: readonly Triple[];
  /** Where it is, if not at those. Any one of these would do. */
  readonly at?: readonly Triple[];
  /** Set if the triples only say which subject is meant. */
  readonly isAboutSubject?: boolean;
  /** What it is about, if that is no triple. */
  readonly about?: Resource | string;
}

export function describeConflict(
  finding: Finding,
  reason: Conflict['reason'],
  explanation: string,
  names: TermDescriber,
): Conflict {
  const { triples, at = triples, isAboutSubject, about } = finding;
  const describe = (triple?: Triple): Conflict => {
    const term = triple?.subject ?? about;
    const subject = typeof term === 'object' ? names.wayTo(term) : undefined;
    const predicate = triple && !isAboutSubject ? names.verbOf(triple) : undefined;
    const graph = triple?.section.graph && names.wayTo(triple.section.graph, 0);
    const start = subject ?? (typeof about === 'string' ? about : 'outside the statements');
    const place = [start, predicate, graph && `in graph ${graph}`].filter(Boolean).join(' ');
    return { reason, subject, predicate, graph, message: `${place}: ${explanation}` };
  };
  return about !== undefined || at.length === 0 ? describe() : least(at.map(describe), byMessage);
}

/** Each once, in an order that does not depend on which side is which. */
export function distinct<T extends { message: string }>(items: T[]): T[] {
  return [...new Map(items.map((each) => [each.message, each])).values()].sort(byMessage);
}

function byMessage(a: { message: string }, b: { message: string }): number {
  return compareCodePoints(a.message, b.message);
}
