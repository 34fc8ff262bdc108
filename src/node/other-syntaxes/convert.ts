// Converts RDF/XML and JSON-LD to Turtle or TriG, one triple on each line.
// This file is bundled apart, so only plain data goes in and out.

import type * as RdfJs from '@rdfjs/types';
import { getOrCreate } from '../../base/collections.js';
import { quotedOnOneLine } from '../../format/spell/literals.js';
import { hasColonInFirstSegment } from '../../model/iri.js';
import { XSD_STRING } from '../../model/terms.js';
import { checkIri, checkPrefixName, checkTag, checkText } from '../../model/validate.js';
import { type Problem, toProblem } from '../problem.js';
import { readJsonLd } from './json-ld.js';
import { readRdfXml } from './rdf-xml.js';
import type { ForeignSyntax, OwnText } from './sniff.js';

/** Stands in for the place of a file, so that its relative IRIs can be told and stay relative. */
const BASE = `x-prttl://relative/${'folder/'.repeat(16)}file`;

export async function convert(
  bytes: Uint8Array,
  syntax: ForeignSyntax,
): Promise<OwnText | Problem> {
  try {
    const { quads, prefixes, warning } = await (syntax === 'RDF/XML' ? readRdfXml : readJsonLd)(
      bytes,
      BASE,
    );
    const writer = new QuadWriter();
    const lines = [...declarations(prefixes), ...quads.map((quad) => writer.line(quad))];
    const hasGraphs = quads.some(({ graph }) => graph.termType !== 'DefaultGraph');
    return { bytes: Buffer.from(lines.join('')), syntax: hasGraphs ? 'trig' : 'turtle', warning };
  } catch (error) {
    return toProblem(error);
  }
}

/** A prefix only helps to show names, so one that Turtle cannot write is left out. */
function declarations(prefixes: ReadonlyMap<string, string>): string[] {
  return [...prefixes].flatMap(([name, namespace]) => {
    try {
      return `@prefix ${checkPrefixName(name)}: <${checkIri(namespace, true)}> .\n`;
    } catch {
      return [];
    }
  });
}

class QuadWriter {
  private readonly labels = new Map<string, string>();

  line(quad: RdfJs.Quad): string {
    const triple = `${this.triple(quad)} .`;
    return quad.graph.termType === 'DefaultGraph'
      ? `${triple}\n`
      : `${this.term(quad.graph)} { ${triple} }\n`;
  }

  private triple({ subject, predicate, object }: RdfJs.BaseQuad): string {
    return [subject, predicate, object].map((term) => this.term(term)).join(' ');
  }

  private term(term: RdfJs.Term): string {
    switch (term.termType) {
      case 'BlankNode':
        return getOrCreate(this.labels, term.value, () => `_:b${this.labels.size + 1}`);
      case 'Quad':
        return `<<( ${this.triple(term)} )>>`;
      case 'Literal': {
        const { value, language, direction, datatype } = term;
        const tag = language && checkTag(direction ? `${language}--${direction}` : language);
        const type = datatype.value === XSD_STRING.value ? '' : `^^${this.term(datatype)}`;
        return quotedOnOneLine(checkText(value)) + (tag ? `@${tag}` : type);
      }
      default:
        return `<${checkIri(asWritten(term.value), false)}>`;
    }
  }
}

/** Returns an IRI that was resolved against the stand-in as the relative reference that it was. */
function asWritten(iri: string): string {
  if (!iri.startsWith('x-prttl:')) return iri;
  if (!iri.startsWith('x-prttl://relative/')) return iri.slice('x-prttl:'.length);
  if (iri.startsWith(BASE) && /^(?:[#?]|$)/.test(iri.slice(BASE.length))) {
    return iri.slice(BASE.length);
  }
  const [start, folders = ''] = /^x-prttl:\/\/relative\/((?:folder\/){0,16})/.exec(iri)!;
  const way = folders ? '../'.repeat(16 - folders.length / 'folder/'.length) : '/';
  const rest = iri.slice(start.length);
  return (
    (way || (rest === '' || /^[#?]/.test(rest) || hasColonInFirstSegment(rest) ? './' : '')) + rest
  );
}
