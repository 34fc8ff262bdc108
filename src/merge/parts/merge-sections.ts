import { addTo, getOrCreate, groupBy } from '../../base/collections.js';
import {
  both,
  type Both,
  clashes,
  OTHER,
  pickFor,
  type Side,
  SIDES,
  three,
  type Three,
  type VersionName,
  VERSIONS,
} from '../../base/three-way.js';
import type { IndexedDocument } from '../../compare/indexed-document.js';
import type { Comment, Prose } from '../../model/comment.js';
import type { Document } from '../../model/document.js';
import type { Body, GraphBlock, Section } from '../../model/sections.js';
import type { Resource } from '../../model/terms.js';
import type { Triple } from '../../model/triple-set.js';
import type { Branches } from '../align/three-way-changes.js';
import type { Finding } from '../conflicts.js';
import { type Matched, matchGroups } from './match-groups.js';
import type { FreeCommentMerger } from './merge-free-comments.js';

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
  private readonly merged = new Map<Section, MergedSection>();
  private readonly members = new Map<Section, Resource[]>();
  private readonly dissolved = new Map<MergedSection, Both<MergedSection | undefined>>();

  constructor(
    private readonly branches: Branches,
    private readonly freeComments: FreeCommentMerger,
  ) {
    const documents = three((name) => branches.versions[name].document);
    for (const name of VERSIONS) this.listMembers(branches.versions[name]);
    this.header = freeComments.prose(three((name) => documents[name].header));
    this.body = this.mergeBody(documents);
    this.blocks = matchGraphBlocks(documents).map((block) => ({
      ...block,
      ...this.mergeBody(block.versions),
      comments: freeComments.comments(block.versions),
    }));
  }

  /** A triple that a version lacks would stand there with the others of its subject. */
  sectionOf(triple: Triple, winner: VersionName): MergedSection {
    const { sections } = this.body;
    if (sections.length === 1 && !triple.section.graph) return sections[0]!;
    return this.choose(this.placesOf(triple), winner);
  }

  choose(sections: Matched<Section>, winner: VersionName): MergedSection {
    const places = this.movesOf(sections);
    return pickFor(places.base ? winner : 'ours', places)!;
  }

  *movedTwice(): Generator<Finding> {
    const { base } = this.branches.versions;
    const isMovedTwice = (sections: Matched<Section>): boolean =>
      !!sections.base && clashes(this.movesOf(sections));
    for (const { name, home } of this.blocks) {
      if (isMovedTwice(home)) yield { triples: [], about: name };
    }
    if (this.merged.size <= VERSIONS.length) return;
    for (const triple of base.document.triples.all) {
      if (isMovedTwice(this.placesOf(triple)) && triple.subject.kind === 'iri') {
        yield { triples: [], at: [triple], isAboutSubject: true };
      }
    }
  }

  /** The section then stays in the result of the side that added to it. */
  *deletedAndAddedTo(): Generator<Finding> {
    const { versions, own, changes } = this.branches;
    for (const side of SIDES) {
      const other = OTHER[side];
      const removed = groupBy(changes[other].removed, ({ section }) => section);
      const fresh = own[side].filter(
        (triple) => versions.base.triplesOfSubject(triple).length === 0,
      );
      for (const [section, added] of groupBy(fresh, ({ section }) => this.merged.get(section)!)) {
        const { base } = section.versions;
        const at = added.filter(
          ({ subject }) =>
            subject.kind === 'iri' ||
            !versions[side].fingerprints.isNestable(versions[side].nodes.get(subject)),
        );
        if (
          !base ||
          !section.above ||
          section.versions[other] ||
          this.heirOf(section, other) ||
          at.length === 0
        ) {
          continue;
        }
        if (!this.members.has(base) && section.above.versions[other]) continue;
        for (const name of [side, 'base'] as const) {
          section.fence[name] = section.versions[name]!.fence;
          section.heading[name] = section.versions[name]!.heading;
        }
        yield { triples: [...added, ...(removed.get(base) ?? [])], at, isAboutSubject: true };
      }
    }
  }

  private placesOf(triple: Triple): Matched<Section> {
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
    return { base, ...both(of) };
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
