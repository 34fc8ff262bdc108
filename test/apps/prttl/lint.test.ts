import { expect, test } from 'vitest';
import { connect } from '../../support/lsp.js';
import { repository, scratch } from '../../support/scratch.js';

const HEAD = 'PREFIX : <http://e.org/> PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#>\n';
const TYPO = `${HEAD}:s   rdfs:lable "s" .\n`;
const TERMS = `${HEAD}:Kettle a rdfs:Class . :Pot a rdfs:Class . :Pan a rdfs:Class .\n`;
const USE = `${HEAD}:k a :Kettles .\n`;

test('it lists each finding, writes nothing, and goes on past an invalid file', () => {
  const dir = scratch({ 'a.ttl': TYPO, 'b.ttl': TERMS });
  expect(dir.prttl(['--lint', '.'])).toMatchObject({
    status: 1,
    stdout: 'a.ttl:2:6: rdfs:lable is no term of RDFS; did you mean rdfs:label? [unknown-term]\n',
    stderr: '1 finding in 2 files\n',
  });
  expect([dir.read('a.ttl'), dir.prttl(['--lint', 'b.ttl']).status]).toEqual([TYPO, 0]);
  expect(dir.prttl(['--lint', '-'], { input: TYPO }).stdout).toMatch(/^<stdin>:2:6/);
  expect(dir.prttl(['--lint', '--reporter', 'github', '.']).stdout).toMatch(
    /^::error file=a.ttl,line=2,col=6/m,
  );
  expect(dir.prttl(['--lint', '--check', '.']).status).toBe(2);
  dir.write('0.ttl', '<s> <p> .');
  expect(dir.prttl(['--lint', '.'])).toMatchObject({
    status: 2,
    stdout: expect.stringContaining('lable'),
  });
});

test('formatting changes no term, and reports none', () => {
  expect(scratch().prttl(['-'], { input: TYPO })).toMatchObject({
    stdout: expect.stringContaining('rdfs:lable'),
    stderr: '',
  });
});

test('the config turns a rule off for some files, and allows terms', () => {
  const overrides = [{ files: 'old/**', options: { lintDisable: ['unknown-term'] } }];
  const dir = scratch({
    '.prttlrc.json': JSON.stringify({ lintAllow: ['rdfs:own'], overrides }),
    'a.ttl': `${TYPO}:s rdfs:own 1 .`,
    'old/a.ttl': TYPO,
  });
  expect(dir.prttl(['--lint', '.']).stdout).toMatch(/^a.ttl:2:6.*\n$/);
});

test('--since reports on the changed files, and knows the terms of all', () => {
  const dir = repository({ 'old.ttl': TYPO, 'terms.ttl': TERMS });
  dir.write('new.ttl', USE);
  expect(dir.prttl(['--lint', '--since', 'HEAD', '.']).stdout).toMatch(
    /^new.ttl:2:6.*:Kettle\? .*\n$/,
  );
});

test('a name is not misspelt if a file outside the run, or an invalid one, defines it', () => {
  const dir = repository({ 'a.ttl': TERMS + USE });
  expect(dir.prttl(['--lint', 'a.ttl']).status).toBe(1);
  dir.write('more/b.ttl', `${HEAD}:Kettles a rdfs:Class .`);
  expect(dir.prttl(['--lint', 'a.ttl']).status).toBe(0);
  dir.write('more/b.ttl', `${HEAD}:Kettles a rdfs:Class ; {{ more }}`);
  expect(dir.prttl(['--lint', '.'])).toMatchObject({ status: 2, stdout: '' });
});

test('the language server shows a finding, and mends it once or everywhere', async () => {
  const client = await connect(scratch());
  const text = `${HEAD}:s :p "😀"; rdfs:lable 1 .\n:t rdfs:lable 2 .`;
  const document = await client.open('a.ttl', text);
  const range = { start: { line: 1, character: 12 }, end: { line: 1, character: 22 } };
  expect(await client.diagnostics()).toMatchObject([
    { code: 'unknown-term', severity: 2, range },
    {},
  ]);
  expect(await document.fixes(range)).toEqual([
    text.replace('lable', 'label'),
    text.replaceAll('lable', 'label'),
  ]);
});
