import { EventEmitter } from 'node:events';
import { Readable } from 'node:stream';
import { DataFactory, Parser, Store } from 'n3';
import { expect, test } from 'vitest';
import { format, serialize } from '../../src/index.js';

const { blankNode, literal, namedNode, quad, variable } = DataFactory;
const prefixes = { ex: 'http://example.org/' };
const TEXT = `BASE <http://base/> PREFIX ex: <http://example.org/>
ex:b ex:p _:n , ( 1 2.0 ) , "a"@en--rtl , <<( ex:a ex:p true )>> . <a> ex:p _:n . ex:g { ex:a ex:p [] }`;
const quads = () => new Parser().parse(TEXT);

function bareStream() {
  const stream = new EventEmitter();
  setImmediate(() => {
    for (const each of quads()) stream.emit('data', each);
    stream.emit('end');
  });
  return stream;
}

test.each([
  ['an array', quads],
  ['a dataset', () => new Store(quads())],
  ['an iterator', () => quads().values()],
  ['a Node stream', () => Readable.from(quads())],
  ['a bare RDF/JS stream', bareStream],
])('%s is written as format would, with stable labels', async (_, source) => {
  expect(await serialize(source(), { prefixes, base: 'http://base/' })).toBe(
    await format(TEXT, { syntax: 'trig', blankNodeLabels: 'stable' }),
  );
});

test('the error of a stream reaches the caller', async () => {
  const stream = new EventEmitter();
  setImmediate(() => stream.emit('error', new Error('cut off')));
  await expect(serialize(stream)).rejects.toThrow('cut off');
});

const iri = namedNode('x:a');
const withObject = (object) => [quad(iri, iri, object)];

test.each([
  ['an IRI', withObject(namedNode('x:a> . <x:b')), {}],
  ['a datatype', withObject(literal('a', namedNode('x:a b'))), {}],
  ['a tag', withObject({ termType: 'Literal', value: 'a', language: 'en . <s>' }), {}],
  ['a label', withObject(blankNode('a .\n')), { blankNodeLabels: 'keep' }],
  ['half a surrogate pair', withObject(literal('\uD800')), {}],
  ['a variable', withObject(variable('v')), {}],
  ['a literal subject', [quad(literal('a'), iri, iri)], {}],
  ['no quads at all', null, {}],
])('%s that Turtle cannot hold is refused', async (_, input, options) => {
  await expect(serialize(input, options)).rejects.toMatchObject({ code: 'invalid-term' });
});

test.each([
  { prefixes: { 'a: <x> #': 'x:' } },
  { prefixes: { a: 'x:> .' } },
  { base: 'x:\n' },
  { base: 'relative' },
])('the directives %j are refused', async (options) => {
  await expect(serialize([], options)).rejects.toMatchObject({ code: 'invalid-option' });
});

test('any text stays inside its string', async () => {
  const value = '""" .\n<x:b> <x:b> "\\';
  const parsed = new Parser().parse(await serialize(withObject(literal(value))));
  expect(parsed.map(({ object }) => object.value)).toEqual([value]);
});
