// A parser stops where a typo shows, which may be lines after where it was made. This finds the
// typo: it tries the usual repairs, and takes the one after which the most text can be read.
import { PrttlError } from '../../base/errors.js';
import { errorAt, locate } from '../../base/text/location.js';
import { type Token, tokensFrom } from '../lexer/token-stream.js';
import { type Repair, repairsFor } from './repairs.js';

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
const NAME_GOES_ON = /^[/?&=+*!$'@%]/;

/** An error that names the likely typo, or else the given one. */
export function locateTypo(
  error: PrttlError,
  stop: Stop,
  reachOf: (text: string) => number,
): PrttlError {
  const { text, offset } = stop;
  const start = offset - stop.previous <= MAX_BEFORE ? stop.previous : stop.current;
  if (offset - start > MAX_BEFORE) return error;
  const tokens: Token[] = [];
  for (const token of tokensFrom(text, start)) {
    tokens.push(token);
    if (token.start > offset + MAX_AFTER) break;
  }
  const read = tokens.filter((token) => token.start < offset);

  const cause = unclosedLongString(text, read) ?? brokenName(text, read.at(-1), offset);
  if (cause) return cause;
  const repair = bestRepair(stop, tokens, repairsFor(text, tokens, read.length), reachOf);
  if (!repair) return error;
  const location = locate(text, repair.start);
  if (location.line === error.line && !repair.concernsEarlierLine) return error;
  // The parser's own message already says this, and points at the line below.
  if (
    error.message.endsWith(`at the end of line ${location.line}?`) &&
    /^[.;]$/.test(repair.text)
  ) {
    return error;
  }
  const stopped = location.line === error.line ? '' : `, as line ${error.line!} cannot be read`;
  const message = `${repair.describe(location.line)}${stopped}: ${error.message.replace(/; is a .*\?$/, '')}`;
  return new PrttlError('syntax', message, location);
}

/** A long string with no end runs up to the start of the next one. */
function unclosedLongString(text: string, read: Token[]): PrttlError | undefined {
  const string = read.slice(-4).findLast(({ type }) => type === 'long-string');
  if (!string || !/[.;,][ \t]*[\r\n]/.test(string.text)) return undefined;
  if (
    !/\S[ \t]+["']{3}$|[,;\w]\s+["']{3}$/.test(string.text) ||
    /^\s*[.;,\])@^]/.test(text.slice(string.end, string.end + 9))
  ) {
    return undefined;
  }
  const location = locate(text, string.start);
  const message = `the long string that opens on line ${location.line} probably lacks its closing ${string.text.slice(0, 3)}; it runs on to line ${locate(text, string.end).line}`;
  return new PrttlError('syntax', message, location);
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
  reachOf: (text: string) => number,
): Repair | undefined {
  if (tokens.length === 0) return undefined;
  const [start, end] = [tokens[0]!.start, tokens.at(-1)!.end];
  const names = tokens.filter(({ type }) => type === 'name');
  const prefixes = new Set(names.map((name) => name.text.slice(0, name.text.indexOf(':'))));
  const head =
    [...prefixes].map((name) => `PREFIX ${name}: <x:> `).join('') + (inBraces ? '{ ' : '');
  // A last statement shows whether the one before it is complete.
  const tail = /^\s*$/.test(text.slice(end, end + 100)) && !inBraces ? '\nBASE <x:>' : '';

  let best: Repair | undefined;
  // A repair that gains only a token or two has most likely just moved the error.
  let furthest = Math.min(
    tokens.filter((token) => token.start >= offset)[3]?.start ?? end,
    end + tail.length - 1,
  );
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
