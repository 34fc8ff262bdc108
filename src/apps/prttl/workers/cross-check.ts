// A second opinion on an output, from a parser that shares no code with prttl's.
// This file is bundled apart, so only plain data goes in and out.
import { Parser } from 'n3';
import { clipped } from '../../../base/text/plural.js';
import { differenceOf } from '../../../compare/changes.js';
import { IndexedDocument } from '../../../compare/indexed-document.js';
import { sameness } from '../../../compare/isomorphism.js';
import { blanksOfTriple } from '../../../model/blank-nodes.js';
import { createDocument } from '../../../model/document.js';
import { byLabel, describeTriple } from '../../../model/term-text.js';
import { Terms } from '../../../model/terms.js';
import type { Syntax } from '../../../options/style.js';
import { decode } from '../../../parse/decode.js';
import { readQuads } from '../../../parse/rdfjs/quads.js';

export interface RdfText {
  /** Set if it was made from RDF/XML or JSON-LD. */
  readonly isConverted?: boolean;
  readonly bytes: Uint8Array;
  readonly syntax: Syntax;
}

export type Opinion =
  | { readonly verdict: 'confirmed' }
  | { readonly verdict: 'unconfirmed' | 'contradicted'; readonly reason: string };

const FORMATS = { turtle: 'Turtle', trig: 'TriG', ntriples: 'N-Triples', nquads: 'N-Quads' };
/** It is deep enough that relative IRIs with different meanings stay different. */
const BASE = `file:///${'folder/'.repeat(12)}file`;

/** Lets N3.js read an input and its output, and compares the two graphs that it finds. */
export async function crossCheck(input: RdfText, output: RdfText): Promise<Opinion> {
  const terms = new Terms(true);
  const before = await read(input, terms);
  if (typeof before === 'string') {
    return { verdict: 'unconfirmed', reason: `N3.js cannot read the input (${before})` };
  }
  if (Buffer.compare(input.bytes, output.bytes) === 0) return { verdict: 'confirmed' };
  const after = await read(output, terms);
  if (typeof after === 'string') {
    return {
      verdict: 'contradicted',
      reason: `N3.js reads the input, but not the output (${after})`,
    };
  }
  const verdict = sameness(before, after);
  if (verdict === 'same') return { verdict: 'confirmed' };
  if (verdict === 'undecided') {
    return {
      verdict: 'unconfirmed',
      reason: 'too many blank nodes look alike to compare the graphs',
    };
  }
  return {
    verdict: 'contradicted',
    reason: `N3.js finds another graph in the output${example(before, after)}`,
  };
}

/** The graph that N3.js finds in a text, or its error message. */
async function read({ bytes, syntax }: RdfText, terms: Terms): Promise<IndexedDocument | string> {
  const document = createDocument(terms);
  try {
    const parser = new Parser({ format: FORMATS[syntax], baseIRI: BASE });
    await readQuads(parser.parse(String(decode(bytes, () => undefined))), document, false);
  } catch (error) {
    return (error as Error).message;
  }
  return new IndexedDocument(document);
}

function example(before: IndexedDocument, after: IndexedDocument): string {
  const { added, removed } = differenceOf(before.document, after.document);
  const [lost, gained] = [removed, added].map((triples) =>
    triples.find((triple) => blanksOfTriple(triple).length === 0),
  );
  const triple = lost ?? gained;
  return triple
    ? `, which ${lost ? 'lacks' : 'has'} ${clipped(describeTriple(triple, byLabel), 300)}`
    : '';
}
