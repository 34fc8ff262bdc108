import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { OPTION_ENTRIES } from '../../../src/options/table.js';
import { MESSY, PRTTL, ROOT, scratch, TIDY } from '../../support/scratch.js';

const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const kebab = (name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

describe('a run', () => {
  test('rewrites files in place, names them and sums up', () => {
    const dir = scratch({ 'a.ttl': MESSY, 'b.ttl': TIDY });
    expect(dir.prttl(['a.ttl', 'b.ttl'])).toMatchObject({
      status: 0,
      stdout: '',
      stderr: 'formatted a.ttl\n1 file formatted, 1 unchanged\n',
    });
    expect(dir.read('a.ttl')).toBe(TIDY);
  });

  test('says nothing with -q, and names unchanged files with -v', () => {
    const dir = scratch({ 'a.ttl': MESSY });
    expect(dir.prttl(['-q', '.'])).toMatchObject({ status: 0, stderr: '' });
    expect(dir.prttl(['-v', '.']).stderr).toContain('unchanged a.ttl');
  });

  test('searches directories in a fixed order', () => {
    const found = ['B.TTL', 'a.trig', 'sub/c.ttl', 'z.ttl', 'é ü.ttl'];
    const skipped = ['.git/x.ttl', 'node_modules/x.ttl', 'x.txt', 'x.nt', '../outside/x.ttl'];
    const dir = scratch(
      Object.fromEntries([...skipped, ...found].map((name) => [`in/${name}`, MESSY])),
    );
    symlinkSync('../outside', dir.path('in/link'));
    symlinkSync('nowhere', dir.path('in/.#lock.ttl'));
    const result = dir.prttl(['--list-different', '.', 'z.ttl'], { cwd: 'in' });
    expect(result).toMatchObject({ status: 1, stdout: `${found.join('\n')}\n`, stderr: '' });
  });

  test.runIf(process.platform === 'linux')('does not pass over a name that it cannot read', () => {
    const dir = scratch();
    writeFileSync(Buffer.from(dir.path('größe.ttl'), 'latin1'), MESSY);
    const { status, stderr } = dir.prttl(['--check', '.']);
    expect(status).toBe(2);
    expect(stderr).toContain('error: the name is not valid UTF-8');
  });

  test('goes on after a bad file, and exits with 2', () => {
    const dir = scratch({ 'a.ttl': '<s> <p> 1\n<t> <p> 2 .', 'b.ttl': MESSY });
    const { status, stderr } = dir.prttl(['.', 'missing.ttl']);
    expect(status).toBe(2);
    expect(stderr).toMatch(/^a\.ttl:2:1: error: expected .*\n<t> <p> 2 \.\n\^\n/m);
    expect(stderr).toContain('missing.ttl: error: no such file or directory');
    expect(stderr).toMatch(/1 file formatted, 0 unchanged, 2 errors\n$/);
    expect([dir.read('a.ttl'), dir.read('b.ttl')]).toEqual(['<s> <p> 1\n<t> <p> 2 .', TIDY]);
  });

  test('lets no control character of a file or its name reach the terminal', () => {
    const dir = scratch({ '\x1b[2J.ttl': '<s> <p> "\x1b[31m\u202e" \x07 .' });
    const { stderr } = dir.prttl(['.']);
    expect(stderr).toContain('\\u001B[2J.ttl:1:');
    expect([...stderr].filter((each) => '\x1b\x07\u202e'.includes(each))).toEqual([]);
  });

  test('reports removed comments, even with -q', () => {
    const dir = scratch({ 'a.ttl': `# one\n${MESSY} # two` });
    expect(dir.prttl(['-qf', 'a.ttl']).stderr).toBe('a.ttl: warning: removed 2 comments\n');
    expect(dir.read('a.ttl')).toBe(TIDY);
  });

  test('survives a closed pipe', () => {
    const dir = scratch({ 'a.ttl': `<s> <p> "${'x'.repeat(1e6)}".` });
    const script = '"$0" "$1" --stdout a.ttl | head -c 3; echo " ${PIPESTATUS[0]}"';
    const result = dir.run('bash', ['-c', script, process.execPath, PRTTL]);
    expect(result).toMatchObject({ stdout: '<s> 0\n', stderr: '' });
  });

  test('writes all of its output to a slow pipe', () => {
    const text = `<s> <p> "${'x'.repeat(1e6)}" .\n`;
    const script = '"$0" "$1" --stdout a.ttl | (sleep 1; cat)';
    const result = scratch({ 'a.ttl': text }).run('sh', ['-c', script, process.execPath, PRTTL]);
    expect(result.stdout).toBe(text);
  });

  test.runIf(process.platform === 'linux')('fails if its output is lost', () => {
    const script = '"$0" "$1" --stdout a.ttl > /dev/full';
    const result = scratch({ 'a.ttl': MESSY }).run('sh', ['-c', script, process.execPath, PRTTL]);
    expect(result.status).toBe(2);
    expect(result.stderr).toContain('no space is left on the device');
  });

  test('sorts alike in every locale', () => {
    const input = '<ı> <p> 1. <i> <p> 1. <Z> <p> 1. <ä> <p> 1.';
    for (const locale of ['C', 'tr_TR.UTF-8', 'sv_SE.ISO-8859-1']) {
      const { stdout } = scratch().prttl(['-'], { input, env: { LC_ALL: locale } });
      expect(stdout.match(/^<.>/gm)).toEqual(['<Z>', '<i>', '<ä>', '<ı>']);
    }
  });
});

describe('arguments', () => {
  test('none give a short usage', () => {
    const { status, stderr } = scratch().prttl([]);
    expect(status).toBe(2);
    expect(stderr).toMatch(/^Usage: prttl/);
  });

  test('-V prints the version, bare with -q', () => {
    expect(scratch().prttl(['-V']).stdout).toBe(`prttl ${version}\n`);
    expect(scratch().prttl(['-Vq']).stdout).toBe(`${version}\n`);
  });

  test('--help is short, and leads to the rest', () => {
    const { stdout } = scratch().prttl(['--help']);
    expect(stdout.split('\n').length).toBeLessThanOrEqual(50);
    expect(stdout).toMatch(/--check[^]*--help-all/);
  });

  test('--help-all names every option', () => {
    const { stdout } = scratch().prttl(['--help-all']);
    for (const [name] of OPTION_ENTRIES.filter(([key]) => key !== 'prefixes')) {
      expect(stdout).toMatch(RegExp(`--(no-)?${kebab(name)} `));
    }
    expect(stdout).toContain('Examples:');
  });

  test.each([
    [['--pred-order', 'ex:q', 'ex:r', '--']],
    [['--pred-order', 'ex:q,ex:r', '--']],
    [['--pred-order', 'ex:q ex:r', '--']],
    [['--pred-order=http://e.org/q', '--pred-order=<http://e.org/r>']],
  ])('a list can be %j', (flags) => {
    const input = 'PREFIX ex: <http://e.org/> ex:s ex:p 1; ex:r 1; ex:q 1.';
    const { stdout } = scratch().prttl([...flags, '-'], { input });
    expect(stdout.match(/ex:[pqr]/g)).toEqual(['ex:q', 'ex:r', 'ex:p']);
  });

  test.each([
    [['--pred-order', 'rdfs:label', 'a.ttl'], 'prttl --pred-order rdfs:label -- a.ttl'],
    [['--chek', 'a.ttl'], 'did you mean --check?'],
    [['--comments', 'kep', 'a.ttl'], '"keep"'],
    [['-i', 'wide', 'a.ttl'], '--indentation'],
    [['--sort-key', '(', 'a.ttl'], '--sort-key'],
    [['--jobs', '0', 'a.ttl'], '--jobs must be'],
    [['--stdout', '--check', 'a.ttl'], 'cannot be combined'],
    [['--stdout', '.'], 'exactly one file'],
    [['-', 'a.ttl'], 'cannot be combined'],
    [['--prefix', 'ex=http://e.org/', 'a.ttl'], 'is for .nt and .nq'],
  ])('%j is refused', (args, message) => {
    const dir = scratch({ 'a.ttl': MESSY });
    const { status, stdout, stderr } = dir.prttl(args);
    expect([status, stdout, dir.read('a.ttl')]).toEqual([2, '', MESSY]);
    expect(stderr).toContain(message);
  });

  test('a name that no file resolves gets one warning', () => {
    const dir = scratch({ 'a.ttl': TIDY, 'b.ttl': TIDY, 'c.ttl': 'PREFIX ex: <http://e.org/>\n' });
    const { stderr } = dir.prttl(['-q', '--pred-order', 'ex:p', 'nope:p', '--', '.']);
    expect(stderr).toMatch(/^prttl: warning: "nope:p" [^\n]*\n$/);
  });
});
