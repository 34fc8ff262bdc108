// Checks an updated text as every output is checked: it is read again, and compared.
import type { Utf8Text } from '../base/text/utf8.js';
import { IndexedDocument } from '../compare/indexed-document.js';
import { sameness } from '../compare/isomorphism.js';
import { Alignment } from '../compare/match/alignment.js';
import { matchBlankNodes } from '../compare/match/nested-nodes.js';
import { substituteInTerm } from '../compare/substitute.js';
import { failure, rereading } from '../format/verify/verify.js';
import { relativeBaseOf } from '../model/document.js';
import { isAbsolute } from '../model/iri.js';
import { byLabel, describeTriple } from '../model/term-text.js';
import type { Resource, Term } from '../model/terms.js';
import type { Triple } from '../model/triple-set.js';
import type { Syntax } from '../options/style.js';
import { parseWritten } from '../parse/spans/parse-written.js';
import type { Written } from '../parse/spans/written.js';

export interface Checked {
  readonly written: Written;
  /** Gives the wanted node for a blank node of the text. */
  readonly imageOf: (term: Resource) => Resource;
}

/**
 * Reads a text, and throws unless it has the wanted graph. It takes no word of the editor for that.
 * `known` are texts that have been read already.
 */
export function checked(
  text: Utf8Text,
  syntax: Syntax,
  wanted: IndexedDocument,
  known: Written[] = [],
): Checked {
  const { terms, triples } = wanted.document;
  const written =
    known.find((each) => each.text.equals(text)) ??
    rereading(() => parseWritten(text, { syntax, terms }));
  if (written.document === wanted.document) return { written, imageOf: (term) => term };
  const output = new IndexedDocument(written.document);
  const hasOtherBase = relativeBaseOf(written.document) !== relativeBaseOf(wanted.document);
  if (hasOtherBase && [...wanted.iris].some(({ value }) => !isAbsolute(value))) {
    throw failure('would give its relative IRIs another base');
  }
  const alignment = new Alignment();
  matchBlankNodes(wanted, output, alignment, 'equal');
  const substitution = { blank: alignment.nodeOf };
  const image = <T extends Term>(term: T): T =>
    term.kind === 'blank' || term.kind === 'triple'
      ? substituteInTerm(term, substitution, terms)
      : term;
  const isWanted = ({ subject, predicate, object, section: { graph } }: Triple): boolean =>
    triples.find(image(subject), predicate, image(object), graph && image(graph)) !== undefined;
  const { all } = output.document.triples;
  const isSame =
    (all.length === triples.all.length && all.every(isWanted)) ||
    sameness(wanted, output) === 'same';
  if (!isSame) {
    const gained = all.find((triple) => !isWanted(triple));
    throw failure(
      gained ? `would gain the triple ${describeTriple(gained, byLabel)}` : 'would lose a triple',
    );
  }
  return { written, imageOf: image };
}
