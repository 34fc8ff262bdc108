// The grammar of language tags, from section 2.1 of RFC 5646. No registry is asked.

import { type Fault } from '../finding.js';

const LANGUAGE = '(?:[a-z]{2,3}(?:-[a-z]{3}){0,3}|[a-z]{4,8})';
const SCRIPT_AND_REGION = '(?:-[a-z]{4})?(?:-(?:[a-z]{2}|\\d{3}))?';
const VARIANTS = '(?:-(?:[a-z\\d]{5,8}|\\d[a-z\\d]{3}))*';
const EXTENSIONS = '(?:-[a-wyz\\d](?:-[a-z\\d]{2,8})+)*';
const PRIVATE_USE = 'x(?:-[a-z\\d]{1,8})+';
const IRREGULAR =
  'en-gb-oed|i-(?:ami|bnn|default|enochian|hak|klingon|lux|mingo|navajo|pwn|tao|tay|tsu)|sgn-(?:be-fr|be-nl|ch-de)';
const WELL_FORMED = new RegExp(
  `^(?:${LANGUAGE}${SCRIPT_AND_REGION}${VARIANTS}${EXTENSIONS}(?:-${PRIVATE_USE})?|${PRIVATE_USE}|${IRREGULAR})$`,
  'i',
);

/** `written` may have a direction, as `ar--rtl` does, and ends at the offset `end`. */
export function tagFault(written: string, end: number): Fault | undefined {
  const [tag = '', direction] = written.split('--');
  if (WELL_FORMED.test(tag)) return undefined;
  const parts = tag.split('-');
  // A script comes before a region. Else the longest start that is well-formed is the best guess.
  const swapped =
    parts.length === 3 && parts[2]!.length === 4 ? [[parts[0]!, parts[2]!, parts[1]!]] : [];
  const starts = parts.map((_, index) => parts.slice(0, parts.length - index));
  const better = [...swapped, ...starts]
    .map((each) => each.join('-'))
    .find((each) => WELL_FORMED.test(each));
  return {
    rule: 'bad-language-tag',
    message: `@${tag} is no well-formed language tag`,
    correction: better && `@${better}${direction ? `--${direction}` : ''}`,
    isGuess: better?.length !== tag.length,
    start: end - written.length - 1,
    end,
  };
}
