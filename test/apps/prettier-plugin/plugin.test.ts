import { join } from 'node:path';
import { format } from 'prettier';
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
