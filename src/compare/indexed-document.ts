import { getOrCreate, groupBy } from '../base/collections.js';
import { BlankNodes } from '../model/blank-nodes.js';
import type { Document } from '../model/document.js';
import { Fingerprints } from '../model/identity/fingerprints.js';
import { Symmetry } from '../model/identity/symmetry.js';
import { LABELS } from '../model/known-predicates.js';
import { anonymously, describeTerm } from '../model/term-text.js';
import { type Iri, irisIn, type Resource, type Term } from '../model/terms.js';
import type { Triple } from '../model/triple-set.js';
import { Lists } from './folded-lists.js';
import { substitute, type Substitution } from './substitute.js';

/** A document that is being compared, with indexes that are built when they are first needed. */
export class IndexedDocument {
  private readonly built: {
    nodes?: BlankNodes;
    fingerprints?: Fingerprints;
    symmetry?: Symmetry;
    lists?: Lists;
    iris?: Set<Iri>;
    bySubject?: Map<Resource | undefined, Map<Resource, Triple[]>>;
    subjects?: Set<Resource>;
    labels?: Map<Resource, Triple[]>;
  } = {};

  /** `keys` are the predicates that identify a blank node, ahead of the built-in ones. */
  constructor(
    readonly document: Document,
    readonly keys: readonly Iri[] = [],
  ) {}

  get nodes(): BlankNodes {
    return (this.built.nodes ??= new BlankNodes(this.document));
  }

  get fingerprints(): Fingerprints {
    return (this.built.fingerprints ??= new Fingerprints(this.nodes));
  }

  get symmetry(): Symmetry {
    return (this.built.symmetry ??= new Symmetry(this.document));
  }

  get lists(): Lists {
    return (this.built.lists ??= new Lists(this.nodes, this.fingerprints));
  }

  /** Every IRI that occurs in a triple. */
  get iris(): ReadonlySet<Iri> {
    return (this.built.iris ??= irisOf(this.document));
  }

  /** The triples by graph, and then by subject. The key of the default graph is undefined. */
  get bySubject(): ReadonlyMap<Resource | undefined, ReadonlyMap<Resource, Triple[]>> {
    return (this.built.bySubject ??= groupBySubject(this.document));
  }

  get subjects(): ReadonlySet<Resource> {
    return (this.built.subjects ??= subjectsOf(this.document));
  }

  /** The triples that give a subject a name for people. */
  get labels(): ReadonlyMap<Resource, Triple[]> {
    return (this.built.labels ??= labelsOf(this.document));
  }

  has(triple: Triple): boolean {
    return this.document.triples.twinOf(triple) !== undefined;
  }

  about(subject: Resource, graph: Resource | undefined): readonly Triple[] {
    return this.bySubject.get(graph)?.get(subject) ?? [];
  }

  /** Returns this document's triples with the same subject and graph as the given triple. */
  triplesOfSubject({ subject, section }: Triple): readonly Triple[] {
    return this.about(subject, section.graph);
  }

  substituted(substitution: Substitution): IndexedDocument {
    return new IndexedDocument(substitute(this.document, substitution), this.keys);
  }
}

function irisOf({ triples, terms }: Document): Set<Iri> {
  const iris = new Set<Iri>();
  const seen = new Uint8Array(terms.count);
  const add = (term: Term | undefined): void => {
    if (term?.kind === 'literal') add(term.datatype);
    else if (term?.kind === 'triple') irisIn(term).forEach(add);
    else if (term?.kind === 'iri' && !seen[term.id]) {
      seen[term.id] = 1;
      iris.add(term);
    }
  };
  triples.all.forEach(({ subject, predicate, object, section }) => {
    add(subject);
    add(predicate);
    add(object);
    add(section.graph);
  });
  return iris;
}

function subjectsOf({ triples: { all } }: Document): Set<Resource> {
  const subjects = new Set<Resource>();
  all.forEach(({ subject }, index) => {
    if (index === 0 || subject !== all[index - 1]!.subject) subjects.add(subject);
  });
  return subjects;
}

function labelsOf({ triples, terms }: Document): Map<Resource, Triple[]> {
  const predicates = new Set(LABELS.map((iri) => terms.findIri(iri)));
  const labels = triples.all.filter(
    ({ predicate, object }) => predicates.has(predicate) && object.kind === 'literal',
  );
  return groupBy(labels, ({ subject }) => subject);
}

function groupBySubject({ triples }: Document): Map<Resource | undefined, Map<Resource, Triple[]>> {
  const bySubject = new Map<Resource | undefined, Map<Resource, Triple[]>>();
  let triplesSoFar: Triple[] = [];
  triples.all.forEach((triple) => {
    const { subject, section } = triple;
    if (triplesSoFar[0]?.subject !== subject || triplesSoFar[0].section.graph !== section.graph) {
      triplesSoFar = getOrCreate(
        getOrCreate(bySubject, section.graph, () => new Map()),
        subject,
        () => [],
      );
    }
    triplesSoFar.push(triple);
  });
  return bySubject;
}

/** A key that equal values share, also across documents. */
export function valueKeyOf(term: Term, { nodes, fingerprints }: IndexedDocument): string {
  return term.kind === 'blank'
    ? fingerprints.deepHash(nodes.get(term))
    : describeTerm(term, anonymously);
}
