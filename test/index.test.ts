import { inspect } from 'node:util';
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
    'lint',
    'merge',
    'serialize',
    'update',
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
  const isText = (value) => typeof value === 'string';
  const isEmptyList = (value) => Array.isArray(value) && value.length === 0;
  const isEmptyObject = (value) => value?.constructor === Object && Object.keys(value).length === 0;
  const never = () => false;
  /** For each option, or type of option, which of the values above are right for it. */
  const rightFor = {
    switch: (value) => value === true,
    shorthand: (value) => value === true,
    indentation: (value) => value === 5,
    names: isEmptyList,
    choices: isEmptyList,
    patterns: (value) => isEmptyList(value) || isText(value) || typeof value === 'function',
    prefixes: isEmptyObject,
    onWarning: (value) => typeof value === 'function',
  };
  const withOptions = (options) => [
    () => format('<s> <p> 1 .', options),
    () => merge('', '', '', options),
  ];
  /** Each call, and whether the value is right for it. */
  const calls = (value) => [
    [() => format(value), false],
    [() => merge('', value, ''), false],
    [() => serialize(value), isEmptyList(value)],
    [() => serialize([value]), false],
    [() => serialize([quad], { base: value }), value === undefined],
    [() => format('', { syntax: 'ntriples', prefixes: { a: value } }), false],
    ...[...Object.keys(quad), 'graph'].flatMap((role) => [
      [() => serialize([{ ...quad, [role]: value }]), role === 'graph' && !value],
      [() => serialize([{ ...quad, [role]: { ...iri, value } }]), isText(value)],
    ]),
    ...['value', 'language'].map((key) => [
      () => serialize([{ ...quad, object: { ...literal, [key]: value } }]),
      isText(value),
    ]),
    [() => serialize([{ ...quad, object: { ...literal, direction: value } }]), !value],
    [() => serialize([{ ...quad, object: { ...literal, language: '', datatype: value } }]), false],
    ...withOptions(value).map((call) => [call, value === undefined || isEmptyObject(value)]),
    ...[...Object.keys(OPTIONS), 'syntax', 'onWarning'].flatMap((key) => {
      const isUnset = value === undefined || (key === 'syntax' && value === null);
      const isRight = isUnset || (rightFor[OPTIONS[key]?.type ?? key] ?? never)(value);
      return withOptions({ [key]: value }).map((call) => [call, isRight]);
    }),
  ];
  for (const value of wrong) {
    for (const [index, [call, isRight]] of calls(value).entries()) {
      const outcome = await call().then(
        () => 'accepted',
        (error) => error.name,
      );
      expect
        .soft(outcome, `call ${index} with ${inspect(value)}`)
        .toBe(isRight ? 'accepted' : 'PrttlError');
    }
  }
  await expect(format(5)).rejects.toMatchObject({ code: 'invalid-input' });
});
