// The speed of this build as a ratio to that of another revision, within one run.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { namedFiles } from '../support/files.js';
import { GROWING, ontology } from '../support/inputs.js';
import { DIRECTORY, measure } from '../support/processes.js';
import { printTable } from '../support/report.js';
import { buildRevision, ROOT } from '../support/revision.js';

const [largest] = namedFiles('npm run bench:time -- against DIR [REV] [PATTERN]');
const revision = process.argv[3] ?? 'HEAD';
const wanted = new RegExp(process.argv[4] ?? '');
const builds = [buildRevision(revision), ROOT];

const write = (name, text) => writeFileSync(join(DIRECTORY, name), text);
const [depth, deepTerms, stableFlags] = GROWING['depth of triple terms, stable labels'];
const [objects, onePredicate] = GROWING['objects of one predicate'];
copyFileSync(largest.path, join(DIRECTORY, 'real.ttl'));
write(
  'edited.ttl',
  `${readFileSync(largest.path, 'utf8').replace(/label +"/, '$&new ')}<x:new> <x:p> 1 .\n`,
);
write('tiny.ttl', ontology(1));
write('large.ttl', ontology(40_000));
write('deep.ttl', deepTerms(10 * depth));
write('objects.ttl', onePredicate(10 * objects));
mkdirSync(join(DIRECTORY, 'many'));
for (let seed = 0; seed < 400; seed++) write(`many/${seed}.ttl`, ontology(70, seed));

const RUNS = [
  ['A tiny file', ['--stdout', 'tiny.ttl'], 41],
  [largest.name, ['--stdout', 'real.ttl'], 21],
  [`prttl-diff of ${largest.name}`, ['real.ttl', 'edited.ttl'], 21, 1, 'prttl-diff'],
  ['400 files of 50 kB', ['--list-different', '--jobs', '1', 'many'], 9, 1],
  ['400,000 triples', ['--stdout', 'large.ttl'], 7],
  ['Many objects of one predicate', ['--stdout', 'objects.ttl'], 7],
  ['Deep triple terms', ['--stdout', ...stableFlags, 'deep.ttl'], 5],
];

const rows = RUNS.filter(([name]) => wanted.test(name)).map(
  ([name, args, rounds, status, program = 'prttl']) => {
    const jobs = builds.map((build) => ({
      command: [process.execPath, join(build, `bin/${program}.js`), ...args],
      status,
    }));
    const [before, after] = measure(jobs, rounds).map(({ seconds }) => seconds);
    return [name, before.toFixed(3), after.toFixed(3), (after / before).toFixed(2)];
  },
);
printTable(`Seconds, against ${revision}`, ['Input', revision, 'This build', 'Ratio'], rows);
