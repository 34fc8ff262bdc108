import {
  type Compare,
  compareCodePoints,
  compareNaturally,
  compareOptional,
} from '../../base/comparators.js';
import { hashBag } from '../../base/hash.js';
import { BlankNodes, isShared } from '../../model/blank-nodes.js';
import type { Document } from '../../model/document.js';
import { Symmetry } from '../../model/identity/symmetry.js';
import type { Blank } from '../../model/terms.js';
import type { Style } from '../../options/style.js';
import { arrange, type ArrangeOptions } from '../arrange/arrange.js';
import type { Labels } from '../arrange/tree.js';
import { canonicalLabels } from './canonical.js';
import { looksStable, stableLabels } from './stable.js';

/** How blank nodes get labels. That also decides which of the equal nodes of a cycle needs one. */
export interface Labelling extends ArrangeOptions {
  label(terms: ReadonlySet<Blank>): Labels;
}

export async function chooseLabelling(
  document: Document,
  style: Style,
  pinned: ReadonlySet<Blank> = new Set(),
): Promise<Labelling> {
  const labeller = new Labeller(document, { style, pinned });
  if (style.blankNodeLabels === 'keep') return labeller.keep();
  const fresh = style.blankNodeLabels === 'stable' ? labeller.stable() : await labeller.canonical();
  if (!labeller.mayHaveBeenLabelled()) return fresh;
  // Interchangeable nodes must not swap labels from run to run: their comments would move along.
  const labels = fresh.label(arrange(document, fresh).labelled);
  return labeller.onlySwaps(labels) ? labeller.keep() : { ...fresh, label: () => labels };
}

class Labeller {
  private readonly nodes: BlankNodes;
  private readonly symmetry: Symmetry;

  constructor(
    private readonly document: Document,
    private readonly options: Pick<ArrangeOptions, 'style' | 'pinned'>,
  ) {
    this.nodes = new BlankNodes(document);
    this.symmetry = new Symmetry(document);
  }

  keep(): Labelling {
    const bySharedLabels = this.markedWith((term) =>
      isShared(this.nodes.get(term)) ? term.label : undefined,
    );
    return {
      ...this.arranging((a, b) => compareAuthorLabels(a, b) || bySharedLabels.compare(a, b)),
      label: (terms) => {
        const labels = authorLabels(terms);
        const unlabelled = [...terms].filter((term) => !labels.has(term));
        const byKeptLabels = this.markedWith((term) => labels.get(term));
        const generated = stableLabels(unlabelled, this.nodes, byKeptLabels, labels.values());
        for (const [term, label] of generated) labels.set(term, label);
        return labels;
      },
    };
  }

  stable(): Labelling {
    return {
      ...this.arranging((a, b) => this.symmetry.compare(a, b)),
      label: (terms) => stableLabels([...terms], this.nodes, this.symmetry),
    };
  }

  async canonical(): Promise<Labelling> {
    const draft = arrange(
      this.document,
      this.arranging(() => 0),
    );
    if (draft.labelled.size === 0) return this.keep();
    const all = await canonicalLabels(this.document, this.nodes);
    return {
      ...this.arranging((a, b) => compareNaturally(all.get(a)!, all.get(b)!)),
      label: (terms) => new Map([...terms].map((term) => [term, all.get(term)!])),
    };
  }

  /** Whether the author's labels could be those of an earlier run. */
  mayHaveBeenLabelled(): boolean {
    const labels = this.nodes.all.flatMap(({ term }) => term.label ?? []);
    return labels.length > 0 && labels.every((label) => looksStable(label) || /^c14n/.test(label));
  }

  /** Whether new labels differ from the author's only by a symmetry of the graph. */
  onlySwaps(labels: Labels): boolean {
    const terms = this.nodes.all.map(({ term }) => term);
    const old = authorLabels(terms);
    const names = new Set(old.values());
    const sameNames =
      old.size === labels.size && [...labels.values()].every((label) => names.has(label));
    if (!sameNames || [...labels].every(([term, label]) => term.label === label)) return false;

    const digest = (marks: Labels): string => {
      const symmetry = this.markedWith((term) => marks.get(term));
      return hashBag(terms.map((term) => symmetry.componentOf(term).certificate));
    };
    return digest(old) === digest(labels);
  }

  private arranging(breakTie: Compare<Blank>): ArrangeOptions {
    return {
      ...this.options,
      nodes: this.nodes,
      breakTie: (a, b) => this.symmetry.compareColours(a, b) || breakTie(a, b),
    };
  }

  private markedWith(labelOf: (term: Blank) => string | undefined): Symmetry {
    return new Symmetry(this.document, (term) => labelOf(term) ?? '');
  }
}

function authorLabels(terms: Iterable<Blank>): Map<Blank, string> {
  const labels = new Map<Blank, string>();
  for (const term of terms) if (term.label !== undefined) labels.set(term, term.label);
  return labels;
}

// A label that a person chose goes before a generated one, and that before none.
function compareAuthorLabels(a: Blank, b: Blank): number {
  return compareOptional(
    a.label,
    b.label,
    (left, right) =>
      Number(looksStable(left)) - Number(looksStable(right)) || compareCodePoints(left, right),
  );
}
