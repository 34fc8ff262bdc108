import { describeTerm } from '../../model/term-text.js';
import type { Resource } from '../../model/terms.js';
import type { Written } from '../../parse/spans/written.js';
import { commentBlocksOf, type CommentBlock } from './blocks.js';
import { Points, type Point } from './points.js';

/** A text with its comments, whose points are named in the terms of the wanted graph. */
export class CommentedText {
  readonly blocks: CommentBlock[];
  private readonly points: Points;
  private byKey: Map<string, Point> | undefined;

  /** `imageOf` gives the wanted term for a subject or an object of this text. */
  constructor(
    readonly written: Written,
    private readonly imageOf: (term: Resource) => Resource,
  ) {
    this.points = new Points(written);
    this.blocks = commentBlocksOf(written, this.points);
  }

  /** Equal for comments that are about the same subject, or the same predicate of it. */
  topicOf({ point }: CommentBlock): string {
    const [, coarse] = this.keysOf(point);
    return coarse!;
  }

  /**
   * The keys of a point, the most exact first. The first two name its own part. The last names the
   * object of its triple, for a text that has no such part.
   */
  keysOf({ side, part, triple, name }: Point): string[] {
    if (!triple) return [`${side} ${part} ${name!}`, `${side} ${part} ${name!}`];
    const {
      subject,
      predicate,
      object,
      section: { graph },
    } = triple;
    const ofSubject = `${graph ? this.imageOf(graph).id : ''} ${this.imageOf(subject).id}`;
    const value =
      object.kind === 'iri'
        ? this.imageOf(object).id
        : describeTerm(object, (node) => `_:${this.imageOf(node).id}`);
    const ofTriple = `${ofSubject} ${predicate.id} ${value}`;
    const isAboutSubject = part === 'subject' || part === 'dot' || part === 'below';
    const own = part === 'below' ? 'subject' : part;
    return [
      `${side} ${own} ${ofTriple}`,
      `${side} ${part} ${isAboutSubject ? ofSubject : `${ofSubject} ${predicate.id}`}`,
      `${side} object ${ofTriple}`,
    ];
  }

  /** The point of this text that a point of another text stands for, if it has one. */
  find(point: Point, other: CommentedText): Point | undefined {
    if (!this.byKey) {
      this.byKey = new Map();
      for (const each of this.points.all()) {
        for (const key of this.keysOf(each).slice(0, 2)) {
          if (!this.byKey.has(key)) this.byKey.set(key, each);
        }
      }
    }
    const [exact, coarse, ofObject] = other.keysOf(
      point.part === 'below' ? { ...point, part: 'subject' } : point,
    );
    // Another value of the predicate is not what a comment on one object is about.
    const keys =
      point.part === 'object' || point.part === 'bracket'
        ? [exact, ofObject]
        : [exact, coarse, ofObject];
    return keys.map((key) => this.byKey!.get(key ?? '')).find(Boolean);
  }

  nearest(offset: number, side: Point['side']): Point {
    return this.points.nearest(offset, side);
  }
}
