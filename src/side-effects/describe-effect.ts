// Puts side effects into words.
import { groupBy } from '../base/collections.js';
import { plural } from '../base/text/plural.js';
import { TermPrinter } from '../format/print/term-printer.js';
import { IriSpeller } from '../format/spell/iris.js';
import type { Document } from '../model/document.js';
import type { Iri } from '../model/terms.js';
import type { Effect } from './effect.js';
import { ROWS } from './table.js';
import { ROOT } from './values.js';

type Spell = (iri: Iri) => string;

export function spellerFor(document: Document): Spell {
  const printer = new TermPrinter(new IriSpeller(document), new Map(), false);
  return (iri) => printer.verb(iri);
}

/** Such as `ex:Shape sh:property [ sh:path ex:shift ] sh:in`. */
function placeOf({ subject, path, key, object }: Effect, spell: Spell): string {
  const steps = path.map((predicate) => (predicate === ROOT ? '' : spell(predicate)));
  if (key) steps.splice(key.index, 0, `[ ${spell(key.predicate)} ${spell(key.value)} ]`);
  const start = subject ? spell(subject) : key?.index === 1 ? '' : '[ … ]';
  return [start, ...steps, object && spell(object)].filter(Boolean).join(' ');
}

export function describeEffect(effect: Effect, spell: Spell): string {
  return `${placeOf(effect, spell)} ${ROWS[effect.row].did}`;
}

/** Tells whether an effect is damage with a place of its own. A loose node is only what other damage leaves. */
export function isDamage({ row }: Effect): boolean {
  return ROWS[row].class === 'damage' && row !== 'loose node';
}

/** Such as `2 declarations (skos:note, skos:related), 1 turned axiom (ex:Lion)`. It names up to `limit` subjects of a row. */
export function countsOf(effects: readonly Effect[], spell: Spell, limit: number): string {
  const nameOf = (effect: Effect): string | [] =>
    effect.subject ? spell(effect.subject) : isDamage(effect) ? placeOf(effect, spell) : [];
  const parts = [...groupBy(effects, ({ row }) => row)].map(([row, some]) => {
    const subjects = [...new Set(some.flatMap(nameOf))];
    const names = subjects.slice(0, limit).join(', ');
    const more = subjects.length > limit ? ` and ${subjects.length - limit} more` : '';
    return plural(some.length, row) + (names && ` (${names}${more})`);
  });
  return parts.join(', ');
}
