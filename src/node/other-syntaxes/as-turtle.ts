import { withinHeap } from '../isolation.js';
import { Refusal, toProblem } from '../problem.js';
import type { Home } from './json-ld/context-files.js';
import type { Content, OwnText } from './sniff.js';

export interface Conversion {
  /** How a message names the file. */
  readonly path: string;
  readonly bytes: Uint8Array;
  readonly content: Content;
  readonly home?: Home;
}

/** Converts a file if it must be. The libraries for that load only then. */
export async function asOwnText({ path, bytes, content, home }: Conversion): Promise<OwnText> {
  if (content.kind === 'own') return { bytes, syntax: content.syntax };
  if (content.kind === 'no-rdf') throw new Refusal('this file holds no RDF', { path });
  if (content.kind === 'unread') {
    throw new Refusal(`${content.syntax} is not read; save the ontology as Turtle or RDF/XML`, {
      path,
    });
  }
  const { convert } = await import('./convert.js');
  const result = await convert(bytes, content.syntax, home);
  if ('message' in result) throw new Refusal(result.message, { ...result, path });
  return { ...result, warnings: result.warnings?.map((warning) => ({ ...warning, path })) };
}

/** The same, in a second process if the file is large. The command's worker must serve `asOwnText`. */
export async function asOwnTextWithinHeap(conversion: Conversion): Promise<OwnText> {
  const { path, bytes, content } = conversion;
  try {
    return await withinHeap(asOwnText, conversion, content.kind === 'foreign' ? bytes.length : 0);
  } catch (error) {
    const problem = toProblem(error, path);
    throw new Refusal(problem.message, problem);
  }
}
