// Checks an updated text as every output is checked: it is read again, and compared.
import type { Utf8Text } from '../base/text/utf8.js';
import { IndexedDocument } from '../compare/indexed-document.js';
import { sameness } from '../compare/isomorphism.js';
import { differenceOf } from '../compare/changes.js';
import { Alignment } from '../compare/match/alignment.js';
import { matchBlankNodes } from '../compare/match/nested-nodes.js';
import { withoutUnchanged } from '../compare/unchanged.js';
import { failure, rereading } from '../format/verify/verify.js';
import { relativeBaseOf, type Document } from '../model/document.js';
import { isAbsolute } from '../model/iri.js';
import { byLabel, describeTriple } from '../model/term-text.js';
import type { Syntax } from '../options/style.js';
import { parse } from '../parse/parse.js';

export function reread(text: Utf8Text, syntax: Syntax, { terms }: Document): Document {
  return rereading(() => parse(text, { syntax, terms }));
}

/** Throws unless a document has the wanted graph. It takes no word of the editor for that. */
export function checkGraph(output: Document, wanted: IndexedDocument): void {
  if (output === wanted.document) return;
  if (needsOtherBase(output, wanted)) throw failure('would give its relative IRIs another base');
  const [expected, found] = withoutUnchanged(wanted, new IndexedDocument(output));
  const alignment = new Alignment();
  matchBlankNodes(expected, found, alignment, 'equal');
  const { added, removed } = differenceOf(
    expected.document,
    found.substituted({ blank: alignment.nodeOf }).document,
  );
  const hasSameCount = expected.document.triples.all.length === found.document.triples.all.length;
  if (
    (hasSameCount && added.length + removed.length === 0) ||
    sameness(expected, found) === 'same'
  ) {
    return;
  }
  throw failure(
    added[0] ? `would gain the triple ${describeTriple(added[0], byLabel)}` : 'would lose a triple',
  );
}

/** Whether relative IRIs would mean something else in a document than in the wanted graph. */
export function needsOtherBase(document: Document, wanted: IndexedDocument): boolean {
  return (
    relativeBaseOf(document) !== relativeBaseOf(wanted.document) &&
    [...wanted.iris].some(({ value }) => !isAbsolute(value))
  );
}
