import {
  both,
  VERSIONS,
  type Both,
  type Side,
  type Three,
  type VersionName,
} from '../../base/three-way.js';
import type { IndexedDocument } from '../../compare/indexed-document.js';
import type { Section } from '../../model/sections.js';
import type { Resource } from '../../model/terms.js';
import type { Triple } from '../../model/triple-set.js';
import type { Matched } from './match-groups.js';

/**
 * Tells a new fence from a move. A side that puts a fence between two statements, and reorders
 * nothing, has split a section: the statements below are in a new section, but have not moved.
 */
export class SectionSplits {
  private readonly positions: Map<Resource, number>;
  private readonly keepsOrder: Both<boolean>;
  private readonly neighbours: Partial<Both<Map<Resource, Triple>>> = {};

  /** `members` are the subjects of each section, in their order. */
  constructor(
    private readonly versions: Three<IndexedDocument>,
    private readonly members: ReadonlyMap<Section, Resource[]>,
  ) {
    const hasSections = VERSIONS.some((name) => versions[name].document.sections.length > 1);
    const subjectsOf = (name: VersionName): Resource[] =>
      hasSections ? [...versions[name].subjects].filter(({ kind }) => kind === 'iri') : [];
    this.positions = new Map(subjectsOf('base').map((subject, index) => [subject, index]));
    this.keepsOrder = both((side) => {
      const order = subjectsOf(side).flatMap((subject) => this.positions.get(subject) ?? []);
      return order.every((position, index) => position >= (order[index - 1] ?? 0));
    });
  }

  isSplit(
    section: Section | undefined,
    side: Side,
    merged: ReadonlyMap<Section, { versions: Matched<Section> }>,
  ): boolean {
    return (
      !!section &&
      this.keepsOrder[side] &&
      !merged.get(section)?.versions.base &&
      this.startOf(section) < Infinity
    );
  }

  /** The position in the base of the first subject that a section has from there. */
  startOf(section: Section): number {
    const first = this.members.get(section)?.find((subject) => this.positions.has(subject));
    return first ? this.positions.get(first)! : Infinity;
  }

  /** Puts the sections that the sides have split off one section in the order of their statements. */
  sort(sections: Matched<Section>[]): void {
    const startOf = ({ base, ours, theirs }: Matched<Section>): number =>
      base ? Infinity : this.startOf((ours ?? theirs)!);
    if (!this.keepsOrder.ours || !this.keepsOrder.theirs) return;
    const places = [...sections.keys()].filter((index) => startOf(sections[index]!) < Infinity);
    places
      .map((index) => sections[index]!)
      .sort((a, b) => startOf(a) - startOf(b))
      .forEach((section, index) => (sections[places[index]!] = section));
  }

  /** A triple of the nearest subject above a new one that the base has too, in the same section. */
  neighbourOf({ subject }: Triple, side: Side): Triple | undefined {
    return (this.neighbours[side] ??= this.findNeighbours(side)).get(subject);
  }

  private findNeighbours(side: Side): Map<Resource, Triple> {
    const neighbours = new Map<Resource, Triple>();
    let known: Triple | undefined;
    for (const triple of this.versions[side].document.triples.all) {
      if (this.positions.has(triple.subject)) known = triple;
      else if (known?.section === triple.section) neighbours.set(triple.subject, known);
    }
    return neighbours;
  }
}
