import { blanksIn, type Blank, type Resource, type Term, type Terms } from '../../model/terms.js';
import type { Hints } from './hints.js';

/**
 * Records which wanted blank node each blank node of the old text stands for: its image. No two
 * have the same image. A node in brackets can be its image only if that needs no label.
 */
export class Images {
  /** By a wanted node, the old node that stands for it. */
  readonly origins = new Map<Blank, Blank>();
  private readonly images = new Map<Blank, Blank>();

  constructor(
    private readonly hints: Hints,
    private readonly terms: Terms,
    /** The wanted nodes that must not be written in the old text's brackets. */
    private readonly needLabels: ReadonlySet<Blank>,
  ) {
    for (const [old, image] of hints.nodes) if (old.label !== undefined) this.claim(old, image);
  }

  isFree(node: Blank): boolean {
    return !this.origins.has(node) && !this.needLabels.has(node);
  }

  claim(old: Blank, image: Blank): void {
    this.images.set(old, image);
    this.origins.set(image, old);
  }

  /** The image of a term, or the one that it can still claim. Undefined if it has none. */
  of<T extends Term>(term: T): T | undefined {
    if (term.kind === 'iri' || term.kind === 'literal') return term;
    if (term.kind === 'triple') {
      const [subject, object] = [this.of(term.subject), this.of(term.object)];
      return (subject && object && this.terms.tripleTerm(subject, term.predicate, object)) as
        T | undefined;
    }
    const likely = this.hints.nodes.get(term);
    return (this.images.get(term) ?? (likely && this.isFree(likely) ? likely : undefined)) as
      T | undefined;
  }

  /** Claims the images that `of` has given for the blank nodes in a term. */
  claimAll(term: Term): void {
    if (term.kind === 'blank' || term.kind === 'triple') {
      for (const node of blanksIn(term)) this.claim(node, this.of(node)!);
    }
  }

  /** What an old subject or object has become, even if its text was not kept. */
  readonly successorOf = (term: Resource): Resource =>
    term.kind === 'iri'
      ? (this.hints.renames.get(term) ?? term)
      : (this.images.get(term) ?? this.hints.nodes.get(term) ?? term);
}
