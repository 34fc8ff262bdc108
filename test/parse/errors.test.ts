import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { format, PrttlError } from '../../src/index.js';
import { ROOT } from '../support/scratch.js';
import { errorOf } from '../support/turtle.js';

test.each([
  [
    'a missing dot',
    '<a> <b> <c>\n<d> <e> <f> .',
    'syntax',
    2,
    1,
    /"\." or ";" missing at the end of line 1/,
  ],
  ['a missing last dot', '<a> <b> <c>\n', 'syntax', 1, 12, /found the end of the file/],
  ['an undeclared prefix', '<a> ex:b <c> .', 'undeclared-prefix', 1, 5, /undeclared prefix "ex:"/],
  ['an IRI with no brackets', '<a> <b> http://x/y .', 'syntax', 1, 9, /angle brackets/],
  ['a space in an IRI', '<a> <b> <c d> .', 'syntax', 1, 11, /space as %20/],
  ['an unclosed string', '<a> <b> "c .\n<d> <e> <f> .', 'syntax', 1, 9, /unclosed string/],
  ['an unclosed long string', '<a> <b> """c\n\n', 'syntax', 1, 9, /unclosed string/],
  ['a lone backslash', '<a> <b> "C:\\dir" .', 'syntax', 1, 12, /backslash as \\\\/],
  ['an escaped surrogate', '<a> <b> "\\uD800" .', 'syntax', 1, 10, /Unicode character/],
  ['typographic quotes', '<a> <b> “c” .', 'syntax', 1, 9, /typographic quote/],
  ['a no-break space', '<a>\u00A0<b> <c> .', 'syntax', 1, 4, /no-break space/],
  ['a dot after PREFIX', 'PREFIX a: <b> .', 'syntax', 1, 15, /no "\." after PREFIX/],
  ['a graph', '<g> { <a> <b> <c> }', 'syntax', 1, 5, /\.trig/],
  ['conflict markers', '<a> <b> <c> .\n<<<<<<< HEAD\n', 'conflict-marker', 2, 1, /conflict marker/],
  ['RDF/XML', '<?xml version="1.0"?>\n<rdf:RDF/>', 'wrong-format', 1, 1, /RDF\/XML/],
  ['JSON-LD', '\n{ "@context": {} }', 'wrong-format', 2, 1, /JSON-LD/],
  [
    'a slip after emoji and CRLF',
    '<a> <b> <c> .\r\n<😀> <b> ? .',
    'syntax',
    2,
    9,
    /expected an object, found "\?"/,
  ],
  ['half a surrogate pair', '<a> <b> "\uD800" .', 'encoding', 1, 10, /surrogate/],
])('%s gets a located error', async (_, input, code, line, column, message) => {
  const error = await errorOf(input);
  expect(error).toBeInstanceOf(PrttlError);
  expect(error).toMatchObject({ code, line, column, message: expect.stringMatching(message) });
});

test.each([
  ['[ <p> ', ' ]'],
  ['( ', ' )'],
  ['<<( <s> <p> ', ' )>>'],
  ['<< <s> <p> ', ' >>'],
  ['1 {| <p> ', ' |}'],
])('"%s" nests 1,000 deep, and no deeper', async (open, close) => {
  const nested = (depth) => `<s> <p> ${open.repeat(depth)}1${close.repeat(depth)} .`;
  const output = await format(nested(1000));
  expect(await format(output)).toBe(output);
  expect(await errorOf(nested(1001))).toMatchObject({ code: 'too-deep', line: 1 });
  expect(await errorOf(nested(200_000))).toMatchObject({ code: 'too-deep' });
});

test('names with dots in a row are valid', async () => {
  const output = await format('PREFIX e.f..g: <x:>\n_:a..b e.f..g:h..i _:a..b.');
  expect(output).toContain('_:a..b e.f..g:h..i _:a..b .');
});

test.each(['<a> <x:b> <x:c> .', '<x:a> a <x:c> .', '<x:a> <x:b> 1 .', '<x:a> <x:b> <x:c> <x:g> .'])(
  'N-Triples refuses %s',
  async (input) => {
    expect(await errorOf(input, { syntax: 'ntriples' })).toMatchObject({ code: 'syntax', line: 1 });
  },
);

test.each([
  [
    'a comma for a dot',
    '<a> <p> 1 ,\n\n<b>\n  <p> 1 .',
    1,
    /"," on line 1 should probably be "\."/,
  ],
  ['a semicolon for a comma', '<a> <p> <b> ;\n  <c> ,\n  <d> .\n', 1, /";" on line 1 should/],
  [
    'a lost "]"',
    '<a> <p> [\n  <q> 1 ;\n;\n<r> 2 ;\n<s> 3 .',
    3,
    /"\[" on line 1 probably lacks its "\]"/,
  ],
  ['a lost "["', '<a> <p>\n  <q> 1 ;\n  <r> 2\n] .', 1, /"\[" is probably missing on line 1/],
])('%s is traced to its line', async (_, input, line, message) => {
  expect(await errorOf(input)).toMatchObject({ line, message: expect.stringMatching(message) });
});

describe('an error that is certain', () => {
  const errorIn = (name) => errorOf(readFileSync(join(ROOT, `fixtures/cases/errors/${name}.ttl`)));

  test.each([
    ['iri-space-block', 5, 33],
    ['nbsp-indent', 5, 1],
    ['placeholder', 3, 3],
    ['regex-escape', 5, 16],
    ['smart-quotes', 5, 11],
    ['string-two-lines', 5, 11],
    ['two-boms', 3, 1],
  ])('stands at the bad character in %s, and proposes no repair', async (name, line, column) => {
    const error = await errorIn(name);
    expect([error.line, error.column]).toEqual([line, column]);
    expect(error.message).not.toMatch(/probably|missing/);
  });

  test.each([
    ['front-matter', 'front matter'],
    ['template', 'a template'],
    ['n3-rule', 'N3'],
    ['tera-term', 'Tera Term'],
  ])('says what %s seems to be', async (name, kind) => {
    const { message } = await errorIn(name);
    expect(message).toMatch(RegExp(`${kind}.*\\.prttlignore`));
    expect(message).not.toContain('TriG');
  });

  test.each([
    '<s> <p> "{{ name }} ?x" “a” .',
    '<s> <p> “a” . # {% if %}',
    '<s> <p> """\nwait here\n""" , “a” .',
    '<s> <p> "is it ?x \\d" .',
  ])('takes %j for Turtle', async (text) => {
    expect((await errorOf(text)).message).not.toContain('.prttlignore');
  });

  test.each([
    '<s> <p> 1\n\u00A0 .',
    '<s> <p> 1 ;\n  ( <q> 2 ; )* .',
    '<s> <p> """One ;\nand two, """ “x” .',
  ])('gets no repair that mends nothing in %j', async (text) => {
    expect(await errorOf(text)).toMatchObject({
      line: 2,
      message: expect.not.stringMatching(/probably|missing/),
    });
  });

  test('tells gzip to be unpacked', async () => {
    expect((await errorOf(gzipSync('<s> <p> 1 .'))).message).toMatch(/gzip.*unpack/);
  });
});

test.each([
  ['<<<<<<< ours\na\n=======\nb\n>>>>>>> theirs', [['conflict-in-string', 3]]],
  ['<<<<<<< ours\r\na\r\n=======\r\nb\r\n>>>>>>> theirs\r', [['conflict-in-string', 3]]],
  ['Title\n=======\n<b>text</b>', []],
  ['<<<<<<< is how a conflict starts', []],
])('conflict markers in the string %j give the warnings %j', async (lines, expected) => {
  const warnings = [];
  const onWarning = ({ code, line }) => warnings.push([code, line]);
  await format(`<s> <p> """é\n\n${lines}\n""" .`, { onWarning });
  expect(warnings).toEqual(expected);
});
