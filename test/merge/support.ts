import { STOPPING_LINES, WARNING_LINES } from '../../src/merge/lines-first/findings.js';
import { ADDED_TWICE, LABEL_TAKEN_TWICE } from '../../src/merge/lines-first/twin-nodes.js';
import { SETTLING, STOPPING, WARNING } from '../../src/merge/rules/rule-table.js';
import { NOT_TAKEN } from '../../src/merge/text/not-taken.js';
import { RAW_SAVE } from '../../src/merge/text/prepare.js';
import { SIDE_EFFECT } from '../../src/merge/text/side-effects.js';
import { merge } from '../../src/index.js';
import { PREFIXES } from '../support/turtle.js';

const CONFLICT = /^<{7} ours\r?\n([^]*?)^={7}\r?\n([^]*?)^>{7} theirs\r?\n/gm;

/** The text with each conflict settled for the side that `choose` names. */
export function settled(text, choose) {
  return text.replace(CONFLICT, (_, ours, theirs) => (choose() === 'ours' ? ours : theirs));
}

export async function mergeBodies(base, ours, theirs, options = {}) {
  const { text, conflicts } = await merge(
    PREFIXES + base,
    PREFIXES + ours,
    PREFIXES + theirs,
    options,
  );
  return { text: text.slice(PREFIXES.length), conflicts };
}

/** The names of all rules, sorted. */
export const RULES = [
  ...Object.keys({ ...STOPPING_LINES, ...WARNING_LINES, ...SETTLING, ...STOPPING, ...WARNING }),
  NOT_TAKEN,
  RAW_SAVE,
  SIDE_EFFECT,
  ADDED_TWICE,
  LABEL_TAKEN_TWICE,
].sort();

/** The rule that a warning names at its end, if any. */
export const ruleOf = ({ message }) => /\[([a-z ]+)\]$/.exec(message)?.[1];
