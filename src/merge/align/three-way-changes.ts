import { addTo, groupBy } from '../../base/collections.js';
import {
  both,
  type Both,
  OTHER,
  type Side,
  SIDES,
  three,
  type Three,
  type VersionName,
} from '../../base/three-way.js';
import { type Changes, changesBetween } from '../../compare/changes.js';
import type { IndexedDocument } from '../../compare/indexed-document.js';
import { Alignment } from '../../compare/match/alignment.js';
import { matchBlankNodes } from '../../compare/match/nested-nodes.js';
import { POLICIES } from '../../compare/policy.js';
import type { Replacement } from '../../compare/replacements.js';
import { describeTerm } from '../../model/term-text.js';
import { subjectKey, type Triple } from '../../model/triple-set.js';
import { mergeLabels } from './blank-labels.js';
import type { Carried } from './carry-renames.js';

/** Holds the three versions with the same IRIs and blank nodes, and what each side changed. */
export class Branches {
  readonly versions: Three<IndexedDocument>;
  readonly changes: Both<Changes>;
  /** The triples that only this side added. */
  readonly own: Both<Triple[]>;
  /** The triples that either side added or removed, each once. */
  readonly changed: Triple[];
  private readonly replacements: Both<Map<Triple, Replacement[]>>;
  private readonly addedValues: Both<Map<string, Triple[]>>;

  constructor(readonly carried: Carried) {
    const { base, ours, theirs } = carried.versions;
    const alignment = new Alignment();
    matchBlankNodes(base, ours, alignment, POLICIES.merge.nodes);
    matchBlankNodes(base, theirs, alignment, POLICIES.merge.nodes);
    // Where both sides added the same node, the result has it once.
    matchBlankNodes(ours, theirs, alignment, 'equal');
    mergeLabels(carried.versions, alignment);

    this.versions = three((name) => alignment.apply(carried.versions[name]));
    this.changes = both((side) => changesBetween(this.versions.base, this.versions[side]));
    this.own = both((side) => this.onlyIn(side, this.changes[side].added));
    const removed = SIDES.flatMap((side) => this.changes[side].removed);
    this.changed = [...new Set(removed), ...this.changes.ours.added, ...this.own.theirs];
    this.addedValues = both((side) => groupBy(this.changes[side].added, valueKey));
    this.replacements = both((side) => {
      const byOld = new Map<Triple, Replacement[]>();
      for (const each of this.changes[side].replacements) {
        for (const old of each.old) addTo(byOld, old, each);
      }
      return byOld;
    });
  }

  /** Returns the canonical object for a triple: that of the first version that has it. */
  readonly common = (triple: Triple): Triple =>
    this.twin('base', triple) ?? this.twin('ours', triple) ?? this.twin('theirs', triple)!;

  twin(version: VersionName, triple: Triple): Triple | undefined {
    return this.versions[version].document.triples.twinOf(triple);
  }

  onlyIn(side: Side, triples: readonly Triple[]): Triple[] {
    return triples.filter((triple) => !this.versions[OTHER[side]].has(triple));
  }

  /** The triples of the base that neither side has. */
  removedByBoth(): Triple[] {
    return this.changes.ours.removed.filter((triple) => !this.versions.theirs.has(triple));
  }

  /** What a side put in the place of a triple of the base. */
  replacementsOf(old: Triple, side: Side): readonly Replacement[] {
    return this.replacements[side].get(old) ?? NONE;
  }

  /** The triples in which a side gave the value of a removed one to another predicate. */
  movedTo(old: Triple, side: Side): readonly Triple[] {
    return (!this.versions[side].has(old) && this.addedValues[side].get(valueKey(old))) || NONE;
  }
}

const NONE: readonly never[] = [];

function valueKey(triple: Triple): string {
  return `${subjectKey(triple)} ${describeTerm(triple.object, ({ id }) => `_:${id}`)}`;
}
