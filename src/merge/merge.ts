// Merges two edits of one Turtle or TriG text.
// Input: the base, ours and theirs. Output: the merged text, and the conflicts in it.
// Steps:
// 1. Merge the lines. If that is clean and valid, look it over, and go to step 4 (`lines-first/`).
// 2. Undo raw saves, and carry renamed prefixes and line endings over (`text/prepare.ts`).
// 3. Bring the three versions to the same IRIs and blank nodes (`align/`), merge the directives,
//    sections, lists and comments (`parts/`), and apply the rules, which settle changes or mark
//    them as conflicts (`rules/`).
// 4. Format the result. Or merge the syntax trees into a draft (`text/`), and update that to the
//    result. With conflicts, do that once for each side, and mark the lines that differ (`output/`).
import { addNew } from '../base/collections.js';
import { blaming, PrttlError, type Warn } from '../base/errors.js';
import type { Utf8Text } from '../base/text/utf8.js';
import {
  pick,
  pickPresent,
  SIDES,
  three,
  type Side,
  type Three,
  type VersionName,
} from '../base/three-way.js';
import { blanksOfTriple } from '../model/blank-nodes.js';
import type { Document } from '../model/document.js';
import { checkOptions, checkSyntax, type CommonOptions } from '../options/resolve.js';
import { lineBreakOf, type LineBreak, type Style } from '../options/style.js';
import { decode, hasByteOrderMark, ownCopy, type Utf8Test } from '../parse/decode.js';
import { firstLineBreak } from '../parse/first-line-break.js';
import { ParsedTerms } from '../parse/lexer/token-cache.js';
import { parseTree } from '../tree/parse-tree.js';
import type { SyntaxTree } from '../tree/syntax-tree.js';
import { isFormatted, mayBeFormatted } from '../update/formatted.js';
import { applyRules } from './apply-rules.js';
import type { Conflict } from './conflicts.js';
import { readInputs, type Inputs, type Reading, type Start } from './inputs.js';
import { mergeTextLines } from './lines-first/line-merge.js';
import { lookOver } from './lines-first/look-over.js';
import { resultFor } from './output/build-document.js';
import { checkMarkers, type Markers } from './output/markers.js';
import { writeOutcome } from './output/write-outcome.js';
import type { MergeResult, Writing } from './output/writing.js';
import { prepare } from './text/prepare.js';
import { startOf } from './text/start.js';

export type { Conflict, MergeResult };

export interface MergeOptions extends CommonOptions {
  /** The syntax of the three inputs, Turtle by default. */
  syntax?: 'turtle' | 'trig';
  /** How conflicts are marked. */
  markers?: Partial<Markers>;
}

/** What the merge driver knows that a caller of the library does not. */
export interface GitContext {
  /** Git's own merge of the lines: its text, or false if it has conflicts. Git may still be at work. */
  readonly byLines?: Promise<Uint8Array | false | undefined> | false;
  /** Set for the merge of two merge bases. A conflict then keeps the value of the base, unmarked. */
  readonly isAncestor?: boolean;
}

/**
 * Merges the changes that two sides made to a common base: by lines, or else triple by triple.
 * Rejects with a `PrttlError`, whose message starts with the name of the input if one is at fault.
 */
export async function merge(
  base: string | Uint8Array,
  ours: string | Uint8Array,
  theirs: string | Uint8Array,
  options: MergeOptions = {},
): Promise<MergeResult> {
  return mergeInGit(
    { base: ownCopy(base), ours: ownCopy(ours), theirs: ownCopy(theirs) },
    options,
    {},
  );
}

export async function mergeInGit(
  given: Three<string | Uint8Array>,
  options: MergeOptions,
  git: GitContext,
  isUtf8?: Utf8Test,
): Promise<MergeResult> {
  const { style: asked, warn: report } = checkOptions(options, ['syntax', 'markers']);
  const syntax = checkSyntax(options.syntax, ['turtle', 'trig']);
  const markers = checkMarkers(options.markers);
  const said = new Set<string>();
  // The order of a merged document is nobody's, so no title is torn from it.
  const warn: Warn = (warning) => {
    if (warning.code !== 'torn-title' && addNew(said, warning.message)) report(warning);
  };
  const texts = three((name) =>
    blaming(name, () => decode(given[name], name === 'base' ? () => undefined : warn, isUtf8)),
  );
  const mayFormat =
    !asked.keepText || SIDES.some((side) => mayBeFormatted(texts[side], syntax, asked));
  const style: Style = mayFormat ? asked : { ...asked, comments: 'keep' };
  const reading = { syntax, style, warn, terms: new ParsedTerms() };
  const lineBreak = lineBreakOf(
    style,
    pickPresent(three((name) => firstLineBreakOrNone(texts[name]))) ?? '\n',
  );
  const inputs = readInputs(texts, reading);
  let formattedSide: Promise<boolean> | undefined;
  const writing = {
    ...reading,
    texts,
    markers,
    lineBreak,
    mayFormat,
    hasFormattedSide: () => (formattedSide ??= hasFormattedSide(inputs.parsed, reading)),
    winner: git.isAncestor ? ('base' as const) : undefined,
  };

  const byGit = await git.byLines;
  const byLines = byGit ?? mergeTextLines(texts);
  const tree = byLines ? validTreeOf(byLines, reading, isUtf8) : undefined;
  const clean = tree && lookOver(tree, inputs, reading, byGit !== undefined);
  const result = await (clean ? writeOutcome(clean, writing) : mergeTrees(inputs, writing));
  const keepsMark = asked.keepText && pick(three((name) => hasByteOrderMark(given[name])));
  return keepsMark ? { ...result, text: `\uFEFF${result.text}` } : result;
}

/** Undefined if merged lines are no longer valid. */
function validTreeOf(
  bytes: Uint8Array,
  { style, syntax, terms }: Reading,
  isUtf8?: Utf8Test,
): SyntaxTree | undefined {
  try {
    const text = decode(bytes, () => undefined, isUtf8);
    return parseTree(text, { ...style, syntax, terms });
  } catch (error) {
    if (error instanceof PrttlError) return undefined;
    throw error;
  }
}

async function hasFormattedSide(
  trees: Three<SyntaxTree>,
  { syntax, style }: Reading,
): Promise<boolean> {
  for (const side of SIDES) {
    const { text, document } = trees[side];
    if (await isFormatted(text, syntax, style, document)) return true;
  }
  return false;
}

async function mergeTrees(given: Inputs, writing: Writing): Promise<MergeResult> {
  const { style, warn, lineBreak } = writing;
  // This must be known before the rules change the labels of the sides' blank nodes.
  if (writing.mayFormat && style.keepText) await writing.hasFormattedSide();
  const { texts, isRelaid } = prepare(given, writing, lineBreak);
  const inputs = readInputs(texts, { ...writing, warn: () => undefined }, given);
  const { merge: context, disputes } = applyRules(inputs, warn);
  const keepsOrder =
    !writing.mayFormat ||
    style.keepOrder ||
    [style.subjectOrder, style.blankNodeOrder].includes('input');
  const documentFor = (winner: VersionName, isPrinted: boolean): Document =>
    resultFor(winner, context, isPrinted && keepsOrder);
  // The merged documents share the blank nodes that a side has added with that side's tree.
  const addsNodes = SIDES.some((side) =>
    context.branches.changes[side].added.some((each) => blanksOfTriple(each).length > 0),
  );
  const reusable = addsNodes ? [] : SIDES.map((side) => inputs.parsed[side]);
  const startFor = (preferred: Side): Start =>
    startOf(inputs, { preferred, isRelaid }, reusable, writing);
  return writeOutcome({ disputes, documentFor, startFor }, writing);
}

/** The first line break of a text that has not been found to be valid yet. */
function firstLineBreakOrNone(text: Utf8Text): LineBreak | undefined {
  try {
    return firstLineBreak(text);
  } catch {
    return undefined;
  }
}
