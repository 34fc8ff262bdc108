import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const PRTTL = join(ROOT, 'bin/prttl.js');
export const PRTTL_MERGE = join(ROOT, 'bin/prttl-merge.js');

export const PRTTL_DIFF = join(ROOT, 'bin/prttl-diff.js');

export const PLUGIN = join(ROOT, 'dist/cli/plugin.js');

export const MESSY = '<s> <q> 2; <p> 1.';
export const TIDY = '<s>\n  <p> 1 ;\n  <q> 2 ;\n  .\n';

/** No setting of the person who runs the tests may reach them. */
export const ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(GIT|GITHUB)_|^NO_COLOR$/.test(name)),
  ),
  GIT_CONFIG_GLOBAL: join(ROOT, 'test/support/gitconfig'),
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'test',
  GIT_AUTHOR_EMAIL: 'test@example.org',
  GIT_COMMITTER_NAME: 'test',
  GIT_COMMITTER_EMAIL: 'test@example.org',
  GIT_EDITOR: 'true',
  // Extra certificates double the time that Node takes to start.
  NODE_EXTRA_CA_CERTS: undefined,
};

/** What a command needs on top of that, if it may fetch packages. */
export const ONLINE = { NODE_EXTRA_CA_CERTS: process.env.NODE_EXTRA_CA_CERTS };

export const isInstalled = (command) => !spawnSync(command, ['--version']).error;

/** The bytes of the files in and below a folder, by their paths from it. */
export function filesIn(folder) {
  const names = fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => fs.statSync(join(folder, name)).isFile());
  return Object.fromEntries(names.map((name) => [name, fs.readFileSync(join(folder, name))]));
}

/** A directory with some files, which goes when the test ends. Its commands get the further `variables`. */
export function scratch(files = {}, variables = {}) {
  const root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'prttl-')));
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true }));
  const run = (command, args, { cwd = '.', env = {}, input = '' } = {}) =>
    spawnSync(command, args, {
      cwd: join(root, cwd),
      env: { ...ENV, ...variables, ...env },
      input,
      encoding: 'utf8',
      maxBuffer: 1e9,
    });
  const directory = {
    root,
    run,
    path: (name) => join(root, name),
    read: (name) => fs.readFileSync(join(root, name), 'utf8'),
    list: () => fs.readdirSync(root).sort(),
    write(name, content) {
      fs.mkdirSync(dirname(join(root, name)), { recursive: true });
      fs.writeFileSync(join(root, name), content);
    },
    prttl: (args, options) => run(process.execPath, [PRTTL, ...args], options),
    prttlDiff: (args, options) => run(process.execPath, [PRTTL_DIFF, ...args], options),
    prttlMerge: (args, options) => run(process.execPath, [PRTTL_MERGE, ...args], options),
    /** Runs a step that must succeed, and returns what it printed. */
    must(command, args, options) {
      const { status, stdout, stderr } = run(command, args, options);
      if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${stdout}${stderr}`);
      return stdout;
    },
    git: (...args) => directory.must('git', args),
  };
  for (const [name, content] of Object.entries(files)) directory.write(name, content);
  return directory;
}

/** A repository whose first commit has some files. `commit` writes more, and gives the new id. */
export function repository(files) {
  const dir = scratch(files);
  dir.git('init', '-q', '-b', 'main');
  dir.commit = (changes = {}) => {
    for (const [name, text] of Object.entries(changes)) dir.write(name, text);
    dir.git('add', '-A');
    dir.git('commit', '-q', '--allow-empty', '-m', 'edit');
    return dir.git('rev-parse', 'HEAD').trim();
  };
  dir.commit();
  return dir;
}
