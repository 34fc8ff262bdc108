import { getOrCreate } from '../base/collections.js';
import { joinSpellings } from '../model/authors-spellings.js';
import type { Directives } from '../model/directive.js';
import type { Document } from '../model/document.js';
import { placeBlock, type Section } from '../model/sections.js';
import type { Blank, Iri, Literal, Resource, Term, Terms } from '../model/terms.js';
import { type Triple, TripleSet } from '../model/triple-set.js';

/**
 * Says which terms to replace in a copy of a document. A kind of term with no function stays as it
 * is.
 */
export interface Substitution {
  readonly iri?: (iri: Iri) => Iri;
  readonly blank?: (node: Blank) => Blank;
  readonly literal?: (literal: Literal) => Literal;
  /** For the names of graphs, after `iri`. */
  readonly graph?: (name: Iri) => Iri;
  readonly directives?: (directives: Directives) => Directives;
  /** Gives the terms of a triple that stay as they are. */
  readonly spared?: (triple: Triple) => readonly ('subject' | 'predicate' | 'object')[] | undefined;
  /** Gives the triples that stand for one, before their terms are translated. */
  readonly triple?: (triple: Triple) => readonly Triple[] | undefined;
}

export function substituteInTerm<T extends Term>(
  term: T,
  substitution: Substitution,
  terms: Terms,
): T {
  const of = <U extends Term>(part: U): U => substituteInTerm(part, substitution, terms);
  switch (term.kind) {
    case 'iri':
      return (substitution.iri?.(term) ?? term) as T;
    case 'blank':
      return (substitution.blank?.(term) ?? term) as T;
    case 'triple':
      return terms.tripleTerm(of(term.subject), of(term.predicate), of(term.object)) as T;
    case 'literal': {
      const datatype = term.datatype && of(term.datatype);
      const literal: Literal =
        datatype === term.datatype ? term : terms.typed(term.value, datatype!);
      return (substitution.literal?.(literal) ?? literal) as T;
    }
  }
}

/** Copies a document with some terms replaced, and with all its sections and comments. */
export function substitute(document: Document, substitution: Substitution): Document {
  const of = <T extends Term>(term: T): T => substituteInTerm(term, substitution, document.terms);
  const graphOf = (name: Resource): Resource => {
    const term = of(name);
    return term.kind === 'iri' ? (substitution.graph?.(term) ?? term) : term;
  };
  const sections = new Map<Section, Section>();
  const copyOf = (section: Section): Section => {
    const { lead, graph } = section;
    const copy: Section = {
      ...section,
      lead: lead && { ...lead, term: (lead.isGraph ? graphOf : of)(lead.term) },
      graph: graph && graphOf(graph),
      graphBlocks: new Map(),
    };
    for (const block of section.graphBlocks.values()) {
      placeBlock(copy, {
        ...block,
        name: graphOf(block.name),
        sections: block.sections.map(copyOf),
      });
    }
    sections.set(section, copy);
    return copy;
  };

  const result: Document = {
    ...document,
    triples: new TripleSet(),
    sections: document.sections.map(copyOf),
    directives: substitution.directives?.(document.directives) ?? document.directives,
    spellings: joinSpellings([document.spellings], of),
  };
  const add = (triple: Triple): void => {
    const { subject, predicate, object, section, comments } = triple;
    const spared = substitution.spared?.(triple);
    const copy = result.triples.add(
      spared?.includes('subject') ? subject : of(subject),
      spared?.includes('predicate') ? predicate : of(predicate),
      spared?.includes('object') ? object : of(object),
      sections.get(section)!,
    );
    if (comments) copy.comments = [...(copy.comments ?? []), ...comments];
  };
  document.triples.all.forEach((triple) => {
    const others = substitution.triple?.(triple);
    if (others) others.forEach(add);
    else add(triple);
  });
  return result;
}

/** Turns a function on the texts of IRIs into one on IRIs, which calls it once for each. */
export function byText(terms: Terms, textOf: (iri: Iri) => string | undefined): (iri: Iri) => Iri {
  const known = new Map<Iri, Iri>();
  return (iri) => getOrCreate(known, iri, () => terms.iri(textOf(iri) ?? iri.value));
}
