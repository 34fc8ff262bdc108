import { getOrCreate } from '../base/collections.js';
import type { Pair } from '../base/pair.js';
import { annotatedBy } from '../compare/annotation-target.js';
import type { Version } from '../compare/indexed-document.js';
import type { Blank, Resource } from '../model/terms.js';
import type { Triple } from '../model/triple-set.js';
import type { Wording } from './term-display.js';

/** The subject that a term is listed under, and the way from there. */
export interface Route {
  readonly owner: Resource;
  readonly steps: readonly string[];
}

const MOST_STEPS = 16;

export class Routes {
  private readonly known = new Map<Resource, Route>();

  constructor(
    private readonly versions: Pair<Version>,
    private readonly wording: Wording,
  ) {}

  to(term: Resource): Route {
    const { known, wording } = this;
    // No recursion limits the length of a chain, and a cycle ends where it was entered.
    const unknown = new Map<Blank, Triple>();
    let top = term;
    while (top.kind === 'blank' && !known.has(top) && !unknown.has(top)) {
      const { reference } = wording.names.stepTo(top);
      if (!reference) break;
      unknown.set(top, reference);
      top = reference.subject;
    }
    getOrCreate(known, top, () => this.startAt(top));
    for (const [node, reference] of [...unknown].reverse()) {
      getOrCreate(known, node, () => extended(this.along(reference), wording.name(node)));
    }
    return known.get(term)!;
  }

  /** The way to the object of a triple. */
  along(triple: Triple): Route {
    const verb = this.wording.names.verbOf(triple) && this.wording.verb(triple.predicate);
    return extended(this.to(triple.subject), verb);
  }

  /** An annotation, as of `owl:Axiom`, is listed under the subject that it is about. */
  private startAt(term: Resource): Route {
    const node = this.versions[1].nodes.find(term) ?? this.versions[0].nodes.find(term);
    const about = node && annotatedBy(node);
    if (!about) return { owner: term, steps: [] };
    const { wording } = this;
    return {
      owner: about.subject,
      steps: [`annotation of ${wording.verb(about.predicate)} ${wording.glimpse(about.object)}`],
    };
  }
}

export function extended({ owner, steps }: Route, step: string | undefined): Route {
  if (!step) return { owner, steps };
  return {
    owner,
    steps: steps.length < MOST_STEPS ? [...steps, step] : [steps[0]!, '…', ...steps.slice(3), step],
  };
}
