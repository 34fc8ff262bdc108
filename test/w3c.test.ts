// The W3C suites. RDF_TESTS names a clone of https://github.com/w3c/rdf-tests.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { testsIn } from './support/manifest.js';
import { expectPromisesKept, isSameGraph, LAYOUTS } from './support/oracle.js';
import { scratch } from './support/scratch.js';

const clone = process.env.RDF_TESTS;

const SUITES = [
  ['Turtle 1.1', 'turtle', 313, ['rdf11/rdf-turtle']],
  ['Turtle 1.2', 'turtle', 103, ['rdf12/rdf-turtle/syntax', 'rdf12/rdf-turtle/eval']],
  ['TriG', 'trig', 416, ['rdf11/rdf-trig', 'rdf12/rdf-trig/syntax', 'rdf12/rdf-trig/eval']],
];

if (!clone) test.skip('the W3C suites need RDF_TESTS');

describe.each(clone ? SUITES : [])('%s', (_, syntax, count, folders) => {
  const tests = folders.flatMap((folder) => testsIn(clone, folder));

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
