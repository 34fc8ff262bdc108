// The time and memory of formatting, as ratios within one run.
import { copyFileSync, mkdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';
import { namedFiles } from '../support/files.js';
import { GROWING, GROWING_MERGES, ontology } from '../support/inputs.js';
import {
  BASELINE,
  DIRECTORY,
  isInstalled,
  measure,
  OUTPUT,
  PRTTL,
  PRTTL_DIFF,
  PRTTL_MERGE,
  run,
} from '../support/processes.js';
import { printRatios, printTable } from '../support/report.js';

const SECTIONS = { real, tiny, growth, many, huge, limits };
const files = namedFiles(
  `npm run bench:time -- format DIR [${Object.keys(SECTIONS).join('|')}]...`,
);

const inside = (name) => join(DIRECTORY, name);
const megabytesOf = (name) => readFileSync(inside(name)).length / 1e6;
const prttl = (...args) => [...PRTTL, '--quiet', ...args];

function rewrite(name, flags = []) {
  const prepare = () => copyFileSync(inside(name), inside('copy.ttl'));
  return { name: 'prttl, rewrite', command: prttl('copy.ttl', ...flags), prepare };
}

function real() {
  writeFileSync(inside('real.ttl'), readFileSync(files[0].path));
  writeFileSync(inside('formatted.ttl'), readFileSync(files[0].path));
  run({ command: prttl('formatted.ttl') });
  // Another indentation changes nearly every line, even of a file that was formatted.
  const patch = {
    name: 'prttl --check, patch',
    command: prttl('--check', '-i3', 'real.ttl'),
    status: 1,
  };
  const edited = readFileSync(inside('formatted.ttl'), 'utf8').replace(
    /(?<=\d)0 ;|(?<=exponent )2 ;/g,
    '7 ;',
  );
  writeFileSync(inside('edited.ttl'), `${edited}<x:new> <x:p> 1 .\n`);
  const graphDiff = {
    name: 'prttl-diff',
    command: [...PRTTL_DIFF, 'real.ttl', 'edited.ttl'],
    status: 1,
  };
  const others = [
    { name: 'rapper', command: ['rapper', '-q', '-i', 'turtle', '-o', 'turtle', 'real.ttl'] },
    { name: 'serdi', command: ['serdi', '-i', 'turtle', '-o', 'turtle', 'real.ttl'] },
  ];
  const jobs = [
    { name: 'n3 baseline', command: [...BASELINE, 'real.ttl'] },
    { name: 'prttl --check, formatted', command: prttl('--check', 'formatted.ttl') },
    rewrite('real.ttl'),
    patch,
    { name: 'prttl --lint', command: prttl('--lint', 'real.ttl') },
    graphDiff,
    ...others.filter(({ name }) => isInstalled(name)),
  ];
  printRatios(`${files[0].name}, ${megabytesOf('real.ttl').toFixed(1)} MB`, measure(jobs, 15));

  run(patch);
  copyFileSync(OUTPUT, inside('real.patch'));
  run({ command: ['git', 'apply', '--whitespace=nowarn', 'real.patch'] });
  run({ command: prttl('--check', '-i3', 'real.ttl') });
  console.log('\nThe patch applies, and leaves the file formatted.');
}

function tiny() {
  writeFileSync(inside('tiny.ttl'), ontology(1));
  copyFileSync(inside('tiny.ttl'), inside('formatted.ttl'));
  run({ command: prttl('formatted.ttl') });
  run({ command: ['git', 'init', '--quiet', 'project'] });
  writeFileSync(inside('project/.prttlrc.json'), '{ "indentation": 2 }\n');
  copyFileSync(inside('formatted.ttl'), inside('project/formatted.ttl'));
  const jobs = [
    { name: 'node -e 0', command: [process.execPath, '-e', '0'] },
    { name: 'prttl --check, formatted', command: [...PRTTL, '--check', 'formatted.ttl'] },
    { ...rewrite('tiny.ttl'), command: [...PRTTL, 'copy.ttl'] },
    {
      name: 'prttl --check, in git with a config',
      command: [...PRTTL, '--check', 'project/formatted.ttl'],
    },
  ];
  printRatios('A tiny file', measure(jobs, 51));
}

function growth() {
  const row = (name, size, jobOf) => {
    const [small, large] = measure([jobOf(size), jobOf(size * 10)], 3);
    const ratio = (key) => (large[key] / small[key]).toFixed(1);
    return [name, large.seconds.toFixed(2), ratio('seconds'), ratio('megabytes')];
  };
  const written = (name, text) => {
    writeFileSync(inside(name), text);
    return name;
  };
  const rewrites = Object.entries(GROWING).map(([name, [size, generate, flags]]) =>
    row(name, size, (count) => rewrite(written(`${count}.ttl`, generate(count)), flags)),
  );
  const merges = Object.entries(GROWING_MERGES).map(([name, [size, generate, status]]) =>
    row(`merge: ${name}`, size, (count) => {
      const [base, ours, theirs] = [0, 1, 2].map((version) =>
        written(`${count}-${version}.trig`, generate(count, version)),
      );
      const prepare = () => copyFileSync(inside(ours), inside('copy.trig'));
      return { command: [...PRTTL_MERGE, base, 'copy.trig', theirs], prepare, status };
    }),
  );
  const diffs = Object.entries(GROWING).flatMap(([name, [size, generate, flags]]) =>
    flags
      ? []
      : [
          row(`diff: ${name}`, size, (count) => {
            const files = [count, count * 1.01].map((each) =>
              written(`${each}.ttl`, generate(each)),
            );
            return { command: [...PRTTL_DIFF, ...files], status: 1 };
          }),
        ],
  );
  const heads = ['What grows', 'Seconds', 'Time ×', 'Memory ×'];
  printTable('Ten times the input', heads, [...rewrites, ...merges, ...diffs]);
}

function many() {
  const texts = Array.from({ length: 1000 }, (_, seed) => ontology(70, seed));
  mkdirSync(inside('many'));
  const prepare = () =>
    texts.forEach((text, index) => writeFileSync(inside(`many/${index}.ttl`), text));
  const modes = { rewrite: { flags: [] }, '--check': { flags: ['--check'], status: 1 } };
  for (const [mode, { flags, status }] of Object.entries(modes)) {
    const jobs = [
      { name: 'prttl', command: [...PRTTL, ...flags, 'many'], prepare, status },
      {
        name: 'prttl --jobs 1',
        command: [...PRTTL, ...flags, '--jobs', '1', 'many'],
        prepare,
        status,
      },
    ];
    printRatios(`1,000 files of 50 kB, ${mode}`, measure(jobs, 5));
    const [first, second] = jobs.map((job) => run(job).stderr + readFileSync(OUTPUT, 'utf8'));
    if (first !== second) throw new Error('the output depends on the number of threads');
  }
}

function huge() {
  writeFileSync(inside('huge.ttl'), ontology(140_000));
  const jobs = [{ name: 'n3 baseline', command: [...BASELINE, 'huge.ttl'] }, rewrite('huge.ttl')];
  printRatios(`${megabytesOf('huge.ttl').toFixed(0)} MB, 1.4 million triples`, measure(jobs, 3));
}

function limits() {
  const capped = (heap) => [
    'timeout',
    '120',
    PRTTL[0],
    `--max-old-space-size=${heap}`,
    PRTTL[1],
    'limit.ttl',
  ];
  const attempt = (name, job) => {
    const size = megabytesOf('limit.ttl').toFixed(0);
    const { seconds, stderr } = run(job);
    return [name, size, seconds.toFixed(2), stderr.split('\n')[0]];
  };
  const text = ontology(345_000);
  writeFileSync(inside('limit.ttl'), text);
  const rows = [attempt('200 MB of heap', { command: capped(200), status: 2 })];
  if (readFileSync(inside('limit.ttl'), 'utf8') !== text) throw new Error('the file was damaged');
  rows.push(attempt('default heap', { command: [...PRTTL, 'limit.ttl'] }));
  truncateSync(inside('limit.ttl'), 1e9);
  rows.push(attempt('200 MB of heap', { command: capped(200), status: 2 }));
  printTable('Limits', ['Cap', 'MB', 'Seconds', 'Message'], rows);
}

console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0].model}`);
const wanted = process.argv.slice(3);
for (const [name, section] of Object.entries(SECTIONS)) {
  if (wanted.length === 0 || wanted.includes(name)) section();
}
