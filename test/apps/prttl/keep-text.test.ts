import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { connect } from '../../support/lsp.js';
import { MESSY, PLUGIN, repository, ROOT, scratch, TIDY } from '../../support/scratch.js';

const kept = (value) => `# Mine.\n<x:s>   <x:q> ${value};\n        <x:p> 1.\n`;
const saved = (value) => `<x:s> <x:p> 1 .\n<x:s> <x:q> ${value} .\n`;
const CONFIG = { '.prttlrc.json': '{ "keepText": true }' };

describe('--keep-text', () => {
  test('gives the committed text the real edits, and formats a new file', () => {
    const dir = repository({ 'sub/a.ttl': kept(2), 'b.ttl': MESSY, 'old.ttl': kept(2) });
    dir.git('mv', 'old.ttl', 'moved.ttl');
    dir.write('sub/a.ttl', saved(3));
    dir.write('new.ttl', MESSY);
    expect(dir.prttl(['--keep-text', '--list-different', '.'])).toMatchObject({
      status: 1,
      stdout: 'new.ttl\nsub/a.ttl\n',
    });
    expect(dir.prttl(['--keep-text', '--stdout', 'a.ttl'], { cwd: 'sub' }).stdout).toBe(kept(3));
    expect(dir.prttl(['--keep-text', '--cross-check', '.']).stderr).toContain(
      '1 file formatted, 1 file updated, 2 unchanged, 4 confirmed',
    );
    expect(['sub/a.ttl', 'b.ttl', 'moved.ttl', 'new.ttl'].map(dir.read)).toEqual([
      kept(3),
      MESSY,
      kept(2),
      TIDY,
    ]);
    expect(dir.prttl(['--keep-text', '--check', '.']).status).toBe(0);
  });

  test('keeps the line endings of a checkout', () => {
    const crlf = (text) => text.replaceAll('\n', '\r\n');
    const dir = repository({
      ...CONFIG,
      '.gitattributes': '*.ttl text eol=crlf',
      'a.ttl': kept(2),
    });
    dir.write('a.ttl', crlf(saved(3)));
    dir.prttl(['a.ttl']);
    expect(dir.read('a.ttl')).toBe(crlf(kept(3)));
  });

  test('leaves a file whose old text is invalid, and reports one that is invalid now', () => {
    const dir = repository({ ...CONFIG, 'a.ttl': 'broken', 'b.ttl': kept(2) });
    dir.write('a.ttl', MESSY);
    expect(dir.prttl(['.'])).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('a.ttl: warning: left as it is'),
    });
    dir.write('b.ttl', '\n<s> <p> .');
    expect(dir.prttl(['.'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('b.ttl:2:9: error: expected an object'),
    });
    expect(dir.read('a.ttl')).toBe(MESSY);
  });

  test('leaves the files alone while a merge is under way', () => {
    const dir = repository({ ...CONFIG, 'a.ttl': kept(2) });
    dir.git('checkout', '-qb', 'other');
    dir.commit({ 'a.ttl': saved(3) });
    dir.git('checkout', '-q', 'main');
    dir.git('merge', '--no-ff', '--no-commit', 'other');
    expect(dir.prttl(['.'])).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('a merge is under way'),
    });
    expect(dir.read('a.ttl')).toBe(saved(3));
  });

  test('is an error outside git', () => {
    expect(scratch({ 'a.ttl': MESSY }).prttl(['--keep-text', 'a.ttl'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--update-from'),
    });
  });

  test('makes editors leave a tracked file alone, and format a new one', async () => {
    const dir = repository({ ...CONFIG, 'a.ttl': kept(2) });
    const client = await connect(dir);
    const prettier = [
      join(ROOT, 'node_modules/.bin/prettier'),
      '--plugin',
      PLUGIN,
      '--stdin-filepath',
    ];
    for (const [name, expected] of [
      ['a.ttl', MESSY],
      ['new.ttl', TIDY],
    ]) {
      expect(await (await client.open(name, MESSY)).formatted()).toBe(expected);
      expect(dir.must(prettier[0], [...prettier.slice(1), name], { input: MESSY })).toBe(expected);
      expect(dir.prttl(['--stdin-filepath', name], { input: MESSY }).stdout).toBe(expected);
    }
  });
});

describe('a pull request', () => {
  function pullRequest(files, text) {
    const dir = repository({ ...files, 'a.ttl': kept(2), 'b.ttl': MESSY });
    dir.git('checkout', '-qb', 'topic');
    const head = { sha: dir.commit({ 'a.ttl': text }) };
    dir.git('checkout', '-q', 'main');
    const base = { sha: dir.commit({ 'b.ttl': TIDY }) };
    dir.git('checkout', '-q', 'topic');
    dir.write('.git/event.json', JSON.stringify({ pull_request: { base, head } }));
    return dir;
  }

  test('is all that --since takes', () => {
    const dir = pullRequest({}, kept(3));
    dir.write('new.ttl', MESSY);
    expect(dir.prttl(['--list-different', '--since', 'main', '.']).stdout).toBe('a.ttl\nnew.ttl\n');
    expect(dir.prttl(['--check', '--since', 'nowhere', '.'])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/"nowhere" is no revision[^]*, 1 error/),
    });
  });

  test.each([
    [kept(3), 0],
    [saved(3), 1],
  ])('that commits %j ends a check with %i', (text, status) => {
    const dir = pullRequest(CONFIG, text);
    expect(dir.prttl(['--check', '--since', 'main', '.']).status).toBe(status);
    const env = { GITHUB_EVENT_PATH: '.git/event.json' };
    expect(dir.run(process.execPath, [join(ROOT, 'dist/cli/action.js')], { env }).status).toBe(
      status,
    );
  });
});

describe('--update-from', () => {
  const triples =
    '<x:s> <x:q> "new" .\n<x:s> <x:p> "1"^^<http://www.w3.org/2001/XMLSchema#integer> .\n';

  test('gives a file the graph of another, or of standard input', () => {
    const dir = scratch({ 'a.ttl': kept(2), 'new.nt': triples });
    expect(dir.prttl(['--check', '--update-from', 'new.nt', 'a.ttl']).status).toBe(1);
    expect(dir.prttl(['--stdout', '--update-from', '-', 'a.ttl'], { input: saved(4) }).stdout).toBe(
      kept(4),
    );
    expect(dir.prttl(['--cross-check', '--update-from', 'new.nt', 'a.ttl']).stderr).toContain(
      '1 confirmed',
    );
    expect(dir.read('a.ttl')).toBe(kept('"new"'));
  });

  test.each([
    [['bad.ttl', 'a.ttl'], /^bad\.ttl:1:1: error/],
    [['a.ttl', 'bad.ttl'], /^bad\.ttl:1:1: error/],
    [['none.ttl', 'a.ttl'], /^none\.ttl: error: no such file/],
    [['a.ttl', '.'], /exactly one file/],
  ])('%j is an error', (args, message) => {
    const dir = scratch({ 'a.ttl': kept(2), 'bad.ttl': 'bad' });
    expect(dir.prttl(['--update-from', ...args])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
  });
});
