// How many lines the first commit changes in real repositories, by the steps that `--init` prints.
// Usage: npm run bench:lines -- init DIR [--keep-text | --no-keep-text] [--into RESULTS]
import { execFileSync, spawnSync } from 'node:child_process';
import {
  chmodSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { ROOT } from '../support/revision.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    'keep-text': { type: 'boolean' },
    'no-keep-text': { type: 'boolean' },
    into: { type: 'string' },
  },
});
const [folder] = positionals;
const work = resolve(values.into ?? mkdtempSync(join(tmpdir(), 'prttl-adopt-')));
const bin = join(work, '.bin');
mkdirSync(bin, { recursive: true });
for (const name of ['prttl', 'prttl-merge']) {
  symlinkSync(join(ROOT, 'bin', `${name}.js`), join(bin, name));
}
const env = { ...process.env, PATH: bin + delimiter + process.env.PATH };

function adopt(name) {
  const cwd = join(work, name);
  cpSync(join(folder, name), cwd, { recursive: true });
  for (const entry of ['.', ...readdirSync(cwd, { recursive: true })]) {
    chmodSync(join(cwd, entry), 0o755);
  }
  const git = (...args) =>
    execFileSync('git', args, { cwd, encoding: 'utf8', maxBuffer: Infinity });
  const run = (command) => spawnSync(command, { cwd, env, shell: true, encoding: 'utf8' });
  git('init', '-q');
  git('config', 'user.name', 'bench');
  git('config', 'user.email', 'bench@example.org');
  git('add', '-A');
  git('commit', '-q', '-m', 'Start');
  const start = git('rev-parse', 'HEAD').trim();
  const patterns = ['--', '*.ttl', '*.trig'];
  const files = git('ls-files', '-z', ...patterns)
    .split('\0')
    .slice(0, -1);
  const lines = files.reduce(
    (all, file) => all + readFileSync(join(cwd, file), 'utf8').split('\n').length - 1,
    0,
  );

  const way = ['keep-text', 'no-keep-text'].find((flag) => values[flag]);
  const { stdout } = run(`prttl --init ${way ? `--${way}` : ''}`);
  const steps = [...stdout.slice(stdout.indexOf('Next:')).matchAll(/^ {7}(.*)/gm)].map(
    ([, step]) => step,
  );
  const failed = [...steps, 'prttl --check .'].filter((step) => run(step).status !== 0);
  const removed = [...git('diff', '--numstat', start, ...patterns).matchAll(/^\d+\t(\d+)/gm)];
  const { overrides = [] } = JSON.parse(readFileSync(join(cwd, '.prttlrc.json'), 'utf8'));
  return {
    name,
    steps: steps.length,
    failed: failed.length,
    overrides: overrides.length,
    advice: /Recommended: (\w+)/.exec(stdout)?.[1],
    percent: Math.round((100 * removed.reduce((all, [, count]) => all + Number(count), 0)) / lines),
  };
}

const rows = readdirSync(folder).map(adopt);
console.table(rows);
const shares = rows.map(({ percent }) => percent).sort((a, b) => a - b);
console.log(`Median share of changed lines: ${shares[Math.floor(shares.length / 2)]}%`);
if (!values.into) rmSync(work, { recursive: true });
process.exitCode = Number(rows.some(({ failed }) => failed > 0));
