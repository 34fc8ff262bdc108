import type { Headings } from '../model/headings.js';
import type { LayoutName } from './layouts.js';

export type Syntax = 'turtle' | 'trig' | 'ntriples' | 'nquads';
export type CommentPolicy = 'keep' | 'remove' | 'error';
export type Preset = 'none' | 'owl' | 'skos' | 'shacl' | 'shex' | 'rdf' | 'rml' | 'protege';
/** Namespaces by prefix name. */
export type PrefixMap = Readonly<Record<string, string>>;

export function isLineBased(syntax: Syntax): syntax is 'ntriples' | 'nquads' {
  return syntax === 'ntriples' || syntax === 'nquads';
}

/** The parts of a sort key, or nothing for a subject that the key does not apply to. */
export type SortKeyFunction = (
  iri: string,
) => string | number | readonly (string | number)[] | null | undefined;
export type SortKey = string | RegExp | SortKeyFunction;

/** Everything that decides the form of the output. `docs/options.md` has examples. */
export interface Style {
  /** Update the text that there was, where there was one, instead of formatting. */
  keepText: boolean;
  /** Whether an update takes back what a tool has done to the graph besides a person's edits. */
  sideEffects: 'keep' | 'revert';
  /** Where predicates, objects and the dot stand. */
  layout: LayoutName;
  /** Spaces for each level, or `'tab'`. */
  indentation: number | 'tab';
  /** Put every predicate and object on a line of its own. */
  singleLeafedNewLines: boolean;
  /** Repeat the predicate for each object. */
  oneTriplePerLine: boolean;
  /** Write `PREFIX` and `BASE` instead of `@prefix` and `@base`. */
  sparqlSyntax: boolean;
  /** Write `GRAPH` before the name of a graph. */
  graphKeyword: boolean;
  /** Write `:a ,` and not `:a,`. */
  spaceBeforeComma: boolean;
  /** Drop the prefixes that the output does not use. */
  prunePrefixes: boolean;
  /** The names that namespaces go by in every file. */
  prefixes: PrefixMap;
  /** Shorten IRIs against the base. */
  relativeIris: boolean;
  /** Write the IRIs of an ontology, its versions and its imports in full. */
  fullOntologyIris: boolean;
  /** Write `^^xsd:string` on every plain string. */
  explicitStringType: boolean;
  /** `safe` also escapes what a reviewer cannot see, and what an editor might trim. */
  escapes: 'minimal' | 'safe';
  endOfLine: 'auto' | 'lf' | 'crlf';
  comments: CommentPolicy;
  /** Which comments directly above a statement start a section. */
  headings: Headings;
  /** Sort nothing. */
  keepOrder: boolean;
  /** Predicates that go first, as IRIs or prefixed names. */
  predOrder: readonly string[];
  predOrderPreset: Preset;
  /** Types whose subjects go first, as IRIs or prefixed names. */
  subjTypeOrder: readonly string[];
  subjTypeOrderPreset: Preset;
  subjectOrder: 'name' | 'topological' | 'input';
  /** Patterns whose capture groups order the subjects, or functions that give such a key. */
  sortKey: readonly SortKey[];
  /** Compare runs of digits as numbers. */
  naturalSort: boolean;
  /** Label blank nodes instead of nesting them. */
  labelAllBlankNodes: boolean;
  blankNodeLabels: 'keep' | 'canonical' | 'stable';
  blankNodeOrder: 'content' | 'input';
  /** Predicates that identify a blank node, ahead of the built-in ones. */
  blankNodeKey: readonly string[];
  /** Order blank nodes by `prtr:sortingId`. */
  prtrSorting: boolean;
  /** The rules that the lint skips. */
  lintDisable: readonly LintRule[];
  /** Terms that the lint takes as they are, as IRIs or prefixed names. */
  lintAllow: readonly string[];
}

export const LINT_RULES = [
  'unknown-term',
  'wrong-namespace',
  'misspelt-term',
  'ill-typed-literal',
  'bad-language-tag',
  'name-in-brackets',
  'iri-in-quotes',
  'placeholder',
  'ill-formed-shape',
  'clashing-labels',
  'removed-term',
] as const;
export type LintRule = (typeof LINT_RULES)[number];

/** Switches that stand for one value of another option. */
export interface Shorthands {
  /** Short for `blankNodeLabels: 'canonical'`. */
  canonicalize: boolean;
  /** Short for `comments: 'remove'`. */
  force: boolean;
}

/** Any of the options. A list may also be given as its one item. */
export type StyleOptions = {
  [Key in keyof (Style & Shorthands)]?: (Style & Shorthands)[Key] extends readonly (infer Item)[]
    ? Item | readonly Item[]
    : (Style & Shorthands)[Key];
};

export type LineBreak = '\n' | '\r\n';

/** The line break of the output, given the one that `auto` stands for. */
export function lineBreakOf({ endOfLine }: Style, usual: LineBreak): LineBreak {
  return { auto: usual, lf: '\n' as const, crlf: '\r\n' as const }[endOfLine];
}
