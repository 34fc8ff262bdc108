// Finds the mistakes in valid Turtle.
// Input: texts. Output: a `LintFinding` for each place at fault.
// Steps: survey each text (`survey.ts`), collect what they all define (`glossary.ts`), and apply the
// rules (`rules/`). Literals are judged during the survey, as they need no other file.

import { blaming } from '../base/errors.js';
import { resolveName } from '../options/order-lists.js';
import { checkOptions, checkSyntax, type CommonOptions, SYNTAXES } from '../options/resolve.js';
import type { Style, Syntax } from '../options/style.js';
import { invalidOption } from '../options/validate-options.js';
import { decode } from '../parse/decode.js';
import { type Fault, type LintFinding, located } from './finding.js';
import { Glossary } from './glossary.js';
import { misspeltTerms } from './rules/misspelt-term.js';
import { unknownTerms } from './rules/unknown-term.js';
import { wrongNamespaces } from './rules/wrong-namespace.js';
import { survey, type Survey } from './survey.js';

export interface LintOptions extends CommonOptions {
  /** The syntax of the input, Turtle by default. */
  syntax?: Syntax;
  /** The other files of the project, in Turtle or TriG. What they define is no mistake. */
  others?: readonly (string | Uint8Array)[];
}

const RULES_OF_TERMS = [unknownTerms, wrongNamespaces, misspeltTerms];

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
  const allowed = new Set(
    style.lintAllow.map((name) => resolveName(name, style.prefixes, own.directives) ?? name),
  );
  return [...own.literalFaults, ...RULES_OF_TERMS.flatMap((rule) => rule(own, glossary))].filter(
    ({ rule, iri }) =>
      !style.lintDisable.includes(rule) && !(iri !== undefined && allowed.has(iri)),
  );
}
