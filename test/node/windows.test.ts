import { delimiter, relative, win32 } from 'node:path';
import { expect, test } from 'vitest';
import { pathInside } from '../../src/node/files/paths.js';
import { Pattern } from '../../src/node/files/pattern.js';
import { gitProgram } from '../../src/node/git.js';
import { quoteForUser } from '../../src/node/shell.js';
import { scratch } from '../support/scratch.js';

test.each([
  ['C:\\repo', 'c:\\Repo\\a\\b.ttl', 'a/b.ttl'],
  ['C:\\repo', 'C:/repo/..a.ttl', '..a.ttl'],
  ['C:\\repo', 'C:\\other\\b.ttl', undefined],
  ['C:\\repo', 'D:\\repo\\b.ttl', undefined],
  ['C:\\repo', '\\\\server\\share\\b.ttl', undefined],
  ['\\\\server\\share\\', '\\\\server\\share\\a\\b.ttl', 'a/b.ttl'],
])('the way from %s to %s is %s', (directory, path, way) => {
  expect(pathInside(directory, path, win32)).toBe(way);
});

test('a glob may have backslashes and a drive', () => {
  const pattern = new Pattern('C:\\repo\\src\\**\\*.ttl', win32);
  expect(pattern.directory).toBe('C:/repo/src/');
  expect(
    ['C:\\repo\\src\\a\\b.ttl', 'C:\\repo\\b.ttl'].map((path) => pattern.matches(path)),
  ).toEqual([true, false]);
});

test('a suggested command has the quotes of the platform', () => {
  expect(['src\\a.nt', 'my files\\a.nt'].map((path) => quoteForUser(path, 'win32'))).toEqual([
    'src\\a.nt',
    '"my files\\a.nt"',
  ]);
  expect(quoteForUser('my files/a.nt', 'linux')).toBe("'my files/a.nt'");
});

test('on Windows, git is taken from an absolute folder of the PATH only', () => {
  const dir = scratch({ 'checkout/git.exe': '', 'programs/git.exe': '' });
  const near = ['', '.', relative('.', dir.path('checkout'))];
  const path = [...near, dir.root, `"${dir.path('programs')}"`].join(delimiter);
  expect(gitProgram('win32', path)).toBe(dir.path('programs/git.exe'));
  expect(() => gitProgram('win32', near.join(delimiter))).toThrow('cannot run git');
});
