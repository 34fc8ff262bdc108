// Converts RDF/XML and JSON-LD to Turtle or TriG. This file is bundled apart, so no error is thrown out of it.
import { type Problem, toProblem } from '../problem.js';
import type { Home } from './json-ld/context-files.js';
import type { ForeignSyntax, OwnText } from './sniff.js';

/** Without a `home`, no context of JSON-LD is read from another file. */
export async function convert(
  bytes: Uint8Array,
  syntax: ForeignSyntax,
  home?: Home,
): Promise<OwnText | Problem> {
  try {
    const { output, warnings } =
      syntax === 'RDF/XML'
        ? (await import('./rdf-xml/rdf-xml.js')).readRdfXml(bytes)
        : await (await import('./json-ld/json-ld.js')).readJsonLd(bytes, home);
    return {
      bytes: Buffer.from(String(output)),
      syntax: output.hasGraphs ? 'trig' : 'turtle',
      warnings,
    };
  } catch (error) {
    return toProblem(error);
  }
}
