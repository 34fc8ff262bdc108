import { getOrCreate, sameItems } from '../../base/collections.js';
import { hashBag, hashVariants } from '../../base/hash.js';
import { blanksOfTriple } from '../blank-nodes.js';
import { describeTriple, type NameBlank } from '../term-text.js';
import type { Blank } from '../terms.js';
import type { Triple } from '../triple-set.js';

/** With fewer blank nodes in a triple, each is hashed faster by itself. */
const MANY_NODES = 8;
const GAP = '\0';

/** The hashes of the nodes that occur once in each of these triples. */
interface Batch {
  readonly triples: readonly Triple[];
  readonly hashes: Map<Blank, string | undefined>;
}

/** Hashes the triples that a node occurs in, with a star for that node and a name for each other. */
export class Surroundings {
  private readonly batches = new Map<Triple, Batch>();
  private readonly variants = new Map<string, string[]>();

  constructor(private readonly name: NameBlank) {}

  hash(node: Blank, triples: readonly Triple[]): string {
    const name = (term: Blank): string => (term === node ? '*' : this.name(term));
    return (
      this.batchOf(triples)?.hashes.get(node) ??
      hashBag(triples.map((triple) => describeTriple(triple, name)))
    );
  }

  /** The nodes of deep triple terms all need the same long text, so they are hashed together. */
  private batchOf(triples: readonly Triple[]): Batch | undefined {
    const first = triples[0];
    if (first?.object.kind !== 'triple') return undefined;
    const batch = getOrCreate(this.batches, first, () => ({
      triples,
      hashes: this.hashAll(triples),
    }));
    return sameItems(batch.triples, triples) ? batch : undefined;
  }

  private hashAll(triples: readonly Triple[]): Batch['hashes'] {
    const hashes: Batch['hashes'] = new Map();
    const nodes = blanksOfTriple(triples[0]!);
    const isAlike = (triple: Triple): boolean => sameItems(blanksOfTriple(triple), nodes);
    if (nodes.length < MANY_NODES || !triples.every(isAlike)) return hashes;
    // The text of all nodes is the same only if no star can change the order of its lines.
    const sorted = sortByText(triples, this.name);
    const starred = sortByText(triples, () => '*');
    if (!sameItems(sorted, starred)) return hashes;
    const text = sorted.map((triple) => describeTriple(triple, () => GAP)).join('\n');
    const pieces = text.split(GAP);
    if (pieces.length !== nodes.length * triples.length + 1) return hashes;
    const names = nodes.map(this.name);
    // Triples that differ only in their labels have the same variants.
    const variants = getOrCreate(this.variants, text + names.join(GAP), () =>
      hashVariants(pieces, names),
    );
    variants.forEach((hash, index) => {
      hashes.set(nodes[index]!, hashes.has(nodes[index]!) ? undefined : hash);
    });
    return hashes;
  }
}

function sortByText(triples: readonly Triple[], name: NameBlank): Triple[] {
  return triples
    .map((triple) => ({ triple, text: describeTriple(triple, name) }))
    .sort((a, b) => (a.text < b.text ? -1 : Number(a.text > b.text)))
    .map(({ triple }) => triple);
}
