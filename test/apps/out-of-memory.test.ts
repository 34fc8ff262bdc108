import { join } from 'node:path';
import { expect } from 'vitest';
import { connect, PRTTL_LSP } from '../support/lsp.js';
import { limitTest } from '../support/limits.js';
import { MESSY, ROOT, scratch, TIDY } from '../support/scratch.js';
import { range } from '../support/turtle.js';

const LIMIT = '--max-old-space-size=40';
const env = { NODE_OPTIONS: LIMIT };
const LARGE = range(200_000)
  .map((n) => `<s${n}> <p> [ <q> ${n} ] .\n`)
  .join('');
/** It is large enough to get a process of its own, and fits the heap. */
const MIDDLING = `@prefix : <x:> .\n:s  :p "${'x'.repeat(600_000)}" .\n`;

function repository() {
  const dir = scratch({ 'a.ttl': TIDY, 'b.ttl': TIDY, 'c.ttl': TIDY });
  const commit = () => {
    dir.git('add', '.');
    dir.git('commit', '-qm', 'edit');
    return { sha: dir.git('rev-parse', 'HEAD').trim() };
  };
  dir.git('init', '-q');
  const base = commit();
  dir.write('a.ttl', LARGE);
  dir.write('b.ttl', '<s> <p> "small" .\n');
  dir.write('c.ttl', MIDDLING);
  dir.write('.git/event.json', JSON.stringify({ pull_request: { base, head: commit() } }));
  return dir;
}

limitTest('prttl-diff reports the file, and compares the others', () => {
  const { status, stdout, stderr } = repository().prttlDiff(['--git', 'HEAD~'], { env });
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/^a\.ttl: error: ran out of memory.*\n$/),
  ]);
  expect(stdout).toMatch(/"small"[^]*"xxxx/);
});

limitTest('the lint reports the file, and reads the others', () => {
  const dir = scratch({ 'a.ttl': LARGE.repeat(2), 'b.ttl': '<s> <p> "b"@en-x .' });
  expect(dir.prttl(['--lint', '.'], { env })).toMatchObject({
    status: 2,
    stdout: expect.stringContaining('[bad-language-tag]'),
    stderr: expect.stringMatching(/^a\.ttl: error: ran out of memory/),
  });
});

limitTest('the action reports the file, and compares the others', () => {
  const dir = repository();
  const github = {
    GITHUB_EVENT_PATH: '.git/event.json',
    GITHUB_STEP_SUMMARY: 'summary',
    INPUT_CHECK: 'false',
  };
  dir.must(process.execPath, [join(ROOT, 'dist/cli/action.js')], { env: { ...env, ...github } });
  expect(dir.read('summary')).toMatch(/ran out of memory[^]*"small"/);
});

limitTest.each(['bin/prttl.js', 'dist/prttl.cjs'])(
  '--init of %s learns from the other files',
  (script) => {
    const dir = scratch({ 'a.ttl': LARGE, 'b.ttl': MIDDLING });
    const { status, stderr } = dir.run(process.execPath, [join(ROOT, script), '--init'], { env });
    expect([status, stderr]).toEqual([
      0,
      expect.stringMatching(/^a\.ttl: warning: skipped: ran out of memory.*\n$/),
    ]);
    expect(JSON.parse(dir.read('.prttlrc.json')).sparqlSyntax).toBe(false);
  },
);

limitTest('the language server shows the error, and goes on', async () => {
  const client = await connect(scratch(), [process.execPath, LIMIT, PRTTL_LSP]);
  await client.open('a.ttl', LARGE);
  expect((await client.diagnostics())[0].message).toMatch(/^ran out of memory/);
  expect(await (await client.open('b.ttl', MESSY)).formatted()).toBe(TIDY);
  expect(await (await client.open('c.ttl', MIDDLING)).formatted()).toMatch(/^PREFIX/);
});
