// What only one side changed of the text is in the result, or the merge says that it is not.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { mergeInGit } from '../../src/merge/merge.js';
import { isSameGraph } from '../support/oracle.js';
import { ROOT, scratch } from '../support/scratch.js';
import { ruleOf, settled } from './support.js';

const read = (name, version) =>
  readFileSync(join(ROOT, 'fixtures/merge-texts', name, `${version}.ttl`), 'utf8');

/** By default, it is taken that git has stopped. */
async function merged(base, ours, theirs, { git = { byLines: false }, syntax = 'turtle' } = {}) {
  const warnings = [];
  const options = { syntax, keepText: true, onWarning: (warning) => warnings.push(warning) };
  return {
    ...(await mergeInGit({ base, ours, theirs }, options, git)),
    warnings,
    rules: warnings.map(ruleOf),
  };
}

async function expectBothWays(base, one, other, expected, options) {
  for (const [ours, theirs] of [
    [one, other],
    [other, one],
  ]) {
    expect(await merged(base, ours, theirs, options)).toMatchObject({
      text: expected,
      conflicts: [],
    });
  }
}

test('a raw save is named', async () => {
  const { rules } = await merged(
    ...['base', 'ours', 'theirs'].map((version) => read('tool-save', version)),
  );
  expect(rules).toEqual(['raw save']);
});

test.each([
  'move-to-deprecated-section',
  'prefix-rebound',
  'prefix-rename',
  'reindent',
  'tool-save',
])('%s', (name) =>
  expectBothWays(...['base', 'ours', 'theirs', 'expected'].map((version) => read(name, version))),
);

const HEAD = '@prefix : <x:> .\n';
const text = (...names) =>
  HEAD +
  names.map((name) => (name.includes(' ') ? `${name}\n` : `:${name} :p "${name}" .\n`)).join('');

describe('order', () => {
  test('what both append comes in one order, whichever side is ours', () =>
    expectBothWays(text('m'), text('m', 'z', 'b'), text('m', 'c'), text('m', 'c', 'z', 'b')));

  test('a sorted file stays sorted', () =>
    expectBothWays(
      text('a', 'z'),
      text('a', 'b', 'd', 'z'),
      text('a', 'c', 'z'),
      text('a', 'b', 'c', 'd', 'z'),
    ));

  test('two moves combine', () =>
    expectBothWays(text(...'abcdefg'), text(...'bcadefg'), text(...'abcdgef'), text(...'bcadgef')));

  test('an addition does not follow its neighbour under a heading', () =>
    expectBothWays(
      text('a', 'b', 'c'),
      text('a', 'c', '# ---- Old', 'b'),
      text('a', 'b', 'n', 'c'),
      text('a', 'n', 'c', '# ---- Old', 'b'),
    ));

  test('ours stays if both have moved one statement, and a warning says so', async () => {
    const result = await merged(text(...'abcd'), text(...'bcda'), text(...'bcadn'));
    expect(result).toMatchObject({ text: text(...'bcdna'), conflicts: [], rules: ['not taken'] });
  });

  test('the merge stops if nothing else would be left of their commit', async () => {
    const sides = { ours: text(...'bcda'), theirs: text(...'bcad') };
    const result = await merged(text(...'abcd'), sides.ours, sides.theirs);
    expect(result.conflicts).toMatchObject([{ rule: 'not taken' }]);
    for (const side of ['ours', 'theirs']) {
      expect(settled(result.text, () => side)).toBe(sides[side]);
    }
  });
});

describe('prefixes', () => {
  const declared = `@prefix d: <d:> .\n${text('a', 'b')}`;

  test('one that a side dropped goes', () =>
    expectBothWays(
      declared,
      text('a', 'b'),
      `${declared}:c :p 1 .\n`,
      text('a', 'b', ':c :p 1 .'),
    ));

  test('unless the other has begun to use it', () =>
    expectBothWays(
      declared,
      text('a', 'b'),
      `${declared}:c :p d:x .\n`,
      `${declared}:c :p d:x .\n`,
    ));

  test('one name for two namespaces keeps both meanings', async () => {
    const adding = (namespace) => `@prefix n: <${namespace}:> .\n${text('a', `n:s :p n:o .`)}`;
    const result = await merged(text('a'), adding('y'), adding('z'));
    expect(isSameGraph(result.text, text('a', '<y:s> :p <y:o> .', '<z:s> :p <z:o> .'))).toBe(true);
  });
});

describe('inside a statement', () => {
  const statement = (...lines) => `${HEAD}:a ${lines.join('\n')} .\n`;

  test('lines that git would merge are merged', () =>
    expectBothWays(
      statement(':p 1 ;', '  :q 2 ;', '  :r 3'),
      statement(':p   1 ; # one', '  :q 2 ;', '  :r 3'),
      statement(':p 1 ;', '  :q 2 ;', '\t:r 4'),
      statement(':p   1 ; # one', '  :q 2 ;', '\t:r 4'),
    ));

  test('a comment that one side moved is moved, though the layout is that of the other', () =>
    expectBothWays(
      statement(':p 1 ; # mine', '  :q 2'),
      statement(':p 1 ; # mine', '\t:q 2'),
      statement(':p 1 ;', '  :q 2').replace(/\n$/, ' # mine\n'),
      statement(':p 1 ;', '\t:q 2').replace(/\n$/, ' # mine\n'),
    ));
});

test('the statements of a graph merge too, and one gets the dot that it then needs', () => {
  const graph = (...lines) => `${HEAD}:g {\n${lines.map((line) => `  ${line}\n`).join('')}}\n`;
  const [a, b, c] = ['a', 'b', 'c'].map((name) => `:${name} :p 1`);
  const [base, ours] = [graph(`${a} .`, `${b} .`, c), graph(`${b} .`, `${c} .`, a)];
  const theirs = graph(`${a} .`, `${b} .`, `${c} .`, ':n :p 1');
  return expectBothWays(base, ours, theirs, graph(`${b} .`, `${c} .`, ':n :p 1 .', a), {
    syntax: 'trig',
  });
});

describe('a deletion that lands in another subject', () => {
  const texts = ['base', 'ours', 'theirs'].map((version) =>
    read('deletion-hits-other-subject', version),
  );

  test("stands in git's merge, with a warning", () => {
    const dir = scratch({ base: texts[0], ours: texts[1], theirs: texts[2] });
    expect(dir.prttlMerge(['base', 'ours', 'theirs', 'a.ttl'])).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(
        /ours deleted .* from ex:a, and it is now gone from ex:b \[deleted elsewhere\]/,
      ),
    });
  });

  test('is not made by the library', async () => {
    const [base, ours] = texts;
    const theirs = `${base}ex:b\n  ex:label "x" ;\n  ex:range ex:string ;\n  .\n`;
    const expected = theirs.replace('  ex:range ex:string ;\n', '');
    await expectBothWays(base, ours, theirs, expected, { git: {} });
    expect((await merged(...texts, { git: {} })).text).toMatch(/ex:b[^.]*ex:range/);
  });
});

test('a subject that both sides moved stands twice in a clean merge of lines, with a warning', async () => {
  const result = await merged(text(...'abcdefg'), text(...'bcadefg'), text(...'bcdefga'), {
    git: {},
  });
  expect(result).toMatchObject({ text: text(...'bcadefga'), rules: ['stands twice'] });
});
