// What becomes of each part of the old text. An object that the plan does not name is removed.
import type { Iri, Resource } from '../../model/terms.js';
import type { Triple } from '../../model/triple-set.js';
import type {
  WrittenAnnotation,
  WrittenBlock,
  WrittenGroup,
  WrittenList,
  WrittenObject,
  WrittenStatement,
} from '../../parse/spans/written.js';
import type { Images } from './images.js';

/** Where a part of the old text stands, in the terms of the wanted graph. */
export interface Setting {
  readonly statement: WrittenStatement;
  readonly subject: Resource;
  readonly graph: Resource | undefined;
}

/** A block of the old text that can take new triples of its subject. */
export interface Home extends Setting {
  readonly block: WrittenBlock;
}

/** An item of a list that stays: the old item, or else the `rdf:first` triple of a new one. */
export type ListEntry = WrittenObject | Triple;

export class Plan {
  /** The wanted triple that each kept object or annotation states. */
  readonly kept = new Map<WrittenObject | WrittenAnnotation, Triple>();
  /** The wanted triple whose object takes the place of an old value. */
  readonly replaced = new Map<WrittenObject, Triple>();
  /** The groups that stay under another predicate. */
  readonly verbs = new Map<WrittenGroup, Iri>();
  /** The wanted subject of each statement that may stay. */
  readonly subjects = new Map<WrittenStatement, Resource>();
  readonly graphs = new Map<Resource, Resource>();
  readonly lists = new Map<WrittenList, ListEntry[]>();
  readonly homes = new Map<Resource, Home[]>();
  /** The statements that need an edit, or that go. */
  readonly touched = new Set<WrittenStatement>();
  /** The wanted triples that the kept text states. */
  readonly stated = new Set<Triple>();

  constructor(readonly images: Images) {}

  homesOf(subject: Resource, graph: Resource | undefined): Home[] {
    return this.homes.get(subject)?.filter((home) => home.graph === graph) ?? [];
  }

  tripleOf(object: WrittenObject): Triple | undefined {
    return this.kept.get(object) ?? this.replaced.get(object);
  }

  predicateOf(group: WrittenGroup): Iri {
    return this.verbs.get(group) ?? group.predicate;
  }
}
