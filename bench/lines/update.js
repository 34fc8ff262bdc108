// How many lines an update changes for real edits, beside their authors' commits.
// Each new text is shuffled into flat triples with no comments, and the old text is updated from
// that. DIR has a folder for each edit, with old.ttl and new.ttl. RESULTS gets the updated texts.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { update } from '../../dist/lib/index.js';
import { DEFAULT_STYLE } from '../../dist/lib/options/table.js';
import { keepText } from '../../dist/lib/update/keep-text.js';
import { namedFiles, scratchDirectory } from '../support/files.js';
import { flattened } from '../support/flattened.js';
import { printTable, sum } from '../support/report.js';
import { changedLines } from '../support/lines.js';

const folders = namedFiles('npm run bench:lines -- update DIR [RESULTS]')
  .filter(({ name }) => basename(name) === 'old.ttl')
  .map(({ path }) => dirname(path))
  .sort();
const results = process.argv[3] ?? scratchDirectory();
mkdirSync(results, { recursive: true });

const rows = [];
for (const folder of folders) {
  const [old, edited] = ['old.ttl', 'new.ttl'].map((name) => join(folder, name));
  const result = join(results, `${basename(folder)}.ttl`);
  const wanted = readFileSync(edited, 'utf8');
  const text = await update(readFileSync(old), flattened(wanted));
  writeFileSync(result, text);
  // This is what the hook does to a file that its author has edited.
  const history = [{ bytes: readFileSync(old), isAccepted: true }];
  const request = { syntax: 'turtle', style: DEFAULT_STYLE, warn() {}, history, prehistory: [] };
  const { text: replacement, author, reasons } = await keepText(readFileSync(edited), request);
  const isLeftAlone = replacement === undefined;
  if (author !== 'person') {
    console.error(`${basename(folder)}: ${author ?? 'doubt'}: ${reasons.join('; ')}`);
  }
  rows.push([
    basename(folder).split('-')[0],
    1,
    changedLines(old, edited),
    changedLines(old, result),
    Number(text === wanted),
    Number(isLeftAlone),
  ]);
}
const total = (name, some) => {
  const [edits, authors, ours, equal, alone] = [1, 2, 3, 4, 5].map((column) =>
    sum(some.map((row) => row[column])),
  );
  return [name, edits, authors, ours, (ours / authors).toFixed(2), equal, alone];
};
const projects = [...new Set(rows.map(([project]) => project))];
printTable(
  'Edits',
  ['Project', 'Edits', 'Lines by the authors', 'By prttl', 'Ratio', 'Equal bytes', 'Left alone'],
  [
    ...projects.map((project) =>
      total(
        project,
        rows.filter(([name]) => name === project),
      ),
    ),
    total('All', rows),
  ],
);
