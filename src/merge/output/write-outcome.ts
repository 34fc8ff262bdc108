// Writes what a merge has decided: formatted, or as an update of the text that there was.
import { SIDES, type VersionName } from '../../base/three-way.js';
import { render } from '../../format/pipeline.js';
import type { Style } from '../../options/style.js';
import { DEFAULT_STYLE } from '../../options/table.js';
import { isFormatted } from '../../update/formatted.js';
import type { Outcome } from '../inputs.js';
import { keptTexts } from './keep-text.js';
import { linesOfText } from './lines.js';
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
      ? await render(documentFor(winners[0]!), {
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

  const documents = winners.map(documentFor);
  const printed = await printAlike(documents, {
    ...writing,
    style: formats ? style : plainStyle(style),
  });
  const results = formats ? printed : keptTexts(printed, lineMerge?.text, writing);
  const lines = isClean ? undefined : results.map(linesOfText);
  const marked = lines && withMarkers(lines, markers, writing.lineBreak);
  if (marked) return { text: marked.text, conflicts: located(disputes, marked, lines, syntax) };
  // The disputes have come to the same text either way.
  return {
    text: formats ? String(await render(documents[0]!, writing)) : String(results[0]!),
    conflicts: [],
  };
}

/** The text that an update starts from needs only the graph, the comments and the prefixes. */
function plainStyle({ headings }: Style): Style {
  return { ...DEFAULT_STYLE, keepOrder: true, headings };
}
