import { addTo, getOrCreate, groupBy } from '../../base/collections.js';
import {
  both,
  clashes,
  OTHER,
  pickFor,
  SIDES,
  three,
  VERSIONS,
  type Both,
  type Side,
  type Three,
  type VersionName,
} from '../../base/three-way.js';
import type { IndexedDocument } from '../../compare/indexed-document.js';
import type { Comment, Prose } from '../../model/comment.js';
import type { Document } from '../../model/document.js';
import type { Body, GraphBlock, Section } from '../../model/sections.js';
import type { Resource } from '../../model/terms.js';
import type { Triple } from '../../model/triple-set.js';
import type { Branches } from '../align/three-way-changes.js';
import { matchGroups, type Matched } from './match-groups.js';
import type { FreeCommentMerger } from './merge-free-comments.js';
import { SectionSplits } from './section-splits.js';

export interface MergedSection {
  readonly versions: Matched<Section>;
  readonly fence: Three<Prose>;
  readonly heading: Three<Prose>;
  /** The one above it, which takes its statements if its fence and heading go. */
  readonly above: MergedSection | undefined;
}

export interface MergedBody {
  readonly sections: MergedSection[];
  readonly footer: Three<Prose>;
}

export interface MergedBlock extends MergedBody {
  readonly name: Resource;
  readonly versions: Matched<GraphBlock>;
  readonly comments: Three<Comment[]>;
  /** The section that it stands in. */
  readonly home: Matched<Section>;
}

/** Merges sections and graph blocks, and says which section a triple goes to. */
export class SectionMerger {
  readonly header: Three<Prose>;
  readonly body: MergedBody;
  readonly blocks: MergedBlock[];
  /** What a side added to a section that the other deleted, and all that this section held. */
  readonly deletedAndAddedTo: { side: Side; triples: Triple[]; subjects: Triple[] }[] = [];
  private readonly splits: SectionSplits;
  private readonly merged = new Map<Section, MergedSection>();
  private readonly members = new Map<Section, Resource[]>();
  private readonly dissolved = new Map<MergedSection, Both<MergedSection | undefined>>();

  constructor(
    private readonly branches: Branches,
    private readonly freeComments: FreeCommentMerger,
  ) {
    const documents = three((name) => branches.versions[name].document);
    for (const name of VERSIONS) this.listMembers(branches.versions[name]);
    this.splits = new SectionSplits(branches.versions, this.members);
    this.header = freeComments.prose(three((name) => documents[name].header));
    this.body = this.mergeBody(documents);
    this.blocks = matchGraphBlocks(documents).map((block) => ({
      ...block,
      ...this.mergeBody(block.versions),
      comments: freeComments.comments(block.versions),
    }));
    this.keepDeletedSections();
  }

  /** A triple that a version lacks would stand there with the others of its subject. */
  sectionOf(triple: Triple, winner: VersionName): MergedSection {
    const { sections } = this.body;
    if (sections.length === 1 && !triple.section.graph) return sections[0]!;
    const places = this.placesOf(triple);
    const side = SIDES.find((each) => places[each] && !places[OTHER[each]] && !places.base);
    const neighbour = side && this.splits.neighbourOf(triple, side);
    // A new subject stays below its neighbour, even if the other side put a new fence above that.
    const below = neighbour && this.placesOf(neighbour);
    return this.choose(
      below && this.splits.isSplit(below[OTHER[side]], OTHER[side], this.merged) ? below : places,
      winner,
    );
  }

  choose(sections: Matched<Section>, winner: VersionName): MergedSection {
    const places = this.movesOf(sections);
    return pickFor(places.base ? winner : 'ours', places)!;
  }

  /** Tells whether the sides put something of the base into different sections. */
  isMovedTwice(sections: Matched<Section>): boolean {
    return !!sections.base && clashes(this.movesOf(sections));
  }

  /** Finds the sections that one side deleted and the other added to. They stay in that other's result. */
  private keepDeletedSections(): void {
    const { versions, own, changes } = this.branches;
    for (const side of SIDES) {
      const other = OTHER[side];
      const removed = groupBy(changes[other].removed, ({ section }) => section);
      const fresh = own[side].filter(
        (triple) => versions.base.triplesOfSubject(triple).length === 0,
      );
      for (const [section, added] of groupBy(fresh, ({ section }) => this.merged.get(section)!)) {
        const { base } = section.versions;
        const subjects = added.filter(
          ({ subject }) =>
            subject.kind === 'iri' ||
            !versions[side].fingerprints.isNestable(versions[side].nodes.get(subject)),
        );
        const isDeleted =
          base && section.above && !section.versions[other] && !this.heirOf(section, other);
        if (
          !isDeleted ||
          subjects.length === 0 ||
          (!this.members.has(base) && section.above.versions[other])
        ) {
          continue;
        }
        for (const name of [side, 'base'] as const) {
          section.fence[name] = section.versions[name]!.fence;
          section.heading[name] = section.versions[name]!.heading;
        }
        this.deletedAndAddedTo.push({
          side,
          triples: [...added, ...(removed.get(base) ?? [])],
          subjects,
        });
      }
    }
  }

  placesOf(triple: Triple): Matched<Section> {
    const { branches } = this;
    return three(
      (name) =>
        (branches.twin(name, triple) ?? branches.versions[name].triplesOfSubject(triple)[0])
          ?.section,
    );
  }

  /**
   * Returns the section in which each version has something. Deleting it, or the fence above it,
   * does not count as a move.
   */
  private movesOf(sections: Matched<Section>): Three<MergedSection | undefined> {
    const base = sections.base && this.merged.get(sections.base);
    const of = (side: Side): MergedSection | undefined => {
      const own = sections[side] && this.merged.get(sections[side]);
      return !own || (base && own === this.heirOf(base, side)) ? base : own;
    };
    const places = { base, ...both(of) };
    // A new fence moves nothing. Of two, the lower one is over the statement.
    const starts = both((side) =>
      this.splits.isSplit(sections[side], side, this.merged)
        ? this.splits.startOf(sections[side]!)
        : Infinity,
    );
    if (!base || !clashes(places) || starts.ours === starts.theirs) return places;
    return { ...places, [starts.ours < starts.theirs ? 'ours' : 'theirs']: base };
  }

  /**
   * If a side removed a fence but kept statements below it, returns the section above, which those
   * have joined.
   */
  private heirOf(section: MergedSection, side: Side): MergedSection | undefined {
    if (section.versions[side]) return undefined;
    const find = (each: Side): MergedSection | undefined => {
      let heir = section.above;
      while (heir && !(heir.versions[each] && heir.versions.base)) heir = heir.above;
      const members = new Set(heir && this.members.get(heir.versions[each]!));
      return this.members.get(section.versions.base!)?.some((member) => members.has(member))
        ? heir
        : undefined;
    };
    return getOrCreate(this.dissolved, section, () => both(find))[side];
  }

  private listMembers({ document, bySubject }: IndexedDocument): void {
    for (const inGraph of bySubject.values()) {
      for (const [subject, [first]] of inGraph) addTo(this.members, first!.section, subject);
    }
    for (const section of document.sections) {
      for (const name of section.graphBlocks.keys()) addTo(this.members, section, name);
    }
  }

  private mergeBody(bodies: Three<Body | undefined>): MergedBody {
    const { freeComments } = this;
    const all = three((name) => bodies[name]?.sections ?? []);
    const titled = matchGroups(
      three((name) => all[name].slice(1)),
      {
        title: ({ fence, heading }) => [...fence, ...heading].join('\n'),
        members: (section) => this.members.get(section) ?? [],
      },
    );
    this.splits.sort(titled);
    const sections: MergedSection[] = [];
    for (const versions of [three((name) => all[name][0]), ...titled]) {
      const fence = freeComments.prose(three((name) => versions[name]?.fence));
      const heading = freeComments.prose(three((name) => versions[name]?.heading));
      const section = { versions, fence, heading, above: sections.at(-1) };
      sections.push(section);
      for (const name of VERSIONS) if (versions[name]) this.merged.set(versions[name], section);
    }
    return { sections, footer: freeComments.prose(three((name) => bodies[name]?.footer)) };
  }
}

/** A graph may have a block in several sections. They are told apart by those sections. */
function matchGraphBlocks(
  documents: Three<Document>,
): Pick<MergedBlock, 'name' | 'versions' | 'home'>[] {
  const byName = new Map<Resource, Three<{ block: GraphBlock; home: Section }[]>>();
  for (const version of VERSIONS) {
    for (const home of documents[version].sections) {
      for (const block of home.graphBlocks.values()) {
        getOrCreate(byName, block.name, () => three(() => []))[version].push({ block, home });
      }
    }
  }
  return [...byName].flatMap(([name, placed]) => {
    const isSingle = VERSIONS.every((version) => placed[version].length <= 1);
    const title = ({ home }: { home: Section }): string =>
      isSingle ? '' : [...home.fence, ...home.heading].join('\n');
    return matchGroups(placed, { title, members: () => [] }).map((lineage) => ({
      name,
      versions: three((version) => lineage[version]?.block),
      home: three((version) => lineage[version]?.home),
    }));
  });
}
