// Writes what a merge has decided: formatted, or as an update of the text that there was.
import type { Utf8Text } from '../../base/text/utf8.js';
import { SIDES, type VersionName } from '../../base/three-way.js';
import { render } from '../../format/pipeline.js';
import { parseTree } from '../../tree/parse-tree.js';
import type { SyntaxTree } from '../../tree/syntax-tree.js';
import type { Dispute } from '../conflicts.js';
import type { Outcome } from '../inputs.js';
import { notTaken, stopForLayout, summarised } from '../text/not-taken.js';
import { disputedLines } from './disputed-lines.js';
import { keptTexts, type Documents } from './keep-text.js';
import { located } from './locate-conflicts.js';
import { withMarkers } from './markers.js';
import { printAlike } from './print-alike.js';
import type { MergeResult, Writing } from './writing.js';

export async function writeOutcome(outcome: Outcome, writing: Writing): Promise<MergeResult> {
  const { disputes, documentFor, lineMerge } = outcome;
  const { style, mayFormat, markers, winner } = writing;
  const isClean = disputes.length === 0 || winner !== undefined;
  const winners: VersionName[] = isClean
    ? [winner ?? 'ours']
    : [...SIDES, ...(markers.showBase ? ['base' as const] : [])];
  const documents: Documents = (isPrinted) => winners.map((each) => documentFor(each, isPrinted));
  const finished = lineMerge?.isResult ? lineMerge.text : undefined;
  const format = (): Promise<Utf8Text> =>
    render(documentFor(winners[0]!, true), { ...writing, source: finished });

  // If merged lines are formatted already, it does not matter whether the sides were.
  const formatted = isClean && mayFormat ? await format() : undefined;
  const formats =
    mayFormat &&
    (!style.keepText ||
      (formatted && lineMerge?.text.equals(formatted)) ||
      (await writing.hasFormattedSide()));
  if (!formats) return finished ? cleanly(finished) : inKeptText(outcome, documents, writing);
  if (formatted) return cleanly(formatted);
  const texts = await printAlike(documents(true), writing);
  const tree = parseTree(texts[0]!, { syntax: writing.syntax, terms: writing.terms });
  return withConflicts(texts, tree, disputes, writing) ?? cleanly(await format());
}

async function inKeptText(
  { disputes, startFor }: Outcome,
  documents: Documents,
  writing: Writing,
): Promise<MergeResult> {
  const start = startFor('ours');
  const texts = await keptTexts(start, documents, writing);
  const first = texts[0]!;
  for (const what of summarised(start.untaken)) writing.warn(notTaken(what));
  if (texts.length > 1) {
    return withConflicts(texts, start.tree, disputes, writing) ?? cleanly(first);
  }
  if (writing.winner || start.untaken.length === 0 || !first.equals(writing.texts.ours)) {
    return cleanly(first);
  }
  // Git would drop a commit of which nothing is left, so a person must choose.
  const [theirs] = await keptTexts(startFor('theirs'), documents, writing);
  return stopForLayout([first, theirs!], start.untaken, writing) ?? cleanly(first);
}

/** Marks where the outcomes differ. Undefined if the disputes have come to the same text either way. */
function withConflicts(
  outcomes: Utf8Text[],
  tree: SyntaxTree,
  disputes: Dispute[],
  { markers, lineBreak, syntax }: Writing,
): MergeResult | undefined {
  const lines = disputedLines(outcomes, tree);
  const marked = withMarkers(lines.outcomes, markers, lineBreak);
  return marked && { text: marked.text, conflicts: located(disputes, marked, lines, syntax) };
}

function cleanly(text: Utf8Text): MergeResult {
  return { text: String(text), conflicts: [] };
}
