import { describe, expect, test } from 'vitest';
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

test('the language server shows each rule', async () => {
  const head = `${HEAD}PREFIX sh: <http://www.w3.org/ns/shacl#> PREFIX skos: <http://www.w3.org/2004/02/skos/core#>\n`;
  const kept = `${head}:Cat a rdfs:Class ; rdfs:label "cat" .\n:rex a :Dog .\n`;
  const client = await connect(
    repository({ 'a.ttl': `${kept}:Dog a rdfs:Class ; rdfs:label "dog" .` }),
  );
  await client.open(
    'a.ttl',
    `${kept}:s a <skos:Concept> ; skos:broader "http://e.org/t" ; sh:minCount "1" ; skos:prefLabel "a", "b" ;
      :p <http://org.semanticweb.owlapi/error#Error1> .`,
  );
  expect((await client.diagnostics()).map(({ code }) => code)).toEqual([
    'removed-term',
    'name-in-brackets',
    'iri-in-quotes',
    'ill-formed-shape',
    'clashing-labels',
    'placeholder',
  ]);
});

test.each([
  ['rdfs:lable 1', true],
  ['<https://schema.org/adress> 1', false],
])(
  'the language server prefers the fix of %s only if it is certain',
  async (property, isCertain) => {
    const client = await connect(scratch());
    const document = await client.open('a.ttl', `${HEAD}:s ${property} .`);
    const [{ range }] = await client.diagnostics();
    expect((await document.actions(range))[0].isPreferred).toBe(isCertain);
  },
);

describe('--since', () => {
  const OWL = `${HEAD}PREFIX owl: <http://www.w3.org/2002/07/owl#>\n`;
  const term = (name, note = name) =>
    `:${name} a owl:Class ; rdfs:comment "All about ${note}." .\n`;
  const FILES = { 'zoo.ttl': OWL + term('Cat') + term('Dog'), 'uses.ttl': `${OWL}:rex a :Dog .\n` };
  const since = (dir, path = '.') => dir.prttl(['--lint', '--since', 'HEAD', path]);

  test('counts an old finding, wherever it has gone, and fails on one more of its kind', () => {
    const dir = repository({ 'a.ttl': TYPO });
    dir.git('rm', '-q', 'a.ttl');
    dir.write('b.ttl', `${TERMS}:s rdfs:lable "s" .\n`);
    expect(since(dir)).toMatchObject({
      status: 0,
      stdout: '',
      stderr: expect.stringMatching(/^1 old finding/),
    });
    dir.write('b.ttl', `${TERMS}:t rdfs:lable "t" .\n:s rdfs:lable "s" .\n`);
    expect(since(dir)).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/^b.ttl:3:4.*\n$/),
    });
  });

  test.each([
    ['removed', term('Cat'), /^uses.ttl:3:8: this change has removed :Dog.*\n$/],
    [
      'renamed',
      term('Cat') + term('Hound', 'Dog'),
      /^uses.ttl:3:8: .*renamed :Dog.*did you mean :Hound\?/,
    ],
  ])('finds the use of a %s term, also in a file that was not named', (_, body, finding) => {
    const dir = repository(FILES);
    dir.write('zoo.ttl', OWL + body);
    expect([since(dir).stdout, since(dir, 'zoo.ttl').stdout]).toEqual(
      Array(2).fill(expect.stringMatching(finding)),
    );
    expect(
      dir.prttl(['--lint', '--since', 'HEAD', '--lint-disable', 'removed-term', '.']).status,
    ).toBe(0);
  });

  test("finds it if its file is deleted, and if only a tool's stub is left", () => {
    const dir = repository({ ...FILES, 'uses.ttl': `${OWL}:Dog a owl:Class .\n:rex a :Dog .\n` });
    dir.git('rm', '-q', 'zoo.ttl');
    expect(since(dir).stdout).toContain('uses.ttl:4:8: this change has removed :Dog');
  });

  test.each([
    [
      'the term has moved to a new file',
      FILES,
      { 'zoo.ttl': OWL + term('Cat'), 'dogs.ttl': OWL + term('Dog') },
    ],
    [
      'its new file is invalid',
      FILES,
      { 'zoo.ttl': OWL + term('Cat'), 'dogs.ttl': `${OWL}${term('Dog')}{{` },
    ],
    [
      'a new link names it',
      { 'zoo.ttl': FILES['zoo.ttl'] },
      { 'zoo.ttl': `${OWL}${term('Cat')}:Cat <http://purl.org/dc/terms/replaces> :Dog .` },
    ],
    [
      'only the stub of a foreign term is gone',
      {
        'a.ttl': `${OWL}${term('Cat')}<http://e.org/other/p> a owl:ObjectProperty . :Cat <http://e.org/other/p> 1 .`,
      },
      { 'a.ttl': `${OWL}${term('Cat')}:Cat <http://e.org/other/p> 1 .` },
    ],
    [
      'a copy of a foreign vocabulary is gone',
      {
        'a.ttl': `${OWL}:rex a <http://f.org/Dog> .`,
        'copy.ttl': `${OWL}<http://f.org/Dog> a rdfs:Class .`,
      },
      { 'copy.ttl': OWL },
    ],
  ])('finds no removed term if %s', (_, before, after) => {
    const dir = repository(before);
    for (const [name, text] of Object.entries(after)) dir.write(name, text);
    expect(since(dir)).toMatchObject({ stdout: '', stderr: expect.stringContaining('0 findings') });
  });
});
