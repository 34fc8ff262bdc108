// Every side effect that prttl knows, once. The first row that explains a difference counts.
// `test/side-effects/examples.ts` has an example of each, and a look-alike that is a person's edit.
import type { Row } from './row.js';
import { madePairwise, retypedExpression, reworded, turnedRound } from './rows/axioms.js';
import { declared, tradedDeprecation, tradedType } from './rows/declarations.js';
import {
  lostDatatype,
  lostEscapes,
  respelled,
  retypedCardinality,
  rounded,
  shortenedTime,
} from './rows/literals.js';
import {
  cutOff,
  dropped,
  emptied,
  emptyNode,
  looseNode,
  mergedHeaders,
  placeholder,
} from './rows/losses.js';

const OWL_API = ['OWL API'] as const;
const ALL = ['OWL API', 'rdflib', 'RDF4J', 'rapper'] as const;
const SAME = { class: 'same meaning', tools: OWL_API } as const;
const TRADED = { class: 'added or traded', tools: OWL_API } as const;
const DAMAGE = { class: 'damage', tools: OWL_API } as const;
const TELLTALE = { ...DAMAGE, isTelltale: true } as const;

const TABLE = {
  'turned axiom': { ...SAME, did: 'turned round', ...turnedRound },
  'pairwise axiom': { ...SAME, did: 'of two terms written as one triple', ...madePairwise },
  'reworded axiom': { ...SAME, did: 'written for its older form', ...reworded },
  'sorted set': { ...SAME, did: 'reordered' },
  'dropped duplicate': { ...SAME, did: 'written once, and not twice' },
  'shared expression': { ...SAME, did: 'shared or copied' },
  'retyped expression': { ...SAME, did: 'of an expression changed', ...retypedExpression },
  'retyped list': { ...SAME, tools: ['OWL API', 'rapper'], did: 'with its cells typed otherwise' },
  'retyped cardinality': { ...SAME, did: 'retyped', changes: retypedCardinality },
  'respelled literal': { ...SAME, tools: ALL, did: 'respelled', changes: respelled },

  'traded type': { ...TRADED, did: "given OWL's type for that of RDFS", ...tradedType },
  'traded deprecation': {
    ...TRADED,
    did: 'given owl:deprecated for its type',
    ...tradedDeprecation,
  },
  'merged header': {
    ...DAMAGE,
    did: 'was moved to another ontology, or dropped',
    ...mergedHeaders,
  },
  declaration: { ...TRADED, did: 'declared', ...declared },

  'emptied value': {
    ...TELLTALE,
    did: 'lost its list or expression, which is now [ ]',
    ...emptied,
  },
  placeholder: { ...TELLTALE, did: 'has a placeholder for its expression', ...placeholder },
  'lost escape': { ...TELLTALE, did: 'lost the backslash of an escape', changes: lostEscapes },
  'resolved IRI': { ...TELLTALE, tools: ALL, did: 'became a file: IRI' },
  'displaced IRI': { ...TELLTALE, did: "was moved to the OWL API's own namespace" },
  'rounded double': { ...TELLTALE, tools: ['rdflib'], did: 'was rounded', changes: rounded },
  'shortened time': {
    ...DAMAGE,
    tools: ['rdflib'],
    did: 'lost its time zone or its last digits',
    changes: shortenedTime,
  },
  'lost datatype': {
    ...DAMAGE,
    tools: ['rapper'],
    did: 'is no longer a double',
    changes: lostDatatype,
  },
  'cut-off triple': { ...DAMAGE, did: 'was cut off its expression', ...cutOff },
  'loose node': { ...DAMAGE, did: 'was left with nothing that refers to it', ...looseNode },
  'empty node': { ...DAMAGE, did: 'gained an empty node', ...emptyNode },
  'dropped triple': { ...DAMAGE, did: 'was dropped', ...dropped },
} satisfies Record<string, Row>;

export type RowName = keyof typeof TABLE;

export const ROWS: Readonly<Record<RowName, Row>> = TABLE;
