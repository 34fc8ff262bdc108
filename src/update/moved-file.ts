// Finds the old name of a file that was moved and then saved by a tool. Git compares lines, and misses it.
import { PrttlError } from '../base/errors.js';
import { anonymously, describeTriple } from '../model/term-text.js';
import { decode } from '../parse/decode.js';
import { parse } from '../parse/parse.js';

/** The triples of a text, with all blank nodes alike. An invalid text has none. */
export function triplesIn(bytes: Uint8Array): Set<string> {
  try {
    const { triples } = parse(
      decode(bytes, () => undefined),
      { syntax: 'trig' },
    );
    return new Set(triples.all.map((triple) => describeTriple(triple, anonymously)));
  } catch (error) {
    if (error instanceof PrttlError) return new Set();
    throw error;
  }
}

/** The one candidate that has most in common with a file, if that is more than half of both. */
export function bestMatchOf<T>(
  triples: Set<string>,
  candidates: T[],
  triplesOf: (candidate: T) => Set<string>,
): T | undefined {
  const [best, second] = candidates
    .map((candidate) => {
      const others = triplesOf(candidate);
      const common = [...triples].filter((each) => others.has(each)).length;
      return { candidate, share: common / Math.max(triples.size, others.size, 1) };
    })
    .sort((a, b) => b.share - a.share);
  return best && best.share > 0.5 && best.share !== second?.share ? best.candidate : undefined;
}
