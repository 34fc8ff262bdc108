// The W3C suites of RDF/XML and JSON-LD. SYNTAX_TESTS names a folder with clones of w3c/rdf-tests and w3c/json-ld-api.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { convert } from '../../src/node/other-syntaxes/convert.js';
import { testsIn } from '../support/manifest.js';
import { isSameGraph } from '../support/oracle.js';

const folder = process.env.SYNTAX_TESTS;

async function passes({ bytes, base, isValid, expected }, syntax, home) {
  const result = await convert(bytes, syntax, home);
  if (!isValid) return result.line > 0;
  return (
    !result.message &&
    (expected === undefined || isSameGraph(String(result.bytes), expected, base, 'n-quads'))
  );
}

/** The tests of JSON-LD that fail on purpose, or for the library. docs/other-syntaxes.md has the reasons. */
const DEVIATIONS = ['c037', 'c038', 'di02', 'di04', 'di05', 'di06', 'e111', 'e112'];

function jsonLdTests() {
  const pathOf = (name) => join(folder, 'json-ld-api/tests', name);
  const { baseIri, sequence } = JSON.parse(readFileSync(pathOf('toRdf-manifest.jsonld'), 'utf8'));
  const needsNoOption = ({ option = {} }) =>
    Object.entries(option).every(
      ([key, value]) => value === 'json-ld-1.1' || key === 'normative' || key === 'useJCS',
    );
  // One entry borrows its input from the suite of expansion.
  const own = sequence.filter(({ input }) => input.startsWith('toRdf/'));
  return own.filter(needsNoOption).map((each) => ({
    name: each['@id'].slice(2),
    home: { location: pathOf(each.input) },
    bytes: readFileSync(pathOf(each.input)),
    base: baseIri + each.input,
    isValid: !each.expectErrorCode,
    expected: each.expect && readFileSync(pathOf(each.expect), 'utf8'),
  }));
}

describe.runIf(folder)('the W3C suite of', () => {
  test.each([
    ['rdf11/rdf-xml', 166],
    ['rdf12/rdf-xml/eval', 31],
  ])('%s passes', async (name, count) => {
    const tests = testsIn(join(folder, 'rdf-tests'), name);
    const failed = [];
    for (const each of tests) if (!(await passes(each, 'RDF/XML'))) failed.push(each.name);
    expect([tests.length, failed]).toEqual([count, []]);
  });

  test('JSON-LD passes, but for the deviations', async () => {
    const tests = jsonLdTests();
    const failed = [];
    for (const each of tests) {
      if (!(await passes(each, 'JSON-LD', each.home))) failed.push(each.name);
    }
    expect([tests.length, failed]).toEqual([434, DEVIATIONS]);
  });
});
