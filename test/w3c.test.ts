// The W3C suites. RDF_TESTS names a clone of https://github.com/w3c/rdf-tests.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'oxigraph';
import { describe, expect, test } from 'vitest';
import { expectPromisesKept, isSameGraph, LAYOUTS } from './support/oracle.js';
import { scratch } from './support/scratch.js';

const clone = process.env.RDF_TESTS;
const MANIFEST_BASE = 'http://manifest.example/';

function testsIn(folder) {
  const read = (iri) => readFileSync(join(clone, 'rdf', folder, iri.slice(MANIFEST_BASE.length)));
  const manifest = `${MANIFEST_BASE}manifest.ttl`;
  const quads = parse(read(manifest), { format: 'text/turtle', base_iri: manifest });
  const all = (name) => quads.filter(({ predicate }) => predicate.value.endsWith(`#${name}`));
  const bySubject = (name) =>
    new Map(all(name).map(({ subject, object }) => [subject.value, object.value]));
  const [types, actions, results] = ['type', 'action', 'result'].map(bySubject);
  const suiteBase = all('assumedTestBase')[0].object.value;
  return all('first').map(({ object: { value: id } }) => {
    const name = actions.get(id).slice(MANIFEST_BASE.length);
    return {
      name,
      bytes: read(actions.get(id)),
      base: suiteBase + name,
      isValid: !types.get(id).includes('Negative'),
      expected: results.has(id) ? read(results.get(id)).toString() : undefined,
    };
  });
}

const SUITES = [
  ['Turtle 1.1', 'turtle', 313, ['rdf11/rdf-turtle']],
  ['Turtle 1.2', 'turtle', 103, ['rdf12/rdf-turtle/syntax', 'rdf12/rdf-turtle/eval']],
  ['TriG', 'trig', 416, ['rdf11/rdf-trig', 'rdf12/rdf-trig/syntax', 'rdf12/rdf-trig/eval']],
];

if (!clone) test.skip('the W3C suites need RDF_TESTS');

describe.each(clone ? SUITES : [])('%s', (_, syntax, count, folders) => {
  const tests = folders.flatMap(testsIn);

  test('is complete', () => expect(tests.length).toBeGreaterThanOrEqual(count));

  test.each(tests.filter(({ isValid }) => isValid))('$name', async ({ bytes, base, expected }) => {
    for (const layout of [...Object.values(LAYOUTS), { canonicalize: true, force: true }]) {
      const output = await expectPromisesKept(bytes.toString(), { ...layout, syntax }, base);
      if (expected !== undefined) expect(isSameGraph(output, expected, base, 'n-quads')).toBe(true);
    }
  });

  test('invalid files get a located error, and stay untouched', () => {
    const invalid = tests.filter(({ isValid }) => !isValid);
    const directory = scratch(Object.fromEntries(invalid.map(({ name, bytes }) => [name, bytes])));
    const { status, stderr } = directory.prttl(['.']);
    expect(status).toBe(2);
    const refused = stderr.match(/^\S+(?=:\d+:\d+: error: )/gm);
    expect(refused.sort()).toEqual(invalid.map(({ name }) => name).sort());
    for (const { name, bytes } of invalid) {
      expect(readFileSync(directory.path(name))).toEqual(bytes);
    }
  });
});
