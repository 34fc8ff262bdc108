// The traits of a text: each choice that its author made in layout and spelling.
// A trait is a name, and then ever finer circumstances. `['end of node', 'false', '', 'many']` is the
// lead of the "]" after several triples with no last semicolon. Where a text has no example of it,
// `['end of node', 'false', '']` is asked, and so on. Both the observer and the writer use this table.
import { stemOf } from '../../model/iri.js';
import type { Iri, Literal } from '../../model/terms.js';
import type { Role, Shape } from './shape.js';

export type Trait = readonly string[];

export const TRAITS = {
  /** The lead of the first item of a sequence. */
  first: ({ kind, size, first, startsLine, role }: Shape) => [
    kind === 'objects' ? `first of ${size} objects` : `first in ${kind}`,
    first,
    size,
    String(startsLine),
    role,
  ],
  /** The lead of a later item, which has some form. */
  next: ({ kind, startsLine, role }: Shape, form: string, firstStartsLine: boolean) => [
    `next in ${kind}`,
    kind === 'objects' || kind === 'list' ? form : '',
    String(kind === 'objects' ? startsLine : firstStartsLine),
    role,
  ],
  /** The lead of the separator after an item of some form. */
  separator: ({ kind }: Shape, form: string) => [kind === 'objects' ? 'comma' : 'semicolon', form],
  /** `yes` if the last item has a separator too. */
  lastSeparator: ({ kind, size, role }: Shape) => [`last separator in ${kind}`, size, role],
  closer: ({ kind, first, size, role }: Shape, afterSeparator: boolean) => [
    `end of ${kind}`,
    String(afterSeparator),
    first,
    size,
    role,
  ],
  /** `yes` if a predicate is written again for each object. */
  repeatsVerb: (role: Role) => ['repeats verb', role],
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
