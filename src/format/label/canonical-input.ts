import type { Quad, Term as PlainTerm } from 'rdf-canonize';
import { blanksOfTriple } from '../../model/blank-nodes.js';
import type { Document } from '../../model/document.js';
import { anonymously, describeTerm } from '../../model/term-text.js';
import {
  type Blank,
  blanksIn,
  type Literal,
  type Term,
  type TripleTerm,
} from '../../model/terms.js';
import { RDF, XSD } from '../../model/vocabulary.js';

const STAND_IN = 'urn:x-prttl:';
const DEFAULT_GRAPH: PlainTerm = { termType: 'DefaultGraph', value: '' };

export function canonicalInputId({ id }: Blank): string {
  return `n${id}`;
}

/** Whether a label is that of a stand-in for a triple term. */
export function isStandIn(id: string): boolean {
  return id.startsWith('t');
}

/**
 * The quads that have a blank node, as RDFC-1.0 takes them. It predates triple terms, so one with
 * no blank node becomes an IRI, and any other a blank node that links to those inside it.
 */
export function canonicalInput({ triples }: Document): Quad[] {
  const quads: Quad[] = [];
  const standIns = new Set<TripleTerm>();

  const convert = (term: Term): PlainTerm => {
    if (term.kind === 'iri') return named(term.value);
    if (term.kind === 'literal') return literal(term);
    if (term.kind === 'blank') return { termType: 'BlankNode', value: canonicalInputId(term) };

    const shape = STAND_IN + describeTerm(term, anonymously);
    const inside = blanksIn(term);
    if (inside.length === 0) return named(shape);
    const subject: PlainTerm = { termType: 'BlankNode', value: `t${term.id}` };
    if (!standIns.has(term)) {
      standIns.add(term);
      inside.forEach((node, index) => {
        quads.push({
          subject,
          predicate: named(`${shape}${index}`),
          object: convert(node),
          graph: DEFAULT_GRAPH,
        });
      });
    }
    return subject;
  };

  for (const triple of triples.all) {
    if (blanksOfTriple(triple).length === 0) continue;
    const { graph } = triple.section;
    quads.push({
      subject: convert(triple.subject),
      predicate: convert(triple.predicate),
      object: convert(triple.object),
      graph: graph ? convert(graph) : DEFAULT_GRAPH,
    });
  }
  return quads;
}

function named(value: string): PlainTerm {
  return { termType: 'NamedNode', value };
}

// Canonical N-Quads has its language tags in lower case.
function literal({ value, language, datatype }: Literal): PlainTerm {
  const type = datatype?.value ?? (language ? `${RDF}langString` : `${XSD}string`);
  return { termType: 'Literal', value, language: language.toLowerCase(), datatype: named(type) };
}
