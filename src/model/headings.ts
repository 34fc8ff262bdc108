// Which comments above a statement are about all that follows, and not about that statement.
import type { Prose } from './comment.js';

const RULE = /([#\-=*_~])\1\1(?:\1|$)/;
const MAX_TITLE_WORDS = 6;
const SENTENCE = /[.!?;,]$|[.!?;] |^(?:TODO|FIXME|XXX|NOTE|NB|HACK)\b/i;
const TURTLE = /:\S|<\S*>|["[\]{}@]|^a /;

export function isHeading(block: Prose, headings: Headings): boolean {
  if (headings === 'none') return false;
  return block.some(hasRule) || (headings === 'short' && isShortTitle(block));
}

function hasRule(line: string): boolean {
  return RULE.test(line) && !isIriLine(line);
}

/** One line of a few words, which may have lines with no text around it. */
export function isShortTitle(block: Prose): boolean {
  const [title, other] = block.map((line) => line.replace(/^[#\s]+/, '')).filter(Boolean);
  if (title === undefined || other !== undefined || !/\p{L}/u.test(title)) return false;
  const mostWords = /^\p{Ll}/u.test(title) ? MAX_TITLE_WORDS / 2 : MAX_TITLE_WORDS;
  return title.split(/\s+/).length <= mostWords && !SENTENCE.test(title) && !TURTLE.test(title);
}

/** Which comments directly above a statement start a section. */
export type Headings = 'ruled' | 'short' | 'none';

/** The OWL API writes `###  IRI` above each entity. */
export function isIriLine(text: string): boolean {
  return /^###\s+[A-Za-z][\w+.-]*:\S+$/.test(text);
}
