import { addTo } from '../../base/collections.js';
import type { Document } from '../../model/document.js';
import { RDF_REIFIES } from '../../model/terms.js';
import { isReification, type Triple } from '../../model/triple-set.js';

/** The `rdf:reifies` triples that are written after the object of the triple that they reify. */
export class Annotations {
  private readonly targets = new Map<Triple, Triple>();
  private readonly byTarget = new Map<Triple, Triple[]>();

  constructor({ triples, terms }: Document) {
    for (const triple of terms.hasTripleTerms ? triples.all.filter(isReification) : []) {
      const { subject, predicate, object } = triple.object;
      const target = triples.find(subject, predicate, object, triple.section.graph);
      if (target) this.targets.set(triple, target);
    }
    // A triple that is itself reified must be written out, to have an object to annotate.
    for (const target of [...this.targets.values()]) this.targets.delete(target);
    for (const [triple, target] of this.targets) addTo(this.byTarget, target, triple);
  }

  get isEmpty(): boolean {
    return this.targets.size === 0;
  }

  /** The triple that this one annotates, if it is written as an annotation. */
  targetOf(triple: Triple): Triple | undefined {
    return triple.predicate === RDF_REIFIES ? this.targets.get(triple) : undefined;
  }

  on(triple: Triple): Triple[] | undefined {
    return this.byTarget.size === 0 ? undefined : this.byTarget.get(triple);
  }
}
