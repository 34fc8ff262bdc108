import { addNew, addTo, groupBy, pushAll } from '../base/collections.js';
import { SIDES, type VersionName, VERSIONS } from '../base/three-way.js';
import { blanksOfTriple } from '../model/blank-nodes.js';
import type { Blank, Term } from '../model/terms.js';
import { subjectKey, type Triple } from '../model/triple-set.js';
import type { Branches } from './align/three-way-changes.js';

/** Two changes that are made one. */
export interface Settlement {
  readonly at: Triple;
  readonly explanation: string;
  /** The triples whose value gives way to one that has both sides' edits. */
  readonly mergedValues?: readonly (readonly [Triple, Term])[];
  readonly redundant?: readonly Triple[];
}

/**
 * Records what the rules have decided: which triples conflict, are merged into one value, or are
 * redundant.
 */
export class Resolutions {
  /** The values that both sides' edits have been merged into. */
  readonly mergedValues = new Map<Triple, Term>();
  /** The added triples that the result has anyway, in other nodes. */
  readonly redundant = new Set<Triple>();
  private readonly inConflict = new Set<Triple>();
  private readonly removed: Set<Triple>;
  private readonly changesOfSubject: Map<string, Triple[]>;
  private readonly changesOfNode = new Map<Blank, Triple[]>();
  private readonly followed = new Set<object>();

  constructor(private readonly branches: Branches) {
    this.removed = new Set(SIDES.flatMap((side) => branches.changes[side].removed));
    this.changesOfSubject = groupBy(branches.changed, subjectKey);
    for (const triple of branches.changed) {
      for (const node of blanksOfTriple(triple)) addTo(this.changesOfNode, node, triple);
    }
  }

  settle({ mergedValues = [], redundant = [] }: Settlement): void {
    for (const [triple, value] of mergedValues) this.mergedValues.set(triple, value);
    for (const triple of redundant) this.redundant.add(triple);
  }

  isInConflict(triple: Triple): boolean {
    return this.inConflict.has(triple);
  }

  isSettled(triple: Triple): boolean {
    return this.mergedValues.has(triple) || this.redundant.has(triple);
  }

  /** Whether a common triple is in the result if every conflict goes the way of one version. */
  survives(triple: Triple, winner: VersionName): boolean {
    if (this.inConflict.has(triple)) return this.branches.versions[winner].has(triple);
    return !this.removed.has(triple) && !this.redundant.has(triple);
  }

  /**
   * Marks triples as conflicting, and with them all that must go the same way, such as the rest of
   * a deleted subject.
   */
  markConflict(triples: readonly Triple[]): void {
    const pending = [...triples];
    for (const triple of pending) {
      const common = this.branches.common(triple);
      if (!addNew(this.inConflict, common)) continue;
      for (const group of this.boundTo(common)) {
        if (addNew(this.followed, group)) pushAll(pending, group);
      }
    }
  }

  private *boundTo(triple: Triple): Generator<readonly Triple[]> {
    const { branches } = this;
    const { versions } = branches;
    // A deleted subject, or a node that a version lacks, stays or goes as a whole.
    const hasSubject = (name: VersionName): boolean =>
      versions[name].triplesOfSubject(triple).length > 0;
    if (hasSubject('base') && !SIDES.every(hasSubject)) {
      yield this.changesOfSubject.get(subjectKey(triple))!;
    }
    for (const node of blanksOfTriple(triple)) {
      if (!VERSIONS.every((name) => versions[name].nodes.find(node))) {
        yield this.changesOfNode.get(node)!;
      }
    }
    for (const side of this.removed.has(triple) ? SIDES : []) {
      for (const { old, fresh } of branches.replacementsOf(triple, side)) yield* [old, fresh];
      yield branches.movedTo(triple, side);
    }
  }
}
