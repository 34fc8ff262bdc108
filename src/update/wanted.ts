// Reads the graph that a text is to get, in any of the forms that `update` takes.
import { getOrCreate } from '../base/collections.js';
import { blaming, PrttlError, type Warn } from '../base/errors.js';
import type { Utf8Text } from '../base/text/utf8.js';
import { substitute } from '../compare/substitute.js';
import { blanksOfTriple } from '../model/blank-nodes.js';
import { createDocument, type Document } from '../model/document.js';
import { anonymously, describeTriple } from '../model/term-text.js';
import type { Blank, Iri, Literal } from '../model/terms.js';
import type { Syntax } from '../options/style.js';
import { decode, isBytes } from '../parse/decode.js';
import { ParsedTerms } from '../parse/lexer/token-cache.js';
import type { ParseOptions } from '../parse/parse.js';
import { readQuads, type Quads } from '../parse/rdfjs/quads.js';
import { parseTree } from '../tree/parse-tree.js';
import type { SyntaxTree } from '../tree/syntax-tree.js';

/** Triples to add to the graph of a text, and triples to take out of it. */
export interface QuadChanges {
  readonly add?: Quads;
  readonly remove?: Quads;
}

/** A text or the bytes of a file, RDF/JS quads, or changes to the graph that there is. */
export type Wanted = string | Uint8Array | Quads | QuadChanges;

export interface WantedGraph {
  readonly document: Document;
  /** Undefined if the graph came with no text. */
  readonly tree?: SyntaxTree;
  /** The syntax of that text. */
  readonly syntax?: Syntax;
}

/**
 * Terms whose language tags are in lower case, as their case means nothing. They remember how each
 * tag was first written.
 */
export class UpdateTerms extends ParsedTerms {
  private readonly tags = new Map<string, string>();

  readonly tagOf = (tag: string): string => this.tags.get(tag) ?? tag;

  override literal(
    content: string | Utf8Text,
    language: string,
    datatype: Iri | undefined,
    start?: number,
    end?: number,
  ): Literal {
    const tag = language.toLowerCase();
    if (tag !== '' && !this.tags.has(tag)) this.tags.set(tag, language);
    return super.literal(content, tag, datatype, start, end);
  }
}

export async function readWanted(
  wanted: Wanted,
  old: SyntaxTree,
  options: ParseOptions & { warn: Warn },
): Promise<WantedGraph> {
  if (typeof wanted === 'string' || isBytes(wanted)) {
    const tree = blaming('wanted', () =>
      parseTree(decode(wanted as string | Uint8Array, options.warn), options),
    );
    return { document: tree.document, tree, syntax: options.syntax };
  }
  if (!isChanges(wanted)) return { document: await documentOf(wanted as Quads, old.document) };
  // The nodes of the wanted graph must be others than those of the old text.
  const fresh = new Map<Blank, Blank>();
  const { terms } = old.document;
  const copy = substitute(old.document, {
    blank: (node) => getOrCreate(fresh, node, () => terms.blank(node.label)),
  });
  const labelled = new Map(
    [...fresh.values()].flatMap((node) => (node.label === undefined ? [] : [[node.label, node]])),
  );
  const removed = await documentOf(wanted.remove ?? [], copy, labelled);
  const unknown = removed.triples.all.find(
    (triple) => blanksOfTriple(triple).length > 0 && !copy.triples.twinOf(triple),
  );
  if (unknown) {
    const message = `cannot remove ${describeTriple(unknown, anonymously)}, as no triple of the text has those blank node labels; pass all wanted quads instead`;
    throw new PrttlError('invalid-term', message);
  }
  const document = substitute(copy, {
    triple: (triple) => (removed.triples.twinOf(triple) ? [] : undefined),
  });
  await readQuads(wanted.add ?? [], document, false, labelled);
  return { document };
}

export function isChanges(wanted: unknown): wanted is QuadChanges {
  const isPlain =
    Object.prototype.toString.call(wanted) === '[object Object]' &&
    !(Symbol.iterator in (wanted as object));
  const keys = isPlain ? Object.keys(wanted as object) : [];
  return keys.length > 0 && keys.every((key) => key === 'add' || key === 'remove');
}

/** Relative IRIs among the quads mean what they would in the old text. */
async function documentOf(
  quads: Quads,
  { terms, directives }: Document,
  labelled?: Map<string, Blank>,
): Promise<Document> {
  const document = createDocument(terms);
  document.directives.base = directives.base;
  await readQuads(quads, document, false, labelled);
  return document;
}
