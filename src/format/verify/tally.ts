import type { Section } from '../../model/sections.js';
import { byLabel, describeTriple } from '../../model/term-text.js';
import type { Iri, Resource, Term } from '../../model/terms.js';
import { NOT_FOUND, type Triple, type TripleSet, type TripleSink } from '../../model/triple-set.js';

/** Ticks off the triples of the input as the output is read, which spares building a second graph. */
export class Tally implements TripleSink {
  private readonly seen: Uint8Array;
  private gained: Triple | undefined;

  constructor(private readonly expected: TripleSet) {
    this.seen = new Uint8Array(expected.all.length);
  }

  add(subject: Resource, predicate: Iri, object: Term, section: Section): Triple {
    const triple: Triple = { subject, predicate, object, section, comments: undefined };
    const index = this.expected.indexOf(subject, predicate, object, section.graph);
    if (index === NOT_FOUND) this.gained ??= triple;
    else this.seen[index] = 1;
    return triple;
  }

  difference(): string | undefined {
    const lost = this.expected.all[this.seen.indexOf(0)];
    const triple = lost ?? this.gained;
    return (
      triple && `would ${lost ? 'lose' : 'gain'} the triple ${describeTriple(triple, byLabel)}`
    );
  }
}
