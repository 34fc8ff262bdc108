// Writes what a merge has decided: formatted, or as an update of the text that there was.
import { SIDES, type VersionName } from '../../base/three-way.js';
import { render } from '../../format/pipeline.js';
import type { Document } from '../../model/document.js';
import { isFormatted } from '../../update/formatted.js';
import type { Outcome } from '../inputs.js';
import { notTaken, stopForLayout, summarised } from '../text/not-taken.js';
import { disputedLines } from './disputed-lines.js';
import { keptTexts } from './keep-text.js';
import { located } from './locate-conflicts.js';
import { withMarkers } from './markers.js';
import { printAlike } from './print-alike.js';
import type { MergeResult, Writing } from './writing.js';

export async function writeOutcome(outcome: Outcome, writing: Writing): Promise<MergeResult> {
  const { disputes, documentFor, lineMerge } = outcome;
  const { texts, syntax, style, markers, mayFormat } = writing;
  const isClean = disputes.length === 0 || writing.winner !== undefined;
  const winners: VersionName[] = isClean
    ? [writing.winner ?? 'ours']
    : markers.showBase
      ? [...SIDES, 'base']
      : [...SIDES];
  if (lineMerge?.isResult && !mayFormat) return { text: String(lineMerge.text), conflicts: [] };
  const formatted =
    isClean && mayFormat
      ? await render(documentFor(winners[0]!, true), {
          ...writing,
          source: lineMerge?.isResult ? lineMerge.text : undefined,
        })
      : undefined;
  const hasFormattedSide = async (): Promise<boolean> =>
    (await isFormatted(texts.ours, syntax, style)) || isFormatted(texts.theirs, syntax, style);
  const formats =
    mayFormat &&
    (!style.keepText ||
      (formatted && lineMerge?.text.equals(formatted)) ||
      (await hasFormattedSide()));
  if (formats && formatted) return { text: String(formatted), conflicts: [] };
  if (lineMerge?.isResult) return { text: String(lineMerge.text), conflicts: [] };

  const documents = (isPrinted: boolean): Document[] =>
    winners.map((each) => documentFor(each, isPrinted));
  const start = formats ? undefined : outcome.startFor('ours');
  const results = start
    ? await keptTexts(start, documents, writing)
    : await printAlike(documents(true), writing);
  for (const what of summarised(start?.untaken ?? [])) writing.warn(notTaken(what));
  // Git would drop a commit of which nothing is left, so a person must choose.
  if (isClean && !writing.winner && start?.untaken.length && results[0]!.equals(texts.ours)) {
    const [theirs] = await keptTexts(outcome.startFor('theirs'), documents, writing);
    const stop = stopForLayout([results[0]!, theirs!], start.untaken, writing);
    if (stop) return stop;
  }
  const lines = isClean ? undefined : disputedLines(results, start?.tree);
  const marked = lines && withMarkers(lines.outcomes, markers, writing.lineBreak);
  if (marked) return { text: marked.text, conflicts: located(disputes, marked, lines, syntax) };
  // The disputes have come to the same text either way.
  if (formats) {
    return { text: String(await render(documentFor(winners[0]!, true), writing)), conflicts: [] };
  }
  return { text: String(results[0]!), conflicts: [] };
}
