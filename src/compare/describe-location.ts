import { getOrCreate } from '../base/collections.js';
import { compareCodePoints } from '../base/comparators.js';
import { TermPrinter } from '../format/print/term-printer.js';
import type { IriSpeller } from '../format/spell/iris.js';
import { isIdentifying, propertiesText } from '../model/identity/fingerprints.js';
import { anonymously, describeTriple } from '../model/term-text.js';
import { type Blank, blanksIn, type Resource } from '../model/terms.js';
import type { Triple } from '../model/triple-set.js';
import { identityRank, SH_ORDER } from '../model/vocabulary.js';
import { isItemLink } from './folded-lists.js';
import type { IndexedDocument } from './indexed-document.js';

const MAX_STEPS = 8;

interface Step {
  readonly node: string;
  readonly reference: Triple | undefined;
}

/**
 * Describes terms for messages. A blank node has no name, so it is described by the way to it and
 * by what identifies it: `ex:Shape sh:property [ sh:path ex:age ]`.
 */
export class TermDescriber {
  readonly terms: TermPrinter;
  private readonly steps = new Map<Blank, Step>();

  constructor(
    private readonly versions: readonly IndexedDocument[],
    speller: IriSpeller,
  ) {
    this.terms = new TermPrinter(speller, new Map(), false);
  }

  /** Describes the subject and the predicate of a triple. */
  placeOf(triple: Triple): string {
    return this.wayAlong(triple, MAX_STEPS);
  }

  /** Describes a term, and at most `steps` of the triples that lead to it from an IRI. */
  wayTo(term: Resource, steps = MAX_STEPS): string {
    if (term.kind === 'iri') return this.terms.term(term);
    const { node, reference } = this.stepTo(term);
    if (!reference || steps === 0) return node;
    return [this.wayAlong(reference, steps - 1), node].filter(Boolean).join(' ');
  }

  /**
   * Returns the sketch of a node, which is empty for a list or a cell, and the triple that refers
   * to it.
   */
  stepTo(term: Blank): Step {
    return getOrCreate(this.steps, term, () => {
      const nodes = this.versions.flatMap(({ nodes }) => nodes.find(term) ?? []);
      const references = nodes.flatMap(({ incoming }) => incoming);
      const isPlumbing =
        references.some(isItemLink) || nodes.some(({ outgoing }) => outgoing.some(isItemLink));
      // The way to a shared node starts at the first IRI that refers to it.
      const text = (triple: Triple): string => describeTriple(triple, anonymously);
      const [first, ...others] = references
        .filter(
          ({ subject }) =>
            subject.kind === 'iri' || nodes.every(({ incoming }) => incoming.length <= 1),
        )
        .sort((a, b) => compareCodePoints(text(a), text(b)));
      // Where two ways look alike, the order of the text would choose.
      const isInDoubt = others.some(
        (other) => other.subject !== first!.subject && text(other) === text(first!),
      );
      const reference = isInDoubt ? undefined : first;
      return {
        node: isPlumbing ? '' : this.sketch(nodes.flatMap(({ outgoing }) => outgoing)),
        reference,
      };
    });
  }

  /**
   * Spells the predicate of a triple. Returns undefined for one that only holds a list together.
   */
  verbOf(triple: Triple): string | undefined {
    const isPlumbing = triple.subject.kind === 'blank' && this.stepTo(triple.subject).node === '';
    return isPlumbing ? undefined : this.terms.verb(triple.predicate);
  }

  private wayAlong(triple: Triple, steps: number): string {
    return [this.wayTo(triple.subject, steps), this.verbOf(triple)].filter(Boolean).join(' ');
  }

  private sketch(triples: Triple[]): string {
    const { terms } = this;
    const { keys } = this.versions[0]!;
    const rankOf = ({ predicate }: Triple): number =>
      keys.includes(predicate)
        ? -1
        : predicate.value === SH_ORDER
          ? Number.MAX_VALUE
          : (identityRank(predicate.value) ?? 0);
    const [identity] = triples
      .filter(
        (each) =>
          (isIdentifying(each) || keys.includes(each.predicate)) &&
          blanksIn(each.object).length === 0,
      )
      .sort(
        (a, b) =>
          rankOf(a) - rankOf(b) || compareCodePoints(propertiesText([a]), propertiesText([b])),
      );
    return identity
      ? `[ ${terms.verb(identity.predicate)} ${terms.onOneLine(identity.object)} ]`
      : '[]';
  }
}
