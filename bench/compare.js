// Lists the inputs on which this build and another revision differ: in output, messages or status.
// Each file is formatted. A folder with old.ttl and new.ttl is also updated and compared, one with
// old/ and new/ is compared, and one with base.ttl, ours.ttl and theirs.ttl is merged.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { scratchDirectory } from './support/files.js';
import { flattened } from './support/flattened.js';
import { buildRevision, ROOT } from './support/revision.js';

const [revision, directory, ...flags] = process.argv.slice(2);
if (!directory) {
  console.error('Usage: npm run compare -- REV DIR [FLAG...]');
  process.exit(2);
}

const builds = [buildRevision(revision), ROOT];
const copy = scratchDirectory();
cpSync(resolve(process.env.INIT_CWD ?? '.', directory), copy, { recursive: true });
/** Both results of each difference are kept here, to be read. */
const results = join(ROOT, 'node_modules/.cache/prttl/differences');
rmSync(results, { recursive: true, force: true });

async function run(build, [program, ...args], input = '') {
  const child = spawn(process.execPath, [join(build, `bin/${program}.js`), ...args], { cwd: copy });
  child.stdin.on('error', () => undefined).end(input);
  const [output, messages, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { output, messages, status };
}

async function merged(build, folder) {
  const [base, ours, theirs] = ['base', 'ours', 'theirs'].map((name) =>
    join(folder, `${name}.ttl`),
  );
  const target = join(copy, folder, `result-${builds.indexOf(build)}`);
  writeFileSync(target, readFileSync(join(copy, ours)));
  const result = await run(build, ['prttl-merge', base, target, theirs, ours]);
  return { ...result, output: readFileSync(target, 'utf8') };
}

/** The runs that a path starts, each with a name. */
function* runsOf(path) {
  const folder = dirname(path);
  const [old, fresh] = [path, path.replace(/old(?=(?:\.ttl)?$)/, 'new')];
  if (/\.(?:ttl|trig|nt|nq)$/i.test(path) && statSync(join(copy, path)).isFile()) {
    yield ['format', (build) => run(build, ['prttl', '--stdout', ...flags, '--', path])];
  }
  if (path === join(folder, 'base.ttl')) yield ['merge', (build) => merged(build, folder)];
  if (old === fresh || !existsSync(join(copy, fresh))) return;
  yield ['diff', (build) => run(build, ['prttl-diff', old, fresh])];
  yield ['diff-json', (build) => run(build, ['prttl-diff', '--format', 'json', old, fresh])];
  if (!path.endsWith('.ttl')) return;
  const triples = flattened(readFileSync(join(copy, fresh), 'utf8'));
  yield [
    'update-from-text',
    (build) => run(build, ['prttl', '--stdout', '--update-from', fresh, old]),
  ];
  yield [
    'update-from-triples',
    (build) => run(build, ['prttl', '--stdout', '--update-from', '-', old], triples),
  ];
}

const counts = {};
for (const path of readdirSync(copy, { recursive: true }).sort()) {
  for (const [name, resultOf] of runsOf(path)) {
    const [before, after] = await Promise.all(builds.map(resultOf));
    const parts = Object.keys(before).filter((part) => before[part] !== after[part]);
    counts[name] ??= { all: 0, differing: 0 };
    counts[name].all++;
    if (parts.length === 0) continue;
    counts[name].differing++;
    console.log(`${name} ${path}: ${parts.join(', ')}`);
    for (const [side, { output, messages, status }] of Object.entries({ before, after })) {
      const target = join(results, side, name, path);
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, `status ${status}\n${messages}\n${output}`);
    }
  }
}
for (const [name, { all, differing }] of Object.entries(counts)) {
  console.error(`${name}: ${differing} of ${all} differ from ${revision}.`);
}
if (existsSync(results)) {
  console.error(
    `To read the differences: diff -ru ${join(results, 'before')} ${join(results, 'after')}`,
  );
  process.exitCode = 1;
}
