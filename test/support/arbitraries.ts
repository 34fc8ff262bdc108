// Random graphs, random ways to write them, and random options.
import fc from 'fast-check';
import { OPTION_ENTRIES } from '../../src/options/table.js';

/** CI runs 300 cases. For a longer hunt: PROPERTY_RUNS=20000 PROPERTY_SEED=7 npm test -- properties */
export const RUNS = {
  numRuns: Number(process.env.PROPERTY_RUNS ?? 50),
  seed: Number(process.env.PROPERTY_SEED ?? 1),
};

const EX = 'http://example.org/';
const RDF = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#';
const XSD = 'http://www.w3.org/2001/XMLSchema#';

const iri = (value) => ({ iri: value });
const [FIRST, REST, NIL, REIFIES, TYPE] = ['first', 'rest', 'nil', 'reifies', 'type'].map((name) =>
  iri(RDF + name),
);
const oneOf = (...weighted) =>
  fc.oneof(...weighted.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const textOf = (units, maxLength) => fc.string({ unit: fc.constantFrom(...units), maxLength });

const plainIri = fc.constantFrom('a', 'b', 'c9', 'c10').map((name) => iri(EX + name));
const awkwardIri = fc
  .tuple(
    fc.constantFrom(EX, `${EX}ns#`, `${EX}doc/`, `${EX}doc/index`, 'urn:x:', `${EX}lot_`),
    textOf(
      ['a', '1', '.', '-', '_', '%20', '%', ':', '/', '#', '?', '~', "'", 'é', '·', '×', '😀'],
      3,
    ),
  )
  .map(([namespace, local]) => iri(namespace + local))
  .filter((term) => !/\/\.\.?(?:[/?#]|$)/.test(term.iri));
const anyIri = oneOf([6, plainIri], [2, awkwardIri], [1, fc.constantFrom(NIL, TYPE)]);
const blank = fc.nat(7).map((index) => ({ blank: index }));
const resource = fc.oneof(anyIri, blank, blank);
const predicate = oneOf(
  [8, fc.constantFrom(...['p', 'q', 'name'].map((name) => iri(EX + name)))],
  [2, fc.constantFrom(FIRST, REST, TYPE, REIFIES)],
  [
    1,
    fc.constantFrom(
      iri('http://www.w3.org/ns/shacl#order'),
      iri('http://w3id.org/oseg/ont/prtr#sortingId'),
    ),
  ],
  [1, awkwardIri],
);
const awkwardText = textOf(
  ['a', '"', '"', "'", '\\', '\n', '\r', '\t', '\0', '\x7f', '#', ' ', 'é', '😀', '\uFFFD'],
  6,
);
const literal = fc.oneof(
  fc.record({ text: awkwardText }),
  fc.record({ text: awkwardText, tag: fc.constantFrom('en', 'en-GB', 'ar--rtl') }),
  fc.record({
    text: fc.constantFrom(
      '1',
      '01',
      '+1',
      '10',
      '9',
      '1.0',
      '1.',
      '.5',
      '1e3',
      'true',
      'TRUE',
      '',
      '1\n',
    ),
    type: fc.constantFrom('integer', 'decimal', 'double', 'boolean').map((name) => iri(XSD + name)),
  }),
);
const plainObject = oneOf([3, resource], [1, literal]);
const plainTriple = fc.tuple(resource, predicate, plainObject);
const tripleTerm = fc
  .tuple(
    resource,
    predicate,
    oneOf([4, plainObject], [1, plainTriple.map((triple) => ({ triple }))]),
  )
  .map((triple) => ({ triple }));
const triple = fc.tuple(resource, predicate, oneOf([9, plainObject], [1, tripleTerm]));

/** Cells from their own range stay lists; those from the common range get shared and broken. */
const list = fc
  .tuple(fc.option(resource), fc.nat(40), fc.array(plainObject, { minLength: 1, maxLength: 3 }))
  .map(([subject, start, items]) => [
    ...(subject ? [[subject, iri(`${EX}p`), { blank: start }]] : []),
    ...items.flatMap((item, index) => [
      [{ blank: start + index }, FIRST, item],
      [
        { blank: start + index },
        REST,
        index === items.length - 1 ? NIL : { blank: start + index + 1 },
      ],
    ]),
  ]);
const reification = fc
  .tuple(
    fc.oneof(
      resource,
      fc.nat(40).map((index) => ({ blank: index })),
    ),
    triple,
    fc.boolean(),
    fc.option(plainObject),
  )
  .map(([reifier, reified, isAsserted, value]) => [
    [reifier, REIFIES, { triple: reified }],
    ...(isAsserted ? [reified] : []),
    ...(value ? [[reifier, iri(`${EX}q`), value]] : []),
  ]);
const ring = fc
  .tuple(fc.nat(12), fc.integer({ min: 1, max: 4 }), fc.option(resource))
  .map(([start, size, hub]) =>
    Array.from({ length: size }, (_, index) => [
      [{ blank: start + index }, iri(`${EX}p`), { blank: start + ((index + 1) % size) }],
      ...(hub ? [[{ blank: start + index }, iri(`${EX}q`), hub]] : []),
    ]).flat(),
  );

export const graph = fc
  .array(oneOf([6, triple.map((each) => [each])], [1, list], [1, reification], [1, ring]), {
    maxLength: 10,
  })
  .map((groups) => groups.flat());

/** A graph whose triples may have a fourth term. */
export const dataset = fc
  .tuple(graph, fc.array(fc.tuple(fc.oneof(plainIri, blank), graph), { maxLength: 2 }))
  .map(([triples, named]) => [
    ...triples,
    ...named.flatMap(([name, inside]) => inside.map((each) => [...each, name])),
  ]);

export const directives = fc
  .subarray([
    'VERSION "1.2"',
    `BASE <${EX}doc/index>`,
    `PREFIX ex: <${EX}>`,
    `@prefix e: <${EX}> .`,
    `prefix : <${EX}ns#>`,
    `PREFIX lot: <${EX}lot_>`,
    `@prefix rdf: <${RDF}> .`,
    `PREFIX xsd: <${XSD}>`,
    `PREFIX alias: <${EX}>\nalias:a alias:p alias:x\\,y .`,
  ])
  .map((lines) => lines.map((line) => `${line}\n`).join(''));

const VALUES_BY_TYPE = {
  switch: (spec) => fc.constantFrom(spec.default, spec.default, !spec.default),
  choice: (spec) => fc.constantFrom(...spec.choices),
  choices: (spec) => fc.subarray([...spec.choices]),
  indentation: () => fc.constantFrom(1, 4, 'tab'),
  names: () => fc.subarray(['ex:q', 'a', 'ex:b', `${EX}name`, `${EX}a`, `${EX}p`]),
  patterns: () => fc.subarray(['c(\\d+)$', '/(b)']),
  prefixes: () =>
    fc
      .subarray([
        ['e', EX],
        ['ex', `${EX}ns#`],
        ['lot', 'urn:x:'],
        ['xs', XSD],
        ['rdf', RDF],
        ['doc', `${EX}doc/`],
      ])
      .map(Object.fromEntries),
};

/** Any options of the table, so that a new one is tested at once. Comments must stay, to be compared. */
export const options = fc.record(
  Object.fromEntries(
    OPTION_ENTRIES.filter(([name, { type }]) => type !== 'shorthand' && name !== 'comments').map(
      ([name, spec]) => [name, VALUES_BY_TYPE[spec.type](spec)],
    ),
  ),
  { requiredKeys: [] },
);

/** A source of numbers from 0 up to a limit. */
export const dice = fc.noShrink(fc.nat(1e9)).map((seed) => {
  const newDice = () => {
    let state = seed + 1;
    return (limit) => (state = (state * 48271) % 2147483647) % limit;
  };
  return Object.assign(newDice, { [fc.toStringMethod]: () => `dice ${seed}` });
});

export function shuffled(items, roll) {
  return items
    .map((item) => [roll(1e6), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);
}

function escaped(text, special, roll) {
  const escape = (character) => `\\U${character.codePointAt(0).toString(16).padStart(8, '0')}`;
  return [...text]
    .map((each) => (special.test(each) || roll(30) === 0 ? escape(each) : each))
    .join('');
}

// Oxigraph, the oracle, takes no long string in a triple term.
function spell(term, roll, labelOf, quoteKinds = 4) {
  if (term.iri) return `<${escaped(term.iri, /[<>]/, roll)}>`;
  if (term.triple) {
    return `<<( ${term.triple.map((each) => spell(each, roll, labelOf, 2)).join(' ')} )>>`;
  }
  if ('blank' in term) return `_:${labelOf(term.blank)}`;
  const quote = ['"', "'", '"""', "'''"][roll(quoteKinds)];
  const text = quote + escaped(term.text, /["'\\\r\n]/, roll) + quote;
  if (term.tag) return `${text}@${term.tag}`;
  return term.type || roll(4) === 0 ? `${text}^^<${term.type?.iri ?? `${XSD}string`}>` : text;
}

/** One statement for each triple, in a random order and spelling. */
export function written(quads, roll, { relabel = false } = {}) {
  const numbers = shuffled([...Array(50).keys()], roll);
  const labelOf = (index) => `n${relabel ? numbers[index] : index}`;
  return shuffled(quads, roll)
    .map((quad) => quad.map((term) => spell(term, roll, labelOf)))
    .map(([s, p, o, g]) => (g ? `${g} { ${s} ${p} ${o} }\n` : `${s} ${p} ${o} .\n`))
    .join('');
}

/** Each syntax, with the quads that it can hold. */
export const SYNTAXES = [
  ['turtle', graph],
  ['trig', dataset],
];

/** Drops some triples, gives some another object, and adds a few. */
export function edited(quads, material, roll) {
  const spare = () => material[roll(material.length)];
  const changed = quads.flatMap((quad) => {
    const fate = roll(10);
    if (fate === 1 && material.length > 0) return [quad.with(2, spare()[2])];
    return fate === 0 ? [] : [quad];
  });
  return [...changed, ...material.filter(() => roll(4) === 0)];
}
