import { expect, test } from 'vitest';
import { format } from '../../src/index.js';
import { formatBody, lines } from '../support/turtle.js';

test.each([
  ["'a\"b'", '"a\\"b"'],
  ['"a"^^xsd:string', '"a"'],
  ['"\\u0000\\u007f\\t\\r\\u00e9"', '"\\u0000\\u007F\\t\\ré"'],
  ['"a\\n\\t\\"\\"\\"\\""', '"""a\n\t""\\"\\""""'],
  ['"a\\nb"^^:t', '"""a\nb"""^^:t'],
  ['"+01"^^xsd:integer', '+01'],
  ['"1"^^xsd:decimal', '"1"^^xsd:decimal'],
  ['<<( :s :p """a\nb""" )>>', '<<( :s :p "a\\nb" )>>'],
  ['<http://example.org/a%20b>', ':a%20b'],
  ['<http://example.org/-a,b.>', '<http://example.org/-a,b.>'],
  [':\\-a\\,\\_b\\.', ':\\-a\\,_b\\.'],
  [':a\\/b', '<http://example.org/a/b>'],
  ['<http://other/\\u00e9>', '<http://other/é>'],
  ['<../up>', '<../up>'],
])('%s is written %s', async (input, expected) => {
  expect(await formatBody(`:s :p ${input} .`)).toBe(`:s :p ${expected} .\n`);
});

test('IRIs are relative to the base, but never by ../', async () => {
  const base = 'BASE <http://x/a/b>\n\n';
  expect(await format(`${base}<b> <b#p> <<( <http://x/a/c> <../d> <./e:f> )>> .`)).toBe(
    `${base}<> <#p> <<( <c> <http://x/d> <http://x/a/e:f> )>> .\n`,
  );
});

test.each(['', ' \n\n'])('the empty file %j gives nothing', async (input) => {
  expect(await format(input)).toBe('');
});

test('directives have one order, and unused prefixes can go', async () => {
  const input = 'BASE <http://x/> PREFIX b: <b#> PREFIX a: <a:> VERSION "1.2" b:s b:p 1 .';
  const [version, base, a, b] = [
    'VERSION "1.2"',
    'BASE <http://x/>',
    'PREFIX a: <a:>',
    'PREFIX b: <b#>',
  ];
  expect(await format(input)).toBe(lines(version, base, a, b, '', 'b:s b:p 1 .'));
  expect(await format(input, { prunePrefixes: true })).toBe(
    lines(version, base, b, '', 'b:s b:p 1 .'),
  );
});

test.each([
  ['auto', '<s> <p> "a\\r\\nb\\nc\\r" .\r\n', '<s> <p> """a\r\nb\nc\\r""" .\r\n'],
  ['lf', '<s> <p> """a\r\nb""" .\r\n', '<s> <p> """a\\r\nb""" .\n'],
  ['crlf', '<s> <p> """a\nb""" .\n', '<s> <p> """a\nb""" .\r\n'],
])('the line ending %s leaves values alone', async (endOfLine, input, expected) => {
  expect(await format(input, { endOfLine })).toBe(expected);
});
