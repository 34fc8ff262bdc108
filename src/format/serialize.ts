import { createDocument } from '../model/document.js';
import { Terms } from '../model/terms.js';
import { checkOptions, type CommonOptions } from '../options/resolve.js';
import { lineBreakOf } from '../options/style.js';
import { declareBase, declarePrefixes, type Prefixes } from '../parse/rdfjs/declare.js';
import { type Quads, readQuads } from '../parse/rdfjs/quads.js';
import { render } from './pipeline.js';

export interface SerializeOptions extends Omit<CommonOptions, 'prefixes'> {
  /** Namespaces by prefix name. None is invented. */
  prefixes?: Prefixes;
  /** An absolute IRI to declare as the base, and to write IRIs against. */
  base?: string;
}

/**
 * Writes RDF/JS quads as `format` would: as Turtle, or as TriG if any is in a named graph.
 * Blank node labels are `stable` by default. Rejects with a `PrttlError`.
 */
export async function serialize(quads: Quads, options: SerializeOptions = {}): Promise<string> {
  const { style, warn } = checkOptions(options, ['prefixes', 'base'], {
    blankNodeLabels: 'stable',
  });
  const document = createDocument(new Terms());
  if (options.base !== undefined) declareBase(document, options.base);
  declarePrefixes(document, options.prefixes ?? {});
  await readQuads(quads, document, style.blankNodeLabels === 'keep');
  return String(await render(document, { style, warn, lineBreak: lineBreakOf(style, '\n') }));
}
