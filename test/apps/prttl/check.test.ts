import { symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { isInstalled, MESSY, PRTTL, scratch, TIDY } from '../../support/scratch.js';

const FILES = {
  'plain.ttl': MESSY,
  'sub dir/with space.ttl': `${MESSY}\n`,
  'größe 日本.ttl': `${MESSY}\n`,
  'quote"and\\slash.ttl': `${MESSY}\n`,
  'tab\tand\nbreak.ttl': `${MESSY}\n`,
  '-dash.ttl': TIDY.trimEnd(),
  'crlf.ttl': '<s> <q> 2;\r\n <p> 1.\r\n',
  'mixed.ttl': '<s> <q> 2;\n <p> 1.\r\n',
  'cr.ttl': '<s> <q> 2;\r <p> 1.\r',
  'mark.ttl': `\uFEFF${TIDY}`,
  'utf16.ttl': Buffer.from(`\uFEFF${MESSY}\n`, 'utf16le'),
  'spaces.ttl': ' \n\n',
  'patchlike.ttl': '<s> <p> """\n--- a/x\n+++ b/x\n@@ -1 +1 @@\n\\\\ No newline""".',
  'long.ttl': Array.from(
    { length: 99 },
    (_, n) => `<s${n + 100}> <p> 1${n % 9 ? ' ' : ''}.\n`,
  ).join('\n'),
};

describe('--check', () => {
  test('passes formatted files', () => {
    expect(scratch({ 'a.ttl': TIDY, 'empty.ttl': '' }).prttl(['--check', '.'])).toMatchObject({
      status: 0,
      stdout: '',
      stderr: '0 files would be formatted, 2 unchanged\n',
    });
  });

  test('prints a patch, and writes nothing', () => {
    const dir = scratch({ 'a.ttl': '<s> <p> 1.\n' });
    expect(dir.prttl(['-c', 'a.ttl'])).toMatchObject({
      status: 1,
      stdout: '--- a/a.ttl\n+++ b/a.ttl\n@@ -1,1 +1,1 @@\n-<s> <p> 1.\n+<s> <p> 1 .\n',
      stderr: 'would format a.ttl\n1 file would be formatted, 0 unchanged\n',
    });
    expect(dir.read('a.ttl')).toBe('<s> <p> 1.\n');
  });

  test('exits with 2 if there are errors as well', () => {
    expect(scratch({ 'a.ttl': '?', 'b.ttl': MESSY }).prttl(['-c', '.']).status).toBe(2);
  });

  test.each([
    ['git', ['apply']],
    ['patch', ['-p1']],
  ])('prints a patch that %s applies, whatever the names and bytes', (command, args) => {
    const [patched, rewritten] = [scratch(FILES), scratch(FILES)];
    rewritten.prttl(['.']);
    patched.run('sh', ['-c', '"$0" "$1" --check . > all.patch', process.execPath, PRTTL]);
    patched.must('sh', ['-c', '"$@" < all.patch', 'sh', command, ...args]);
    for (const name of Object.keys(FILES)) expect(patched.read(name)).toBe(rewritten.read(name));
    expect(patched.prttl(['--check', '.']).status).toBe(0);
  });

  test('names a file in a patch by its real path from the working directory', () => {
    const dir = scratch({ 'sub/a.ttl': MESSY });
    symlinkSync('sub/a.ttl', dir.path('link.ttl'));
    for (const path of ['./sub/../sub/a.ttl', dir.path('sub/a.ttl'), 'link.ttl']) {
      expect(dir.prttl(['-c', path]).stdout).toMatch(/^--- a\/sub\/a\.ttl\n/);
    }
  });

  test.runIf(isInstalled('script'))('has colour on a terminal, unless NO_COLOR is set', () => {
    const dir = scratch({ 'a.ttl': MESSY });
    const onTerminal = (env) =>
      dir.run('script', ['-qec', '"$NODE" "$PRTTL" -c a.ttl', '/dev/null'], {
        env: { NODE: process.execPath, PRTTL, TERM: 'xterm', ...env },
      }).stdout;
    expect(onTerminal({})).toContain('\x1b[32m+<s>\x1b[0m');
    expect(onTerminal({ NO_COLOR: '1' })).toContain('\n+<s>\r\n');
  });
});

describe('--reporter github', () => {
  const annotations = (text) => text.split('\n').filter((line) => line.startsWith('::'));

  test('annotates errors and unformatted files, with escapes', () => {
    const dir = scratch({ 'a,b:100%.ttl': `<a> <p> 1 .\n\n${MESSY}`, 'bad.ttl': '<s> <p> <a b>.' });
    const { status, stdout } = dir.prttl(['--check', '--reporter', 'github', '.']);
    expect(status).toBe(2);
    expect(annotations(stdout)).toEqual([
      '::error file=a%2Cb%3A100%25.ttl,line=3,title=prttl::not formatted; run prttl on this file',
      expect.stringMatching(/^::error file=bad\.ttl,line=1,col=11,title=prttl::expected .* %2520$/),
    ]);
  });

  test('lets no text of a file pass for a command', () => {
    const dir = scratch({ 'a.ttl': '<s> <p> """\n::error::x\n""".', 'b.ttl': '::error::y' });
    const { stdout, stderr } = dir.prttl(['--check', '--reporter', 'github', '.']);
    expect(stdout).toMatch(/^::stop-commands::(\S+)\n[^]*::error::x[^]*\n::\1::\n::error file=a/);
    expect(annotations(stderr)).toEqual([]);
  });
});
