// Every option, once. The flags, the config checks and the JSON Schema derive from this table.
import { LAYOUT_NAMES } from './layouts.js';
import type { PrefixMap, Preset, Shorthands, Style } from './style.js';
import { LINT_RULES } from './style.js';

/** How an option whose values have the type `Value` is written, and its default. */
type Values<Value> = { default: Value } & (
  | { type: 'switch'; default: boolean }
  | { type: 'choice'; default: string; choices: readonly (Value & string)[] }
  | { type: 'indentation'; default: number }
  | { type: 'names' | 'patterns'; default: readonly never[]; placeholder: string }
  | { type: 'choices'; default: readonly never[]; choices: readonly string[] }
  | { type: 'prefixes'; default: PrefixMap }
);

/** A switch that stands for one value of another option. */
interface Shorthand {
  type: 'shorthand';
  of: keyof Style;
  value: string;
}

interface Help {
  group: 'Layout' | 'Terms' | 'Comments' | 'Order' | 'Blank nodes' | 'Lint';
  short?: string;
  help: string;
}

export type OptionSpec = (Values<unknown> | Shorthand) & Help;

/** The compiler checks that each key of `Style` has a row, with a default and choices of its type. */
type Table = { [Key in keyof Style]: Values<Style[Key]> & Help } & Record<
  keyof Shorthands,
  Shorthand & Help
>;

export type OptionName = keyof Style | keyof Shorthands;

export const MAX_INDENTATION = 255;
const PRESETS: Preset[] = ['none', 'owl', 'skos', 'shacl', 'shex', 'rdf', 'rml', 'protege'];

export const OPTIONS: Table = {
  keepText: {
    group: 'Layout',
    type: 'switch',
    default: false,
    help: 'undo what a tool has done to the text, and keep its edits',
  },
  sideEffects: {
    group: 'Layout',
    type: 'choice',
    default: 'keep',
    choices: ['keep', 'revert'],
    help: "what an update does with a tool's own changes to the graph",
  },
  layout: {
    group: 'Layout',
    type: 'choice',
    default: 'prttl',
    choices: LAYOUT_NAMES,
    help: 'where predicates, objects and the dot stand',
  },
  indentation: {
    group: 'Layout',
    short: 'i',
    type: 'indentation',
    default: 2,
    help: 'spaces for each level, or "tab"',
  },
  singleLeafedNewLines: {
    group: 'Layout',
    short: 'n',
    type: 'switch',
    default: false,
    help: 'put every predicate and object on a line of its own',
  },
  oneTriplePerLine: {
    group: 'Layout',
    type: 'switch',
    default: false,
    help: 'repeat the predicate for each object, for the smallest diffs',
  },
  sparqlSyntax: {
    group: 'Layout',
    type: 'switch',
    default: true,
    help: 'write directives in SPARQL style (PREFIX, BASE)',
  },
  graphKeyword: {
    group: 'Layout',
    type: 'switch',
    default: true,
    help: 'write GRAPH before the name of a graph',
  },
  spaceBeforeComma: {
    group: 'Layout',
    type: 'switch',
    default: true,
    help: 'write a space before a comma',
  },
  prunePrefixes: {
    group: 'Layout',
    type: 'switch',
    default: false,
    help: 'drop the prefixes that are not used',
  },
  endOfLine: {
    group: 'Layout',
    type: 'choice',
    default: 'auto',
    choices: ['auto', 'lf', 'crlf'],
    help: "line ending, by default that of the file's first line",
  },
  prefixes: {
    group: 'Terms',
    type: 'prefixes',
    default: {},
    help: 'the names that namespaces go by in every file',
  },
  relativeIris: {
    group: 'Terms',
    type: 'switch',
    default: true,
    help: 'shorten IRIs against the base',
  },
  fullOntologyIris: {
    group: 'Terms',
    type: 'switch',
    default: false,
    help: 'write the IRIs of an ontology, its versions and its imports in full',
  },
  explicitStringType: {
    group: 'Terms',
    type: 'switch',
    default: false,
    help: 'write ^^xsd:string on every plain string',
  },
  escapes: {
    group: 'Terms',
    type: 'choice',
    default: 'minimal',
    choices: ['minimal', 'safe'],
    help: 'escape only what must be, or also what cannot be seen',
  },
  comments: {
    group: 'Comments',
    type: 'choice',
    default: 'keep',
    choices: ['keep', 'remove', 'error'],
    help: 'what to do with comments',
  },
  force: {
    group: 'Comments',
    short: 'f',
    type: 'shorthand',
    of: 'comments',
    value: 'remove',
    help: 'remove comments',
  },
  headings: {
    group: 'Comments',
    type: 'choice',
    default: 'ruled',
    choices: ['ruled', 'short', 'none'],
    help: 'which comments directly above a statement start a section',
  },
  keepOrder: {
    group: 'Order',
    type: 'switch',
    default: false,
    help: 'sort nothing: change the layout only',
  },
  predOrder: {
    group: 'Order',
    type: 'names',
    default: [],
    placeholder: 'PREDICATE',
    help: 'predicates that go first, as IRIs or prefixed names',
  },
  predOrderPreset: {
    group: 'Order',
    type: 'choice',
    default: 'none',
    choices: PRESETS,
    help: 'the usual order of predicates for a vocabulary',
  },
  subjTypeOrder: {
    group: 'Order',
    type: 'names',
    default: [],
    placeholder: 'TYPE',
    help: 'types whose subjects go first, as IRIs or prefixed names',
  },
  subjTypeOrderPreset: {
    group: 'Order',
    type: 'choice',
    default: 'none',
    choices: PRESETS,
    help: 'the usual order of subject types for a vocabulary',
  },
  subjectOrder: {
    group: 'Order',
    type: 'choice',
    default: 'name',
    choices: ['name', 'topological', 'input'],
    help: 'order of the subjects within a type',
  },
  sortKey: {
    group: 'Order',
    type: 'patterns',
    default: [],
    placeholder: 'REGEX',
    help: 'order subjects by the capture groups of the first pattern that matches their IRI',
  },
  naturalSort: {
    group: 'Order',
    type: 'switch',
    default: false,
    help: 'compare runs of digits as numbers: c9 before c10',
  },
  labelAllBlankNodes: {
    group: 'Blank nodes',
    short: 'l',
    type: 'switch',
    default: false,
    help: 'label blank nodes instead of nesting them',
  },
  blankNodeLabels: {
    group: 'Blank nodes',
    type: 'choice',
    default: 'keep',
    choices: ['keep', 'canonical', 'stable'],
    help: "the author's labels, those of RDFC-1.0, or hashes of content",
  },
  canonicalize: {
    group: 'Blank nodes',
    type: 'shorthand',
    of: 'blankNodeLabels',
    value: 'canonical',
    help: 'use canonical blank node labels',
  },
  blankNodeOrder: {
    group: 'Blank nodes',
    type: 'choice',
    default: 'content',
    choices: ['content', 'input'],
    help: 'order of nested blank nodes',
  },
  blankNodeKey: {
    group: 'Blank nodes',
    type: 'names',
    default: [],
    placeholder: 'PREDICATE',
    help: 'predicates that identify sibling blank nodes, for sorting and merging',
  },
  prtrSorting: {
    group: 'Blank nodes',
    type: 'switch',
    default: true,
    help: 'order blank nodes by prtr:sortingId',
  },
  lintDisable: {
    group: 'Lint',
    type: 'choices',
    default: [],
    choices: LINT_RULES,
    help: 'a rule that --lint skips',
  },
  lintAllow: {
    group: 'Lint',
    type: 'names',
    default: [],
    placeholder: 'TERM',
    help: 'terms that --lint takes as they are',
  },
};

export const OPTION_ENTRIES = Object.entries(OPTIONS) as [OptionName, OptionSpec][];

export const DEFAULT_STYLE: Style = {
  keepText: OPTIONS.keepText.default,
  sideEffects: OPTIONS.sideEffects.default,
  layout: OPTIONS.layout.default,
  indentation: OPTIONS.indentation.default,
  singleLeafedNewLines: OPTIONS.singleLeafedNewLines.default,
  oneTriplePerLine: OPTIONS.oneTriplePerLine.default,
  sparqlSyntax: OPTIONS.sparqlSyntax.default,
  graphKeyword: OPTIONS.graphKeyword.default,
  spaceBeforeComma: OPTIONS.spaceBeforeComma.default,
  prunePrefixes: OPTIONS.prunePrefixes.default,
  endOfLine: OPTIONS.endOfLine.default,
  prefixes: OPTIONS.prefixes.default,
  relativeIris: OPTIONS.relativeIris.default,
  fullOntologyIris: OPTIONS.fullOntologyIris.default,
  explicitStringType: OPTIONS.explicitStringType.default,
  escapes: OPTIONS.escapes.default,
  comments: OPTIONS.comments.default,
  headings: OPTIONS.headings.default,
  keepOrder: OPTIONS.keepOrder.default,
  predOrder: OPTIONS.predOrder.default,
  predOrderPreset: OPTIONS.predOrderPreset.default,
  subjTypeOrder: OPTIONS.subjTypeOrder.default,
  subjTypeOrderPreset: OPTIONS.subjTypeOrderPreset.default,
  subjectOrder: OPTIONS.subjectOrder.default,
  sortKey: OPTIONS.sortKey.default,
  naturalSort: OPTIONS.naturalSort.default,
  labelAllBlankNodes: OPTIONS.labelAllBlankNodes.default,
  blankNodeLabels: OPTIONS.blankNodeLabels.default,
  blankNodeOrder: OPTIONS.blankNodeOrder.default,
  blankNodeKey: OPTIONS.blankNodeKey.default,
  prtrSorting: OPTIONS.prtrSorting.default,
  lintDisable: OPTIONS.lintDisable.default,
  lintAllow: OPTIONS.lintAllow.default,
};
