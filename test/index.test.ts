import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import * as library from '../src/index.js';
import { OPTIONS } from '../src/options/table.js';
import { ROOT } from './support/scratch.js';
import { errorOf } from './support/turtle.js';

test('the public names are these', () => {
  expect(Object.keys(library).sort()).toEqual([
    'PrttlError',
    'diff',
    'format',
    'merge',
    'serialize',
  ]);
});

test.each([
  [{ indent: 4 }, /did you mean "indentation"/],
  [{ indentation: 0 }, /whole number/],
  [{ comments: 'kep' }, /did you mean "keep"/],
  [{ naturalSort: 'yes' }, /true or false/],
  [{ sortKey: '(' }, /regular expression/],
  [{ predOrder: ['label'] }, /prefixed names/],
  [{ force: true, comments: 'keep' }, /contradicts/],
  [{ syntax: 'n3' }, /"syntax"/],
  [{ prefixes: { a: 'relative' } }, /"prefixes": .*absolute/],
  [{ prefixes: ['x:'] }, /namespaces by name/],
])('the options %j are refused', async (options, message) => {
  expect(await errorOf('', options)).toMatchObject({
    code: 'invalid-option',
    message: expect.stringMatching(message),
  });
});

test('warnings reach the caller', async () => {
  const warnings = [];
  await library.format('PREFIX a: <x:>\nPREFIX a: <y:>', {
    onWarning: (each) => warnings.push(each),
  });
  expect(warnings).toMatchObject([{ code: 'prefix-renamed', line: 2 }]);
});

test('the JSON Schema has every option, and no other', () => {
  const schema = JSON.parse(readFileSync(join(ROOT, 'dist/prttlrc.schema.json'), 'utf8'));
  expect(Object.keys(schema.properties)).toEqual(['$schema', ...Object.keys(OPTIONS), 'overrides']);
  expect(schema.definitions.comments).toMatchObject({
    enum: ['keep', 'remove', 'error'],
    default: 'keep',
  });
  expect(schema.additionalProperties).toBe(false);
});

test('a browser bundle runs with none of the globals of Node', async () => {
  const { outputFiles } = await build({
    entryPoints: [join(ROOT, 'dist/lib/index.js')],
    bundle: true,
    platform: 'browser',
    globalName: 'prttl',
    write: false,
  });
  const browser = { TextDecoder, TextEncoder, crypto, setTimeout };
  const { format } = runInNewContext(
    `var self = globalThis; ${outputFiles[0].text}; prttl`,
    browser,
  );
  expect(await format('_:a <x:p> _:a.', { canonicalize: true })).toBe('_:c14n0 <x:p> _:c14n0 .\n');
});

test('arguments of any wrong type are refused with a PrttlError', async () => {
  const circular = {};
  circular.self = circular;
  const wrong = [
    null,
    undefined,
    5,
    5n,
    true,
    'x',
    Symbol('x'),
    {},
    [],
    [5],
    [null],
    () => 1,
    circular,
  ];
  const { format, merge, serialize } = library;
  const iri = { termType: 'NamedNode', value: 'x:a' };
  const quad = { subject: iri, predicate: iri, object: iri };
  const literal = { termType: 'Literal', value: 'a', language: 'en' };
  const keys = [...Object.keys(OPTIONS), 'syntax', 'prefixes', 'base', 'onWarning'];
  const calls = (value) => [
    () => format(value),
    () => merge('', value, ''),
    () => serialize(value),
    () => serialize([value]),
    () => format('', { syntax: 'ntriples', prefixes: { a: value } }),
    ...[...Object.keys(quad), 'graph'].flatMap((role) =>
      [value, { ...iri, value }].map((term) => () => serialize([{ ...quad, [role]: term }])),
    ),
    ...['value', 'language', 'direction', 'datatype'].map(
      (key) => () => serialize([{ ...quad, object: { ...literal, [key]: value } }]),
    ),
    ...[value, ...keys.map((key) => ({ [key]: value }))].flatMap((options) => [
      () => format('<s> <p> 1 .', options),
      () => merge('', '', '', options),
      () => serialize([quad], options),
    ]),
  ];
  const failures = await Promise.all(
    wrong.flatMap(calls).map((call) => call().catch((error) => error)),
  );
  expect(failures.filter((each) => each instanceof Error && each.name !== 'PrttlError')).toEqual(
    [],
  );
  await expect(format(5)).rejects.toMatchObject({ code: 'invalid-input' });
});
