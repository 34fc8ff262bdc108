// The time of a merge, as ratios within one run.
import { spawnSync } from 'node:child_process';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format } from '../../dist/lib/index.js';
import { namedFiles } from '../support/files.js';
import { ontology } from '../support/inputs.js';
import { DIRECTORY, measure, PRTTL, PRTTL_MERGE } from '../support/processes.js';
import { printRatios } from '../support/report.js';

const [largest] = namedFiles('npm run bench:time -- merge DIR');
const path = (name) => join(DIRECTORY, name);

/** Edits the label that stands at some share of the text. */
function atLabel(text, share, edit) {
  const labels = [...text.matchAll(/rdfs:label +"/g)];
  const { index, 0: start } = labels[Math.floor(labels.length * share)];
  return text.slice(0, index) + edit(start) + text.slice(index + start.length);
}
const reworded = (text, share, word) => atLabel(text, share, (start) => `${start}${word} `);

/** Each gives ours and theirs. */
const KINDS = {
  'git is clean': (text) => [reworded(text, 0.3, 'our'), reworded(text, 0.6, 'their')],
  'only git stops': (text) => [
    reworded(text, 0.3, 'our'),
    atLabel(text, 0.3, (start) => `rdfs:seeAlso <urn:x> ; ${start}`),
  ],
  'both stop': (text) => [reworded(text, 0.3, 'our'), reworded(text, 0.3, 'their')],
};

let count = 0;
function mergeJob(kind, text, name = kind, finish = (side) => side) {
  const [base, ours, theirs] = ['base', 'ours', 'theirs'].map((each) => `${each}${count++}.ttl`);
  const sides = KINDS[kind](text);
  writeFileSync(path(base), text);
  writeFileSync(path(ours), finish(sides[0]));
  writeFileSync(path(theirs), finish(sides[1]));
  const git = spawnSync('git', ['merge-file', '--stdout', ours, base, theirs], {
    cwd: DIRECTORY,
    stdio: 'ignore',
  });
  if ((git.status === 0) !== (kind === 'git is clean')) {
    throw new Error(`${name}: git does otherwise`);
  }
  return {
    name,
    command: [...PRTTL_MERGE, base, 'copy.ttl', theirs],
    prepare: () => copyFileSync(path(ours), path('copy.ttl')),
    status: kind === 'both stop' ? 1 : 0,
  };
}

const real = readFileSync(largest.path, 'utf8');
const formatted = await format(real);
const jobs = [
  {
    name: 'rewrite',
    command: [...PRTTL, '--quiet', 'copy.ttl'],
    prepare: () => writeFileSync(path('copy.ttl'), real),
  },
];
for (const kind of Object.keys(KINDS)) {
  const sides = KINDS[kind](formatted);
  const printed = await Promise.all(sides.map((side) => format(side)));
  jobs.push(
    mergeJob(kind, real),
    mergeJob(kind, formatted, `${kind}, formatted`, (side) => printed[sides.indexOf(side)]),
  );
}
printRatios(largest.name, measure(jobs, 5));

for (const kind of ['git is clean', 'only git stops']) {
  const sizes = [6_000, 60_000].map((size) =>
    mergeJob(kind, ontology(size), `${size * 10} triples`),
  );
  printRatios(`Ten times the input: ${kind}`, measure(sizes, 1));
}
