import { describe, expect, test } from 'vitest';
import { summaryAsText } from '../../src/diff/output/text.js';
import { diff } from '../../src/index.js';
import { plainly, reportOf, rowsIn } from '../support/review.js';
import { PREFIXES, range } from '../support/turtle.js';

const shown = (before, after) => rowsIn({ 'a.ttl': [before, after] });
const each = (count, statement) => range(count).map(statement).join('\n');
const DEFINED = 'a owl:Class; rdfs:comment "A pot that boils water."';

describe('no rename is seen', () => {
  test.each([
    [
      'in a type and a parent',
      ':fax a owl:Class; rdfs:subClassOf :C .',
      ':mail a owl:Class; rdfs:subClassOf :C .',
    ],
    ['in a mapping', ':s owl:sameAs :x . :x a owl:Class .', ':s owl:sameAs :y . :y a owl:Class .'],
    [
      'in a mapping to a namesake',
      '<x:/a#Pot> a owl:Class; owl:sameAs :s .',
      '<y:/b#Pot> a owl:Class; owl:sameAs :s .',
    ],
  ])('%s', async (_, before, after) => {
    expect((await shown(before, after)).filter((row) => row.startsWith('>'))).toEqual([]);
    expect((await diff(PREFIXES + before, PREFIXES + after)).summary.subjects.renamed).toBe(0);
  });

  test('in a definition that a subject of another file has too', async () => {
    const rows = await rowsIn({
      'a.ttl': [`:A ${DEFINED}; :p 1 .`, `:B ${DEFINED}; :p 2 .`],
      'b.ttl': [`:C ${DEFINED} .`, `:C ${DEFINED}; :p 3 .`],
    });
    expect(rows.filter((row) => row.startsWith('>'))).toEqual([]);
  });
});

test('a reference that keeps the old name is named, and is no change', async () => {
  const rows = await rowsIn({
    'a.ttl': [`:A ${DEFINED} .`, `:B ${DEFINED} .`],
    'b.ttl': [':x :p :A . :y :p :A .', ':x :p :B . :y :p :A .'],
  });
  expect(rows).toEqual([
    '> :A → :B (a.ttl; the old name is still used in b.ttl)',
    '~ :x',
    '~ :p: :A → :B',
  ]);
});

describe('between files', () => {
  const KETTLE = `:K ${DEFINED}; rdfs:subClassOf [ owl:onProperty :p; owl:someValuesFrom :W ] .
    [] owl:annotatedSource :K; owl:annotatedProperty :q; owl:annotatedTarget 1; :source 2 .`;

  test('a term moves with its nodes and axioms, past a declaration', async () => {
    const rows = await rowsIn({
      'a.ttl': [KETTLE, ':K a owl:Class .'],
      'b.ttl': [':K a owl:Class .', KETTLE],
    });
    expect(rows).toEqual(['> :K: a.ttl → b.ttl']);
  });

  test('one axiom that moves is no move of its term', async () => {
    const rows = await rowsIn({
      'a.ttl': [`:K ${DEFINED}; :p 1 .`, `:K ${DEFINED} .`],
      'b.ttl': ['', ':K :p 1 .'],
    });
    expect(rows).toEqual(['~ :K', '- :p 1', '+ :K (another file had it already)', '+ :p 1']);
  });

  test('a relative IRI does not move', async () => {
    const rows = await rowsIn({
      'a.ttl': [`<#K> ${DEFINED} .`, ''],
      'b.ttl': ['', `<#K> ${DEFINED} .`],
    });
    expect(rows.filter((row) => row.startsWith('>'))).toEqual([]);
  });

  test('what was lost on the way stands out from many moves', async () => {
    const terms = (lost) =>
      each(
        30,
        (n) => `:T${n} a owl:Class; rdfs:label "t${n}" ${n === lost ? '' : `; :note "n${n}"`} .`,
      );
    expect(await rowsIn({ 'a.ttl': [terms(), ''], 'b.ttl': ['', terms(7)] })).toEqual([
      '> :T7 “t7”: a.ttl → b.ttl',
      '- :note "n7"',
      '> 29 subjects moved unchanged, a.ttl → b.ttl: :T0, :T1, :T2, …',
    ]);
  });

  test('twins tell an edit once, and a drift in its file', async () => {
    const rows = await rowsIn({
      'a.ttl': [':s :p 1 . :t :p 1 .', ':s :p 2 . :t :p 1 .'],
      'b.ttl': [':s :p 1 . :t :p 1 .', ':s :p 2 . :t :p 5 .'],
    });
    expect(rows).toEqual(['~ :s (a.ttl, b.ttl)', '~ :p: 1 → 2', '~ :t', '~ :p: 1 → 5']);
  });
});

describe('an edit of many subjects', () => {
  const edited = (old, now, count = 3) =>
    shown(
      each(count, (n) => `:s${n} :p ${old(n)} .`),
      each(count, (n) => `:s${n} :p ${now(n)} .`),
    );

  test.each([
    [(n) => `"t${n}"`, (n) => `"t${n}"@en`, 'language tag none → @en, texts unchanged'],
    [
      (n) => `${n + 1}E-2`,
      (n) => `0.0${n + 1}0`,
      'datatype xsd:double → xsd:decimal, values unchanged',
    ],
    [(n) => `<x:/1.0/m${n}>`, (n) => `<x:/1.1/m${n}>`, undefined],
    [(n) => `"the colour ${n}"`, (n) => `"the color ${n}"`, '"colour" → "color" within the value'],
  ])('is one line (%#)', async (old, now, headline) => {
    expect(await edited(old, now)).toEqual([
      headline
        ? `~ :p: ${headline}, on 3 subjects: :s0, :s1, :s2`
        : '> namespace <x:/1.0/> → <x:/1.1/>',
    ]);
  });

  test('takes no number that has changed too', async () => {
    const rows = await edited(
      (n) => `${n + 1}E-8`,
      (n) => `${n + 1}00000000.0`,
    );
    expect(rows).toHaveLength(6);
  });

  test('needs three subjects in one file', async () => {
    expect(
      await edited(
        () => 1,
        () => 2,
        2,
      ),
    ).toHaveLength(4);
  });

  test('takes no names that only look alike', async () => {
    const file = (n) => [
      `PREFIX v: <x:${n}#> :s${n} :p 1 .`,
      `PREFIX v: <x:${n}#> :s${n} :p 1, v:a .`,
    ];
    expect(await rowsIn({ 'a.ttl': file(1), 'b.ttl': file(2) })).toHaveLength(4);
  });
});

test.each([
  ['owl:onProperty :p; owl:allValuesFrom [ owl:unionOf (:A :B) ]', ':p only (:A or :B)'],
  ['owl:onProperty [ owl:inverseOf :p ]; owl:hasValue :a', 'inverse (:p) value :a'],
  ['owl:onProperty :p; owl:minQualifiedCardinality 2; owl:onClass :A', ':p min 2 :A'],
  ['owl:onProperty :p; owl:cardinality 1', ':p exactly 1'],
  ['owl:onProperty :p; owl:hasSelf true', ':p Self'],
  ['owl:complementOf [ owl:oneOf (:a :b) ]', 'not {:a, :b}'],
  ['owl:onDatatype xsd:int; owl:withRestrictions ([ xsd:minInclusive 1 ])', 'xsd:int[>= 1]'],
  // An expression would hide a triple of these.
  [
    'owl:onProperty :p; owl:cardinality 1; owl:onClass :A',
    '[ owl:onProperty :p ; owl:cardinality 1 ; owl:onClass :A ]',
  ],
  [
    'owl:onProperty :p; owl:hasValue :a; :note 1',
    '[ owl:onProperty :p ; :note 1 ; owl:hasValue :a ]',
  ],
  ['owl:unionOf (:A)', '[ owl:unionOf ( :A ) ]'],
])('[ %s ] reads as %s', async (node, text) => {
  expect(await shown(':s a :C .', `:s a :C; :q [ ${node} ] .`)).toEqual(['~ :s', `+ :q ${text}`]);
});

test.each([
  [':s owl:propertyChainAxiom (:a :b) .', ':s owl:propertyChainAxiom (:b :a) .'],
  [':a rdfs:subClassOf :b .', ':b rdfs:subClassOf :a .'],
])('%s does not mean the same when turned', async (before, after) => {
  const { review } = await reportOf({ 'a.ttl': [before, after] });
  expect([review.equivalents, review.release.risk]).toEqual([[], 'breaking']);
});

test('types on the cells of a list are counted', async () => {
  const typed =
    ':s :p [ a rdf:List; rdf:first 1; rdf:rest [ a rdf:List; rdf:first 2; rdf:rest () ] ] .';
  expect(await shown(':s :p (1 2) .', typed)).toEqual([
    expect.stringMatching(/^= .*: 2 rdf:List added/),
  ]);
});

test.each([
  [
    ':s a owl:Class; rdfs:label "a" .',
    ':s a owl:Class; rdfs:label "b" .',
    /keep working[^]*Text only: :s/,
  ],
  [
    ':s sh:property [ sh:path :p; sh:message "a" ] .',
    ':s sh:property [ sh:path :p; sh:message "b" ] .',
    /keep working/,
  ],
  [':s sh:pattern "a" .', ':s sh:pattern "b" .', /could break[^]*logic or constraints: :s/],
  [':map :template "{a}" .', ':map :template "{b}" .', /could break/],
  ['', ':s a sh:NodeShape .', /could break: 1 new shape[^]*New shapes: :s/],
  ['', ':s a owl:ObjectProperty .', /keep working[^]*New properties: :s/],
  ['', ':other rdfs:subClassOf :C .', /could break[^]*logic or constraints: :other/],
  [
    ':s a owl:Class .',
    ':s a owl:Class; owl:deprecated true .',
    /keep working.*\n\nDeprecated: :s\n$/,
  ],
  [`:A ${DEFINED} .`, `:B ${DEFINED} .`, /could break: 1 term renamed[^]*Renamed: :A → :B/],
])('the summary of %j to %j', async (before, after, expected) => {
  expect(summaryAsText(await reportOf({ 'a.ttl': [before, after] }), plainly)).toMatch(expected);
});
