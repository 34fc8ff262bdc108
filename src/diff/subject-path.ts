import { getOrCreate } from '../base/collections.js';
import type { Pair } from '../base/pair.js';
import { annotatedBy } from '../compare/annotation-target.js';
import type { IndexedDocument } from '../compare/indexed-document.js';
import type { Blank, Resource } from '../model/terms.js';
import type { Triple } from '../model/triple-set.js';
import type { TermDisplay } from './term-display.js';

/** The subject that a change is listed under, and the steps from that subject to the change. */
export interface SubjectPath {
  readonly owner: Resource;
  readonly steps: readonly string[];
}

const MAX_STEPS = 16;

export class SubjectPaths {
  private readonly known = new Map<Resource, SubjectPath>();

  constructor(
    private readonly versions: Pair<IndexedDocument>,
    readonly display: TermDisplay,
  ) {}

  to(term: Resource): SubjectPath {
    const { known, display } = this;
    // No recursion limits the length of a chain, and a cycle ends where it was entered.
    const unknown = new Map<Blank, Triple>();
    let top = term;
    while (top.kind === 'blank' && !known.has(top) && !unknown.has(top)) {
      const { reference } = display.names.stepTo(top);
      if (!reference) break;
      unknown.set(top, reference);
      top = reference.subject;
    }
    getOrCreate(known, top, () => this.startAt(top));
    for (const [node, reference] of [...unknown].reverse()) {
      getOrCreate(known, node, () => extended(this.along(reference), display.name(node)));
    }
    return known.get(term)!;
  }

  /** Returns the path to the object of a triple. */
  along(triple: Triple): SubjectPath {
    const verb = this.display.names.verbOf(triple) && this.display.verb(triple.predicate);
    return extended(this.to(triple.subject), verb);
  }

  /** An annotation, as of `owl:Axiom`, is listed under the subject that it is about. */
  private startAt(term: Resource): SubjectPath {
    const node = this.versions[1].nodes.find(term) ?? this.versions[0].nodes.find(term);
    const about = node && annotatedBy(node);
    if (!about) return { owner: term, steps: [] };
    const { display } = this;
    return {
      owner: about.subject,
      steps: [`annotation of ${display.verb(about.predicate)} ${display.glimpse(about.object)}`],
    };
  }
}

/** Adds a step to a path. A very long path loses steps in its middle. */
export function extended({ owner, steps }: SubjectPath, step: string | undefined): SubjectPath {
  if (!step) return { owner, steps };
  return {
    owner,
    steps: steps.length < MAX_STEPS ? [...steps, step] : [steps[0]!, '…', ...steps.slice(3), step],
  };
}
