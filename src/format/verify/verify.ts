import { getOrCreate } from '../../base/collections.js';
import { PrttlError } from '../../base/errors.js';
import type { Utf8Text } from '../../base/text/utf8.js';
import { type Document, graphBlocksOf } from '../../model/document.js';
import { describeTerm } from '../../model/term-text.js';
import type { Blank, Terms } from '../../model/terms.js';
import type { BlankSource } from '../../parse/grammar/term-parser.js';
import { parse } from '../../parse/parse.js';
import type { Labels } from '../arrange/tree.js';
import { Tally } from './tally.js';

/** An output, with the printer's claim of which blank node stands where. */
export interface Claim {
  readonly text: Utf8Text;
  readonly labels: Labels;
  readonly anonymous: readonly Blank[];
}

/**
 * Reads the output again, and throws unless it has the triples and comments of the document.
 * The claim spares a search for matching blank nodes. It is not trusted: a wrong one fails too.
 */
export function verify(document: Document, claim: Claim): void {
  const tally = new Tally(document.triples);

  const output = reread(document, claim, tally);
  const difference = tally.difference() ?? otherDifference(document, output);
  if (difference !== undefined) throw failure(difference);
}

export function failure(what: string): PrttlError {
  return new PrttlError(
    'verification',
    `the output ${what}; this is a bug in prttl, please report it`,
  );
}

function reread(document: Document, claim: Claim, triples: Tally): Document {
  const { terms } = document;
  const syntax = graphBlocksOf(document).length > 0 ? 'trig' : 'turtle';
  return rereading(() =>
    parse(claim.text, { syntax, terms, triples, blanks: claimedBlanks(claim, terms) }),
  );
}

/** Parses an output. An error in it is prttl's own. */
export function rereading<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof PrttlError)) throw error;
    throw failure(`would be invalid in its line ${error.line ?? 1} (${error.message})`);
  }
}

/** Hands out each claimed node once at most, so that different nodes of the output stay different. */
function claimedBlanks({ labels, anonymous }: Claim, terms: Terms): BlankSource {
  const claimed = new Map([...labels].map(([node, label]) => [label, node]));
  const resolved = new Map<string, Blank>();
  const taken = new Uint8Array(terms.count);
  const take = (node: Blank | undefined, label?: string): Blank => {
    if (!node || taken[node.id]) return terms.blank(label);
    taken[node.id] = 1;
    return node;
  };
  let next = 0;
  return {
    labelled: (label) => getOrCreate(resolved, label, () => take(claimed.get(label), label)),
    anonymous: () => take(anonymous[next++]),
  };
}

function otherDifference(input: Document, output: Document): string | undefined {
  // Relative IRIs are compared as written, which proves nothing under another base.
  if (input.directives.base?.text !== output.directives.base?.text) {
    return 'would have another base';
  }

  const graphNames = (document: Document): string[] => [
    ...new Set(
      graphBlocksOf(document).map(({ name }) => describeTerm(name, ({ id }) => `_:${id}`)),
    ),
  ];
  return (
    unmatched('graph', graphNames(input), graphNames(output)) ??
    unmatched('comment', input.commentTexts, output.commentTexts)
  );
}

function unmatched(noun: string, before: string[], after: string[]): string | undefined {
  const balance = new Map<string, number>();
  for (const text of before) balance.set(text, (balance.get(text) ?? 0) + 1);
  for (const text of after) balance.set(text, (balance.get(text) ?? 0) - 1);
  for (const [text, count] of balance) {
    if (count !== 0) return `would ${count > 0 ? 'lose' : 'gain'} the ${noun} ${text}`;
  }
  return undefined;
}
