import { blanksIn, type Blank, type Resource, type Term } from '../../model/terms.js';
import type { Counterparts } from './counterparts.js';

/**
 * Records which wanted blank node each blank node of the old text stands for: its image. No two
 * have the same image. A node in brackets can be its image only if that needs no label.
 */
export class Images {
  /** By a wanted node, the old node that stands for it. */
  readonly origins = new Map<Blank, Blank>();
  private readonly images = new Map<Blank, Blank>();

  constructor(
    private readonly counterparts: Counterparts,
    /** The wanted nodes that must not be written in the old text's brackets. */
    private readonly needLabels: ReadonlySet<Blank>,
  ) {
    for (const { term } of counterparts.changed[0].nodes.all) {
      const image = term.label === undefined ? undefined : this.counterpartOf(term);
      if (image) this.claim(term, image);
    }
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
      const { terms } = this.counterparts.changed[0].document;
      return (subject && object && terms.tripleTerm(subject, term.predicate, object)) as
        T | undefined;
    }
    const likely = this.counterpartOf(term);
    return (this.images.get(term) ?? (likely && this.isFree(likely) ? likely : undefined)) as
      T | undefined;
  }

  /** Claims the images that `of` has given for the blank nodes in a term. */
  claimAll(term: Term): void {
    for (const node of blanksIn(term)) this.claim(node, this.of(node)!);
  }

  /** What an old subject or object has become, even if its text was not kept. */
  readonly successorOf = (term: Resource): Resource =>
    (term.kind === 'iri'
      ? this.counterparts.subjects.get(term)
      : (this.images.get(term) ?? this.counterparts.nodes.get(term))) ?? term;

  /** What the name of an old graph has become. */
  graphOf(name: Resource | undefined): Resource | undefined {
    return name?.kind === 'blank'
      ? this.successorOf(name)
      : name && (this.counterparts.graphs.get(name) ?? name);
  }

  private counterpartOf(node: Blank): Blank | undefined {
    const { nodes, changed } = this.counterparts;
    const counterpart = nodes.get(node);
    return counterpart && changed[1].nodes.find(counterpart)?.term;
  }
}
