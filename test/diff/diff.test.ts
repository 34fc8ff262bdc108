import { describe, expect, test } from 'vitest';
import { IndexedDocument } from '../../src/compare/indexed-document.js';
import { sameness } from '../../src/compare/isomorphism.js';
import { DIFF_FORMATS } from '../../src/diff/output/formats.js';
import { asJson } from '../../src/diff/output/json.js';
import { asMarkdown, summaryAsMarkdown } from '../../src/diff/output/markdown.js';
import { diff } from '../../src/index.js';
import { Terms } from '../../src/model/terms.js';
import { parse } from '../../src/parse/parse.js';
import { plainly, reportOf, rowsIn } from '../support/review.js';
import { PREFIXES, range } from '../support/turtle.js';

const diffOf = (before, after, options) => diff(PREFIXES + before, PREFIXES + after, options);
const shown = (before, after) => rowsIn({ 'a.ttl': [before, after] });
const axiom = (text, source) =>
  `:s :p "${text}" . [] owl:annotatedSource :s; owl:annotatedProperty :p; owl:annotatedTarget "${text}"; :source ${source} .`;

test.each([
  ['a value', ':s :p 1 .', ':s :p 2 .', ['~ :s', '~ :p: 1 → 2']],
  ['a new subject', '', ':s rdfs:label "S"; a :C .', ['+ :s “S”', '+ a :C', '+ rdfs:label "S"']],
  [
    'a change in a node',
    ':s sh:property [ sh:path :a; sh:maxCount 1 ], [ sh:path :b; sh:maxCount 1 ] .',
    ':s sh:property [ sh:path :a; sh:maxCount 2 ], [ sh:path :b; sh:maxCount 1 ] .',
    ['~ :s', '~ sh:property [ sh:path :a ] sh:maxCount: 1 → 2'],
  ],
  [
    'a node that nothing identifies',
    ':s :p [ :unit :m; :power 1 ], [ :unit :s; :power 3 ] .',
    ':s :p [ :unit :m; :power 2 ], [ :unit :s; :power 3 ] .',
    ['~ :s', '~ :p [ :unit :m ] :power: 1 → 2'],
  ],
  ['a new node', ':s a :C .', ':s a :C; :p [ :q ( 1 [] ) ] .', ['~ :s', '+ :p [ :q ( 1 [] ) ]']],
  [
    'the items of a list',
    ':s :p (1 2 3 4 5) .',
    ':s :p (2 3 1 5 6) .',
    ['~ :s', '~ :p item 1: position 1 → position 3', '- :p position 4: 4', '+ :p position 5: 6'],
  ],
  [
    'a renamed subject',
    ':a rdfs:label "A" . :s :p :a .',
    ':b rdfs:label "A" . :s :p :b .',
    ['> :a → :b “A”'],
  ],
  [
    'a moved namespace',
    '<x:/1/a> :p <x:/1/b> .',
    '<x:/2/a> :p <x:/2/b> .',
    ['> namespace <x:/1/> → <x:/2/>'],
  ],
  [
    'a shared node',
    ':a a :C . :b a :C .',
    ':a a :C; :p _:n . :b a :C; :p _:n . _:n :q 1 .',
    ['+ [ :q 1 ]', '+ :q 1', '+ value of :a :p', '+ value of :b :p'],
  ],
  ['an annotated value', axiom('a', 1), axiom('b', 1), ['~ :s', '~ :p: "a" → "b"']],
  [
    'an annotation',
    axiom('a', 1),
    axiom('a', 2),
    ['~ :s', '~ annotation of :p "a" :source: 1 → 2'],
  ],
  [
    'an annotation of RDF 1.2',
    ':s :p 1 .',
    ':s :p 1 {| :q 2 |} .',
    ['~ :s', '+ annotation of :p 1 [ :q 2 ]'],
  ],
  [
    'a number for a name',
    ':T001 rdfs:label "cat" . :s a :C .',
    ':T001 rdfs:label "cat" . :s a :C, :T001 .',
    ['~ :s', '+ a :T001 “cat”'],
  ],
  [
    'what cannot be seen',
    ':s :p "a b" .',
    ':s :p "a\u00A0b" .',
    ['~ :s', '~ :p: "a b" → "a\\u00A0b"'],
  ],
])('%s is shown in its place', async (_, before, after, rows) => {
  expect(await shown(before, after)).toEqual(rows);
});

test('the changed words of a long text are marked', async () => {
  const text = (words) => `:s :p "A small animal that ${words} and is kept in many homes." .`;
  expect((await shown(text('eats mice'), text('hunts birds'))).slice(1)).toEqual([
    '~ :p: "A small animal that [-eats mice-]{+hunts birds+} and is kept in many homes."',
  ]);
});

test.each([
  [undefined, 'cat'],
  ['de', 'Katze'],
  ['pt', 'gato'],
  ['ja', 'cat'],
])('the label for %s is %s', async (language, label) => {
  const labels = ':s rdfs:label "Katze"@de, "gato"@pt-BR, "cat"@en';
  expect((await diffOf(`${labels} .`, `${labels}; :p 1 .`, { language })).subjects[0].label).toBe(
    label,
  );
});

test.each([
  ['<a> <p> "x"@en-GB .', '<./a> <p> "x"@EN-gb .', 'same'],
  ['BASE <sub/> <a> <../p> 1 .', '<sub/a> <p> 1 .', 'same'],
  ['<a> <p> 1 .', '<../a> <p> 1 .', 'different'],
  ['PREFIX : <> :a <p> 1 .', '<a> <p> 1 .', 'different'],
  ['<a> <p> 1 .', '<a> <p> 01 .', 'different'],
])('%s and %s are %s', async (before, after, verdict) => {
  expect((await diff(before, after)).verdict).toBe(verdict);
});

test('relative IRIs are resolved for N-Quads', async () => {
  expect((await diff('', '<a> <p> <#c> .')).added).toEqual([
    '<file:///a> <file:///p> <file:///#c> .',
  ]);
  expect((await diff('<x:/a> <x:/p> 1 .', '<a> <p> 1 .', { base: 'x:/' })).verdict).toBe('same');
});

test('an error names its side', async () => {
  await expect(diff('', '<a> <b>')).rejects.toMatchObject({
    code: 'syntax',
    line: 1,
    message: expect.stringMatching(/^new: /),
  });
});

test('a long chain needs no recursion', async () => {
  const chain = (end) =>
    `:s :p _:n0 . ${range(20_000)
      .map((n) => `_:n${n} :p _:n${n + 1} .`)
      .join('\n')} _:n20000 :p ${end} .`;
  expect((await diffOf(chain(1), chain(2))).subjects.map(({ name }) => name)).toEqual([':s']);
});

test('past its work limit, the search does not say "same" or "different"', () => {
  // Two graphs on 16 nodes that agree in all that can be counted: the rook's graph and Shrikhande's.
  const torus = (steps) =>
    range(16)
      .flatMap((n) =>
        steps.flatMap(([x, y]) => {
          const other = ((n + x) % 4) + 4 * (((n >> 2) + y) % 4);
          return [`_:n${n} <p> _:n${other} .`, `_:n${other} <p> _:n${n} .`];
        }),
      )
      .join('\n');
  const terms = new Terms();
  const [rook, shrikhande] = [
    torus([
      [1, 0],
      [2, 0],
      [0, 1],
      [0, 2],
    ]),
    torus([
      [1, 0],
      [0, 1],
      [1, 1],
    ]),
  ].map((text) => new IndexedDocument(parse(text, { syntax: 'turtle', terms })));
  expect([sameness(rook, shrikhande), sameness(rook, shrikhande, 20)]).toEqual([
    'different',
    'undecided',
  ]);
});

describe('the formats', () => {
  const HOSTILE = '</details><img src=x> [a](b) @team | ``` \u001b[2J\n::error::x ##[error]';
  const hostile = () => {
    const text = JSON.stringify(HOSTILE);
    return reportOf({
      [`::${HOSTILE}.ttl`]: [
        `:gone rdfs:label ${text}, "x" .`,
        `:s :p 1; :q 2; :r 3; rdfs:label ${text} .`,
      ],
    });
  };

  test('command no terminal and no runner', async () => {
    const report = await hostile();
    for (const print of Object.values(DIFF_FORMATS).flatMap(({ whole, summary }) => [
      whole,
      summary,
    ])) {
      const output = print(report, { maxSize: 65_000, paint: plainly });
      expect([output.includes('\u001b'), output.match(/^\s*::|##\[/m)]).toEqual([false, null]);
    }
    const [
      {
        path,
        diff: { added },
      },
    ] = report.files;
    expect(JSON.parse(asJson(report)).files[0]).toMatchObject({ path, added });
  });

  test('the summary in Markdown has all foreign text in code', async () => {
    const prose = summaryAsMarkdown(await hostile(), 65_000).replace(/`[^`\n]+`/g, '');
    expect(prose).toMatch(/^[\w\s*():.,-]*Removed[\w\s*():.,-]*$/);
  });

  test('Markdown has all foreign text in code', async () => {
    const markdown = asMarkdown(await hostile(), 65_000);
    const prose = markdown
      .replace(/^```diff\n(?:[-+!] .*\n)+```$/m, '')
      .replace(/`[^`|\n]+`|<code>[^<>@[`\n]+<\/code>/g, '');
    expect(prose.match(/<[^>]*>|[@[`]/g)).toEqual([
      '<details>',
      '<summary>',
      '</summary>',
      '</details>',
    ]);
  });

  test.each([500, 3000, 65_000])(
    'Markdown stays under %i bytes, and says what it left out',
    async (bytes) => {
      const large = (file) =>
        range(300)
          .map((n) => `:s${file}_${n} :p "größe ${n} ${file}" .`)
          .join('\n');
      const report = await reportOf({
        ...Object.fromEntries(range(30).map((file) => [`größe${file}.ttl`, ['', large(file)]])),
        'small.ttl': [':zgone a owl:Class .', ':tiny :p 1 .'],
      });
      const markdown = asMarkdown(report, bytes);
      expect(markdown).toMatch(/could break[^]*`:zgone`[^]*Left out .*\d+ lines of changes/);
      expect(markdown.includes('+ :tiny')).toBe(bytes > 500);
      for (const text of [markdown, summaryAsMarkdown(report, bytes)]) {
        expect(Buffer.byteLength(text)).toBeLessThanOrEqual(bytes);
        expect(text).toContain(':zgone');
      }
    },
  );
});
