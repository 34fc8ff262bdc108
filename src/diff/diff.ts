// Compares two graphs for a reviewer.
// Input: two texts. Output: a `GraphDiff` (`result.ts`), which the formats in `output/` print.
// Steps: parse both texts, compare them (`compare/`), and group the changes by subject.

import { blaming } from '../base/errors.js';
import type { Pair } from '../base/pair.js';
import { compare } from '../compare/compare.js';
import { IndexedDocument } from '../compare/indexed-document.js';
import { unifyRelativeIris } from '../compare/relative-iris.js';
import type { Document } from '../model/document.js';
import { checkIri } from '../model/validate.js';
import { blankNodeKeys } from '../options/order-lists.js';
import { checkOptions, checkSyntax, type CommonOptions, SYNTAXES } from '../options/resolve.js';
import type { Syntax } from '../options/style.js';
import { invalidOption } from '../options/validate-options.js';
import { decode, type Utf8Test } from '../parse/decode.js';
import { ParsedTerms } from '../parse/lexer/token-cache.js';
import { parse } from '../parse/parse.js';
import { buildDiff, type Compared } from './build-diff.js';
import type { GraphDiff } from './result.js';

export interface DiffOptions extends CommonOptions {
  /** The syntax of both inputs, Turtle by default. */
  syntax?: Syntax;
  /** The syntax of the old input, if it is another. */
  oldSyntax?: Syntax;
  /** The language of the labels to show, English by default. */
  language?: string;
  /** The absolute IRI that relative ones are resolved against. */
  base?: string;
}

/**
 * Compares the graphs of two documents, given as text or as the bytes of files.
 * Rejects with a `PrttlError`, whose message starts with `old` or `new` if an input is at fault.
 */
export function diff(
  before: string | Uint8Array,
  after: string | Uint8Array,
  options: DiffOptions = {},
): Promise<GraphDiff> {
  return new Promise((resolve) =>
    resolve(buildDiff(compareSources([before, after], options, blaming))),
  );
}

/**
 * Parses and compares two inputs. `reading` wraps the parsing of each input, to name that input in errors.
 */
export function compareSources(
  inputs: Pair<string | Uint8Array>,
  options: DiffOptions,
  reading: (side: 'old' | 'new', read: () => Document) => Document,
  isUtf8?: Utf8Test,
): Compared {
  const { style, warn } = checkOptions(options, ['syntax', 'oldSyntax', 'language', 'base']);
  const { language = 'en', oldSyntax = options.syntax } = options;
  if (typeof language !== 'string') throw invalidOption('"language" must be a language tag');
  const base =
    options.base === undefined ? undefined : checkIri(options.base, true, 'invalid-option');
  const syntaxes = [checkSyntax(oldSyntax, SYNTAXES), checkSyntax(options.syntax, SYNTAXES)];

  const terms = new ParsedTerms(true);
  const sources: Compared['sources'][number][] = [];
  const documents = (['old', 'new'] as const).map((side, index) =>
    reading(side, () => {
      const [text, syntax] = [decode(inputs[index]!, warn, isUtf8), syntaxes[index]!];
      sources.push({ text, syntax });
      return parse(text, { syntax, prefixes: style.prefixes, terms });
    }),
  );
  const keys = blankNodeKeys(style, documents);
  const [before, after] = documents.map((document) => new IndexedDocument(document, keys));
  const versions = unifyRelativeIris([before!, after!], base);
  return {
    versions,
    sources: [sources[0], sources[1]],
    comparison: compare(...versions),
    options: { language, prefixes: style.prefixes },
  };
}
