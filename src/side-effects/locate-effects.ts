// Finds where the side effects of a save stand in a text that has them.
import { addNew, getOrCreate, groupBy } from '../base/collections.js';
import type { Iri } from '../model/terms.js';
import { objectsIn } from '../tree/parts.js';
import type { ObjectItem, Statement, SyntaxTree } from '../tree/syntax-tree.js';
import type { Effect } from './effect.js';
import { isPlaceholder } from './owl.js';
import { ROWS } from './table.js';

/** Gives the offset of each changed value, or else that of its subject. What is gone whole has none. */
export function offsetsOf(effects: readonly Effect[], tree: SyntaxTree): Map<Effect, number> {
  const statements = groupBy(tree.statements, ({ term }) =>
    term.kind === 'iri' ? term : undefined,
  );
  const described = new Set(tree.document.triples.all.map(({ subject }) => subject));
  const objects = new Map<Iri | undefined, Map<Iri, ObjectItem[]>>();
  const taken = new Set<unknown>();
  const offsets = new Map<Effect, number>();
  for (const effect of effects) {
    const { row, subject, path, key } = effect;
    const own = statements.get(subject) ?? [];
    const candidates = getOrCreate(objects, subject, () => byPredicate(own)).get(path.at(-1)!);
    const found = candidates?.find((item) => {
      const { subject: node, object } = item.triple;
      const isLost = object.kind === 'blank' ? !described.has(object) : isPlaceholder(object);
      const hasKey =
        key?.index !== path.length - 1 ||
        tree.document.triples.find(node, key.predicate, key.value);
      const fits =
        row === 'emptied value' || row === 'placeholder'
          ? isLost
          : (ROWS[row].changes ?? row === 'loose node');
      return hasKey && fits && addNew(taken, item);
    });
    const offset = found?.start ?? (subject && own[0]?.start);
    if (offset !== undefined) offsets.set(effect, offset);
  }
  return offsets;
}

function byPredicate(statements: Statement[]): Map<Iri, ObjectItem[]> {
  return groupBy(
    statements.flatMap((each) => [...objectsIn(each)]),
    ({ triple }) => triple.predicate,
  );
}
