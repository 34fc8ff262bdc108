// The single edits that may undo a typo, the likeliest first.
import { locate } from '../../base/text/location.js';
import { lineUpTo, startsLine } from '../../base/text/whitespace.js';
import type { Token } from '../lexer/token-stream.js';

export interface Repair {
  /** The text from `start` to `end` gives way to `text`. */
  readonly start: number;
  readonly end: number;
  readonly text: string;
  readonly describe: (line: number) => string;
  readonly concernsEarlierLine?: boolean;
}

const PUNCTUATION = ['.', ';', ','];
const CLOSERS = new Map([
  ['[', ']'],
  ['(', ')'],
  ['{|', '|}'],
]);
const isCloser = ({ type }: Token): boolean => [...CLOSERS.values()].includes(type);
/** How many tokens before the error may be at fault. */
const REACH = 6;

/** `stop` is the index of the token that could not be read. */
export function repairsFor(text: string, tokens: Token[], stop: number): Repair[] {
  const near = tokens.slice(Math.max(0, stop - REACH), stop + 1).reverse();
  const endsLine = ({ end }: Token): boolean =>
    /^[ \t]*(?:[#\r\n]|$)/.test(text.slice(end, end + 200));
  const nextOf = (token: Token): Token | undefined => tokens[tokens.indexOf(token) + 1];
  // What starts at the margin is a new statement.
  const endsStatement = (token: Token): boolean => lineUpTo(text, nextOf(token)?.start ?? 0) === '';
  const likelihood = (token: Token): number =>
    Number(endsLine(token)) + Number(endsStatement(token));
  const punctuation = (token: Token): Repair[] =>
    punctuationRepairs(
      token,
      endsStatement(token) ? ['.', ';', ','] : [';', ',', '.'],
      vacancyAfter(text, token, nextOf(token)),
    );
  return [
    ...directiveRepairs(tokens, stop),
    ...closingRepairs(text, tokens.slice(0, stop + 1)),
    ...near.toSorted((a, b) => likelihood(b) - likelihood(a)).flatMap(punctuation),
    // After a dot, a whole `[ … ]` can be read as a subject before anything fails.
    ...tokens
      .slice(0, stop)
      .filter(({ type }) => type === '.')
      .slice(-1)
      .flatMap(punctuation),
    ...openingRepairs(text, tokens, stop),
    ...near.flatMap((token) => [...CLOSERS.values()].map((closer) => insertion(token.end, closer))),
    ...near
      .filter(
        (token) => isCloser(token) || CLOSERS.has(token.type) || PUNCTUATION.includes(token.type),
      )
      .map(removal),
  ];
}

/** Where a token that followed this one stood: one that stood alone leaves a line of spaces. */
function vacancyAfter(text: string, { end }: Token, next: Token | undefined): number {
  const emptied = /\n[ \t]+(?=\r?\n)/.exec(text.slice(end, next?.start ?? end));
  return end + (emptied ? emptied.index + emptied[0].length : 0);
}

function punctuationRepairs(token: Token, marks: string[], vacancy: number): Repair[] {
  const { type, start, end } = token;
  if (!PUNCTUATION.includes(type)) return marks.map((mark) => insertion(end, mark));
  const replacements = marks
    .filter((mark) => mark !== type)
    .map((mark): Repair => ({
      start,
      end,
      text: mark,
      describe: (line) => `the "${type}" on line ${line} should probably be "${mark}"`,
    }));
  return type === ';' && vacancy > end ? [insertion(vacancy, '.'), ...replacements] : replacements;
}

function insertion(offset: number, text: string): Repair {
  return {
    start: offset,
    end: offset,
    text,
    describe: (line) => `a "${text}" is probably missing on line ${line}`,
  };
}

function removal({ type, start, end }: Token): Repair {
  return {
    start,
    end,
    text: '',
    describe: (line) => `the "${type}" on line ${line} is probably one too many`,
  };
}

function directiveRepairs(tokens: Token[], stop: number): Repair[] {
  const keyword = tokens
    .slice(Math.max(0, stop - 3), stop)
    .findLast(({ text }) => /^@(?:prefix|base|version)$/.test(text));
  if (!keyword) return [];
  const describe = (line: number): string => `the directive on line ${line} lacks its "."`;
  return [{ ...insertion(tokens[stop - 1]!.end, '.'), describe }];
}

function indentOf(text: string, { start }: Token): number {
  return /^[ \t]*/.exec(lineUpTo(text, start))![0].replaceAll('\t', '    ').length;
}

/** For each bracket whose indentation ends before it does, a closer where the indentation ends. */
function closingRepairs(text: string, tokens: Token[]): Repair[] {
  const repairs: Repair[] = [];
  const open: { token: Token; indent: number; lacksCloser: boolean }[] = [];
  let indent = 0;
  tokens.forEach((token, index) => {
    const top = open.at(-1);
    if (startsLine(text, token.start)) {
      indent = indentOf(text, token);
      if (top && !top.lacksCloser && indent + Number(isCloser(token)) <= top.indent) {
        top.lacksCloser = true;
        const before = tokens[index - 1]!;
        const vacancy = vacancyAfter(text, before, token);
        const standsAlone = PUNCTUATION.includes(before.type) && startsLine(text, before.start);
        const offsets = PUNCTUATION.includes(token.type) && !standsAlone ? [token.start] : [];
        offsets.push(...(vacancy > before.end ? [vacancy] : []), before.start, before.end);
        repairs.push(...offsets.map((offset) => closing(text, top.token, offset)));
      }
    }
    if (CLOSERS.has(token.type)) open.push({ token, indent, lacksCloser: false });
    else if (isCloser(token)) open.pop();
  });
  return repairs.slice(-3 * REACH);
}

function closing(text: string, opener: Token, offset: number): Repair {
  const closer = CLOSERS.get(opener.type)!;
  const describe = (line: number): string =>
    `the "${opener.type}" on line ${locate(text, opener.start).line} probably lacks its "${closer}" on line ${line}`;
  return { ...insertion(offset, closer), describe, concernsEarlierLine: true };
}

/** An opening bracket after one of the last tokens, first where a deeper line follows. */
function openingRepairs(text: string, tokens: Token[], stop: number): Repair[] {
  const candidates = tokens.slice(Math.max(0, stop - REACH), stop).map((token, index, all) => {
    const next = all[index + 1] ?? tokens[stop] ?? token;
    return {
      offset: vacancyAfter(text, token, next),
      depth: indentOf(text, next) - indentOf(text, token),
    };
  });
  return candidates
    .reverse()
    .sort((a, b) => b.depth - a.depth)
    .flatMap(({ offset }) => ['[', '('].map((opener) => insertion(offset, opener)));
}
