import { getOrCreate, groupBy } from '../base/collections.js';
import type { Pair } from '../base/pair.js';
import { TermDescriber } from '../compare/describe-location.js';
import { IndexedDocument } from '../compare/indexed-document.js';
import { anonymously, describeProperty } from '../model/term-text.js';
import { type Blank, blanksIn } from '../model/terms.js';
import { subjectPredicateKey, type Triple } from '../model/triple-set.js';

/** Tells blank nodes apart that have one parent and one sketch, such as two shapes with one path. */
export class Siblings {
  private readonly families = new Map<string, Map<string, Blank[]>>();
  private readonly holders = new Map<Blank[], Map<string, Set<Blank>>>();

  constructor(
    private readonly versions: Pair<IndexedDocument>,
    private readonly names: TermDescriber,
  ) {}

  /** Returns the triples of a node that none of its look-alikes has: the unchanged ones, if any. */
  tellingTriples(term: Blank): Triple[] {
    const { node, reference } = this.names.stepTo(term);
    const alike = reference && this.familyOf(reference).get(node);
    if (!alike || alike.length < 2) return [];
    const holders = getOrCreate(this.holders, alike, () => this.holdersIn(alike));
    const own = this.groundTriplesOf(term).filter(
      (triple) => holders.get(describeProperty(triple, anonymously))?.size === 1,
    );
    const unchanged = own.filter((triple) => this.versions.every((each) => each.has(triple)));
    return unchanged.length > 0 ? unchanged : own;
  }

  /** Groups the blank values of a predicate, in both versions, by their sketch. */
  private familyOf(reference: Triple): Map<string, Blank[]> {
    return getOrCreate(this.families, subjectPredicateKey(reference), () => {
      const values = this.versions
        .flatMap((version) => version.triplesOfSubject(reference))
        .flatMap(({ predicate, object }) =>
          predicate === reference.predicate && object.kind === 'blank' ? object : [],
        );
      return groupBy(new Set(values), (each) => this.names.stepTo(each).node);
    });
  }

  private holdersIn(family: Blank[]): Map<string, Set<Blank>> {
    const holders = new Map<string, Set<Blank>>();
    for (const term of family) {
      for (const triple of this.groundTriplesOf(term)) {
        getOrCreate(holders, describeProperty(triple, anonymously), () => new Set()).add(term);
      }
    }
    return holders;
  }

  private groundTriplesOf(term: Blank): Triple[] {
    return this.versions
      .flatMap(({ nodes }) => nodes.find(term)?.outgoing ?? [])
      .filter(({ object }) => blanksIn(object).length === 0);
  }
}
