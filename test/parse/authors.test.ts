// What the author meant, beyond the graph.
import { describe, expect, test } from 'vitest';
import { format } from '../../src/index.js';
import { expectPromisesKept, LAYOUTS } from '../support/oracle.js';
import { formatBody, lines, PREFIXES, subjectsIn } from '../support/turtle.js';

async function warningsOf(text, options = {}) {
  const warnings = [];
  await format(text, { ...options, onWarning: (each) => warnings.push(each) });
  return warnings;
}

test.each(Object.entries(LAYOUTS).slice(0, 3))(
  'a note above a repeated predicate stays with its object: %s',
  async (_, options) => {
    const body = ':s :q [\n# for 2\n:p 2 ; :o 0 ;\n# for 1\n:p 1 ] .';
    const output = await expectPromisesKept(PREFIXES + body, options);
    expect(output).toMatch(/# for 1\s+(:p )?1 [,;]\s+# for 2\s+(:p )?2 ;/);
  },
);

describe('a heading', () => {
  const under = (comment) => `<m> <p> 1 .\n\n${comment}\n<z> <p> 1 .\n\n<a> <p> 1 .`;
  const startsSection = async (comment, options) =>
    subjectsIn(await format(under(comment), options)).join('') === '<m><z><a>';

  test.each(['# ====', '## Classes ###', '#~~~~ a', '# a\n# ****', '###'])(
    'is %j',
    async (comment) => {
      expect(await startsSection(comment)).toBe(true);
      expect(await startsSection(comment, { headings: 'none' })).toBe(false);
    },
  );

  test.each(['# Classes', '## Object properties', '#Social', '# classes:'])(
    'is %j only if short ones count',
    async (comment) => {
      expect(await startsSection(comment)).toBe(false);
      expect(await startsSection(comment, { headings: 'short' })).toBe(true);
    },
  );

  test.each([
    '###  http://x/a____b',
    '# Not a plant.',
    '# :a :p 1',
    '# TODO check',
    '# One\n# Two',
    '#',
  ])('is never %j', async (comment) => {
    expect(await startsSection(comment, { headings: 'short' })).toBe(false);
  });

  test('counts in topological order only if asked for', async () => {
    const subjectOrder = 'topological';
    expect(await startsSection('# ----', { subjectOrder })).toBe(false);
    expect(await startsSection('# ----', { subjectOrder, headings: 'ruled' })).toBe(true);
  });

  test('counts above and inside a graph', async () => {
    const text =
      '<m> <p> 1 .\n# ====\n<g> { <y> <p> 1 .\n# ----\n<z> <p> 1 . <b> <p> 1 }\n<a> <p> 1 .';
    const output = await expectPromisesKept(text, { syntax: 'trig' });
    expect(output.match(/<[^p]>|#../g).join(' ')).toBe('<m> # = <g> <y> # - <z> <b> <a>');
  });

  test('stays when its statement is nested elsewhere', async () => {
    expect(await formatBody(':m :p _:n .\n# ----\n_:n :q 1 .\n:a :p 1 .')).toBe(
      lines(':m :p [ :q 1 ] .', '', '# ----', '', ':a :p 1 .'),
    );
  });

  test('with no rule gets one warning, until the file is formatted', async () => {
    const text = `${under('# Trees')}\n\n# Herbs\n<y> <p> 1 .\n<b> <p> 1 .`;
    expect(await warningsOf(text)).toMatchObject([
      { code: 'torn-title', line: 3, message: expect.stringContaining('--headings short') },
    ]);
    expect(await warningsOf(await format(text))).toEqual([]);
    expect(await warningsOf(text, { headings: 'none' })).toEqual([]);
  });
});

test('the title of a pruned group of prefixes stays', async () => {
  const text = 'PREFIX a: <a:>\n\n# Others\nPREFIX b: <b:>\n\na:s a:p 1 .';
  expect(await format(text, { prunePrefixes: true })).toBe(
    'PREFIX a: <a:>\n# Others\n\na:s a:p 1 .\n',
  );
});

test('a comment that is continued with tabs keeps its column', async () => {
  const text = '<s> <q> 1 ;\t# one\n\t\t# two\n\t<p> 2 .';
  expect(await expectPromisesKept(text, { indentation: 'tab' })).toBe(
    lines('<s>', '\t<p> 2 ;', '\t<q> 1 ; # one', '\t        # two', '\t.'),
  );
});

test('of several names that are used, the shortest stays', async () => {
  const head = 'PREFIX : <x:>\nPREFIX ab: <x:>\nPREFIX abc: <x:>\n\n';
  expect(await format(`${head}abc:s ab:p <x:o> .`)).toBe(`${head}ab:s ab:p ab:o .\n`);
});

test('a literal of a datatype that needs a tag gets a warning', async () => {
  expect(
    await warningsOf(`${PREFIXES}:s :p "a"^^rdf:langString , "b"^^rdf:dirLangString .`),
  ).toMatchObject([{ code: 'ill-formed-literal', line: 9, column: 7 }]);
});
