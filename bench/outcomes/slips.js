// How often the error for one typing slip in a real file leads to the line of that slip.
import { readFileSync } from 'node:fs';
import { format } from '../../dist/lib/index.js';
import { tokensFrom } from '../../dist/lib/parse/lexer/token-stream.js';
import { namedFiles } from '../support/files.js';
import { dice, pick } from '../support/random.js';
import { printTable, sum } from '../support/report.js';

const TRIALS_PER_SLIP = 300;
/** Larger files are cut here, at the end of a statement. */
const MAX_CHARACTERS = 150_000;

const swap = (type, text) => [({ type: each }) => each === type, () => text];
const quoted = (type, edit) => [(token) => token.type === type, ({ text }) => edit(text)];

const SLIPS = {
  'no .': swap('.', ''),
  'no ;': swap(';', ''),
  'no ,': swap(',', ''),
  '. for ;': swap(';', '.'),
  ', for ;': swap(';', ','),
  '; for .': swap('.', ';'),
  ', for .': swap('.', ','),
  '; for ,': swap(',', ';'),
  '. for ,': swap(',', '.'),
  'no opening quote': quoted('string', (text) => text.slice(1)),
  'no closing quote': quoted('string', (text) => text.slice(0, -1)),
  'no closing """': quoted('long-string', (text) => text.slice(0, -3)),
  'no [': swap('[', ''),
  'no ]': swap(']', ''),
  'no (': swap('(', ''),
  'no )': swap(')', ''),
  'no >': quoted('iri', (text) => text.slice(0, -1)),
};

const inside = (type, character) =>
  quoted(type, (text) => text.slice(0, -1) + character + text.at(-1));

/** Slips that the reader of tokens is certain of. */
const BAD_CHARACTERS = {
  'a space in an IRI': inside('iri', ' x'),
  'curly quotes': quoted('string', (text) => `“${text.slice(1, -1)}”`),
  'a curly closing quote': quoted('string', (text) => `${text.slice(0, -1)}”`),
  '\\d in a string': inside('string', '\\d'),
  'a no-break space': quoted('name', (text) => `\u00A0${text}`),
  'a line break in "…"': inside('string', '\nx'),
};

const files = [];
const found = namedFiles('npm run bench:outcomes -- slips DIR');
for (const { path } of found) {
  const text = readFileSync(path, 'utf8');
  if (!(await format(text).catch(() => false))) continue;
  const all = [...tokensFrom(text, 0)].filter(({ end }) => end < MAX_CHARACTERS);
  const tokens = all.slice(0, all.findLastIndex(({ type }) => type === '.') + 1);
  if (tokens.length > 0) files.push({ text: `${text.slice(0, tokens.at(-1).end)}\n`, tokens });
}
const trialsPerFile = Math.ceil(TRIALS_PER_SLIP / files.length);

/** A bad character must be where the error stands. Any other slip may be named in its message. */
async function rowsFor(slips, isNamed) {
  const rows = [];
  for (const [name, [applies, edit]] of Object.entries(slips)) {
    const row = [name, 0, 0];
    for (const [seed, { text, tokens }] of files.entries()) {
      const roll = dice(seed);
      const candidates = tokens.filter(applies);
      for (let trial = 0; trial < Math.min(trialsPerFile, candidates.length); trial++) {
        const token = pick(candidates, roll);
        const before = text.slice(0, token.start);
        const error = await format(before + edit(token) + text.slice(token.end)).catch(
          (each) => each,
        );
        if (typeof error === 'string') continue;
        row[1]++;
        if (isNamed(error, before.split('\n').length)) row[2]++;
      }
    }
    rows.push(row);
  }
  return rows;
}

const total = (name, rows) => [
  name,
  ...[1, 2].map((column) => sum(rows.map((row) => row[column]))),
];
const characters = await rowsFor(BAD_CHARACTERS, (error, line) => error.line === line);
const others = await rowsFor(
  SLIPS,
  (error, line) => error.line === line || RegExp(`\\bline ${line}\\b`).test(error.message),
);
const rows = [
  ...others,
  ...characters,
  total('Bad characters', characters),
  total('All', [...others, ...characters]),
];
printTable(
  `Slips in ${files.length} valid files`,
  ['Slip', 'Errors', 'That name its line', 'Share'],
  rows.map((row) => [...row, `${((100 * row[2]) / row[1]).toFixed(1)}%`]),
);
