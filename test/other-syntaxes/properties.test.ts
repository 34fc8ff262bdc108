// What other programs write in RDF/XML and JSON-LD is read back as the graph that they were given.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import fc from 'fast-check';
import { defaultGraph, parse, Store } from 'oxigraph';
import { describe, expect, test } from 'vitest';
import { convert } from '../../src/node/other-syntaxes/convert.js';
import { dataset, dice, graph, RUNS, written } from '../support/arbitraries.js';
import { isSameGraph } from '../support/oracle.js';
import { isInstalled, scratch } from '../support/scratch.js';
import { python } from '../support/tools.js';

async function expectSameGraph(text, syntax, expected) {
  const { bytes, message, warnings } = await convert(Buffer.from(text), syntax);
  expect([message, warnings], text).toEqual([undefined, []]);
  expect(isSameGraph(String(bytes), expected), text.slice(0, 2000)).toBe(true);
}

const hasNames = ({ predicate, object }) =>
  [predicate, ...(predicate.value.endsWith('#type') ? [object] : [])].every(({ value }) =>
    /[/#][a-z]\w*$/i.test(value),
  ) &&
  (object.termType !== 'Quad' || hasNames(object));

/** XML has no such characters and needs a name at the end of a predicate or a type, and JSON-LD has no triple terms. */
const FITS = {
  'RDF/XML': (quad) => !/\\u00|\\r/.test(String(quad)) && hasNames(quad),
  'JSON-LD': (quad) => quad.object.termType !== 'Quad',
};

/** The random graphs also have IRIs that only Turtle takes. */
function validLines(text) {
  return text.split('\n').flatMap((line) => {
    try {
      return parse(line, { format: 'trig' }).length > 0 ? line : [];
    } catch {
      return [];
    }
  });
}

test.each([
  ['RDF/XML', 'rdf', graph],
  ['JSON-LD', 'jsonld', dataset],
])('random graphs come back from the %s of Oxigraph', async (syntax, format, graphs) => {
  let count = 0;
  const property = fc.asyncProperty(graphs, dice, async (quads, newDice) => {
    const lines = validLines(written(quads, newDice()));
    const store = new Store(parse(lines.join('\n'), { format: 'trig' }).filter(FITS[syntax]));
    count += store.size;
    const text = store.dump({
      format,
      ...(syntax === 'RDF/XML' && { from_graph_name: defaultGraph() }),
    });
    await expectSameGraph(text, syntax, store.dump({ format: 'trig' }));
  });
  await fc.assert(property, RUNS);
  expect(count).toBeGreaterThan(RUNS.numRuns);
});

// Rdflib respells literals as it reads them, so its own N-Triples are what it was given.
const RDFLIB = `
import sys, rdflib
graph = rdflib.Graph().parse(sys.argv[1], publicID="http://e.org/")
for name in ["nt", "xml", "json-ld"]:
    graph.serialize(name, format=name, encoding="utf-8")
`;

describe.runIf(process.env.RDF_CORPUS && python && isInstalled('rapper'))('real graphs', () => {
  const folder = resolve(process.env.RDF_CORPUS ?? '.');
  const paths = readdirSync(folder)
    .filter((name) => name.endsWith('.ttl'))
    .map((name) => join(folder, name))
    .filter((path) => statSync(path).size < 1_000_000);

  test.each(paths)('%s comes back from rdflib and rapper', async (path) => {
    const dir = scratch();
    dir.must(python, ['-c', RDFLIB, path]);
    await expectSameGraph(dir.read('xml'), 'RDF/XML', dir.read('nt'));
    await expectSameGraph(dir.read('json-ld'), 'JSON-LD', dir.read('nt'));
    for (const format of ['rdfxml', 'rdfxml-abbrev']) {
      dir.must('sh', ['-c', 'rapper -q -i turtle -o "$0" "$1" http://e.org/ > out', format, path]);
      await expectSameGraph(
        dir.read('out'),
        'RDF/XML',
        `BASE <http://e.org/> ${readFileSync(path, 'utf8')}`,
      );
    }
  });
});
