import { symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { format } from '../../../src/index.js';
import { LAYOUT_NAMES } from '../../../src/options/layouts.js';
import { filesIn, PRTTL, PRTTL_MERGE, repository, ROOT, scratch } from '../../support/scratch.js';
import { range, subjectsIn } from '../../support/turtle.js';

const HEAD = '@prefix : <http://e.org/> .\n@prefix owl: <http://www.w3.org/2002/07/owl#> .\n';
const terms = (margin = '    ', value = '"text"') =>
  range(6)
    .map((index) => `\n:C${index}\n${margin}a owl:Class ;\n${margin}:note ${value} ;\n${margin}.\n`)
    .join('');
const firstSubject = (text) => subjectsIn(text).find((word) => !/^(@|PREFIX|BASE)/.test(word));

function adopt(files) {
  const dir = scratch(files);
  const { status, stdout, stderr } = dir.prttl(['--init', '--no-keep-text', '--verbose']);
  expect(status).toBe(0);
  for (const [name, text] of Object.entries(files)) expect(dir.read(name)).toBe(String(text));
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
    /changes 0 of 33 lines \(0%\)[^]*Directives are written as @prefix.*\n.*write @prefix: 1 of 1/,
  );
  expect(stdout).toMatch(/Recommended: format once[^]*To keep the text instead/);
  expect(stdout).not.toContain('git ');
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
    { files: ['new \\[1\\]/**'], options: { indentation: 2, sparqlSyntax: true } },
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

const caseOf = (name) => filesIn(join(ROOT, 'fixtures/cases', name));

/** Runs `--init` and each command that it prints, and returns the lines that were removed. */
function follow(dir, args = []) {
  const bin = scratch();
  symlinkSync(PRTTL, bin.path('prttl'));
  symlinkSync(PRTTL_MERGE, bin.path('prttl-merge'));
  const start = dir.git('rev-parse', 'HEAD').trim();
  const { stdout } = dir.prttl(['--init', ...args]);
  const steps = [...stdout.matchAll(/^ {7}(.*)/gm)].map(([, step]) => step);
  expect(steps.join()).toMatch(/--cross-check.*git commit.*--check.*prttl-merge --install/);
  const script = steps.map((step) => `{ ${step}; } || exit 1`).join('\n');
  dir.must('sh', ['-c', script], { env: { PATH: bin.root + delimiter + process.env.PATH } });
  return dir.git('diff', '--numstat', start, '--', '*.ttl');
}

describe.skipIf(process.platform === 'win32')('the printed steps succeed', () => {
  test('beside an invalid file, which is listed with its error', () => {
    const dir = repository(caseOf('init/invalid-file'));
    expect(follow(dir)).toContain('good.ttl');
    expect(dir.git('show', 'HEAD:.prttlignore')).toMatch(/# line 2: .*\n\/template.ttl\n/);
  });

  test('with odd names, in a folder of the repository, and under a nearer config', () => {
    const bad = ['#a [1].ttl', '!b*.ttl', 'c\nd.ttl', 'deep/e.ttl'].map((name) => [
      `my onto/${name}`,
      '<s> <p> .',
    ]);
    const dir = repository({
      ...Object.fromEntries(bad),
      'my onto/deep/.prttlrc.json': '{}',
      'my onto/a.ttl': '<s> <p> 1.',
    });
    expect(follow(dir, ['my onto'])).toContain('a.ttl');
    dir.git('blame', 'my onto/a.ttl');
  });

  test('and change no line if the text is kept', () => {
    const dir = repository({ ...caseOf('init/invalid-file'), ...caseOf('init/protege-labels') });
    expect(follow(dir, ['--keep-text'])).toBe('');
    expect(JSON.parse(dir.read('.prttlrc.json'))).toMatchObject({
      keepText: true,
      sparqlSyntax: false,
    });
  });
});

test('a .prttlignore does not advise listing what it lists', () => {
  const { dir } = adopt({ 'a.ttl': '<s> <p> 1 .\n', 'query.ttl': '<s> <p> ?name .\n' });
  expect(dir.read('.prttlignore')).toMatch(/with variables\n\/query.ttl\n/);
});

test('the lines for a .prttlignore that exists are printed', () => {
  const { stdout } = adopt({ ...caseOf('init/invalid-file'), '.prttlignore': 'old/\n' });
  expect(stdout).toMatch(/add these lines to \.prttlignore:\n\n# line 2.*\n\/template.ttl/);
});

test.each(LAYOUT_NAMES)('it finds the layout %s', async (layout) => {
  const head = `${HEAD}@prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .\n`;
  const text = await format(head + terms(), { layout, sparqlSyntax: false });
  const { dir, config } = adopt({ 'a.ttl': text });
  expect([config.layout ?? 'prttl', dir.read('a.ttl')]).toEqual([layout, text]);
});

test('it finds what other readers need', () => {
  expect(adopt(caseOf('readers')).config).toMatchObject({
    graphKeyword: false,
    fullOntologyIris: true,
  });
});

test('one file with no PREFIX and no GRAPH gets neither', () => {
  const modern = range(9).map((index) => [
    `${index}.trig`,
    'PREFIX : <x:>\n\nGRAPH :g {\n  :a :b :c .\n}\n',
  ]);
  const text = '@prefix : <x:> .\n\n:g {\n  :a :b :c .\n}\n';
  expect(adopt({ ...Object.fromEntries(modern), 'old.trig': text }).dir.read('old.trig')).toBe(
    text,
  );
});

test('a generated file does not outvote the others', () => {
  const { config } = adopt(caseOf('init/generated-file'));
  expect(config.indentation).toBe(4);
  expect(config.overrides.filter(({ options }) => options.indentation)).toEqual([
    { files: ['generated/**'], options: expect.objectContaining({ indentation: 8 }) },
  ]);
});

test('a folder that only sounds generated has its say', () => {
  const files = {
    'general/a.ttl': HEAD + terms('\t') + terms('\t').replaceAll(':C', ':D'),
    'b.ttl': HEAD + terms(),
  };
  expect(adopt(files).config.indentation).toBe('tab');
});

test('no option is idle, and no pattern stands twice', () => {
  expect(adopt(caseOf('init/idle-option')).config).toEqual({
    sparqlSyntax: false,
    keepOrder: true,
  });
  expect(adopt(caseOf('init/repeated-sort-key')).config.sortKey).toEqual([
    '^http://example\\.org/zoo$',
  ]);
});

test("Protégé's labels become stable, and a person's stay", () => {
  const files = caseOf('init/protege-labels');
  expect(adopt(files).config).toMatchObject({ blankNodeLabels: 'stable', layout: 'protege' });
  const own = String(files['zoo.ttl']).replaceAll('genid1', 'eatsMeat');
  expect(adopt({ 'zoo.ttl': own }).config.blankNodeLabels).toBeUndefined();
});

test.each([
  ['init/protege-labels', /Recommended: keep the text, as a program writes 1 file \(zoo.ttl\)/],
  ['comments', /Recommended: keep the text, as formatting would part comments .*repeated-triple/],
])('it recommends keeping the text of %s', (name, advice) => {
  const dir = scratch(caseOf(name));
  expect(dir.prttl(['--init']).stdout).toMatch(advice);
  expect(JSON.parse(dir.read('.prttlrc.json')).keepText).toBe(true);
});

test.each([
  [
    'a large first commit',
    {
      'a.ttl':
        HEAD +
        range(99)
          .map((n) => `:s${n}   :p   1.\n`)
          .join(''),
    },
    /rewrite \d+%/,
  ],
  [
    'a hook',
    { 'tools/pre-commit': 'java -jar rdf-toolkit.jar' },
    /serializer is named in 1 file \(tools\/pre-commit\)/,
  ],
  ['no word in a README', { 'README.md': 'We once ran rdf-toolkit.' }, /Recommended: format once/],
])('the advice goes by %s', (_, files, advice) => {
  const dir = repository({ 'a.ttl': HEAD + terms(), ...files });
  dir.git('branch', '-m', 'trunk');
  const { stdout } = dir.prttl(['--init']);
  expect(stdout).toMatch(advice);
  expect(stdout).toContain('prttl --lint --since origin/trunk .');
  expect('keepText' in JSON.parse(dir.read('.prttlrc.json'))).toBe(!stdout.includes('format once'));
});

test('published releases are not formatted, and what only resembles one is', () => {
  const frozen = [
    'releases/1.0/a.ttl',
    'releases/zoo-1.1.ttl',
    'onto/archive/a.ttl',
    'zoo-0.2.0.ttl',
  ];
  const live = [
    'zoo.ttl',
    'zoo-2.ttl',
    'farm-1.0.ttl',
    'model/1.0.0/a.ttl',
    'releases/next.ttl',
    'archive.ttl',
  ];
  const text = '<s>  <p>  1.';
  const { dir } = adopt(Object.fromEntries([...frozen, ...live].map((name) => [name, text])));
  expect([...frozen, ...live].filter((name) => dir.read(name) === text)).toEqual(frozen);
  expect(dir.read('.prttlignore')).toContain('# a published release of zoo.ttl\n/zoo-0.2.0.ttl\n');
  expect(adopt({ 'releases/1.0/a.ttl': text }).dir.read('releases/1.0/a.ttl')).not.toBe(text);
});

test('a file with no space before its commas stays as it is', async () => {
  const options = { layout: 'classic', sparqlSyntax: false, spaceBeforeComma: false };
  const text = await format(HEAD + terms('  ', '1, 2, 3'), options);
  expect(text).toContain(':note 1,\n');
  expect(adopt({ 'a.ttl': text }).dir.read('a.ttl')).toBe(text);
});
