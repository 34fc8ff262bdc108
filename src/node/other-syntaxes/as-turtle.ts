import { Refusal } from '../problem.js';
import type { Content, OwnText } from './sniff.js';

/** Converts a file if it must be. The libraries for that load only then. */
export async function asOwnText(
  path: string,
  bytes: Uint8Array,
  content: Content,
): Promise<OwnText> {
  if (content.kind === 'own') return { bytes, syntax: content.syntax };
  if (content.kind === 'no-rdf') throw new Refusal('this file holds no RDF', { path });
  if (content.kind === 'unread') {
    throw new Refusal(`${content.syntax} is not read; save the ontology as Turtle or RDF/XML`, {
      path,
    });
  }
  const { convert } = await import('./convert.js');
  const result = await convert(bytes, content.syntax);
  if ('message' in result) throw new Refusal(result.message, { ...result, path });
  return result;
}
