import { DataFactory, Parser, Store } from 'n3';
import { describe, expect, test } from 'vitest';
import { update } from '../../src/index.js';

const HEAD = '@prefix : <http://e.org/> .\n';
const RDF = '@prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .\n';
const XSD = '@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .\n';

/** Updates a text from the bare quads of another, so that nothing but the graph is known of that. */
async function fromQuads(old, wanted, syntax = 'turtle') {
  const warnings = [];
  const quads = new Parser({ format: 'trig', blankNodePrefix: '' }).parse(HEAD + wanted);
  const text = await update(HEAD + old, quads, {
    syntax,
    onWarning: ({ message }) => warnings.push(message),
  });
  return { text: text.slice(HEAD.length), warnings };
}

/** Each case is an old text, and the text that it must become when it gets that text's graph. */
const becomes = (cases, syntax) =>
  test.each(Object.entries(cases))('%s', async (_, [old, expected]) => {
    expect((await fromQuads(old, expected, syntax)).text).toBe(expected);
  });

describe('what has not changed keeps its bytes', () => {
  becomes({
    'a value': [":a  :p 'x'@EN-gb,  1;:q 2.", ":a  :p 'y'@EN-gb,  1;:q 2."],
    'the first predicate goes': [':a :p 1 ;\n   :q 2 .\n', ':a :q 2 .\n'],
    'the last predicate goes': [':a :p 1 ; # one\n   :q 2 . # two\n', ':a :p 1 . # one\n'],
    'a predicate follows a comment': [
      ':a :p 1 ;\n   :q 2 . # two\n',
      ':a :p 1 ;\n   :q 2 ; # two\n   :r 3 .\n',
    ],
    'leading semicolons': [':a :p 1\n  ; :q 2\n  .\n', ':a :p 1\n  ; :q 2\n  ; :r 3\n  .\n'],
    'a list item': [':a :p (1  2 # two\n  4).', ':a :p (1  2 # two\n  4\n  5).'],
    'a renamed predicate': [":a :p  'x' . # why\n", ":a :q  'x' . # why\n"],
    'a subject in two places': [
      ':a :p 1 ; :x 0 .\n:b :p 1 .\n:a :q 1 .\n',
      ':a :p 1 ; :x 0 .\n:b :p 1 .\n:a :q 2 .\n',
    ],
    'a triple that is written twice': [
      ':a :p 1, 2 .\n:a :p 1 ; :q 3 .\n',
      ':a :p 2 .\n:a :q 3 .\n',
    ],
    'a label': ['_:home  :p 1 .\n:a :q _:home .\n', '_:home  :p 2 .\n:a :q _:home .\n'],
    'a late prefix': [
      ':a :p 1 .\n@prefix : <x:> .\n:a :p :b .\n',
      ':a :p 1 .\n@prefix : <x:> .\n:a :p :c .\n',
    ],
    'an annotation': [':a :p 1  {| :by :x |}.\n', ':a :p 1  {| :by :y |}.\n'],
    'an annotated value': [':a :p 1  {| :by :x |}.\n', ':a :p 2  {| :by :x |}.\n'],
    'a new annotation': [':a :p  1.\n', ':a :p  1 {| :by :x |}.\n'],
  });
});

describe('what is new looks like its neighbours', () => {
  becomes({
    indentation: [':a :p 1 ;\n\t:q 2 .\n', ':a :p 1 ;\n\t:q 2 .\n\n:b :p 1 ;\n\t:q 3 .\n'],
    'aligned objects': [
      ':a :p     1 ;\n   :long  2 .\n',
      ':a :p     1 ;\n   :long  2 ;\n   :qq    3 .\n',
    ],
    'rdf:type and xsd:string': [
      `${RDF}${XSD}:a rdf:type :C ; :p "a"^^xsd:string .\n`,
      `${RDF}${XSD}:a rdf:type :C ; :p "a"^^xsd:string .\n:b rdf:type :C ; :p "b"^^xsd:string .\n`,
    ],
    'a repeated predicate': [':a :p :b ;\n  :p :d .\n', ':a :p :b ;\n  :p :c ;\n  :p :d .\n'],
    'one triple in each statement': [
      ':a :p 1 .\n:a :q 1 .\n:b :p 1 .\n',
      ':a :p 1 .\n:a :q 1 .\n:a :r 1 .\n:b :p 1 .\n',
    ],
    'a node': [
      ':a :p [\n    :k 1\n  ] .\n\n:c :q 1 .\n',
      ':a :p [\n    :k 1\n  ] .\n\n:b :p [\n    :k 2\n  ] .\n\n:c :q 1 .\n',
    ],
    'beside its type': [
      ':z a :C .\n:b a :C .\n:y a :C .\n:p a :P .\n',
      ':z a :C .\n:b a :C .\n:y a :C .\n:n a :C .\n:p a :P .\n',
    ],
    'where others have the predicate': [
      ':a :z 1 ; :m 1 ; :b 1 .\n:b :z 1 ; :b 1 .\n',
      ':a :z 1 ; :m 1 ; :b 1 .\n:b :z 1 ; :m 1 ; :b 1 .\n',
    ],
    'a well-known prefix': [':a :p 1.\n', `${XSD}:a :p "2020"^^xsd:gYear.\n`],
    'under a heading': [
      '\n# ---- Cats\n:b a :C .\n:c a :C .\n',
      '\n# ---- Cats\n:a a :C .\n:b a :C .\n:c a :C .\n',
    ],
  });

  test('CR LF and a byte-order mark stay', async () => {
    const old = '\uFEFF<a> <p> 1 ;\r\n  <q> 2 .\r\n';
    expect(await update(old, '<a> <p> 1 ; <q> 2 ; <r> 3 .')).toBe(
      '\uFEFF<a> <p> 1 ;\r\n  <q> 2 ;\r\n  <r> 3 .\r\n',
    );
  });
});

describe('in TriG', () => {
  becomes(
    {
      'a statement follows one with no dot': [
        ':g {\n  :a :p 1\n}\n',
        ':g {\n  :a :p 1 .\n  :b :p 1 .\n}\n',
      ],
      'a new graph': [':g {\n\t:a :p 1 .\n}\n', ':g {\n\t:a :p 1 .\n}\n\n:h {\n\t:b :q 2 .\n}\n'],
      'a graph goes': [':g { :a :p 1 }\n\n:h { :b :q 2 }\n', ':g { :a :p 1 }\n'],
      'a graph is renamed': ['GRAPH :g { :a  :p 1 }\n', 'GRAPH :h { :a  :p 1 }\n'],
    },
    'trig',
  );
});

describe('the comments of a text that a tool saved', () => {
  test('follow a nested node that becomes shared', async () => {
    const { text, warnings } = await fromQuads(
      ':a :p [ :k 1 # mine\n] .\n',
      ':a :p _:n ; :q _:n . _:n :k 1 .',
    );
    expect([text, warnings]).toEqual([expect.stringMatching(/_:b1 :k 1 ?\. # mine\n/), []]);
  });

  test.each([
    [
      'a note over a run',
      '# two of a kind, as is said.\n:a :p 1 .\n:b :q 2 .\n',
      '# two of a kind, as is said.\n:b :q 2 .\n',
    ],
    ['a heading', '\n# ---- All\n:a :p 1 .\n\n:b :q 2 .\n', '\n# ---- All\n:b :q 2 .\n'],
    [
      'disabled code',
      ':b :q 2 ;\n  # :old 0 ;\n  :p 1 ;\n  :r 3 .\n',
      ':b :q 2 ;\n  # :old 0 ;\n  :r 3 .\n',
    ],
    ['a comment on a line of values', ':b :q 1, 2 . # both\n', ':b :q 1 . # both\n'],
  ])('%s stays when a part of it goes', async (_, old, expected) => {
    expect(await fromQuads(`\n${old}`, expected)).toEqual({ text: `\n${expected}`, warnings: [] });
  });

  const old = '\n# Seen once.\n:Lynx a :C ; :up :Cat ; :says "A wild cat." .\n';

  test('follow a rename, and a warning says so', async () => {
    const renamed = old.replace(':Lynx', ':Luchs');
    expect(await fromQuads(old, renamed)).toEqual({
      text: renamed,
      warnings: [expect.stringMatching(/Luchs.*new name of.*Lynx/)],
    });
  });

  test('do not go to a subject that only looks alike', async () => {
    const { text, warnings } = await fromQuads(old, ':Puma a :C ; :up :Cat ; :says "Another." .');
    expect([text, warnings]).toEqual([
      expect.not.stringContaining('#'),
      [expect.stringContaining('# Seen once.')],
    ]);
  });

  test("include its new comments, but not a generator's", async () => {
    const saved = `# baseURI: http://e.org/\n\nPREFIX : <http://e.org/>\n# New.\n:a :p 1 .\n`;
    expect(await update(`${HEAD}\n:a  :p 1 . # Old.\n`, saved)).toBe(
      `${HEAD}\n# New.\n:a  :p 1 . # Old.\n`,
    );
  });
});

describe('a text that a person edited', () => {
  const old = `${HEAD}\n:a :p 1 ; # one\n  :q 2 .\n\n:c :p 1 .\n\n:d :p 1 .\n`;

  test.each([
    ['puts a subject where they like', old.replace(':c', '# Mine.\n:z :q 3 ;\n  :p 4 .\n\n:c')],
    ['moves a comment', old.replace(' # one', '').replace('2 .', '2 . # one')],
  ])('is left alone if it %s', async (_, edited) => {
    expect(await update(old, edited)).toBe(edited);
  });

  test('deletes a comment only if it keeps another, and a warning quotes it', async () => {
    const warnings = [];
    const onWarning = ({ message }) => warnings.push(message);
    const bare = old.replace(' # one', '');
    expect(await update(old, bare, { onWarning })).toBe(old);
    expect(await update(`${old}# two\n`, `${bare}# two\n`, { onWarning })).toBe(`${bare}# two\n`);
    expect(warnings).toEqual([expect.stringContaining('# one')]);
  });

  test('loses its noise, and a line at its end is put in order', async () => {
    const edited = `${old.replace(':c :p', ':c   :p')}<http://e.org/b> <http://e.org/p> 5 .`;
    expect(await update(old, edited)).toBe(old.replace(':c', ':b :p 5 .\n\n:c'));
  });
});

test.each(['', '<x:t> <x:p> <m> .\n'])(
  'a relative IRI is not written above its base (%j)',
  async (rest) => {
    const wanted = `BASE <sub/>\n<x:s> <x:p> 1, <n> .\n${rest}`;
    expect(await update(`<x:s> <x:p> 1 .\nBASE <sub/>\n${rest}`, wanted)).toMatch(
      /base <sub\/>[^]*<n>/i,
    );
  },
);

describe('a prefix is bound anew', () => {
  const text = (namespace) => `@prefix v:  <${namespace}> .\nv:a  v:p 1 .\n`;
  const flat = (namespace) => `<${namespace}a> <${namespace}p> 1 .`;

  test('if its names have moved to another version', async () => {
    const warnings = [];
    const onWarning = ({ code }) => warnings.push(code);
    expect(await update(text('http://e.org/1/'), flat('http://e.org/2/'), { onWarning })).toBe(
      text('http://e.org/2/'),
    );
    expect(warnings).toEqual(['namespace-moved']);
  });

  test('but not to a namespace that has nothing to do with it', async () => {
    expect(await update(text('http://e.org/1/'), flat('http://other.example/'))).toContain(
      'v:  <http://e.org/1/>',
    );
  });
});

describe('the wanted graph', () => {
  const { quad, namedNode, literal, blankNode } = DataFactory;
  const [a, p] = [namedNode('x:a'), namedNode('x:p')];
  const old = "<x:a>  <x:p> 'one', _:n, [] . # mine\n";

  test('may be a store, or triples to add and remove', async () => {
    const store = new Store(new Parser().parse(old));
    const changes = { add: [quad(a, p, literal('two'))], remove: [quad(a, p, literal('one'))] };
    store.addQuads(changes.add);
    store.removeQuads(changes.remove);
    for (const wanted of [store, changes]) {
      expect(await update(old, wanted)).toBe(old.replace('one', 'two'));
    }
  });

  test('names a blank node by its label, or is refused', async () => {
    expect(await update(old, { remove: [quad(a, p, blankNode('n'))] })).toBe(
      old.replace(' _:n,', ''),
    );
    await expect(update(old, { remove: [quad(a, p, blankNode('other'))] })).rejects.toMatchObject({
      code: 'invalid-term',
    });
  });

  test.each([
    ['<a> <b>', '', /^old: /],
    ['', '<a> <b>', /^wanted: /],
    ['', 5, /expected RDF\/JS quads/],
    ['', [quad(a, p, a, a)], /named graphs/],
  ])('of %j and %j is an error', async (text, wanted, message) => {
    await expect(update(text, wanted)).rejects.toMatchObject({
      name: 'PrttlError',
      message: expect.stringMatching(message),
    });
  });
});

describe('a new item is placed', () => {
  becomes({
    'in a run that descends': [':a :p 9, 7, 5, 3 .\n', ':a :p 9, 7, 6, 5, 3 .\n'],
    'beside its namesake': [':a :p :z, :gtk2, :m .\n', ':a :p :z, :gtk2, :gtk3, :m .\n'],
    'in the section of its parent': [
      '\n# ---- Cats\n:z a :C ; :up :Cat .\n\n# ---- Birds\n:y a :C ; :up :Bird .\n',
      '\n# ---- Cats\n:z a :C ; :up :Cat .\n:n a :C ; :up :Cat .\n\n# ---- Birds\n:y a :C ; :up :Bird .\n',
    ],
    'where a removed one of its type stood': [
      ':z a :C .\n:p a :P ; :q 1 .\n:b a :C .\n',
      ':z a :C .\n:r a :P ; :q 2 .\n:b a :C .\n',
    ],
    'below a new prefix that it needs': ['', `${XSD}\n:a :p "1"^^xsd:gYear .\n`],
  });
});

describe('a gap', () => {
  becomes({
    'between two runs stays when the first of the second goes': [
      ':a :p 1 .\n\n:b :q 2 .\n:c :r 3 .\n',
      ':a :p 1 .\n\n:c :r 3 .\n',
    ],
    'keeps white space at the end of a line on that line': [
      ':a :p 1 .  \n:c :p 1 .\n',
      ':a :p 1 .  \n:b :p 1 .\n:c :p 1 .\n',
    ],
    'comes between two tokens that would run together': [
      ':a<x:p>"x".:b :p 1.',
      ':a<x:p> :c. :b :p 1.',
    ],
    'and a comment go along with a list item that moves': [
      ':a :p (\n  1 # one\n  2\n  3\n) .\n',
      ':a :p (\n  2\n  3\n  1 # one\n) .\n',
    ],
  });
});

test('the IRI line above a subject follows its namespace', async () => {
  const text = (namespace) => `@prefix v: <${namespace}> .\n\n###  ${namespace}a\nv:a v:p 1 .\n`;
  expect(await update(text('http://e.org/1/'), '<http://e.org/2/a> <http://e.org/2/p> 1 .')).toBe(
    text('http://e.org/2/'),
  );
});

test('a comment that gets another line does not stand twice', async () => {
  const old = `${HEAD}\n# One.\n:a  :p 1 . # Mine.\n:b  :p 1 . # Mine too.\n`;
  const saved = `${HEAD}:b :p 1 .\n# One.\n# Two.\n:a :p 1 .\n`;
  expect(await update(old, saved)).toBe(old.replace('# One.\n', '# One.\n# Two.\n'));
});

test.each([
  ['[ <p> ', ' ]'],
  ['( 0 ', ' )'],
])('%s…%s may be nested 999 deep', async (open, close) => {
  const deep = (value) => `<s> <p> ${open.repeat(999)}${value}${close.repeat(999)} .`;
  expect(await update(deep(1), deep(2))).toBe(deep(2));
  expect(await update('<s> <p> 1 .', deep(2))).toContain(' 2');
});

test.each([
  ['<s> <p> 1 .\n<s> <p> 1 .\n', '<s> <p> 1 ~ .\n<s> <p> 1 .\n'],
  ['<s> <p> 1, 1 .\n', '<s> <p> 1 {| <q> 2 |}, 1 .\n'],
])('a triple that stands twice gets its new annotation once: %j', async (old, expected) => {
  expect(await update(old, expected.replace(/, 1|<s> <p> 1 \.\n/, ''))).toBe(expected);
});

describe('what a person has typed stays as typed', () => {
  test.each(
    Object.entries({
      'a value after two that are in order by chance': [':a :p :b, :d .\n', ':a :p :b, :d, :c .\n'],
      'the first list of a file': [
        ':a\n  :p 1 ;\n  :q 2 .\n',
        ':a\n  :in (\n    "x"\n    "y"\n  ) ;\n  :p 1 ;\n  :q 2 .\n',
      ],
    }),
  )('%s', async (_, [old, edited]) => {
    expect(await update(HEAD + old, HEAD + edited)).toBe(HEAD + edited);
  });

  test('but a value after three sorted ones is put in order', async () => {
    const [old, edited] = [':a :p :b, :d, :e .\n', ':a :p :b, :d, :e, :c .\n'];
    expect(await update(HEAD + old, HEAD + edited)).toBe(`${HEAD}:a :p :b, :c, :d, :e .\n`);
  });
});

describe('a new predicate that the text has no example of', () => {
  const prefixes = [
    'rdfs: <http://www.w3.org/2000/01/rdf-schema#>',
    'owl: <http://www.w3.org/2002/07/owl#>',
  ];
  const text = (body) => `${prefixes.map((each) => `@prefix ${each} .\n`).join('')}:a ${body} .\n`;
  becomes({
    'takes the place of a removed one': [
      text(':z 1 ; owl:someValuesFrom :b ; rdfs:comment "c"'),
      text(':z 1 ; owl:minCardinality 1 ; rdfs:comment "c"'),
    ],
  });
});
