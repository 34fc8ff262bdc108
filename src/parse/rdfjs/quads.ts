import type * as RdfJs from '@rdfjs/types';
import { getOrCreate } from '../../base/collections.js';
import { PrttlError } from '../../base/errors.js';
import { absoluteBaseOf } from '../../model/directive.js';
import { sectionOfGraph, type Document } from '../../model/document.js';
import { resolveIri } from '../../model/iri.js';
import type { Section } from '../../model/sections.js';
import type { Blank, Iri, Literal, Resource, Term } from '../../model/terms.js';
import { checkIri, checkLabel, checkTag, checkText, invalid } from '../../model/validate.js';
import { MAX_BRACKET_DEPTH } from '../grammar/term-parser.js';

/** An array, a dataset, a generator, a Node or web stream, or an RDF/JS stream. */
export type Quads = Iterable<RdfJs.Quad> | AsyncIterable<RdfJs.Quad> | RdfJs.Stream;

/**
 * Adds RDF/JS quads to a document. Labels are checked only if they are kept. `blanks` has the nodes
 * that some labels stand for already.
 */
export async function readQuads(
  quads: Quads,
  document: Document,
  keepLabels: boolean,
  blanks = new Map<string, Blank>(),
): Promise<void> {
  const reader = new QuadReader(document, keepLabels, blanks);
  if (typeof quads !== 'object' || (quads as unknown) === null) {
    throw invalid('RDF/JS quads', quads);
  }
  if (Symbol.iterator in quads) for (const quad of quads) reader.add(quad);
  else if (Symbol.asyncIterator in quads) for await (const quad of quads) reader.add(quad);
  else if (typeof quads.on === 'function') await readEvents(quads, reader);
  else throw invalid('an iterable, a dataset or a stream of quads', quads);
}

function readEvents(stream: RdfJs.Stream, reader: QuadReader): Promise<void> {
  return new Promise((resolve, reject: (error: Error) => void) => {
    stream.on('error', reject);
    stream.on('end', resolve);
    stream.on('data', (quad: RdfJs.Quad) => {
      try {
        reader.add(quad);
      } catch (error) {
        reject(error as Error);
      }
    });
  });
}

type Given = RdfJs.Term | undefined;

class QuadReader {
  private readonly iris = new Map<string, Iri>();

  constructor(
    private readonly document: Document,
    private readonly keepLabels: boolean,
    private readonly blanks: Map<string, Blank>,
  ) {}

  add(quad: Partial<RdfJs.BaseQuad> | undefined): void {
    const subject = this.resource(quad?.subject, 'subject');
    const predicate = this.iri(quad?.predicate, 'an IRI as predicate');
    const object = this.object(quad?.object, 0);
    this.document.triples.add(subject, predicate, object, this.sectionOf(quad?.graph));
  }

  private sectionOf(graph: Given): Section {
    return sectionOfGraph(
      this.document,
      isDefault(graph) ? undefined : this.resource(graph, 'graph name'),
    );
  }

  private object(term: Given, depth: number): Term {
    if (term?.termType === 'Literal') return this.literal(term);
    if (term?.termType !== 'Quad') return this.resource(term, 'object');
    if (!isDefault(term.graph)) throw invalid('a triple term with no graph', term.graph.value);
    if (depth === MAX_BRACKET_DEPTH) {
      throw new PrttlError(
        'too-deep',
        `triple terms are nested more than ${MAX_BRACKET_DEPTH} deep`,
      );
    }
    return this.document.terms.tripleTerm(
      this.resource(term.subject, 'subject'),
      this.iri(term.predicate, 'an IRI as predicate'),
      this.object(term.object, depth + 1),
    );
  }

  private resource(term: Given, role: string): Resource {
    if (term?.termType !== 'BlankNode') return this.iri(term, `an IRI or a blank node as ${role}`);
    return getOrCreate(this.blanks, term.value, () =>
      this.document.terms.blank(this.keepLabels ? checkLabel(term.value) : undefined),
    );
  }

  private iri(term: Given, expected: string): Iri {
    if (term?.termType !== 'NamedNode') throw invalid(expected, term?.termType);
    const { terms, directives } = this.document;
    return getOrCreate(this.iris, term.value, () =>
      terms.iri(resolveIri(checkIri(term.value, false), absoluteBaseOf(directives))),
    );
  }

  private literal({ value, language, direction, datatype }: RdfJs.Literal): Literal {
    const { terms } = this.document;
    const tag = direction ? `${checkText(language)}--${checkText(direction)}` : language;
    if (tag && typeof language !== 'string') throw invalid('a language tag', language);
    if (tag) return terms.string(checkText(value), checkTag(tag));
    return terms.typed(checkText(value), this.iri(datatype, 'an IRI as datatype'));
  }
}

function isDefault(graph: Given): boolean {
  return !graph || graph.termType === 'DefaultGraph';
}
