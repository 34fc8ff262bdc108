// Outputs that are valid, and could still harm another reader or mislead a person.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { format, merge, update } from '../../src/index.js';
import { expectPromisesKept } from '../support/oracle.js';
import { ROOT } from '../support/scratch.js';
import { lines, subjectsIn } from '../support/turtle.js';

const read = (name) => readFileSync(join(ROOT, 'fixtures/cases', name), 'utf8');

async function run(text, options = {}) {
  const warnings = [];
  const output = await expectPromisesKept(text, options);
  await format(text, { ...options, onWarning: ({ code, line }) => warnings.push([code, line]) });
  await format(output, { ...options, onWarning: ({ code }) => warnings.push(['again', code]) });
  return { output, warnings };
}

describe('under a base with a "#"', () => {
  const BASE = 'BASE <http://e.org/zoo#>\n\n';

  test('an IRI in full stays so', async () => {
    const { output } = await run(read('readers/base-with-hash.ttl'));
    expect(output).toContain('<http://example.org/zoo> a owl:Ontology');
  });

  test('a relative IRI stays so, also through a merge', async () => {
    const text = `${BASE}<> <#p> <#Cat> .\n`;
    expect((await run(text)).output).toBe(text);
    const merged = await merge(text, `${text}\n<#a> <#p> 1 .\n`, `${text}\n<#b> <#p> 1 .\n`);
    expect(merged.text).toContain('<> <#p> <#Cat>');
  });

  test('an update adds no relative IRI', async () => {
    const [old, added] = [
      `${BASE}<#a> <#p> <#b> .\n`,
      '<http://e.org/zoo#c> <http://e.org/zoo#p> 1 .\n',
    ];
    expect(String(await update(old.replace(' .', '.'), old + added))).toContain(
      '<http://e.org/zoo#c>',
    );
  });
});

describe('a name that cuts a word', () => {
  test('is not made', async () => {
    const { output } = await run(read('readers/name-cut-in-a-word.ttl'));
    expect(output).toContain('<http://example.org/geology>');
  });

  test.each([
    ['the author wrote it', 'geo:logy', 'geo:logy'],
    ['a digit follows', '<http://e.org/geo42>', 'geo:42'],
    ['the letters are not ASCII', '<http://e.org/geoé>', '<http://e.org/geoé>'],
  ])('where %s, %s becomes %s', async (_, name, expected) => {
    const { output } = await run(`PREFIX geo: <http://e.org/geo>\n<s> <p> ${name} .`);
    expect(output).toContain(`<p> ${expected} .`);
  });

  test('falls back on a shorter namespace', async () => {
    const text = 'PREFIX : <http://e.org/>\nPREFIX geo: <http://e.org/geo>\n<s> <p> :geology .';
    expect((await run(text)).output).toContain('<p> :geology');
  });
});

test('the IRIs of an ontology can stay in full', async () => {
  const { output } = await run(read('readers/ontology-iris.ttl'), { fullOntologyIris: true });
  expect(output.slice(output.indexOf('\n\n')).match(/<[^>]*>/g)).toHaveLength(4);
});

test('a graph can go without its keyword', async () => {
  const options = { syntax: 'trig', graphKeyword: false };
  expect((await run(read('readers/no-graph-keyword.trig'), options)).output).toContain(
    '\n:notes {',
  );
});

test.each([
  [read('readers/rdf-star-2021.ttl'), [['newer-syntax', 4]]],
  ['<a> <b> <c> . << <a> <b> <c> >> <p> 1 . << <a> <b> <c> >> <q> 2 .', [['newer-syntax', 1]]],
  ['<a> <b> <c> {| <p> 1 |} {| <q> 2 |} .', []],
  ['<< <a> <b> <c> >> <p> 1 .', []],
  ['<a> <b> <c> {| <p> "~" |}.', []],
  ['<a> <b> <c> ~ <r> . << <x> <y> <z> >> <p> 1 .', []],
])('RDF-star gets a warning only where its output needs RDF 1.2: %s', async (text, expected) => {
  expect((await run(text)).warnings).toEqual(expected);
});

describe('a licence on the first line', () => {
  test('stays on top', async () => {
    const { output, warnings } = await run(read('comments/licence-on-top.ttl'));
    expect(output).toMatch(/^# SPDX.*\n# Copyright.*\n\n<http:\/\/example.org\/a>/);
    expect(warnings).toEqual([['licence-on-top', 1]]);
  });

  test.each([
    ['a late prefix', '# © 2020 Zoo\n<a> <p> 1 .\nPREFIX : <http://e.org/>'],
    ['a node that gets nested', '# © 2020 Zoo\n_:n <p> 1 .\n\n<a> <p> _:n .'],
    ['a graph', '# © 2020 Zoo\n<g> { <a> <p> 1 }\n<a> <p> 1 .'],
  ])('stays above %s', async (_, text) => {
    expect((await run(text, { syntax: 'trig' })).output).toMatch(/^# © 2020 Zoo\n\n/);
  });

  test('is left as it is over a statement that stays first', async () => {
    const text = lines('# SPDX-License-Identifier: MIT', '<a> <p> 1 .', '', '<b> <p> 1 .');
    expect(await run(text)).toEqual({ output: text, warnings: [] });
  });

  test.each(['# The licence that our data has.', '# The copyright holder.'])(
    'is not "%s"',
    async (note) => {
      expect((await run(`${note}\n<z> <p> 1 .\n\n<a> <p> 1 .`)).output).toContain(`${note}\n<z>`);
    },
  );
});

describe('a note over a run of statements', () => {
  const NOTE = '# These two will go.';

  test('gets a warning if sorting parts them', async () => {
    const text = read('comments/note-over-a-run.ttl');
    expect((await run(text)).warnings).toEqual([['parted-note', 4]]);
    expect((await run(text, { keepOrder: true })).warnings).toEqual([]);
  });

  test.each([
    ['they stay together', lines('<z> <p> 1 .', '', NOTE, '<a> <p> 1 .', '<b> <p> 1 .')],
    ['a blank line follows the first', lines(NOTE, '<z> <p> 1 .', '', '<a> <p> 1 .')],
    ['they have one subject', lines(NOTE, '<z> <p> 1 .', '<z> <q> 1 .', '', '<a> <p> 1 .')],
    ['the OWL API wrote it', lines('###  http://e.org/z', '<z> <p> 1 .', '<a> <p> 1 .')],
  ])('gets none if %s', async (_, text) => {
    expect((await run(text)).warnings).toEqual([]);
  });
});

describe('a fence above a late prefix', () => {
  test('goes up with it', async () => {
    const { output } = await run(read('comments/late-prefix-title.ttl'));
    expect(output).toMatch(
      /# Plants\nPREFIX oak:.*\n\n# Verbs\n\nPREFIX eats:[^]*# Facts\n\n:goat/,
    );
  });

  test.each([
    ['would be left over nothing', '\n\n# Facts\n\n<b> <p> 1 .', /# Verbs\n\nPREFIX v:/],
    ['stands over statements too', '\n\n<b> <p> 1 .', /# Verbs\n\n<b>/],
  ])('that %s', async (_, rest, expected) => {
    const text = `PREFIX : <x:>\n<a> <p> 1 .\n\n# Verbs\n\n@prefix v: <v:> .${rest}`;
    expect((await run(text)).output).toMatch(expected);
  });
});

test.each([
  [read('comments/repeated-triple.ttl'), [['emptied-section', 9]]],
  ['<a> <p> _:n .\n\n# Nodes\n\n_:n <p> 1 .', [['emptied-section', 5]]],
  ['<a> <p> 1.\n\n# Nothing yet\n\n# ---- More\n<b> <p> 1 .', []],
])('a comment that is left over nothing gets a warning: %s', async (text, expected) => {
  expect((await run(text)).warnings).toEqual(expected);
});

test('in the layout of Protégé, an axiom and its node follow their class', async () => {
  const options = {
    layout: 'protege',
    subjTypeOrder: 'owl:Ontology',
    predOrderPreset: 'protege',
    sparqlSyntax: false,
  };
  const text = read('comments/axiom-after-its-class.ttl');
  expect((await run(text, options)).output).toBe(text);
  const sorted = await format(await format(text), options);
  expect(subjectsIn(sorted).slice(-4)).toEqual([':Lion', '_:genid1', '[', ':Zebra']);
});
