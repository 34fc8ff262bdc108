// The time to install HEAD from a git URL, as a ratio to that of another revision.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { DIRECTORY, isInstalled, run } from '../support/processes.js';
import { median, printTable } from '../support/report.js';
import { ROOT } from '../support/revision.js';

const revision = process.argv[2];
if (!revision) {
  console.error('Usage: npm run bench:time -- install REV');
  process.exit(2);
}
const git = (...args) => execFileSync('git', args, { encoding: 'utf8' }).trim();
const commits = [revision, 'HEAD'].map((name) => git('-C', ROOT, 'rev-parse', name));
const repo = pathToFileURL(ROOT).href;
const target = join(DIRECTORY, 'target');
// The settings of `npm run` would send the installs into this repository.
const settings = ['-u', 'npm_config_local_prefix', '-u', 'npm_config_prefix'];

const npm = (flags) => (commit) => [
  ...['npm', 'install', '--allow-git=root', '--no-audit', '--no-fund', '--prefix', target],
  ...[...flags, `git+${repo}#${commit}`],
];
function preCommit(commit) {
  const repos = [{ repo, rev: commit, hooks: [{ id: 'prttl' }] }];
  writeFileSync(join(DIRECTORY, '.pre-commit-config.yaml'), JSON.stringify({ repos }));
  return [`PRE_COMMIT_HOME=${target}`, 'pre-commit', 'install-hooks'];
}
const WAYS = {
  'In a project': npm([]),
  Globally: npm(['--global', '--install-links']),
  ...(isInstalled('pre-commit') && { 'By pre-commit': preCommit }),
};

function install(commandOf, commit) {
  rmSync(target, { recursive: true, force: true });
  mkdirSync(target);
  const { seconds } = run({ command: ['env', ...settings, ...commandOf(commit)] });
  return { seconds, megabytes: parseInt(execFileSync('du', ['-sm', target])) };
}

git('init', '-q', DIRECTORY);
const rows = Object.entries(WAYS).map(([name, commandOf]) => {
  const rounds = [1, 2, 3].map(() => commits.map((commit) => install(commandOf, commit)));
  const [before, after] = [0, 1].map((side) => median(rounds.map((both) => both[side].seconds)));
  const sizes = rounds[0].map(({ megabytes }) => megabytes).join(' → ');
  return [name, before.toFixed(0), after.toFixed(0), (after / before).toFixed(2), sizes];
});
printTable('Seconds to install', ['Install', revision, 'HEAD', 'Ratio', 'MB'], rows);
