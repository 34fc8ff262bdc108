import { blaming, type Warn } from '../base/errors.js';
import type { Utf8Text } from '../base/text/utf8.js';
import { three, VERSIONS, type Side, type Three, type VersionName } from '../base/three-way.js';
import { IndexedDocument } from '../compare/indexed-document.js';
import type { Document } from '../model/document.js';
import type { Terms } from '../model/terms.js';
import { blankNodeKeys } from '../options/order-lists.js';
import type { Style, Syntax } from '../options/style.js';
import { parseTree } from '../tree/parse-tree.js';
import type { SyntaxTree } from '../tree/syntax-tree.js';
import type { Dispute } from './conflicts.js';

/** The three versions of a merge, read with the same terms. */
export interface Inputs {
  readonly texts: Three<Utf8Text>;
  readonly parsed: Three<SyntaxTree>;
  readonly versions: Three<IndexedDocument>;
}

export interface Reading {
  readonly syntax: Syntax;
  readonly style: Style;
  readonly terms: Terms;
  readonly warn: Warn;
}

/** An error names the version at fault. A text that is among the `known` is not parsed again. */
export function readInputs(
  texts: Three<Utf8Text>,
  { syntax, style, terms, warn }: Reading,
  known?: Inputs,
): Inputs {
  const parsed = three((name) => {
    if (known?.texts[name] === texts[name]) return known.parsed[name];
    // Nothing that only the base has reaches the result.
    const report = name === 'base' ? (): void => undefined : warn;
    const comments = name === 'base' && style.comments === 'error' ? 'remove' : style.comments;
    return blaming(name, () =>
      parseTree(texts[name], { ...style, syntax, comments, terms, warn: report }),
    );
  });
  const keys = blankNodeKeys(
    style,
    VERSIONS.map((name) => parsed[name].document),
  );
  return {
    texts,
    parsed,
    versions: three((name) => new IndexedDocument(parsed[name].document, keys)),
  };
}

/** What a merge has decided, before it is written. */
export interface Outcome {
  readonly disputes: Dispute[];
  /** The merged document if every dispute goes the way of one version. Its order matters only if it is printed. */
  readonly documentFor: (winner: VersionName, isPrinted: boolean) => Document;
  /** The text to write it into. Where the sides' layouts do not combine, that of one side stays. */
  readonly startFor: (preferred: Side) => Start;
  /** The clean merge of lines that it rests on, if any, and whether that needs no change. */
  readonly lineMerge?: { readonly text: Utf8Text; readonly isResult: boolean };
}

/** The text that the outcomes are written into: a draft, or git's merge of lines. */
export interface Start {
  readonly tree: SyntaxTree;
  /** The sides that lend their bytes to the first outcome, and to the others. */
  readonly donors: [SyntaxTree | undefined, SyntaxTree | undefined];
  /** The comments that the text has in an old place. */
  readonly moved: ReadonlySet<string>;
  /** What one side has changed of order and layout that the text lacks. */
  readonly untaken: string[];
}
