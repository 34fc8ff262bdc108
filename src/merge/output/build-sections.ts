import { groupBy } from '../../base/collections.js';
import { pick, three, type VersionName } from '../../base/three-way.js';
import type { Document } from '../../model/document.js';
import {
  type Body,
  createGraphBlock,
  createSection,
  type GraphBlock,
  placeBlock,
  type Section,
} from '../../model/sections.js';
import type { MergedBody, MergedSection, SectionMerger } from '../parts/merge-sections.js';

/** Gives a merged document its sections and graph blocks. */
export class SectionBuilder {
  private readonly sections = new Map<MergedSection, Section>();
  /** A block with nothing else to show comes into being only when a triple enters it. */
  private readonly unplaced = new Map<Section, () => void>();

  constructor(
    private readonly document: Document,
    sectionMerger: SectionMerger,
    private readonly winner: VersionName,
  ) {
    this.fill(document, sectionMerger.body);
    for (const merged of sectionMerger.blocks) {
      const block: GraphBlock = {
        ...createGraphBlock(merged.name),
        comments: merged.comments[winner],
      };
      const home = this.sections.get(sectionMerger.choose(merged.home, winner))!;
      this.fill(block, merged);
      const place = (): void => placeBlock(home, block);
      const hasComments =
        block.comments!.length + block.footer.length > 0 || block.sections.length > 1;
      if (hasComments || pick(three((name) => !!merged.versions[name]))) place();
      else this.unplaced.set(block.sections[0]!, place);
    }
  }

  enter(merged: MergedSection): Section {
    const section = this.sections.get(merged)!;
    if (section.graph) {
      this.unplaced.get(section)?.();
      this.unplaced.delete(section);
    }
    return section;
  }

  /**
   * Picks the subject that stays directly under each heading: the one that a side put there (ours,
   * if both did). If that has left the section, it picks the other side's, or else the first IRI
   * subject.
   */
  pinFirstSubjects(): void {
    const headed = [...this.sections].filter(([{ heading }]) => heading[this.winner].length > 0);
    const triples = groupBy(
      headed.length > 0 ? this.document.triples.all : [],
      ({ section }) => section,
    );
    for (const [{ versions }, section] of headed) {
      const subjects = new Set(triples.get(section)?.map(({ subject }) => subject));
      const { base, ours, theirs } = three((name) => versions[name]?.lead);
      const named = [...subjects]
        .filter(({ kind }) => kind === 'iri')
        .map((term) => ({ term, isGraph: false }));
      const wishes = [...(ours?.term === base?.term ? [theirs, ours] : [ours, theirs]), ...named];
      section.lead = wishes.find(
        (lead) => lead && (lead.isGraph ? section.graphBlocks : subjects).has(lead.term),
      );
    }
  }

  private fill(body: Body, { sections, footer }: MergedBody): void {
    body.footer = footer[this.winner];
    for (const merged of sections) {
      const [fence, heading] = [merged.fence[this.winner], merged.heading[this.winner]];
      // The statements under a fence that is gone join the section above.
      if (fence.length + heading.length > 0) {
        body.sections.push({ ...createSection(body.sections[0]!.graph, fence), heading });
      }
      this.sections.set(merged, body.sections.at(-1)!);
    }
  }
}
