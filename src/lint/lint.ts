// Finds the mistakes in valid Turtle.
// Input: texts. Output: a `LintFinding` for each place at fault.
// Steps: survey each text (`survey.ts`), collect what they all define (`glossary.ts`), and apply the
// rules (`rules/`). Literals are judged during the survey, as they need no other file. What needs
// the old texts is in `changes.ts` and `rules/removed-term.ts`.

import { blaming } from '../base/errors.js';
import { resolveName } from '../options/order-lists.js';
import { checkOptions, checkSyntax, type CommonOptions, SYNTAXES } from '../options/resolve.js';
import type { Style, Syntax } from '../options/style.js';
import { invalidOption } from '../options/validate-options.js';
import { decode } from '../parse/decode.js';
import { type Fault, type LintFinding, located } from './finding.js';
import { Glossary } from './glossary.js';
import { clashingLabels } from './rules/clashing-labels.js';
import { illFormedShapes } from './rules/ill-formed-shape.js';
import { irisInQuotes } from './rules/iri-in-quotes.js';
import { misspeltTerms } from './rules/misspelt-term.js';
import { namesInBrackets } from './rules/name-in-brackets.js';
import { placeholders } from './rules/placeholder.js';
import { unknownTerms } from './rules/unknown-term.js';
import { wrongNamespaces } from './rules/wrong-namespace.js';
import { survey, type Survey } from './survey.js';

export interface LintOptions extends CommonOptions {
  /** The syntax of the input, Turtle by default. */
  syntax?: Syntax;
  /** The other files of the project, in Turtle or TriG. What they define is no mistake. */
  others?: readonly (string | Uint8Array)[];
}

const RULES: ((survey: Survey, glossary: Glossary) => Fault[])[] = [
  unknownTerms,
  wrongNamespaces,
  misspeltTerms,
  namesInBrackets,
  irisInQuotes,
  placeholders,
  illFormedShapes,
  clashingLabels,
];

/** Returns the findings of a text, in its order. Rejects with a `PrttlError` if a text is invalid. */
export function lint(
  input: string | Uint8Array,
  options: LintOptions = {},
): Promise<LintFinding[]> {
  return new Promise((resolve) => {
    const { style, warn } = checkOptions(options, ['syntax', 'others']);
    const others: unknown = options.others ?? [];
    if (!Array.isArray(others)) throw invalidOption('"others" must be a list of texts');
    const own = survey(decode(input, warn), checkSyntax(options.syntax, SYNTAXES), style.prefixes);
    const rest = (others as (string | Uint8Array)[]).map((text, index) =>
      blaming(`others[${index}]`, () => survey(decode(text, warn), 'trig', style.prefixes)),
    );
    resolve(located(faultsIn(own, new Glossary([own, ...rest]), style), own.source));
  });
}

export function faultsIn(own: Survey, glossary: Glossary, style: Style): Fault[] {
  return enabled(
    [...own.literalFaults, ...RULES.flatMap((rule) => rule(own, glossary))],
    own,
    style,
  );
}

/** Leaves out the faults that the config turns off. */
export function enabled(faults: Fault[], { directives }: Survey, style: Style): Fault[] {
  const allowed = new Set(
    style.lintAllow.map((name) => resolveName(name, style.prefixes, directives) ?? name),
  );
  return faults.filter(
    ({ rule, iri }) =>
      !style.lintDisable.includes(rule) && !(iri !== undefined && allowed.has(iri)),
  );
}
