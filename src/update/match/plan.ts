// What becomes of each part of the statements that may have changed. An object that the plan does
// not name is removed.
import type { Iri, Resource } from '../../model/terms.js';
import type { Triple } from '../../model/triple-set.js';
import type {
  Annotation,
  List,
  ObjectItem,
  Predicate,
  Sequence,
  Statement,
} from '../../tree/syntax-tree.js';
import type { Images } from './images.js';

/** The statement that a part stands in, and its subject and graph in the wanted graph. */
export interface Context {
  readonly statement: Statement;
  readonly subject: Resource;
  readonly graph: Resource | undefined;
}

/** The predicates of one subject, in a statement or between brackets. */
export interface Block extends Context {
  readonly predicates: Sequence<Predicate>;
}

/** A list that stays. */
export interface KeptList extends Context {
  readonly list: List;
  /** Its items from now on: an old one, or else the `rdf:first` triple of a new one. */
  readonly entries: (ObjectItem | Triple)[];
}

export class Plan {
  /** The wanted triple that an object or an annotation states from now on. */
  readonly triples = new Map<ObjectItem | Annotation, Triple>();
  /** Of those objects, the ones that need another value for that. */
  readonly replaced = new Set<ObjectItem>();
  /** The predicates that stay under another verb. */
  readonly verbs = new Map<Predicate, Iri>();
  /** The wanted subject of each statement that may stay. */
  readonly subjects = new Map<Statement, Resource>();
  readonly blocks: Block[] = [];
  /** By their subject, the blocks that can take new triples of it. */
  readonly openBlocks = new Map<Resource, Block[]>();
  readonly lists: KeptList[] = [];
  /** The wanted triples that the text states already. */
  readonly stated = new Set<Triple>();

  constructor(readonly images: Images) {}

  blocksOf(subject: Resource, graph: Resource | undefined): Block[] {
    return this.openBlocks.get(subject)?.filter((block) => block.graph === graph) ?? [];
  }

  verbOf(predicate: Predicate): Iri {
    return this.verbs.get(predicate) ?? predicate.verb.term;
  }

  readonly stays = (object: ObjectItem): boolean => this.triples.has(object);
}

export function isNewEntry(entry: ObjectItem | Triple): entry is Triple {
  return 'predicate' in entry;
}
