import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { diffLines } from 'diff';
import { describe, expect, test } from 'vitest';
import { format } from '../../src/index.js';
import { expectPromisesKept, LAYOUTS } from '../support/oracle.js';
import { ROOT, scratch } from '../support/scratch.js';
import { labelsIn, subjectsIn } from '../support/turtle.js';

const path = (...parts) => join(ROOT, 'fixtures', ...parts);
const read = (...parts) => readFileSync(path(...parts), 'utf8');
const formatCase = (name, options) => format(read('cases', `${name}.ttl`), options);

test.each(readdirSync(path('style')))('style: %s', (name) => {
  const hasFlags = existsSync(path('style', name, 'flags'));
  const flags = hasFlags ? read('style', name, 'flags').trim().split(/\s+/) : [];
  const directory = scratch({ 'a.ttl': read('style', name, 'input.ttl') });
  expect(directory.prttl([...flags, 'a.ttl']).status).toBe(0);
  expect(directory.read('a.ttl')).toBe(read('style', name, 'output.ttl'));
  expect(directory.prttl([...flags, '--check', 'a.ttl']).status).toBe(0);
});

describe('cases', () => {
  const valid = readdirSync(path('cases')).filter((name) => /^(?!invalid).*\.ttl$/.test(name));

  test.each(valid)('%s keeps its graph and settles in every layout', async (name) => {
    for (const options of Object.values(LAYOUTS)) {
      await expectPromisesKept(read('cases', name), options);
    }
  });

  test.each([
    ['list-cell-extra-triples', ['ex:season "summer"', 'a rdf:List', 'rdf:rest ( ex:tower )']],
    ['list-shared-head', ['ex:eveningBus ex:stops _:line', 'rdf:rest ( ex:mill )']],
    ['list-order-matters', ['( ex:wing ex:floor ex:door )', '( ex:storedOn ex:locatedIn )']],
    [
      'number-shorthand-datatype',
      ['"75"^^xsd:double', '"75."^^xsd:decimal', '"1"^^xsd:boolean', 'ex:f 075'],
    ],
    ['double-precision', ['8.7654321098765e2', '"0.000314159265358979"^^xsd:double']],
    ['double-locale', ['1234.5', '6.75E8']],
    ['lang-tag-case', ['@en-GB', '@pt-br', '@sr-Latn']],
    ['rdf-type-as-object', ['a ex:Rule', 'ex:emitsPredicate rdf:type']],
    ['prefix-with-hyphen', ['tool-shed:hand-saw tool-shed:kept_in v1.2:rack.left .']],
    [
      'local-name-trailing-dot',
      ['<http://example.org/Widgets_Ltd.> ex:listedIn ex: ;', 'Inc\\. ;'],
    ],
    ['overlapping-prefixes', ['ex:2030 ex:sells lot:42 .']],
    ['prefix-redefined', ['PREFIX ex2: <http://example.org/two#>', 'ex2:a ex2:b ex2:c']],
    ['prefixes-share-namespace', ['PREFIX ex: <http://example.org/>', ':a :b :c']],
    ['base-redefined', ['<a> <b> <c> . <http://example.org/one/a>']],
    ['base-must-survive', ['BASE <http://example.org/atlas/maps>', '<#coast>']],
    ['bad-iri-with-base', ['<sheet[draft>']],
    ['rdf12-annotations', ['340 ~ ex:claim1', '<< ex:bridge ex:span 350 >> ex:status']],
  ])('%s is spelled as it should be', async (name, parts) => {
    const output = (await formatCase(name)).replace(/\s+/g, ' ');
    for (const part of parts) expect(output).toContain(part);
  });

  test.each([
    ['bnode-shared', ['_:depot']],
    ['bnode-cycle', ['_:a', '_:c']],
    ['bnode-only-type', []],
    ['standalone-bnode-statement', []],
  ])('%s has labels only where they are needed', async (name, labels) => {
    expect(labelsIn(await formatCase(name))).toEqual(labels);
  });

  test('shuffled siblings give the same bytes', async () => {
    expect(await formatCase('sibling-restrictions-shuffled')).toBe(
      await formatCase('sibling-restrictions'),
    );
  });

  test.each(['keep', 'stable'])(
    'a new node only adds lines, with %s labels',
    async (blankNodeLabels) => {
      const before = await formatCase('bnode-labels-before', { blankNodeLabels });
      const after = await formatCase('bnode-labels-after', { blankNodeLabels });
      const changes = diffLines(before, after);
      expect(changes.some(({ added }) => added)).toBe(true);
      expect(changes.filter(({ removed }) => removed)).toEqual([]);
    },
  );

  test('CRLF stays, also in a long string', async () => {
    expect(await formatCase('crlf-long-string')).not.toMatch(/[^\r]\n|\\r/);
  });

  test('a byte-order mark is dropped', async () => {
    expect(await format(readFileSync(path('cases', 'utf8-bom.ttl')))).not.toContain('\uFEFF');
  });

  test('a list of types orders the subjects', async () => {
    const subjTypeOrder = ['owl:Ontology', 'kit:Chapter', 'owl:Class'];
    const subjects = subjectsIn(await formatCase('type-order-option', { subjTypeOrder }));
    expect(subjects.join()).toMatch(/workshop.*metalwork.*Anvil/);
  });

  test('a prefix that only a query uses is not pruned', async () => {
    expect(await formatCase('prune-sparql', { prunePrefixes: true })).toContain('PREFIX org:');
  });

  test('IRIs under the base can stay in full', async () => {
    const output = await formatCase('absolute-under-base', { relativeIris: false });
    expect(output).toContain('BASE <');
    expect(output.match(/<[^>]*>/g).filter((iri) => !iri.startsWith('<http'))).toEqual([]);
  });

  test('safe escapes leave letters raw, and show all else', async () => {
    const output = await formatCase('invisible-escapes', { escapes: 'safe' });
    const escapesIn = (text) => text.toUpperCase().match(/\\U[0-9A-F]{4}/g);
    const unseen = escapesIn(read('cases', 'invisible-escapes.ttl')).filter(
      (each) => !/U05|U03/.test(each),
    );
    expect(escapesIn(output).sort()).toEqual(unseen.sort());
    expect(output).toMatch(/\p{Script=Hebrew}/u);
  });

  test('safe escapes leave nothing for an editor to trim', async () => {
    expect(await formatCase('escaped-newline')).toContain('"""');
    expect(await formatCase('escaped-newline', { escapes: 'safe' })).not.toMatch(/"""|[ \t]$/m);
  });

  test('a config can keep its reading order', async () => {
    const output = await formatCase('config-in-reading-order', { keepOrder: true });
    expect(output).toMatch(/^#.*\n+:service/m);
    expect(subjectsIn(output)).toEqual(
      subjectsIn(read('cases', 'config-in-reading-order.ttl').replaceAll('@prefix', 'PREFIX')),
    );
  });

  test('ports go by their number', async () => {
    const indexesOf = async (text) =>
      (await format(text, { blankNodeKey: 'lv2:index' })).match(/(?<=index )\d+/g);
    const text = read('cases', 'lv2-ports.ttl');
    expect(await indexesOf(text)).toEqual(['0', '1', '2']);
    expect(
      await indexesOf(text.replace('index 0', 'index 10').replace('index 2', 'index 9')),
    ).toEqual(['1', '9', '10']);
  });

  test('a mapping reads from subject to object, and an edit moves nothing', async () => {
    const options = { predOrderPreset: 'rml', subjTypeOrderPreset: 'rml' };
    const output = await formatCase('rml-maps', options);
    expect(output).toMatch(
      /rr:subjectMap[^]*rr:predicateObjectMap\s+\[\s+rr:predicate .*\s+rr:objectMap/,
    );
    const edited = output.replace('"AGE"', '"YEARS"');
    expect(edited).not.toBe(output);
    expect(await format(edited, options)).toBe(edited);
  });

  test.each([
    ['unclosed-long-string', 2, /long string that opens on line 2 probably lacks its closing/],
    ['slash-in-name', 2, /cannot hold "\/"; write \\\/, or the full IRI/],
    ['dot-for-semicolon', 2, /the "\." on line 2 should probably be ";"/],
    ['prefix-without-dot', 1, /directive on line 1 lacks its "\."/],
    ['undeclared-prefixes', 2, /"dc:", "skos:", "foaf:"/],
  ])('the error for invalid-%s leads to line %i', async (name, line, message) => {
    await expect(formatCase(`invalid-${name}`)).rejects.toMatchObject({
      line,
      message: expect.stringMatching(message),
    });
  });

  test('an undeclared empty prefix is refused', () => {
    const text = read('cases', 'invalid-undeclared-empty-prefix.ttl');
    const directory = scratch({ 'a.ttl': text });
    expect(directory.prttl(['a.ttl'])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^a\.ttl:3:/),
    });
    expect(directory.read('a.ttl')).toBe(text);
  });
});
