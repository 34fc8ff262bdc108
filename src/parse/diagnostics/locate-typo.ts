// A parser stops where a typo shows, which may be lines after where it was made. This finds the
// typo: it tries the usual repairs, and takes the one after which the most text can be read.
// A repair counts only if the statement that failed can be read after it, so an error that is
// certain, such as a bad character, stands where it is.
import { PrttlError } from '../../base/errors.js';
import { errorAt, locate } from '../../base/text/location.js';
import { tokensFrom, type Token } from '../lexer/token-stream.js';
import { withFileKind } from './file-kinds.js';
import { repairsFor, type Repair } from './repairs.js';

/** Where reading stopped, and where that statement and the one before it start. */
export interface Stop {
  readonly text: string;
  readonly offset: number;
  readonly previous: number;
  readonly current: number;
  readonly inBraces: boolean;
}

/** Each repair reads the text around the error again, so that must be short. */
const MAX_BEFORE = 200_000;
const MAX_AFTER = 3_000;
const MAX_LONG_STRING = 20_000;
/** How many tokens of a string's text may pass for Turtle, and how many of its lines are tried. */
const MAX_TOKENS_IN_PROSE = 8;
const MAX_CLOSINGS = 100;

const NAME_GOES_ON = /^[/?&=+*!$'@%]/;

/** Gives the offset at which a text stops being valid, or its length. */
type Reach = (text: string) => number;

/** The advice that the parser adds when two lines have no punctuation between them. */
const PUNCTUATION_ADVICE = /; is a "\S+" or ";" missing at the end of line \d+\?$/;

/** An error that names the likely typo, or else the given one. */
export function locateTypo(error: PrttlError, stop: Stop, reachOf: Reach): PrttlError {
  const { text, offset } = stop;
  const start = offset - stop.previous <= MAX_BEFORE ? stop.previous : stop.current;
  if (offset - start > MAX_BEFORE) return error;
  const tokens: Token[] = [];
  for (const token of tokensFrom(text, start)) {
    tokens.push(token);
    if (token.start > offset + MAX_AFTER) break;
  }
  const read = tokens.filter((token) => token.start < offset);
  const cause = unclosedLongString(stop, read, reachOf) ?? brokenName(text, read.at(-1), offset);
  if (cause) return cause;

  // No repair of punctuation can mend what is no token at all.
  const isCertain = offset < text.length && (tokens[read.length]?.type ?? 'unknown') === 'unknown';
  const repair = isCertain
    ? undefined
    : bestRepair(stop, tokens, repairsFor(text, tokens, read.length), reachOf);
  const fact = error.message.replace(PUNCTUATION_ADVICE, '');
  if (!repair) return withMessage(error, withFileKind(fact, text, offset));
  const location = locate(text, repair.start);
  if (location.line === error.line && !repair.concernsEarlierLine) return withMessage(error, fact);
  // The parser's own message already says this, and points at the line below.
  if (
    error.message.endsWith(`at the end of line ${location.line}?`) &&
    /^[.;]$/.test(repair.text)
  ) {
    return error;
  }
  const stopped = location.line === error.line ? '' : `, as line ${error.line!} cannot be read`;
  return new PrttlError('syntax', `${repair.describe(location.line)}${stopped}: ${fact}`, location);
}

function withMessage(error: PrttlError, message: string): PrttlError {
  return Object.assign(error, { message });
}

/** Where a value may end in a line: before its tag or datatype, and the punctuation after it. */
const END_OF_VALUE = /(?:@[A-Za-z-]+|\^\^\S+?)?[ \t\])]*[.;,\])][ \t]*(?:#.*)?$|$/;

/**
 * A long string with no end runs up to the start of the next one, whose text is then read as
 * Turtle. That is the cause if closing the string in one of its lines lets reading get past there.
 */
function unclosedLongString(
  { text, offset, inBraces }: Stop,
  read: Token[],
  reachOf: Reach,
): PrttlError | undefined {
  const string = read.slice(-MAX_TOKENS_IN_PROSE).findLast(({ type }) => type === 'long-string');
  if (!string) return undefined;
  const quotes = string.text.slice(0, 3);
  const [start, end] = [read[0]!.start, Math.min(text.length, offset + MAX_LONG_STRING)];
  const closings = [...string.text.matchAll(/^.*[.;,\])].*$/gm)]
    .slice(0, MAX_CLOSINGS)
    .flatMap(({ 0: line, index }) =>
      [index + line.search(END_OF_VALUE), index - 1].filter((at) => at >= 3),
    );
  const mends = (at: number): boolean => {
    const cut = string.start + at;
    const body = text.slice(start, cut) + quotes + text.slice(cut, end);
    const trial = preambleFor([...tokensFrom(body, 0)], inBraces) + body;
    return end - (trial.length - reachOf(trial)) > offset;
  };
  if (!closings.some(mends)) return undefined;
  const location = locate(text, string.start);
  const message = `the long string that opens on line ${location.line} probably lacks its closing ${quotes}; it runs on to line ${locate(text, string.end).line}`;
  return new PrttlError('syntax', message, location);
}

/** What must stand before some tokens for them to be read by themselves. */
function preambleFor(tokens: Token[], inBraces: boolean): string {
  const names = tokens.filter(({ type }) => type === 'name');
  const prefixes = new Set(names.map((name) => name.text.slice(0, name.text.indexOf(':'))));
  return [...prefixes].map((name) => `PREFIX ${name}: <x:> `).join('') + (inBraces ? '{ ' : '');
}

function brokenName(text: string, last: Token | undefined, offset: number): PrttlError | undefined {
  const character = NAME_GOES_ON.exec(text.slice(offset, offset + 1))?.[0];
  if (!character || last?.type !== 'name' || last.end !== offset) return undefined;
  const message = `a prefixed name cannot hold "${character}"; write \\${character}, or the full IRI in "<" and ">"`;
  return errorAt(text, offset, 'syntax', message);
}

function bestRepair(
  { text, offset, inBraces }: Stop,
  tokens: Token[],
  repairs: Repair[],
  reachOf: Reach,
): Repair | undefined {
  if (tokens.length === 0) return undefined;
  const [start, end] = [tokens[0]!.start, tokens.at(-1)!.end];
  const head = preambleFor(tokens, inBraces);
  // A last statement shows whether the one before it is complete.
  const tail = /^\s*$/.test(text.slice(end, end + 100)) && !inBraces ? '\nBASE <x:>' : '';

  let best: Repair | undefined;
  // A repair that gains only a few tokens, or a part of a statement, has just moved the error.
  const unread = tokens.filter((token) => token.start >= offset);
  const dot = unread.find(({ type }) => type === '.');
  const needed = Math.max(unread[3]?.start ?? end, dot?.start ?? end);
  let furthest = Math.min(needed, end + tail.length - 1);
  for (const repair of repairs) {
    const trial =
      head +
      text.slice(start, repair.start) +
      ` ${repair.text} ` +
      text.slice(repair.end, end) +
      tail;
    const reach = end + tail.length - (trial.length - reachOf(trial));
    if (reach > furthest) [best, furthest] = [repair, reach];
    if (reach === end + tail.length) break;
  }
  return best;
}
