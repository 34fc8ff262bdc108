import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, formatWithCursor } from 'prettier';
import { expect, test } from 'vitest';
import { MESSY, PLUGIN, ROOT, scratch, TIDY } from '../../support/scratch.js';

const prettier = (dir, args, options) =>
  dir.run(join(ROOT, 'node_modules/.bin/prettier'), ['--plugin', PLUGIN, ...args], options);
const crlf = (text) => text.replaceAll('\n', '\r\n');

test("the style is that of prttl's config, and never Prettier's", () => {
  const dir = scratch({
    '.prettierrc': '{ "tabWidth": 8, "endOfLine": "crlf" }',
    '.prttlignore': 'ignored.ttl',
    'sub/.prttlrc.json': '{ "indentation": "tab" }',
    'a.ttl': MESSY,
    'sub/b.trig': MESSY,
    'ignored.ttl': MESSY,
  });
  expect(prettier(dir, ['--write', '.']).status).toBe(0);
  expect(['a.ttl', 'sub/b.trig', 'ignored.ttl'].map(dir.read)).toEqual([
    TIDY,
    TIDY.replaceAll('  ', '\t'),
    MESSY,
  ]);
});

test.each([
  '<s>  <p> """a\nb""" .\n',
  '<s>  <p> """a\r\nb""" .\r\n',
  '<s>  <p> """a\r\nb\rc""" .\n',
  '#\r\n<s>  <p> """a \nb""" .\r\n',
])('the line breaks in %j keep their meaning', (text) => {
  const dir = scratch({ 'a.ttl': text });
  expect(prettier(dir, ['a.ttl']).stdout).toBe(dir.prttl(['--stdout', 'a.ttl']).stdout);
});

test('a buffer that is not saved keeps CR LF', async () => {
  const text = crlf('<s> <p> """a\nb""" .\n');
  const dir = scratch({
    '.prettierrc': '{ "endOfLine": "lf" }',
    'a.ttl': crlf(TIDY),
    'mixed.ttl': '#\r\n#\n',
  });
  expect(await format(text, { parser: 'turtle', plugins: [PLUGIN] })).toBe(text);
  expect(prettier(scratch(), ['--stdin-filepath', 'new.ttl'], { input: text }).stdout).toBe(text);
  expect(prettier(dir, ['--stdin-filepath', 'a.ttl'], { input: text }).stdout).toBe(text);
  expect(prettier(dir, ['--stdin-filepath', 'mixed.ttl'], { input: text }).stderr).toContain(
    'save it first',
  );
});

test('a fence is formatted if it is valid, and left if it is a fragment', () => {
  const fence = (text) => `- Item\n\n${`\`\`\`turtle\n${text}\`\`\`\n`.replace(/^(?=.)/gm, '  ')}`;
  const fragment = `\n${fence('ex:s   ex:p 1 ;\n')}`;
  const dir = scratch({ 'a.md': fence(`${MESSY}\n`) + fragment });
  expect(prettier(dir, ['a.md']).stdout).toBe(fence(TIDY) + fragment);
});

test('an error is located, and the file left', () => {
  const dir = scratch({ 'a.ttl': '<s>\n  <p> .' });
  expect(prettier(dir, ['--write', 'a.ttl'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('(2:7)'),
  });
  expect(dir.read('a.ttl')).toBe('<s>\n  <p> .');
});

test('a file in Latin-1 is refused, and one with a real U+FFFD is not', () => {
  const latin = Buffer.from('<s>  <p> "café" .', 'latin1');
  const dir = scratch({ 'a.ttl': latin, 'b.ttl': '<s>  <p> "\uFFFD" .' });
  expect(prettier(dir, ['--write', '.'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Latin-1'),
  });
  expect([readFileSync(dir.path('a.ttl')), dir.read('b.ttl')]).toEqual([
    latin,
    '<s> <p> "\uFFFD" .\n',
  ]);
  expect(prettier(dir, ['--stdin-filepath', 'new.ttl'], { input: latin })).toMatchObject({
    status: 2,
    stdout: '',
  });
});

test('formatting a range changes no line break', () => {
  const text = crlf('<s>  <p> """a\nb""" .\n');
  const mixed = '<s>  <p> """a\r\nb""" .\n';
  const dir = scratch({ '.prettierrc': '{ "endOfLine": "lf" }', 'a.ttl': text, 'b.ttl': mixed });
  expect(prettier(dir, ['--range-end', '5', 'a.ttl']).stdout).toBe(text);
  expect(prettier(dir, ['--write', '--range-start', '5', 'b.ttl']).status).toBe(2);
  expect(dir.read('b.ttl')).toBe(mixed);
});

test.each([
  ['--require-pragma', '', false],
  ['--require-pragma', '# Mail @format\n\n', false],
  ['--require-pragma', '# Licence\n# @format\n\n', true],
  ['--check-ignore-pragma', '# @noformat\n\n', false],
  ['--check-ignore-pragma', '# Licence\n\n', true],
])('with %s, a file that starts with %j is formatted: %s', (flag, header, isFormatted) => {
  const dir = scratch({ 'a.ttl': header + MESSY });
  expect(prettier(dir, [flag, 'a.ttl']).stdout).toBe(header + (isFormatted ? TIDY : MESSY));
});

test.each([
  ['<z> <p> "zebra". <a> <p> "a|nt".', '<a> <p> "a|nt" .\n\n<z> <p> "zebra" .\n'],
  ['<z> <|p> "zebra". <a> <p> "ant".', '<a> <p> "ant" .\n\n<z> <|p> "zebra" .\n'],
  ['#\r\n<z> <p> 1.\r\n<a> <p> 2|3.', '<a> <p> 2|3 .\r\n\r\n#\r\n<z> <p> 1 .\r\n'],
])('the cursor follows its word in %j', async (before, after) => {
  const options = { parser: 'turtle', plugins: [PLUGIN], cursorOffset: before.indexOf('|') };
  const { formatted, cursorOffset } = await formatWithCursor(before.replace('|', ''), options);
  expect(`${formatted.slice(0, cursorOffset)}|${formatted.slice(cursorOffset)}`).toBe(after);
});

test('the two ways around Prettier that the docs give work', () => {
  const fence = `\`\`\`turtle\n${MESSY}\n\`\`\`\n`;
  const dir = scratch({
    'a.ttl': TIDY,
    'a.md': fence,
    '.prettierrc': '{ "embeddedLanguageFormatting": "off" }',
  });
  expect(prettier(dir, ['a.md']).stdout).toBe(fence);
  const check = (cache) =>
    prettier(dir, ['--check', '--cache', '--cache-location', cache, 'a.ttl']).status;
  expect(check('old')).toBe(0);
  dir.write('.prttlrc.json', '{ "indentation": 4 }');
  // Prettier's cache knows only its own options, so the old one is stale.
  expect([check('old'), check('new')]).toEqual([0, 1]);
});
