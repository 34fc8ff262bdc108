import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { editDistance } from '../../src/base/text/edit-distance.js';
import { lint } from '../../src/index.js';
import { Glossary } from '../../src/lint/glossary.js';
import { defines, VOCABULARIES } from '../../src/lint/vocabularies.js';
import { RUNS } from '../support/arbitraries.js';
import { ROOT } from '../support/scratch.js';

const HEAD = `PREFIX : <http://e.org/> ${VOCABULARIES.filter(
  ({ namespace }) => namespace !== 'http://schema.org/',
)
  .map(({ prefix, namespace }) => `PREFIX ${prefix}: <${namespace}>`)
  .join(' ')}\n`;
const found = async (text, options) =>
  (await lint(HEAD + text, options)).map(({ rule, correction }) => [rule, correction]);

test('a finding has its place in code points, its text and its correction', async () => {
  expect(await lint(`${HEAD}:s :p "😀" ; rdfs:lable 1 .`)).toEqual([
    {
      rule: 'unknown-term',
      message: 'rdfs:lable is no term of RDFS; did you mean rdfs:label?',
      line: 2,
      column: 13,
      text: 'rdfs:lable',
      correction: 'rdfs:label',
    },
  ]);
});

describe('unknown-term', () => {
  test.each([
    ['owl:equvialentClass', 'owl:equivalentClass'],
    ['sh:dataType', 'sh:datatype'],
    ['rdf:subClassOf', 'rdfs:subClassOf'],
    ['rdfs:Property', 'rdf:Property'],
    ['dc:created', 'dcterms:created'],
    [
      '<http://www.w3.org/2004/02/skos/core#preflabel>',
      '<http://www.w3.org/2004/02/skos/core#prefLabel>',
    ],
    ['skos:zebra', undefined],
    ['rdf:_0', undefined],
  ])('%s becomes %s', async (term, correction) => {
    expect(await found(`:s :p ${term} .`)).toEqual([['unknown-term', correction]]);
  });

  test('is found in every place of a term', async () => {
    const text = ':s rdf:x rdf:x, 1, "1"^^rdf:x, (rdf:x), <<( rdf:x :p :o )>> . rdf:x { :a :b :c }';
    expect(await found(text, { syntax: 'trig' })).toHaveLength(6);
  });

  test('suggests no prefix that is declared below', async () => {
    const [rdf, rdfs] = VOCABULARIES.map(({ namespace }) => namespace);
    const [{ correction }] = await lint(`PREFIX r: <${rdf}> <s> r:label 1 . PREFIX s: <${rdfs}>`);
    expect(correction).toBe(`<${rdfs}label>`);
  });

  test.each([
    ':s :p rdf:_12, rdf:reifies, owl:real, xsd:minInclusive, sh:reifierShape, sh:, dcterms: .',
    ':s :p sh:OrConstraintComponent-or, "rdfs:lable" . # rdfs:lable',
    ':s skos:status 1 . skos:status a rdf:Property .',
  ])('does not fire on %s', async (text) => {
    expect(await found(text)).toEqual([]);
  });

  test.each(VOCABULARIES.filter(({ namespace }) => namespace !== 'https://schema.org/'))(
    'knows each published term of $title',
    (vocabulary) => {
      const name = vocabulary.prefix === 'dc' ? 'dc11' : vocabulary.prefix;
      const text = readFileSync(join(ROOT, `node_modules/@vocabulary/${name}/${name}.nq`), 'utf8');
      const names = text
        .split('\n')
        .flatMap((line) =>
          line.startsWith(`<${vocabulary.namespace}`)
            ? line.slice(vocabulary.namespace.length + 1, line.indexOf('>')) || []
            : [],
        );
      expect([names.length > 0, names.filter((each) => !defines(vocabulary, each))]).toEqual([
        true,
        [],
      ]);
    },
  );
});

describe('wrong-namespace', () => {
  test.each([
    'https://www.w3.org/2002/07/owl#',
    'http://www.w3.org/2002/07/owl',
    'http://www.w3.org/2002/07/owl/',
    'http://w3.org/2002/07/owl#',
  ])('%s is found once, where it is declared', async (namespace) => {
    expect(
      await lint(`@prefix o:\n <${namespace}> .\n<a> a o:Class; o:sameAs <b> .`),
    ).toMatchObject([
      {
        rule: 'wrong-namespace',
        line: 2,
        text: `<${namespace}>`,
        correction: '<http://www.w3.org/2002/07/owl#>',
      },
    ]);
  });

  test('is found in a full IRI', async () => {
    expect(await found(':s <https://purl.org/dc/terms/title> 1 .')).toEqual([
      ['wrong-namespace', '<http://purl.org/dc/terms/title>'],
    ]);
  });

  test('does not fire on the address of a vocabulary, or on an unused prefix', async () => {
    const text = `PREFIX o: <https://www.w3.org/2002/07/owl#> :s :p <http://www.w3.org/2004/02/skos/core>,
      <https://www.w3.org/ns/shacl#>, <http://www.w3.org/ns/shacl-shacl#ShapeShape>, <http://www.w3.org/2001/XMLSchema-instance> .`;
    expect(await found(text)).toEqual([]);
  });
});

describe('misspelt-term', () => {
  const DEFINED = [
    'Kettle',
    'hasHandle',
    'Pan',
    'Item12',
    'Butane',
    'Butene',
    'source',
    'Other',
    'More',
    'Most',
  ]
    .map((name) => `:${name} a owl:Class .`)
    .join(' ');

  test.each([
    [':Pan a :Ketle .', ':Kettle'],
    [':Pan :hasHnadle 1 .', ':hasHandle'],
    [':Pan :hashandle 1 .', ':hasHandle'],
    [':Pan a :kettle .', ':Kettle'],
  ])('%s becomes %s', async (text, correction) => {
    expect(await found(DEFINED + text)).toEqual([['misspelt-term', correction]]);
    expect(await found(text, { others: [HEAD + DEFINED] })).toEqual([
      ['misspelt-term', correction],
    ]);
  });

  test.each([
    ['a numbered name', ':Pan a :Item13 .'],
    ['a short name', ':Pan a :Pen .'],
    ['one of a family', ':Pan a :Butyne .'],
    ['a class beside its property', ':Pan a :Source .'],
    ['a name that is two slips away', ':Pan a :Kittel .'],
    ['a name that is described', ':Ketle rdfs:label "x" . :Pan a :Ketle .'],
    ['a namespace that is mostly defined elsewhere', ':Pan a :Ketle, :a, :b, :c, :d, :e, :f, :g .'],
  ])('does not fire on %s', async (_, text) => {
    expect(await found(DEFINED + text)).toEqual([]);
  });

  test('the index finds every name that is one slip away', () => {
    const word = fc.string({ unit: fc.constantFrom('a', 'b'), minLength: 4, maxLength: 8 });
    const property = fc.property(fc.uniqueArray(word, { minLength: 20 }), word, (names, typo) => {
      const glossary = new Glossary([
        {
          described: [],
          stubs: new Set(),
          typed: names.map((each) => `x:/${each}`),
          uses: new Map(),
        },
      ]);
      expect(glossary.neighboursOf('x:/', typo).sort()).toEqual(
        names.filter((each) => editDistance(each, typo) <= 1).sort(),
      );
    });
    fc.assert(property, RUNS);
  });
});

describe('ill-typed-literal', () => {
  test.each([
    ['2019-3-14', 'date', '"2019-03-14"^^xsd:date'],
    ['2019/03/14', 'date', '"2019-03-14"^^xsd:date'],
    ['2019-03-14', 'dateTime', '"2019-03-14"^^xsd:date'],
    ['2019-03-14 9:30', 'dateTime', '"2019-03-14T09:30:00"^^xsd:dateTime'],
    ['2019-03-14T09:30:00+0100', 'dateTime', '"2019-03-14T09:30:00+01:00"^^xsd:dateTime'],
    ['True', 'boolean', '"true"^^xsd:boolean'],
    [' 1', 'int', '"1"^^xsd:int'],
    ['1.5', 'integer', '"1.5"^^xsd:decimal'],
    ['1e3', 'decimal', '"1e3"^^xsd:double'],
    ['2147483648', 'int', '"2147483648"^^xsd:integer'],
    ['1900-02-29', 'date', undefined],
    ['14.03.2019', 'date', undefined],
    ['1,5', 'decimal', undefined],
    ['', 'double', undefined],
    ['PT', 'duration', undefined],
    ['abc', 'hexBinary', undefined],
  ])('"%s" as xsd:%s becomes %s', async (text, type, correction) => {
    expect(await found(`:s :p "${text}"^^xsd:${type} .`)).toEqual([
      ['ill-typed-literal', correction],
    ]);
  });

  test.each(
    `-2147483648 int|+127 byte|18446744073709551615 unsignedLong|-0 nonNegativeInteger|1. decimal|-INF float
    |2000-02-29Z date|-0044-03-15 date|12020-02-29 date|2019-03-14T24:00:00-14:00 dateTime|--02-29 gMonthDay
    |P1Y2M3DT4H5M6.7S duration|QQ== base64Binary|0 boolean|%%% anyURI`
      .split('|')
      .map((each) => each.trim().split(' ')),
  )('"%s" is a valid xsd:%s', async (text, type) => {
    expect(await found(`:s :p "${text}"^^xsd:${type} .`)).toEqual([]);
  });
});

describe('bad-language-tag', () => {
  test.each([
    ['en-US-x', '@en-US'],
    ['zh-CN-Hans', '@zh-Hans-CN'],
    ['ar-1--rtl', '@ar--rtl'],
    ['portuguese', undefined],
  ])('@%s becomes %s', async (tag, correction) => {
    const [finding] = await lint(`<s> <p> "a"@${tag} .`);
    expect([finding.rule, finding.text, finding.correction]).toEqual([
      'bad-language-tag',
      `@${tag}`,
      correction,
    ]);
  });

  test.each([
    'EN-gb',
    'zh-yue-Hant-HK',
    'es-419',
    'de-CH-1901',
    'en-a-bbb-x-a',
    'x-own',
    'i-klingon',
    'he--rtl',
  ])('@%s is well-formed', async (tag) => {
    expect(await found(`:s :p "a"@${tag} .`)).toEqual([]);
  });
});

test('a rule can be turned off, and a term allowed', async () => {
  const text = ':s rdfs:lable "x"^^xsd:int; skos:status 1 .';
  expect(await found(text, { lintDisable: 'ill-typed-literal', lintAllow: 'skos:status' })).toEqual(
    [['unknown-term', 'rdfs:label']],
  );
  await expect(found(text, { lintDisable: ['unknwon-term'] })).rejects.toThrow(
    'did you mean "unknown-term"',
  );
  await expect(found(text, { others: ['<a>'] })).rejects.toThrow(/^others\[0\]: /);
});

const OWN = ':Cat a owl:Class ; rdfs:label "cat" . :Dog a owl:Class ; rdfs:label "dog" . ';

test.each([
  ['unknown-term', ':s a foaf:person .', 'foaf:Person'],
  ['unknown-term', ':s a dcat:Catalogue .', 'dcat:Catalog'],
  ['unknown-term', ':s <http://schema.org/adress> 1 .', '<http://schema.org/address>'],
  ['unknown-term', ':s schema:Name 1 .', 'schema:name'],
  ['unknown-term', ':s vann:preferredNamespaceURI 1 .', 'vann:preferredNamespaceUri'],
  ['unknown-term', 'skos:prefLable a owl:AnnotationProperty .', 'skos:prefLabel'],
  ['unknown-term', ':s prov:wasGeneratedAt 1 .', undefined],
  ['unknown-term', ':s sh:nodeShape :t .', undefined],
  ['unknown-term', ':s :p "x"^^xsd:uri .', undefined],
  ['unknown-term', ':s :p "1"^^xsd:real .', 'owl:real'],
  ['ill-typed-literal', ':s :p "20240315"^^xsd:date .', '"2024-03-15"^^xsd:date'],
  ['ill-typed-literal', ':s :p "202403"^^xsd:date .', undefined],
  ['ill-typed-literal', ':s :p "20240315"^^xsd:short .', '"20240315"^^xsd:integer'],
  ['wrong-namespace', 'PREFIX s: <https://schema.org> :s a s:Dataset .', '<https://schema.org/>'],
  ['wrong-namespace', 'PREFIX s: <http://schema.org> :s a s:Dataset .', '<http://schema.org/>'],
  ['wrong-namespace', `${OWN} :Cat owl:disjointWith <https://e.org/Dog> .`, '<http://e.org/Dog>'],
  ['name-in-brackets', ':s a <skos:Concept> .', 'skos:Concept'],
  ['iri-in-quotes', ':s skos:broader "http://e.org/t" .', ':t'],
  ['iri-in-quotes', ':s rdfs:subClassOf "owl:Thing" .', 'owl:Thing'],
  ['placeholder', ':s rdfs:subClassOf <http://org.semanticweb.owlapi/error#Error7> .', undefined],
  ['ill-formed-shape', ':s sh:path :a, :b .', undefined],
  ['ill-formed-shape', ':s sh:minCount "1" .', '1'],
  ['ill-formed-shape', ':s sh:closed "True" .', 'true'],
  ['ill-formed-shape', ':s sh:class "http://e.org/C" .', ':C'],
  ['ill-formed-shape', ':s sh:nodeKind :C .', undefined],
  ['ill-formed-shape', ':s sh:in "a" .', undefined],
  ['ill-formed-shape', ':s sh:in [] .', undefined],
  ['ill-formed-shape', ':s sh:or [ sh:class :C ] .', undefined],
  ['ill-formed-shape', ':s sh:property [ sh:maxCount 1 ] .', undefined],
  ['clashing-labels', ':s skos:prefLabel "a"@en, "b"@EN .', undefined],
  ['clashing-labels', ':s skos:prefLabel "a"@en ; skos:hiddenLabel "a"@en .', undefined],
])('%s fires on %s', async (rule, text, correction) => {
  expect(await found(text)).toEqual([[rule, correction]]);
  expect(await found(text, { lintDisable: rule })).toEqual([]);
});

test.each([
  ':s a schema:WombatSanctuary, schema:BendAction ; dcat:inSeries :t ; dcat:wombats 1 ; :p schema:Name .',
  ':s sh:entailment sh:Rules ; <http://schema.org/name> 1 ; :p <https://schema.org/docs/full.html> .',
  `${OWN} :Dog owl:sameAs <https://e.org/Dog> ; :p <https://e.org/Other> .`,
  'PREFIX geo: <http://e.org/geo#> PREFIX urn: <http://e.org/u#> :s :p <geo:48.2,16.3>, <urn:x>, <other:name> .',
  ':s rdfs:seeAlso "http://e.org/t" ; owl:hasValue "http://e.org/t" ; skos:broader "a term" .',
  ':s sh:path :a, :a ; sh:class :A, :B, ( :C :D ) ; sh:in (), () ; sh:or :named ; sh:closed sh:ByTypes .',
  ':s sh:property :elsewhere, [ sh:path ( :a [ sh:inversePath :b ] ) ; sh:in ( [ :p 1 ] ) ] .',
  ':g { :s sh:minCount 1 ; skos:prefLabel "a" } :h { :s sh:minCount 2 ; skos:prefLabel "b" }',
  ':s skos:prefLabel "a"@en, "a"@en, "b"@en-GB ; skos:altLabel "a"@de, "c"@en, "d"@en .',
])('nothing fires on %s', async (text) => {
  expect(await found(text, { syntax: 'trig' })).toEqual([]);
});

test('only a correction that is certain is no guess', async () => {
  const text = `${OWN} :s rdfs:lable "2020-01-01"^^xsd:dateTime ; schema:adress " 1"^^xsd:int ; foaf:label 1 .`;
  expect((await lint(HEAD + text)).map(({ isGuess }) => isGuess)).toEqual([
    undefined,
    true,
    true,
    undefined,
    true,
  ]);
});
