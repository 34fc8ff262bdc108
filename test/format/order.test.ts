import { describe, expect, test } from 'vitest';
import { format } from '../../src/index.js';
import { formatBody, subjectsIn } from '../support/turtle.js';

const words = (text) => text.split(' ');

/** Expects some things to come out in the given order, whichever way round they go in. */
async function expectOrder(things, write, options) {
  for (const input of [things, things.toReversed()]) {
    const output = (await formatBody(write(input), options))
      .replace(/\s+/g, ' ')
      .replaceAll(' ; ]', ' ]');
    const positions = things.map((thing) => output.indexOf(`${thing} `));
    expect(positions, output).not.toContain(-1);
    expect(positions, output).toEqual(positions.toSorted((a, b) => a - b));
  }
}
const asObjects = (things) => `:s :p ${things.join(' , ')} . :t :p _:x .`;
const asSubjects = (things) => things.map((thing) => `${thing} :p 1 .`).join('\n');
const asPredicates = (things) => `:s ${things.map((thing) => `${thing} 1`).join(' ; ')} .`;

describe('objects', () => {
  test.each([
    [
      'kinds',
      [':z', 'owl:a', '<rel>', '<http://a>', '"x"', '<<( :a :b :c )>>', '( 1 )', '[ :q 1 ]', '_:x'],
    ],
    ['literals', ['"z"^^:t', 'true', '10', '9', '"z"@de', '"a"@en', '"b"']],
    ['code points', ['"Z"', '"a"', '"é"', '"\uFFFD"', '"😀"']],
    [
      'sh:order, as a number',
      ['[ :z 1 ; sh:order 9 ]', '[ :a 1 ; sh:order 10 ]', '[ sh:path :a ]'],
    ],
    ['sh:path', ['[ sh:minCount 2 ; sh:path :a ]', '[ sh:minCount 1 ; sh:path :b ]']],
    ['a label', ['[ :a 2 ; rdfs:label "a" ]', '[ :a 1 ; rdfs:label "b" ]']],
    ['deep content', ['[ :q [ :r ( 1 ) ] ]', '[ :q [ :r ( 2 ) ] ]']],
    ['prtr:sortingId', ['[ :z 1 ; prtr:sortingId 9 ]', '[ :b 1 ; prtr:sortingId 10 ]', '[ :a 1 ]']],
  ])('sort by %s', (_, things) => expectOrder(things, asObjects));

  test('can ignore prtr:sortingId', () =>
    expectOrder(['[ :a 1 ]', '[ :z 1 ; prtr:sortingId 9 ]'], asObjects, { prtrSorting: false }));

  test("can keep the author's order of nested nodes", async () => {
    expect(await formatBody(':s :p [ :z 1 ] , [ :a 1 ] .', { blankNodeOrder: 'input' })).toMatch(
      /:z[^]*:a/,
    );
  });

  test.each(['stable', 'canonical'])(
    'that differ only through shared nodes have one order: %s',
    async (blankNodeLabels) => {
      const write = (a, b) =>
        `:s :p [ :q _:x ] , [ :q _:y ] . :t :p _:x , _:y . _:${a} :r 1 . _:${b} :r 2 .`;
      expect(await formatBody(write('x', 'y'), { blankNodeLabels })).toBe(
        await formatBody(write('y', 'x'), { blankNodeLabels }),
      );
    },
  );
});

describe('predicates', () => {
  test.each([
    [{}, 'a :z rdfs:comment rdfs:label'],
    [{ predOrderPreset: 'owl' }, 'a rdfs:label rdfs:comment :z'],
    [{ predOrderPreset: 'shacl' }, 'a sh:path sh:name :z'],
    [
      { predOrder: ['rdfs:comment', 'http://example.org/z'], predOrderPreset: 'owl' },
      'rdfs:comment :z a rdfs:label',
    ],
    [{ predOrder: 'skos:note' }, '<http://www.w3.org/2004/02/skos/core#note> a'],
  ])('under %j', (options, things) => expectOrder(words(things), asPredicates, options));

  test('match a preset whatever their prefix', async () => {
    const input = 'PREFIX x: <http://www.w3.org/2000/01/rdf-schema#> <s> x:comment 1 ; x:label 1 .';
    expect(await format(input, { predOrderPreset: 'rdf' })).toMatch(/x:label[^]*x:comment/);
  });
});

describe('subjects', () => {
  const CLASS_NUMBERS = ['/([\\d.]+)$', '/T(\\d+)--(\\d+)$'];

  test.each([
    [{}, ':c10 :c9 <rel> <http://a>'],
    [
      { naturalSort: true },
      ':c01 :c1 :c9 :c10 :c10a :c99999999999999999998 :c99999999999999999999',
    ],
    [{ sortKey: '/(\\d+)$' }, ':99 :100 :a'],
    [{ sortKey: CLASS_NUMBERS }, ':001.433 :001.5 :20 :100 :T1--09 :T2--1 :other'],
    [{ sortKey: (iri) => -iri.length }, ':ccc :bb :a'],
  ])('under %j', (options, things) => expectOrder(words(things), asSubjects, options));

  test('sort by the ranks of their types', async () => {
    const body = ':a :p 1 . :b a :Y . :c a :X . :d a :X , :Y . :e a :Z .';
    expect(subjectsIn(await formatBody(body, { subjTypeOrder: [':X', ':Y'] }))).toEqual(
      words(':d :c :b :a :e'),
    );
  });

  test('can follow their first mention', async () => {
    const body = ':a :p 1 . :b :p :a . :z :p :c , [ :q :b ] . :c :p 1 . :y :p :x . :x :p :y .';
    expect(subjectsIn(await formatBody(body, { subjectOrder: 'topological' }))).toEqual(
      words(':z :b :a :c :x :y'),
    );
  });

  test('can stay as first written', async () => {
    expect(
      subjectsIn(await formatBody(':b :p 1 . :a :p 1 . :b :q 1 .', { subjectOrder: 'input' })),
    ).toEqual([':b', ':a']);
  });
});
