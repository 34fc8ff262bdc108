// Tells which tools may have written a document.
import type { Document } from '../model/document.js';
import { generatedKinds } from '../model/generated-comments.js';
import { type Tool, toolsBySpelling } from './spellings.js';

/** The OWL API signs what it writes, by its footer, its banners or a line above each term. */
export function hasMarksOfOwlApi({ commentTexts }: Document): boolean {
  return generatedKinds(commentTexts).some((kind) => kind && kind !== 'topbraid header');
}

/** No other tool signs, so each of them is in question unless a literal rules it out. */
export function toolsOf(document: Document, isByOwlApi = hasMarksOfOwlApi(document)): Tool[] {
  return isByOwlApi ? ['OWL API'] : toolsBySpelling(['rdflib', 'RDF4J', 'rapper'], document);
}
