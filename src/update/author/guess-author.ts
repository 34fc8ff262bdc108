// Guesses who saved a text. A serializer keeps no comment and writes everything in its own way,
// while a person changes one thing at a time.
import { plural } from '../../base/text/plural.js';
import type { Evidence } from './evidence.js';
import { isMostlyRespelled, type Respelling } from './respellings.js';

export type Author = 'tool' | 'person';

export interface Guess {
  /** Undefined in doubt. */
  readonly author: Author | undefined;
  /** What speaks for a tool, as clauses of a message. */
  readonly reasons: string[];
}

export function guessAuthor(evidence: Evidence): Guess {
  const { newMark, hasMarks, lost, kept, written, respellings } = evidence;
  const respelled = respellings.filter(({ size }) => size > 0).length;
  const isRespelled = isMostlyRespelled(respellings);
  const ways = commonWays(respellings);
  // A script may put the licence back on top, so a header that is still there counts for neither.
  const lostMost = lost.length > kept.body;
  const hasComments = kept.header + kept.body + written > 0;
  const reasons = [
    newMark,
    lostMost && lossOf(evidence),
    isRespelled && `most statements are written anew (${ways.join('; ') || 'in several ways'})`,
  ].filter((reason) => typeof reason === 'string');
  const guess = (author: Author | undefined): Guess => ({ author, reasons });

  if (newMark && (lostMost || !hasComments || (isRespelled && kept.body === 0))) {
    return guess('tool');
  }
  if (lostMost) {
    if (isRespelled) return guess(lost.length > written || lost.length > 1 ? 'tool' : undefined);
    // The file had the tool's layout already, or else a person has deleted the comments.
    const mayBeScript = kept.body + written === 0 && (respelled > 0 || hasMarks);
    return guess(lost.length > 1 && (!hasComments || mayBeScript) ? 'tool' : undefined);
  }
  if (!isRespelled || kept.body + written > 0) return guess('person');
  return guess(hasComments || isOneChore(ways, respelled) ? undefined : 'tool');
}

/** Tells whether a text writes most statements as the old one did, and so can be a donor. */
export function keepsOldLayout({ respellings }: Evidence): boolean {
  const unchanged = respellings.filter(({ size }) => size === 0).length;
  return unchanged > 0 && 2 * unchanged >= respellings.length;
}

function lossOf({ lost, kept }: Evidence): string {
  const all = lost.length + kept.header + kept.body;
  if (all === 1) return 'its only comment is gone';
  return `${lost.length} of its ${plural(all, 'comment')} ${lost.length === 1 ? 'is' : 'are'} gone`;
}

/** The ways in which more than a quarter of the subjects are respelled. */
function commonWays(respellings: Set<Respelling>[]): Respelling[] {
  return [...new Set(respellings.flatMap((each) => [...each]))].filter(
    (way) => 4 * respellings.filter((each) => each.has(way)).length > respellings.length,
  );
}

/** What a person does to a whole file at once: rename a prefix, indent, align or sort. */
const CHORES: Respelling[] = ['names and literals', 'indentation', 'spacing', 'order of subjects'];
/** In fewer statements than this, any one change may be made by hand. */
const FEW = 3;

function isOneChore(ways: Respelling[], respelled: number): boolean {
  return ways.length <= 1 && (respelled < FEW || ways.every((way) => CHORES.includes(way)));
}

/** Tells whether a few chores would explain all that a text does to the old one. */
export function mayBeTidying({ newMark, lost, respellings }: Evidence): boolean {
  if (lost.length > 0) return false;
  return (
    !isMostlyRespelled(respellings) ||
    (!newMark && commonWays(respellings).every((way) => CHORES.includes(way)))
  );
}
