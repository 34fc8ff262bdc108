import { describe, expect, test } from 'vitest';
import { MESSY, scratch, TIDY } from '../../support/scratch.js';

describe('standard input', () => {
  test('goes to standard output', () => {
    const result = scratch().prttl(['-'], { input: MESSY });
    expect(result).toMatchObject({ status: 0, stdout: TIDY, stderr: '' });
  });

  test('gives no output on an error', () => {
    const result = scratch().prttl(['-'], { input: `${MESSY} ?` });
    expect(result).toMatchObject({ status: 2, stdout: '' });
    expect(result.stderr).toMatch(/^<stdin>:1:19: error: /);
  });

  test('takes config, syntax and name from --stdin-filepath', () => {
    const dir = scratch({ 'sub/.prttlrc.json': '{ "indentation": 4 }' });
    const args = ['--stdin-filepath', 'sub/new/a.trig', '-'];
    expect(dir.prttl(args, { input: '<g> { <s> <p> 1 }' }).stdout).toBe(
      'GRAPH <g> {\n    <s> <p> 1 .\n}\n',
    );
    expect(dir.prttl(args, { input: '?' }).stderr).toMatch(/^sub\/new\/a\.trig:1:1: error/);
  });

  test('passes through if its path is ignored', () => {
    const dir = scratch({ '.prttlignore': 'a.ttl' });
    expect(dir.prttl(['--stdin-filepath', 'a.ttl'], { input: MESSY }).stdout).toBe(MESSY);
  });

  test('can be checked', () => {
    expect(scratch().prttl(['-c', '-'], { input: MESSY }).status).toBe(1);
    expect(scratch().prttl(['-c', '-'], { input: TIDY }).status).toBe(0);
  });
});

test('--stdout prints a file and leaves it', () => {
  const dir = scratch({ 'a.ttl': MESSY });
  expect(dir.prttl(['--stdout', 'a.ttl'])).toMatchObject({ status: 0, stdout: TIDY, stderr: '' });
  expect(dir.read('a.ttl')).toBe(MESSY);
});

describe('line formats', () => {
  const triple = '<http://e.org/s> <http://e.org/p> "1"';
  const files = { 'a.nt': `${triple} .\n`, 'a.nq': `${triple} <http://e.org/g> .\n` };

  test.each([
    ['a.nt', 'ex:s ex:p "1" .\n'],
    ['a.nq', 'GRAPH ex:g {\n  ex:s ex:p "1" .\n}\n'],
  ])('%s converts with --stdout', (name, body) => {
    const { stdout } = scratch(files).prttl(['--stdout', '--prefix', 'ex=http://e.org/', name]);
    expect(stdout).toBe(`PREFIX ex: <http://e.org/>\n\n${body}`);
  });

  test('are never rewritten', () => {
    const dir = scratch(files);
    const { status, stderr } = dir.prttl(['a.nt', 'a.nq']);
    expect([status, dir.read('a.nt'), dir.read('a.nq')]).toEqual([2, ...Object.values(files)]);
    expect(stderr).toContain('prttl --stdout a.nt > a.ttl');
    expect(stderr).toContain('prttl --stdout a.nq > a.trig');
  });
});
