import * as fs from 'node:fs';
import { expect, test } from 'vitest';
import { replaceFile } from '../../src/node/files/replace.js';
import { retrying } from '../../src/node/files/retry.js';
import { MESSY, PRTTL, scratch, TIDY } from '../support/scratch.js';

test('keeps the mode, and writes through a symbolic link', () => {
  const dir = scratch({ 'a.ttl': MESSY });
  fs.chmodSync(dir.path('a.ttl'), 0o751);
  fs.symlinkSync('a.ttl', dir.path('link.ttl'));
  dir.prttl(['link.ttl']);
  expect(dir.read('a.ttl')).toBe(TIDY);
  expect(fs.statSync(dir.path('a.ttl')).mode & 0o777).toBe(0o751);
  expect(fs.readlinkSync(dir.path('link.ttl'))).toBe('a.ttl');
  expect(dir.list()).toEqual(['a.ttl', 'link.ttl']);
});

test('does not touch a formatted file', () => {
  const dir = scratch({ 'a.ttl': TIDY });
  fs.utimesSync(dir.path('a.ttl'), 1, 1);
  expect(dir.prttl(['a.ttl']).status).toBe(0);
  expect(fs.statSync(dir.path('a.ttl')).mtimeMs).toBe(1000);
});

test('reports a read-only file', () => {
  const dir = scratch({ 'a.ttl': MESSY });
  fs.chmodSync(dir.path('a.ttl'), 0o444);
  const { status, stderr } = dir.prttl(['a.ttl']);
  expect([status, dir.read('a.ttl')]).toEqual([2, MESSY]);
  expect(stderr).toContain('a.ttl: error: the file is read-only');
});

test.each(['', MESSY.replace('2', '3'), `${MESSY}\n`])(
  'leaves a file that became %j',
  async (edited) => {
    const dir = scratch({ 'a.ttl': edited });
    const replacing = replaceFile(dir.path('a.ttl'), Buffer.from(MESSY), Buffer.from(TIDY));
    await expect(replacing).rejects.toThrow('changed while it was being formatted');
    expect([dir.list(), dir.read('a.ttl')]).toEqual([['a.ttl'], edited]);
  },
);

test('leaves the old file and no other when a write fails', () => {
  const text = `<s> <p> "${'x'.repeat(9000)}".`;
  const dir = scratch({ 'a.ttl': text });
  const result = dir.run('sh', [
    '-c',
    'ulimit -f 2; exec "$@"',
    'sh',
    process.execPath,
    PRTTL,
    '.',
  ]);
  expect(result.stderr).toContain('a.ttl: error: the file would be too large');
  expect([result.status, dir.list(), dir.read('a.ttl')]).toEqual([2, ['a.ttl'], text]);
});

test('ends on Ctrl-C in the middle of a write, with whole files and no other', () => {
  const interrupter = `const fs = require('node:fs');
    const { fchmodSync } = fs;
    fs.fchmodSync = (...args) => (process.kill(process.pid, 'SIGINT'), fchmodSync(...args));`;
  const dir = scratch({ 'a.ttl': MESSY, 'b.ttl': MESSY, 'hook.cjs': interrupter });
  const { signal } = dir.run(process.execPath, ['-r', './hook.cjs', PRTTL, '.']);
  expect([signal, dir.read('a.ttl'), dir.read('b.ttl')]).toEqual(['SIGINT', TIDY, MESSY]);
  expect(dir.list()).toEqual(['a.ttl', 'b.ttl', 'hook.cjs']);
});

test('keeps hard links', () => {
  const dir = scratch({ 'a.ttl': `${MESSY}${' '.repeat(99)}` });
  fs.linkSync(dir.path('a.ttl'), dir.path('b.txt'));
  expect(dir.prttl(['a.ttl']).status).toBe(0);
  expect([dir.list(), dir.read('b.txt')]).toEqual([['a.ttl', 'b.txt'], TIDY]);
});

test('clears what a killed run left, but not the file of a live one', () => {
  const killer = `require('node:fs').fchmodSync = () => process.kill(process.pid, 'SIGKILL');`;
  const live = `.prttl-${process.pid}-x.tmp`;
  const dir = scratch({ 'a.ttl': MESSY, 'hook.cjs': killer, [live]: '' });
  dir.run(process.execPath, ['-r', './hook.cjs', PRTTL, 'a.ttl']);
  expect(dir.list()).toHaveLength(4);
  dir.prttl(['a.ttl']);
  expect(dir.list()).toEqual([live, 'a.ttl', 'hook.cjs']);
});

test('is content if another run has just written the same', async () => {
  const dir = scratch({ 'a.ttl': TIDY });
  await replaceFile(dir.path('a.ttl'), Buffer.from(MESSY), Buffer.from(TIDY));
  expect([dir.list(), dir.read('a.ttl')]).toEqual([['a.ttl'], TIDY]);
});

test('stops reading a device at the size limit, and suggests --stdout for a pipe', () => {
  const dir = scratch();
  expect(dir.prttl(['/dev/zero']).stderr).toContain('larger than the limit');
  const piped = dir.run('bash', ['-c', '"$0" "$1" <(echo "$2")', process.execPath, PRTTL, MESSY]);
  expect(piped.stderr).toContain('--stdout');
});

test('tries a rename again on Windows while the file is held open', () => {
  const failing = (times) => () => {
    if (times-- > 0) throw Object.assign(new Error('busy'), { code: 'EBUSY' });
  };
  expect(() => retrying(failing(2), 'win32')).not.toThrow();
  expect(() => retrying(failing(99), 'win32')).toThrow('busy');
  expect(() => retrying(failing(1), 'linux')).toThrow('busy');
});
