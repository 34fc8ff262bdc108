// The traits of a text: each choice that its author made in layout and spelling.
// A trait is a name, and then ever finer circumstances. `['closer', 'node', 'no', 'many']` is the
// lead of the "]" after several triples with no last semicolon. Where a text has no example of it,
// `['closer', 'node', 'no']` is asked, and so on. Both the observer and the writer use this table.
import { stemOf } from '../../model/iri.js';
import type { Iri, Literal } from '../../model/terms.js';
import type { WrittenValue } from '../../parse/spans/written.js';

export type Trait = readonly string[];

/** What the traits of a statement or a node depend on. */
export interface BlockShape {
  readonly kind: 'statement' | 'node';
  /** `one` is a single triple whose object is a term. */
  readonly size: 'one' | 'many';
  readonly role: Role;
}

/** Where a term or a node stands: the id of its predicate, or else one of two words. */
export type Role = 'subject' | 'verb' | `${number}`;

export interface GroupShape {
  readonly size: 'one' | 'many';
  readonly role: Role;
  /** Whether the predicate starts its line. */
  readonly startsLine: boolean;
}

export type ValueKind = WrittenValue['kind'];

export function roleOf({ id }: Iri): Role {
  return `${id}`;
}

export function sizeOf(count: number): 'one' | 'many' {
  return count === 1 ? 'one' : 'many';
}

export const TRAITS = {
  firstVerb: ({ kind, size, role }: BlockShape) => [`first verb of a ${kind}`, size, role],
  nextVerb: ({ kind, role }: BlockShape, firstStartsLine: boolean) => [
    `next verb of a ${kind}`,
    String(firstStartsLine),
    role,
  ],
  semicolon: (objects: 'one' | 'many') => ['semicolon', objects],
  /** `yes` or `no`. */
  lastSemicolon: ({ kind, size, role }: BlockShape) => [`last semicolon of a ${kind}`, size, role],
  closer: ({ kind, size, role }: BlockShape, afterSemicolon: boolean) => [
    `end of a ${kind}`,
    String(afterSemicolon),
    size,
    role,
  ],
  firstObject: ({ size, role, startsLine }: GroupShape, kind: ValueKind) => [
    `first of ${size} objects`,
    kind,
    String(startsLine),
    role,
  ],
  comma: (kind: ValueKind) => ['comma', kind],
  nextObject: ({ role, startsLine }: GroupShape, kind: ValueKind) => [
    'next object',
    kind,
    String(startsLine),
    role,
  ],
  firstItem: (kind: ValueKind, size: string, role: Role) => ['first item', kind, size, role],
  nextItem: (kind: ValueKind, role: Role) => ['next item', kind, role],
  listCloser: (kind: ValueKind, size: string, role: Role) => ['end of a list', kind, size, role],
  /** `yes` if a predicate is written again for each object. */
  repeatsVerb: (role: Role) => ['repeats verb', role],
  /** `yes` if the terms of one predicate are in alphabetical order. */
  sortsObjects: (role: Role) => ['sorts objects', role],
  /** `yes` if one type of a subject is written before another. */
  typeBefore: (a: Iri, b: Iri) => [`type ${a.id} before ${b.id}`],
  /** `yes` if a subject is written again for each triple. */
  repeatsSubject: () => ['repeats subject'],
  /** `yes` for `[] p o .`, and `no` for `[ p o ] .` */
  bareRoot: () => ['bare root'],
  /** `yes` for `a`, and `no` for `rdf:type`. */
  shortType: () => ['short type'],
  /** The text of an empty list. */
  nil: () => ['nil'],
  /** `<` for a full IRI, `.` for a relative one, or a prefix with its colon. */
  iri: ({ value }: Iri, role: Role) => [`iri in ${stemOf(value)}`, role],
  /** `yes` if IRIs are written relative to the base. */
  relative: (role: Role) => ['relative', role],
  /** `yes` for `^^xsd:string`. */
  stringType: (role: Role) => ['string type', role],
  /** `yes` for `1`, and `no` for `"1"^^xsd:integer`. */
  bareNumber: (role: Role) => ['bare number', role],
  /** One or three quotes of either kind. */
  quotes: ({ value }: Literal, role: Role) => [
    value.includes('\n') ? 'quotes of lines' : value.includes('"') ? 'quotes of quotes' : 'quotes',
    role,
  ],
} satisfies Record<string, (...circumstances: never[]) => Trait>;

export function yesOrNo(answer: boolean): string {
  return answer ? 'yes' : 'no';
}
