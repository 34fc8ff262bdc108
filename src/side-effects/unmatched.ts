// Finds the damage that the walk has left, as it could not tell which old value stood there.
import { addNew } from '../base/collections.js';
import { standsForSet } from '../model/known-predicates.js';
import type { Iri, Term } from '../model/terms.js';
import { isPlaceholder, takesList } from './owl.js';
import type { Save } from './save.js';
import {
  type Descriptions,
  isEmptyNode,
  isNested,
  nameOf,
  ROOT,
  valueIn,
  type Value,
} from './values.js';
import { type Position, positionIn, type Walk } from './walk.js';

/** Returns the placeholders that are still in use. */
export function noteUnmatchedDamage(walk: Walk, save: Save, descriptions: Descriptions): Set<Iri> {
  const placeholders = new Set<Iri>();
  if (!save.tools.includes('OWL API')) return placeholders;
  // An empty node that the old graph had, or that was paired with one, is no damage.
  const paired = new Set<Value>(walk.results.values());
  const isOwn = (value: Value): boolean =>
    paired.has(value) || (value.kind === 'node' && save.old.nodes.find(value.term) !== undefined);
  const seen = new Set<Value>();
  const visit = (value: Value, position: Position): void => {
    if (isPlaceholder(value)) {
      placeholders.add(value);
      if (!save.old.iris.has(value)) walk.note('placeholder', position, undefined, 'unmatched');
    } else if (isEmptyNode(value) && !isOwn(value) && hadLists(position.path.at(-1)!, save)) {
      walk.note('emptied value', position, undefined, 'unmatched');
    }
    if (!isNested(value) || !addNew(seen, value)) return;
    if (value.kind === 'list') for (const item of value.items) visit(item, position);
    else {
      for (const each of value.properties) {
        visit(each.value, positionIn(value, each.predicate, position));
      }
    }
  };
  for (const [subject, properties] of descriptions.get(undefined) ?? []) {
    for (const { predicate, value } of properties) {
      visit(value, { subject, path: [predicate], about: [] });
    }
  }
  // A loose node that no old value had shows that a person had edited that value before the save.
  const hasEmptied = walk.effects.some(
    ({ row }) => row === 'emptied value' || row === 'placeholder',
  );
  for (const { value } of (hasEmptied && descriptions.get(undefined)?.get(ROOT)) || []) {
    if (
      value.kind === 'node' &&
      !isOwn(value) &&
      !/^owl:/.test(nameOf(valueIn(value, 'rdf:type')))
    ) {
      const position = positionIn(value, value.properties[0]?.predicate ?? ROOT, {
        subject: ROOT,
        path: [ROOT],
        about: [],
      });
      walk.note('loose node', position, undefined, 'unmatched');
    }
  }
  return placeholders;
}

/** Tells whether a predicate takes a list that is no OWL: by SHACL's rules, or in the old graph. */
function hadLists(predicate: Iri, save: Save): boolean {
  const startsList = ([, object]: [unknown, Term]): boolean =>
    save.old.lists.startingAt(object) !== undefined;
  return (
    !takesList(predicate) &&
    (standsForSet(predicate) || save.pairsOf('old', predicate).some(startsList))
  );
}
