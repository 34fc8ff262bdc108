import { symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { MESSY, scratch, TIDY } from '../support/scratch.js';

const json = JSON.stringify;
const marginOf = (dir, path, ...flags) =>
  /\n(\s*)<p>/.exec(dir.prttl(['--stdin-filepath', path, ...flags], { input: MESSY }).stdout)[1];
const spaces = (count) => ' '.repeat(count);

describe('config', () => {
  test('comes from the nearest file that has any', () => {
    const dir = scratch({
      '.prttlrc.json': json({ indentation: 3 }),
      'package.json': json({ prttl: { indentation: 9 } }),
      'a/package.json': json({ prttl: { indentation: 4 } }),
      'b/package.json': json({ devDependencies: { prttl: '1' } }),
    });
    const margins = ['x.ttl', 'a/deep/x.ttl', 'b/x.ttl'].map((path) => marginOf(dir, path));
    expect(margins).toEqual([3, 4, 3].map(spaces));
  });

  test('is beaten by flags, and beats .editorconfig', () => {
    const dir = scratch({
      '.editorconfig':
        'root = true\n[*.ttl]\nindent_style = tab\n[wide.ttl]\nindent_style = space\nindent_size = 8',
      'sub/.prttlrc.json': json({ indentation: 3 }),
      'other.json': json({ indentation: 5 }),
    });
    expect(marginOf(dir, 'x.ttl')).toBe('\t');
    expect(marginOf(dir, 'wide.ttl')).toBe(spaces(8));
    expect(marginOf(dir, 'sub/x.ttl')).toBe(spaces(3));
    expect(marginOf(dir, 'sub/x.ttl', '-i4')).toBe(spaces(4));
    expect(marginOf(dir, 'sub/x.ttl', '--config', 'other.json')).toBe(spaces(5));
    expect(marginOf(dir, 'sub/x.ttl', '--no-config')).toBe(spaces(2));
  });

  test.each([
    ['[*.{ttl,trig}]', 'a/b/x.ttl', true],
    ['[a/*.ttl]', 'a/b/x.ttl', false],
    ['[!x.ttl]', 'y.ttl', false],
    ['[!x.ttl]', '!x.ttl', true],
    ['[#x.ttl]', '#x.ttl', true],
    ['[{**/x.ttl,y.ttl}]', 'a/b/x.ttl', true],
    ['[{**/x.ttl,y.ttl}]', 'y.ttl', true],
    ['[*.ttl]\n[*.md', 'x.ttl', false],
    ['[a/**.ttl]', 'a/b/x.ttl', true],
    ['[/a/**/x.ttl]', 'a/x.ttl', true],
    ['[b/*]', 'a/b/x.ttl', false],
    ['[a**x.ttl]', 'deep/a/b/x.ttl', true],
    ['[v{1..12}.ttl]', 'v10.ttl', true],
    ['[*]\n# [*.md]', 'x.ttl', true],
    ['[*]\n[*.md]', 'x.ttl', false],
  ])('knows whether %j of .editorconfig covers %s', (header, path, covers) => {
    const dir = scratch({ '.editorconfig': `${header}\r\nIndent_Size = 5\r\n` });
    expect(marginOf(dir, path)).toBe(spaces(covers ? 5 : 2));
  });

  test('reads .editorconfig files up to their root', () => {
    const dir = scratch({
      '.editorconfig': '[*]\nindent_size = tab\ntab_width = 3',
      'a/.editorconfig': '[*]\ntab_width = 4',
      'b/.editorconfig': 'root = true',
      'c/.editorconfig': '[*]\nindent_size = unset',
    });
    const margins = ['x.ttl', 'a/x.ttl', 'b/x.ttl', 'c/x.ttl'].map((path) => marginOf(dir, path));
    expect(margins).toEqual([3, 4, 2, 2].map(spaces));
  });

  test('takes the line ending from .editorconfig', () => {
    const dir = scratch({ '.editorconfig': '[*]\nend_of_line = crlf', 'a.ttl': TIDY });
    expect(dir.prttl(['--stdout', 'a.ttl']).stdout).toBe(TIDY.replaceAll('\n', '\r\n'));
  });

  test.each(['.prttlrc.json', '.editorconfig'])('is an error if %s is a dangling link', (name) => {
    const dir = scratch({ 'a.ttl': MESSY });
    symlinkSync('gone', dir.path(name));
    const { status, stderr } = dir.prttl(['a.ttl']);
    expect([status, dir.read('a.ttl')]).toEqual([2, MESSY]);
    expect(stderr).toContain(`${name}: error: the link leads nowhere`);
  });

  test('applies overrides in order', () => {
    const overrides = [
      { files: '*.shacl.ttl', options: { indentation: 3 } },
      { files: ['gen/**'], excludeFiles: 'gen/own.*', options: { indentation: 4 } },
    ];
    const dir = scratch({ '.prttlrc.json': json({ overrides }) });
    const paths = ['x.ttl', 'a/x.shacl.ttl', 'gen/x.shacl.ttl', 'gen/own.ttl', 'a/gen/x.ttl'];
    expect(paths.map((path) => marginOf(dir, path))).toEqual([2, 3, 4, 2, 2].map(spaces));
  });

  test('has no switch that a flag cannot turn back', () => {
    const input = '# c\nPREFIX x: <x:>\n<s10> <p> [ <q> 1 ], 2, _:n. <s9> <p> _:n.';
    const plain = scratch().prttl(['-'], { input }).stdout;
    const settings = {
      singleLeafedNewLines: [true, '--no-single-leafed-new-lines'],
      oneTriplePerLine: [true, '--no-one-triple-per-line'],
      sparqlSyntax: [false, '--sparql-syntax'],
      prunePrefixes: [true, '--no-prune-prefixes'],
      naturalSort: [true, '--no-natural-sort'],
      labelAllBlankNodes: [true, '--no-label-all-blank-nodes'],
      canonicalize: [true, '--no-canonicalize'],
      force: [true, '--no-force'],
    };
    for (const [key, [value, flag]] of Object.entries(settings)) {
      const dir = scratch({ '.prttlrc.json': json({ [key]: value }) });
      expect(dir.prttl(['-'], { input }).stdout, key).not.toBe(plain);
      expect(dir.prttl([flag, '-'], { input }).stdout, key).toBe(plain);
    }
  });

  test.each([
    [json({ indentaton: 4 }), /^\.prttlrc\.json: error: .*"indentaton".*"indentation"/],
    [json({ 'natural-sort': true }), /"naturalSort"/],
    [json({ predOrderPreset: 'shackl' }), /"shacl"/],
    [json({ naturalSort: 'yes' }), /"naturalSort" must be true or false/],
    [json({ overrides: [{ file: '*', options: {} }] }), /"files"/],
  ])('%s is an error, once', (config, message) => {
    const dir = scratch({ '.prttlrc.json': config, 'a.ttl': MESSY, 'b.ttl': MESSY });
    const { status, stderr } = dir.prttl(['.']);
    expect([status, dir.read('a.ttl')]).toEqual([2, MESSY]);
    expect(stderr).toMatch(message);
    expect(stderr).toMatch(/, 1 error\n$/);
  });
});

describe('ignore files', () => {
  const files = {
    '.gitignore': 'build/\n*.gen.ttl',
    '.prttlignore': '/vendor',
    'sub/.gitignore': '!kept.gen.ttl',
    'a.ttl': MESSY,
    'a.gen.ttl': MESSY,
    'build/b.ttl': MESSY,
    'sub/kept.gen.ttl': MESSY,
    'vendor/v.ttl': MESSY,
  };
  const listed = (args, cwd) => scratch(files).prttl(['--list-different', ...args], { cwd }).stdout;

  test('both count in a search', () => {
    expect(listed(['.'])).toBe('a.ttl\nsub/kept.gen.ttl\n');
  });

  test('only .prttlignore counts for named paths', () => {
    expect(listed(['a.gen.ttl', 'build', 'vendor/v.ttl'])).toBe('a.gen.ttl\nbuild/b.ttl\n');
  });

  test('count from any working directory', () => {
    expect(listed(['v.ttl'], 'vendor')).toBe('');
  });
});

test('a config may have comments and trailing commas', () => {
  const dir = scratch({
    '.prttlrc.json': '// ours\n{ /* wide */ "indentation": 6, "predOrder": ["http://a//b",], }',
  });
  expect(marginOf(dir, 'a.ttl')).toBe(spaces(6));
});

test.each([
  ['{\n  indentation: 4 }', /json:2:3: error: invalid JSON: keys and texts stand in double quotes/],
  ['{ "keepOrder": true "force": true }', /json:1:21: error: invalid JSON: expected ","/],
  ['{ "semicolons": true }', /unknown option "semicolons"\n/],
  ['{ "indent": 4 }', /did you mean "indentation"/],
  ['{ "escapes": "everything" }', /not "everything"\n/],
])('the config %j is refused in plain words', (text, message) => {
  expect(scratch({ '.prttlrc.json': text, 'a.ttl': TIDY }).prttl(['a.ttl']).stderr).toMatch(
    message,
  );
});
