// Sets aside what two versions have in common, so that a comparison costs what has changed.
// A description is a subject with all the blank nodes that nest in it. Hashes propose which nodes
// are the same, and the triples decide. What a shared blank node ties to other descriptions is
// never set aside.
import { groupBy } from '../base/collections.js';
import { mix } from '../base/hash.js';
import { zip, type Pair } from '../base/pair.js';
import { graphBlocksOf, type Document } from '../model/document.js';
import {
  hashTerm,
  isSameTerm,
  RDF_FIRST,
  type Blank,
  type Resource,
  type Term,
} from '../model/terms.js';
import { TripleSet, type Triple } from '../model/triple-set.js';
import { IndexedDocument } from './indexed-document.js';
import type { Alignment } from './match/alignment.js';

/** Returns both versions less their equal descriptions, whose blank nodes are added to `alignment`. */
export function withoutUnchanged(
  before: IndexedDocument,
  after: IndexedDocument,
  alignment?: Alignment,
): Pair<IndexedDocument> {
  if (hasOtherTies(before.document) || hasOtherTies(after.document)) return [before, after];
  const [old, fresh] = [new Descriptions(before.document), new Descriptions(after.document)];
  const setAside = (tops: Pair<Resource>): void => {
    const pairs = equalParts(tops, old, fresh);
    for (const [a, b] of pairs ?? []) {
      old.isSetAside[a.id] = fresh.isSetAside[b.id] = 1;
      if (a.kind !== 'blank' || !alignment) continue;
      alignment.nodes.set(b as Blank, a);
      if (old.isListCell[a.id]) alignment.lists.set(b as Blank, a);
    }
  };
  old.named.forEach((subject) => setAside([subject, subject]));
  const twins = groupBy(fresh.roots, ({ id }) => fresh.hashes[id]);
  for (const [hash, roots] of groupBy(old.roots, ({ id }) => old.hashes[id])) {
    // If one of two equal nodes is gone, nobody can tell which.
    if (twins.get(hash)?.length === roots.length) zip([roots, twins.get(hash)!]).forEach(setAside);
  }
  return [
    new IndexedDocument(old.rest(), before.keys),
    new IndexedDocument(fresh.rest(), after.keys),
  ];
}

/** Pairs the subjects and nodes of two descriptions. Undefined unless they have the same triples. */
function equalParts(
  tops: Pair<Resource>,
  old: Descriptions,
  fresh: Descriptions,
): Pair<Resource>[] | undefined {
  if (old.isTied[tops[0].id] || fresh.isTied[tops[1].id]) return undefined;
  const pairs = [tops];
  for (const [a, b] of pairs) {
    if (old.sizes[a.id] !== fresh.sizes[b.id]) return undefined;
    if (old.hasSameValuesInOrder(a, fresh, b)) continue;
    const isKept = ({ predicate, section }: Triple, object: Term): boolean =>
      fresh.document.triples.find(b, predicate, object, section.graph) !== undefined;
    const triples = old.triplesOf(a);
    if (!triples.every((each) => isLink(each) || isKept(each, each.object))) return undefined;
    if (!triples.some(isLink)) continue;
    const links = [old.linksOf(a), fresh.linksOf(b)] as const;
    if (links[0].length !== links[1].length) return undefined;
    for (const [link, { object }] of zip(links)) {
      if (!isKept(link, object)) return undefined;
      pairs.push([link.object as Blank, object as Blank]);
    }
  }
  return pairs;
}

/** Triple terms, and blank nodes that name graphs, tie descriptions in ways that are not followed here. */
function hasOtherTies(document: Document): boolean {
  return (
    document.terms.hasTripleTerms ||
    graphBlocksOf(document).some(({ name }) => name.kind === 'blank')
  );
}

function isLink({ object }: Triple): boolean {
  return object.kind === 'blank';
}

/** The triples of one version by their subject. The arrays are indexed by the ids of terms. */
class Descriptions {
  readonly named: Resource[] = [];
  /** The blank subjects that nothing refers to. */
  readonly roots: Resource[];
  readonly sizes: Int32Array;
  readonly hashes: Int32Array;
  readonly isTied: Uint8Array;
  readonly isListCell: Uint8Array;
  readonly isSetAside: Uint8Array;
  /** The triples of a subject form a chain. A link is the index of a triple plus one. */
  private readonly first: Int32Array;
  private readonly next: Int32Array;

  constructor(readonly document: Document) {
    const { count } = document.terms;
    const { all } = document.triples;
    [this.sizes, this.hashes, this.first] = [
      new Int32Array(count),
      new Int32Array(count),
      new Int32Array(count),
    ];
    [this.isTied, this.isListCell, this.isSetAside] = [
      new Uint8Array(count),
      new Uint8Array(count),
      new Uint8Array(count),
    ];
    this.next = new Int32Array(all.length);
    const references = new Uint8Array(count);
    const blanks: Resource[] = [];
    all.forEach(({ subject, predicate, object }, index) => {
      if (this.sizes[subject.id]!++ === 0) {
        (subject.kind === 'iri' ? this.named : blanks).push(subject);
      }
      this.next[index] = this.first[subject.id]!;
      this.first[subject.id] = index + 1;
      if (predicate === RDF_FIRST) this.isListCell[subject.id] = 1;
      if (object.kind === 'blank' && references[object.id]!++ > 0) this.isTied[object.id] = 1;
    });
    this.roots = blanks.filter(({ id }) => references[id] === 0 && !this.isTied[id]);
    this.hashNodes(all.filter((triple) => isLink(triple) && triple.subject.kind === 'iri'));
  }

  triplesOf({ id }: Resource): Triple[] {
    const triples: Triple[] = [];
    for (let link = this.first[id]!; link !== 0; link = this.next[link - 1]!) {
      triples.push(this.document.triples.all[link - 1]!);
    }
    return triples;
  }

  /** A quick test that most subjects pass: both have the same triples in the same order, and no blank node. */
  hasSameValuesInOrder(subject: Resource, other: Descriptions, twin: Resource): boolean {
    let [link, otherLink] = [this.first[subject.id]!, other.first[twin.id]!];
    for (; link !== 0; link = this.next[link - 1]!, otherLink = other.next[otherLink - 1]!) {
      const a = this.document.triples.all[link - 1]!;
      const b = other.document.triples.all[otherLink - 1]!;
      if (a.predicate !== b.predicate || a.section.graph !== b.section.graph) return false;
      if (a.object.kind === 'blank' || !isSameTerm(a.object, b.object)) return false;
    }
    return true;
  }

  /** The triples that lead from a subject to blank nodes, in an order that equal subjects share. */
  linksOf(subject: Resource): Triple[] {
    return this.triplesOf(subject)
      .filter(isLink)
      .sort((a, b) => this.hashOf(a) - this.hashOf(b));
  }

  rest(): Document {
    const triples = new TripleSet();
    this.document.triples.all.forEach((triple) => {
      if (!this.isSetAside[triple.subject.id]) triples.include(triple);
    });
    return { ...this.document, triples };
  }

  /** Lists the nested nodes from the top down, and hashes them from the bottom up. */
  private hashNodes(links: Triple[]): void {
    const nodes = this.roots.slice();
    const enter = ({ object }: Triple): void => {
      if (object.kind === 'blank' && !this.isTied[object.id]) nodes.push(object);
    };
    const passTieUp = ({ subject, object }: Triple): void => {
      if (object.kind === 'blank' && this.isTied[object.id]) this.isTied[subject.id] = 1;
    };
    links.forEach(enter);
    for (const node of nodes) this.triplesOf(node).forEach(enter);
    for (const node of nodes.reverse()) {
      for (const triple of this.triplesOf(node)) {
        this.hashes[node.id]! += this.hashOf(triple);
        passTieUp(triple);
      }
    }
    links.forEach(passTieUp);
  }

  private hashOf({ predicate, object, section: { graph } }: Triple): number {
    const value = object.kind === 'blank' ? this.hashes[object.id]! : hashTerm(object);
    return mix(mix(mix(1, graph?.id ?? -1), predicate.id), value);
  }
}
