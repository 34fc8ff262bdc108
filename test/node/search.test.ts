import { rmSync, symlinkSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RUNS } from '../support/arbitraries.js';
import { MESSY, scratch, TIDY } from '../support/scratch.js';

const messy = (...paths) => Object.fromEntries(paths.map((path) => [path, MESSY]));
const found = (dir, args, options) =>
  dir
    .prttl(['--list-different', ...args], options)
    .stdout.split('\n')
    .filter(Boolean)
    .sort();

const folder = fc
  .array(fc.constantFrom('a/', 'b/', 'build/'), { maxLength: 3 })
  .map((parts) => parts.join(''));
const file = fc
  .tuple(folder, fc.constantFrom('x.ttl', 'y.ttl', 'z z.trig'))
  .map((parts) => parts.join(''));
const rule = fc
  .tuple(
    fc.constantFrom('', '', '!'),
    fc.constantFrom('build/', '/a', 'b', 'x.ttl', '*.trig', 'a/**/y.ttl', 'b/*', '/*.ttl'),
  )
  .map((parts) => parts.join(''));
const rules = fc.array(rule, { minLength: 1, maxLength: 3 }).map((each) => each.join('\n'));
const trees = fc.sample(
  fc.record({
    files: fc.uniqueArray(file, { minLength: 25, maxLength: 40 }),
    ignores: fc.array(fc.tuple(folder, rules), { minLength: 4, maxLength: 8 }),
    excludes: rules,
  }),
  { ...RUNS, numRuns: 12 },
);

test.each(trees)('a search finds what git lists, in tree %#', ({ files, ignores, excludes }) => {
  const dir = scratch(messy(...files));
  for (const [where, text] of ignores) dir.write(`${where}.gitignore`, text);
  const listed = () =>
    dir
      .git('ls-files', '-z', '-co', '--exclude-standard', '*.ttl', '*.trig')
      .split('\0')
      .filter(Boolean)
      .sort();
  dir.git('init', '-q');
  expect(found(dir, ['.'], { env: { PATH: '' } }), 'without git').toEqual(listed());
  dir.write('.git/info/exclude', excludes);
  dir.git('add', '-f', ...files.slice(0, 5));
  expect(found(dir, ['.'])).toEqual(listed());
});

test('what belongs to others is left alone, unless it is named', () => {
  const dir = scratch({
    ...messy('a.ttl', 'gone.ttl', 'inner/b.ttl', 'global.ttl', '.venv/c.ttl'),
    '.venv/.gitignore': '*',
    excludes: 'global.ttl',
  });
  dir.git('init', '-q');
  dir.git('init', '-q', 'inner');
  dir.git('config', 'core.excludesFile', dir.path('excludes'));
  dir.git('add', 'gone.ttl');
  rmSync(dir.path('gone.ttl'));
  expect(dir.prttl(['--list-different', '.'])).toMatchObject({ status: 1, stdout: 'a.ttl\n' });
  expect(found(dir, ['inner', '.venv/c.ttl', 'global.ttl'])).toEqual([
    '.venv/c.ttl',
    'global.ttl',
    'inner/b.ttl',
  ]);
});

test('a glob is expanded, unless a file has that name', () => {
  const dir = scratch(messy('src/a.ttl', 'src/deep/b.ttl', 'src/c.trig', 'd.ttl', '[d].ttl'));
  expect(found(dir, ['src/**/*.ttl'])).toEqual(['src/a.ttl', 'src/deep/b.ttl']);
  expect(found(dir, ['src/*.{ttl,trig}'])).toEqual(['src/a.ttl', 'src/c.trig']);
  expect(found(dir, ['[d].ttl'])).toEqual(['[d].ttl']);
  expect(dir.prttl(['none/*.ttl']).status).toBe(2);
});

test('the summary counts named files that are ignored', () => {
  const dir = scratch({ 'a.ttl': MESSY, 'b.ttl': TIDY, '.prttlignore': 'a.ttl' });
  expect(dir.prttl(['--check', 'a.ttl'])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('1 ignored'),
  });
  expect(dir.prttl(['--check', 'b.ttl']).stderr).not.toContain('ignored');
});

test.each([false, true])('a search follows no symbolic link (in git: %s)', (isInGit) => {
  const dir = scratch({
    'outside/a.ttl': MESSY,
    'in/vendor/b.ttl': MESSY,
    'in/.prttlignore': 'vendor',
    'in/was/a.ttl': TIDY,
  });
  symlinkSync('../outside/a.ttl', dir.path('in/a.ttl'));
  symlinkSync('vendor/b.ttl', dir.path('in/b.ttl'));
  if (isInGit) dir.must('sh', ['-c', 'git init && git add .'], { cwd: 'in' });
  dir.must('sh', ['-c', 'rm -r was && ln -s ../outside was'], { cwd: 'in' });
  for (const path of ['.', '**/*.ttl', 'b.ttl']) {
    expect(dir.prttl([path], { cwd: 'in' }).status).toBe(0);
  }
  expect(['outside/a.ttl', 'in/vendor/b.ttl'].map(dir.read)).toEqual([MESSY, MESSY]);
});

test('a file whose name starts with a dash needs no "--" before it', () => {
  const dir = scratch({ '-x.ttl': MESSY });
  expect([dir.prttl(['-q', '-x.ttl']).status, dir.read('-x.ttl')]).toEqual([0, TIDY]);
  expect(dir.prttl(['-y.ttl']).stderr).toContain('unknown option');
});
