// How often real merges stop, with the driver and with git.
// DIR has a folder for each merge, with base.ttl, ours.ttl and theirs.ttl. RESULTS gets the merged texts.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { namedFiles, scratchDirectory } from '../support/files.js';
import { changedLines } from '../support/lines.js';
import { PRTTL_MERGE } from '../support/processes.js';
import { printTable, sum } from '../support/report.js';

const folders = namedFiles('npm run bench:outcomes -- real-merges DIR [RESULTS]')
  .filter(({ name }) => basename(name) === 'base.ttl')
  .map(({ path }) => dirname(path))
  .sort();
const results = process.argv[3] ?? scratchDirectory();
mkdirSync(results, { recursive: true });

const merges = folders.map((folder) => {
  const [base, ours, theirs] = ['base', 'ours', 'theirs'].map((name) =>
    join(folder, `${name}.ttl`),
  );
  const result = join(results, `${basename(folder)}.ttl`);
  writeFileSync(result, readFileSync(ours));
  const git = spawnSync('git', ['merge-file', '--stdout', ours, base, theirs], {
    stdio: 'ignore',
  }).status;
  const { stderr } = spawnSync(PRTTL_MERGE[0], [PRTTL_MERGE[1], base, result, theirs], {
    encoding: 'utf8',
  });
  writeFileSync(`${result}.log`, stderr);
  const prttl = readFileSync(result, 'utf8').match(/^<{7}/gm)?.length ?? 0;
  return {
    git,
    prttl,
    fellBack: stderr.includes('falling back'),
    theirs: changedLines(base, theirs),
    changed: changedLines(ours, result),
  };
});
const count = (test) => merges.filter(test).length;
const saved = merges.filter(({ git, prttl }) => git > 0 && prttl === 0);
const [changed, theirs] = ['changed', 'theirs'].map((key) => sum(saved.map((each) => each[key])));
printTable(
  'Real merges',
  ['Merges', 'Count'],
  [
    ['All', merges.length],
    ['Git stops', count(({ git }) => git > 0)],
    ['prttl stops', count(({ prttl }) => prttl > 0)],
    ['prttl stops, and git does not', count(({ git, prttl }) => git === 0 && prttl > 0)],
    ['prttl has more conflicts than git', count(({ git, prttl }) => prttl > git)],
    ['prttl falls back on lines', count(({ fellBack }) => fellBack)],
  ],
);
console.log(
  `\nWhere only git stops, prttl changes ${changed} lines of ours, and their side had changed ${theirs}: ${(changed / theirs).toFixed(2)}.`,
);
