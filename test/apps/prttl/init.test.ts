import { expect, test } from 'vitest';
import { scratch } from '../../support/scratch.js';
import { range, subjectsIn } from '../../support/turtle.js';

const HEAD = '@prefix : <http://e.org/> .\n@prefix owl: <http://www.w3.org/2002/07/owl#> .\n';
const terms = (margin = '    ', value = '"text"') =>
  range(6)
    .map((index) => `\n:C${index}\n${margin}a owl:Class ;\n${margin}:note ${value} ;\n${margin}.\n`)
    .join('');
const firstSubject = (text) => subjectsIn(text).find((word) => !/^(@|PREFIX|BASE)/.test(word));

function adopt(files) {
  const dir = scratch(files);
  const { status, stdout, stderr } = dir.prttl(['--init']);
  expect(status).toBe(0);
  for (const [name, text] of Object.entries(files)) expect(dir.read(name)).toBe(text);
  dir.prttl(['.']);
  return { dir, stdout, stderr, config: JSON.parse(dir.read('.prttlrc.json')) };
}

test('it keeps habits, and gives its evidence, the cost and the next steps', () => {
  const text = `${HEAD}@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .\n${terms('\t', '"a\\u00A0b"^^xsd:string')}`;
  const { dir, config, stdout } = adopt({ 'a.ttl': text });
  expect(config).toEqual({
    sparqlSyntax: false,
    indentation: 'tab',
    explicitStringType: true,
    escapes: 'safe',
  });
  expect(dir.read('a.ttl')).toBe(text);
  expect(stdout).toMatch(
    /write @prefix: 1 of 1[^]*changes 0 lines with this config, and 42 with none/,
  );
  expect(stdout).toMatch(/blame-ignore-revs[^]*pre-commit[^]*--check[^]*prttl-merge --install/);
});

test('full IRIs under a base stay', () => {
  const { dir } = adopt({
    'a.ttl': '@base <http://z.org/zoo> .\n<http://z.org/zoo> <http://z.org/p> 1 .\n',
  });
  expect(dir.read('a.ttl')).toContain('<http://z.org/zoo> <http://z.org/p> 1');
});

test('a folder that differs gets one override', () => {
  const files = Object.fromEntries([
    ...range(9).map((index) => [`core/${index}.ttl`, HEAD + terms()]),
    ...range(4).map((index) => [
      `new [1]/${index}.ttl`,
      HEAD.replace(/@prefix(.*) \./g, 'PREFIX$1') + terms('  '),
    ]),
  ]);
  const { dir, config } = adopt(files);
  expect(config.overrides).toEqual([
    { files: ['new \\[1\\]/**'], options: { sparqlSyntax: true, indentation: 2 } },
  ]);
  for (const [name, text] of Object.entries(files)) expect(dir.read(name)).toBe(text);
});

test.each([
  ['alone', ':zoo a owl:Ontology .', ':zoo'],
  ['before another ontology', ':zoo a owl:Ontology .\n:imported a owl:Ontology .', ':zoo'],
  [
    'as a scheme before an ontology',
    ':zoo a <http://www.w3.org/2004/02/skos/core#ConceptScheme> .\n:a a owl:Ontology .',
    ':zoo',
  ],
  ['with no name', '[ a owl:Ontology ] .', '['],
])('a header stays first %s', (_, header, subject) => {
  const { dir } = adopt({
    'a.ttl': `${HEAD}\n${header}\n${terms()}`,
    'b.ttl': `${HEAD}\n:b a owl:Ontology .\n${terms()}`,
  });
  expect([firstSubject(dir.read('a.ttl')), firstSubject(dir.read('b.ttl'))]).toEqual([
    subject,
    ':b',
  ]);
});

test('only what is no vocabulary keeps its order', () => {
  const statements = (type) =>
    range(12)
      .map(
        (index) =>
          `\n:s${(index * 7) % 12}\n  a ${type} ;\n  :p${index % 3} "${index}" ;\n  :p1 ${index} ;\n  .\n`,
      )
      .join('');
  expect(adopt({ 'server.ttl': HEAD + statements(':Service') }).config.keepOrder).toBe(true);
  expect(adopt({ 'terms.ttl': HEAD + statements('owl:Class') }).config.keepOrder).toBeUndefined();
});

test('an invalid file is named and skipped', () => {
  const { stdout, stderr } = adopt({ 'a.ttl': HEAD + terms(), 'bad.ttl': '<s> <p> .' });
  expect([stdout, stderr]).toEqual([
    expect.stringContaining('Read 1 file.'),
    expect.stringMatching(/^bad\.ttl:1:9: warning: skipped/),
  ]);
});

test.each([
  ['.prttlrc.json', '{ broken'],
  ['package.json', '{ "prttl": {} }'],
])('a config in %s is left, and the suggestion printed', (name, content) => {
  const dir = scratch({ 'a.ttl': HEAD + terms(), [name]: content });
  expect(dir.prttl(['--init']).stdout).toContain('"sparqlSyntax": false');
  expect([dir.list(), dir.read(name)]).toEqual([['a.ttl', name].sort(), content]);
});
