import { mix } from '../base/hash.js';
import type { Commented } from './comment.js';
import type { Section } from './sections.js';
import {
  hashTerm,
  type Iri,
  irisIn,
  isSameTerm,
  RDF_REIFIES,
  type Resource,
  type Term,
  type TripleTerm,
} from './terms.js';

export interface Triple extends Commented {
  readonly subject: Resource;
  readonly predicate: Iri;
  readonly object: Term;
  /** Where it was first written. The section knows the graph. */
  readonly section: Section;
}

export function irisOfTriple({ subject, predicate, object, section }: Triple): Iri[] {
  return [subject, predicate, object, section.graph].flatMap(irisIn);
}

/** Returns a map key that the triples of one subject in one graph share. */
export function subjectKey({ section, subject }: Triple): string {
  return `${section.graph?.id ?? ''} ${subject.id}`;
}

/** Returns a map key that the values of one predicate of one subject in one graph share. */
export function subjectPredicateKey(triple: Triple): string {
  return `${subjectKey(triple)} ${triple.predicate.id}`;
}

/** The most triples of one subject that a search walks through. */
const MAX_CHAIN = 48;
export const NOT_FOUND = -1;

export type TripleSink = Pick<TripleSet, 'add'>;

/**
 * The triples of a dataset, each once, in the order they were added. Those of one subject form a
 * chain: they lie close together in memory, so walking it is faster than hashing.
 */
export class TripleSet {
  readonly all: Triple[] = [];
  /** By the id of a subject, the end of its chain. A link is an index of `all` plus one. */
  private ends = new Int32Array(64);
  /** By the index of a triple, the link before it and then the id of its predicate. */
  private links = new Int32Array(64);
  /** The indexes of the triples that found their chain full, by a hash or the next free number. */
  private readonly overflow = new Map<number, number>();
  /** Where the triple that was last not found belongs, if its chain is full. */
  private freeKey: number | undefined;

  /** Adds a triple, or returns the one that is there already. */
  add(subject: Resource, predicate: Iri, object: Term, section: Section): Triple {
    const known = this.indexOf(subject, predicate, object, section.graph);
    if (known !== NOT_FOUND) return this.all[known]!;

    const triple: Triple = { subject, predicate, object, section, comments: undefined };
    this.append(triple);
    return triple;
  }

  /** Adds a triple of another set, and not a copy of it. */
  include(triple: Triple): void {
    if (!this.twinOf(triple)) this.append(triple);
  }

  find(subject: Resource, predicate: Iri, object: Term, graph?: Resource): Triple | undefined {
    const index = this.indexOf(subject, predicate, object, graph);
    return index === NOT_FOUND ? undefined : this.all[index];
  }

  /** The triple of this set that equals one of another. */
  twinOf({ subject, predicate, object, section }: Triple): Triple | undefined {
    return this.find(subject, predicate, object, section.graph);
  }

  indexOf(subject: Resource, predicate: Iri, object: Term, graph: Resource | undefined): number {
    const { all, links, ends } = this;
    let length = 0;
    for (let link = ends[subject.id] ?? 0; link !== 0; link = links[2 * link - 2]!, length++) {
      if (links[2 * link - 1] !== predicate.id) continue;
      // This is `isSameTerm`, spelled out, as it is the hottest loop of the parser.
      const triple = all[link - 1]!;
      const isSame =
        triple.object === object ||
        (object.kind === 'literal' &&
          triple.object.kind === 'literal' &&
          object.equals(triple.object));
      if (isSame && triple.section.graph === graph) return link - 1;
    }
    this.freeKey = undefined;
    if (length < MAX_CHAIN) return NOT_FOUND;

    let key = mix(mix(mix(mix(1, graph?.id ?? -1), subject.id), predicate.id), hashTerm(object));
    for (let index; (index = this.overflow.get(key)) !== undefined; key++) {
      const triple = all[index]!;
      const startsAlike = triple.subject === subject && triple.predicate === predicate;
      if (startsAlike && isSameTerm(triple.object, object) && triple.section.graph === graph) {
        return index;
      }
    }
    this.freeKey = key;
    return NOT_FOUND;
  }

  /** Adds the triple that was last not found. */
  private append(triple: Triple): void {
    const index = this.all.push(triple) - 1;
    if (this.freeKey !== undefined) {
      this.overflow.set(this.freeKey, index);
      return;
    }
    const { id } = triple.subject;
    if (id >= this.ends.length) this.ends = grown(this.ends, id);
    if (2 * index >= this.links.length) this.links = grown(this.links, 2 * index);
    this.links[2 * index] = this.ends[id]!;
    this.links[2 * index + 1] = triple.predicate.id;
    this.ends[id] = index + 1;
  }
}

function grown(array: Int32Array, index: number): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(index * 2);
  larger.set(array);
  return larger;
}

export type Reification = Triple & { readonly object: TripleTerm };

export function isReification(triple: Triple): triple is Reification {
  return triple.predicate === RDF_REIFIES && triple.object.kind === 'triple';
}
