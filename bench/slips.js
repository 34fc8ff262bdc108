// How often the error for one typing slip in a real file leads to the line of that slip.
import { readFileSync } from 'node:fs';
import { format } from '../dist/lib/index.js';
import { tokensFrom } from '../dist/lib/parse/lexer/token-stream.js';
import { namedFiles } from './support/files.js';
import { dice, pick } from './support/random.js';
import { printTable } from './support/report.js';

const TRIALS_PER_FILE = 30;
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

const files = namedFiles('npm run bench:slips -- DIR').map(({ path }) => {
  const text = readFileSync(path, 'utf8');
  const all = [...tokensFrom(text, 0)].filter(({ end }) => end < MAX_CHARACTERS);
  const tokens = all.slice(0, all.findLastIndex(({ type }) => type === '.') + 1);
  return { text: `${text.slice(0, tokens.at(-1).end)}\n`, tokens };
});

const rows = [];
for (const [name, [applies, edit]] of Object.entries(SLIPS)) {
  const row = [name, 0, 0];
  for (const [seed, { text, tokens }] of files.entries()) {
    const roll = dice(seed);
    const candidates = tokens.filter(applies);
    for (let trial = 0; trial < Math.min(TRIALS_PER_FILE, candidates.length); trial++) {
      const token = pick(candidates, roll);
      const before = text.slice(0, token.start);
      const error = await format(before + edit(token) + text.slice(token.end)).catch(
        (each) => each,
      );
      if (typeof error === 'string') continue;
      const line = before.split('\n').length;
      row[1]++;
      if (error.line === line || RegExp(`\\bline ${line}\\b`).test(error.message)) row[2]++;
    }
  }
  rows.push(row);
}
const total = (column) => rows.reduce((sum, row) => sum + row[column], 0);
rows.push(['All', total(1), total(2)]);
printTable('Slips', ['Slip', 'Errors', 'That name its line'], rows);
