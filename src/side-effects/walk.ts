// Walks an old description and the saved one together, and builds the saved one less its side effects.
// What no row explains is a person's edit, and stays as it is in the save.
import { getOrCreate, groupBy, sameItems } from '../base/collections.js';
import type { Iri } from '../model/terms.js';
import { isKeyPredicate } from '../model/vocabulary.js';
import type { Choice, Effect, NodeKey } from './effect.js';
import { isExpression, takesSet } from './owl.js';
import { pairValues } from './pair.js';
import type { Row, Scope } from './row.js';
import type { Save } from './save.js';
import { ROWS, type RowName } from './table.js';
import {
  isNested,
  isOpaque,
  type List,
  type Nested,
  type Node,
  type Property,
  ROOT,
  type Value,
} from './values.js';

/** Where the walk is. */
export interface Position {
  readonly subject: Iri;
  readonly path: readonly Iri[];
  readonly key?: NodeKey;
  readonly about: readonly Iri[];
}

/** The position of a property of a node. */
export function positionIn(node: Node, predicate: Iri, outer: Position): Position {
  const own = node.properties.find(
    (each) => isKeyPredicate(each.predicate.value) && each.value.kind === 'iri',
  );
  const key = own && {
    predicate: own.predicate,
    value: own.value as Iri,
    index: outer.path.length,
  };
  return { ...outer, path: [...outer.path, predicate], key: key ?? outer.key };
}

/** A property that only the old description has, and the row that says that the tool has dropped it. */
export interface Loss {
  readonly property: Property;
  readonly position: Position;
  readonly row: RowName | undefined;
  readonly isInDoubt: boolean;
}

export class Walk {
  readonly effects: Effect[] = [];
  /** What each nested value of either graph has become, so that a shared node stays one node. */
  readonly results = new Map<Value, Nested>();
  private readonly partners = new Map<Value, Map<Value, Nested>>();
  private readonly rows: [RowName, Row][];

  constructor(
    private readonly save: Save,
    private readonly chooses: Choice,
  ) {
    this.rows = (Object.entries(ROWS) as [RowName, Row][]).filter(([, { tools }]) =>
      tools.some((tool) => save.tools.includes(tool)),
    );
  }

  /** Returns the saved properties less their side effects. The caller decides on what is lost. */
  properties(
    [old, saved]: [readonly Property[], readonly Property[]],
    place: Pick<Scope, 'subject' | 'nodes'>,
    positionOf: (property: Property) => Position,
  ): { kept: Property[]; losses: Loss[] } {
    const [gone, came] = [this.lacking(old, saved), this.lacking(saved, old)];
    const scope = { ...place, save: this.save, gone, came };
    const undone = this.undo(scope, positionOf);
    const kept = saved.flatMap((property) => undone.get(property) ?? property);

    const unpaired = new Set(old);
    const olds = groupBy(old, ({ predicate }) => predicate);
    for (const [predicate, indexes] of groupBy(kept.keys(), (at) => kept[at]!.predicate)) {
      const others = olds.get(predicate) ?? [];
      const partners = this.pair(
        others.map(({ value }) => value),
        indexes.map((at) => kept[at]!.value),
        predicate,
      );
      for (const [index, at] of partners) {
        const [before, after] = [others[at]!, kept[indexes[index]!]!];
        unpaired.delete(before);
        kept[indexes[index]!] = {
          predicate,
          value: this.value(before.value, after.value, positionOf(before)),
        };
      }
    }
    const twins = new Set(unpaired.size > 0 ? kept.map((each) => this.keyOf(each)) : []);
    const losses = [...unpaired].map((property): Loss => {
      const position = positionOf(property);
      const isDuplicate = isExpression(property.value) && twins.has(this.keyOf(property));
      const verdicts = this.rows.map(([name, { drops }]) => ({
        name,
        verdict: name === 'dropped duplicate' ? isDuplicate : drops?.(property, scope),
      }));
      const found = isOpaque(property.value) ? undefined : verdicts.find(({ verdict }) => verdict);
      return { property, position, row: found?.name, isInDoubt: found?.verdict === 'doubt' };
    });
    return { kept, losses };
  }

  /** Returns the properties to bring back. */
  restored(losses: readonly Loss[]): Property[] {
    return losses.flatMap(({ property, position, row, isInDoubt }) => {
      if (row && isInDoubt) this.note(row, position, property.value, 'doubt');
      return row && !isInDoubt && this.takesBack(row, position, property.value) ? property : [];
    });
  }

  note(
    row: RowName,
    { subject, path, key }: Position,
    value?: Value,
    obstacle?: Effect['obstacle'],
  ): void {
    this.effects.push({
      row,
      subject: subject === ROOT ? undefined : subject,
      path,
      key,
      object: value?.kind === 'iri' ? value : undefined,
      obstacle,
    });
  }

  /** Notes an effect, if a tool in question has it and it is to be taken back. */
  private takesBack(row: RowName, position: Position, value?: Value): boolean {
    const isChosen = this.rows.some(([name]) => name === row) && this.chooses(row, position.about);
    if (isChosen) this.note(row, position, value);
    return isChosen;
  }

  /** By each property that the tool has written, what stood for it before. */
  private undo(
    scope: Scope & { came: Property[] },
    positionOf: (property: Property) => Position,
  ): Map<Property, readonly Property[]> {
    const undone = new Map<Property, readonly Property[]>();
    for (const [name, row] of scope.came.length > 0 ? this.rows : []) {
      if (!row.undo) continue;
      for (const property of scope.came) {
        const before = row.undo(property, scope);
        if (!before) continue;
        const position = positionOf(property);
        const isChosen = row.hasHalves
          ? this.chooses(name, position.about)
          : this.takesBack(name, position, property.value);
        if (isChosen) undone.set(property, before);
      }
      scope.came = scope.came.filter((property) => !undone.has(property));
    }
    return undone;
  }

  private value(old: Value, saved: Value, position: Position): Value {
    const predicate = position.path.at(-1)!;
    if (
      !isNested(old) &&
      this.keyOf({ predicate, value: old }) === this.keyOf({ predicate, value: saved })
    ) {
      return saved;
    }
    const row = this.rowThatChanges(old, saved, predicate);
    if (row) return this.takesBack(row, position) ? old : saved;
    if (!isNested(old) || old.kind !== saved.kind) return saved;
    const partners = getOrCreate(this.partners, saved, () => new Map());
    return getOrCreate(partners, old, () => this.nested(old, saved, position));
  }

  /** The OWL API gives an expression a node for each use, or one for an axiom and its annotation. */
  private nested(old: Nested, saved: Nested, position: Position): Nested {
    const [ofOld, ofSaved] = [this.results.get(old), this.results.get(saved)];
    const predicate = position.path.at(-1)!;
    const mayRewire = isExpression(old) || position.path.some(takesSet);
    if (ofSaved && !mayRewire) return ofSaved;
    let result =
      old.kind === 'list'
        ? this.list(old, saved as List, position)
        : this.node(old, saved as Node, position);
    const isAsOld = (value: Nested): boolean =>
      this.keyOf({ predicate, value }) === this.keyOf({ predicate, value: old });
    if (
      ofOld &&
      mayRewire &&
      [result, ofOld].every(isAsOld) &&
      this.takesBack('shared expression', position)
    ) {
      result = ofOld;
    } else if (ofSaved) {
      if (!this.takesBack('shared expression', position)) return ofSaved;
      result =
        result.kind === 'node' ? { ...result, term: (old as Node).term } : { ...result, cells: [] };
    }
    if (!ofOld) this.results.set(old, result);
    if (!ofSaved) this.results.set(saved, result);
    return result;
  }

  private node(old: Node, saved: Node, position: Position): Node {
    const { kept, losses } = this.properties(
      [old.properties, saved.properties],
      { subject: undefined, nodes: [old, saved] },
      ({ predicate }) => positionIn(saved, predicate, position),
    );
    return { ...saved, properties: [...kept, ...this.restored(losses)] };
  }

  private list(old: List, saved: List, position: Position): List {
    const predicate = position.path.at(-1)!;
    const partners = this.pair(old.items, saved.items, predicate);
    let items = saved.items.map((item, index) =>
      partners.has(index) ? this.value(old.items[partners.get(index)!]!, item, position) : item,
    );
    if (takesSet(predicate)) items = this.inOldOrder(old, items, partners, position);
    const isRetyped = old.cellType !== saved.cellType && !(old.cellType && saved.cellType);
    const cellType =
      isRetyped && this.takesBack('retyped list', position) ? old.cellType : saved.cellType;
    return { ...saved, items, cellType };
  }

  /** A new item of a set takes the place of one that is gone, or else goes last. */
  private inOldOrder(
    old: List,
    items: Value[],
    partners: Map<number, number>,
    position: Position,
  ): Value[] {
    const keyOf = (value: Value): string => this.keyOf({ predicate: position.path.at(-1)!, value });
    const keys = new Set(items.map(keyOf));
    const byOldIndex = new Map([...partners].map(([index, at]) => [at, items[index]!]));
    const gone = [...old.items.keys()].filter((at) => !byOldIndex.has(at));
    const duplicates = gone.filter((at) => keys.has(keyOf(old.items[at]!)));
    const fresh = items.filter((_, index) => !partners.has(index));
    const order = [...items.keys()].flatMap((index) => partners.get(index) ?? []);
    const keepsOrder = order.every((at, index) => at >= (order[index - 1] ?? 0));
    // The old order says nothing against the place of an item that was only added.
    if (keepsOrder && gone.length === 0) return items;

    const hasDuplicates = duplicates.length > 0 && this.takesBack('dropped duplicate', position);
    if (hasDuplicates) for (const at of duplicates) byOldIndex.set(at, old.items[at]!);
    const result = [...old.items.keys()]
      .flatMap((at) => byOldIndex.get(at) ?? fresh.shift() ?? [])
      .concat(fresh);
    if (hasDuplicates && keepsOrder) return result;
    return sameItems(result, items) || this.takesBack('sorted set', position) ? result : items;
  }

  private pair(
    old: readonly Value[],
    saved: readonly Value[],
    predicate: Iri,
  ): Map<number, number> {
    return pairValues(
      old,
      saved,
      predicate,
      this.save.keys,
      (a, b) => this.rowThatChanges(a, b, predicate) !== undefined,
    );
  }

  private rowThatChanges(old: Value, saved: Value, predicate: Iri): RowName | undefined {
    return this.rows.find(([, { changes }]) => changes?.(old, saved, predicate, this.save))?.[0];
  }

  /** The properties that have no equal among the others. */
  private lacking(properties: readonly Property[], others: readonly Property[]): Property[] {
    const keys = new Set(others.map((each) => this.keyOf(each)));
    return properties.filter((each) => !keys.has(this.keyOf(each)));
  }

  private keyOf(property: Property): string {
    return this.save.keys.ofProperty(property, 'exact');
  }
}
