import { groupBy } from '../../base/collections.js';
import { lineUpTo, startsLine } from '../../base/text/whitespace.js';
import { hasInvisible } from '../../format/spell/invisible.js';
import { IriSpeller } from '../../format/spell/iris.js';
import { isFragile } from '../../format/spell/literals.js';
import { absoluteBaseOf } from '../../model/directive.js';
import type { Document } from '../../model/document.js';
import { isAbsolute, resolveIri } from '../../model/iri.js';
import { ontologyIrisOf } from '../../model/ontology-iris.js';
import type { Style } from '../../options/style.js';
import { DEFAULT_STYLE } from '../../options/table.js';
import { unescape } from '../../parse/lexer/escapes.js';
import { type Token, tokensFrom } from '../../parse/lexer/token-stream.js';
import type { TokenType } from '../../parse/lexer/token.js';

/** How often a file writes something in the way that an option gives, and how often not. */
export interface Counts {
  with: number;
  without: number;
}

export interface SyntaxCounts {
  readonly sparqlSyntax: Counts;
  readonly graphKeyword: Counts;
  readonly spaceBeforeComma: Counts;
  readonly relativeIris: Counts;
  readonly fullOntologyIris: Counts;
  /** The blank node labels that are Protégé's `_:genid1`, and the others. */
  readonly numberedLabels: Counts;
  readonly explicitStringType: Counts;
  readonly safeEscapes: Counts;
  /** Undefined if the file has no usual one. */
  readonly indentation: Style['indentation'] | undefined;
  /** The offsets at which a statement or a graph has ended. */
  readonly ends: number[];
}

const SPARQL_DIRECTIVES = new Set<TokenType>(['PREFIX', 'BASE']);
const GRAPH_NAMES = new Set<TokenType | undefined>(['name', 'iri', 'label', ']']);
const MAX_INDENTATION = 8;
/** A wider margin that matches the first predicate is taken to be aligned with it. */
const MAX_USUAL_STEP = 4;

export function countSyntax(text: string, document: Document): SyntaxCounts {
  const counts = (): Counts => ({ with: 0, without: 0 });
  const found = {
    sparqlSyntax: counts(),
    graphKeyword: counts(),
    spaceBeforeComma: counts(),
    relativeIris: counts(),
    fullOntologyIris: counts(),
    numberedLabels: counts(),
    explicitStringType: counts(),
    safeEscapes: counts(),
  };
  const note = (key: keyof typeof found, isSo: boolean | undefined): void => {
    if (isSo !== undefined) found[key][isSo ? 'with' : 'without']++;
  };
  const isRelative = relativityIn(document);
  const ontologyNames = ontologyNamesIn(document);
  const margins = new Margins(text);
  const ends: number[] = [];
  let braces = 0;
  let [inDirective, wasDirective] = [false, false];
  let previous: Token | undefined;
  for (const token of tokensFrom(text, 0)) {
    const { type } = token;
    if (previous?.type.endsWith('string') && type !== 'tag' && type !== '^^') {
      note('explicitStringType', false);
    }
    if (previous?.type === '^^' && /[:#]string>?$/.test(token.text)) {
      note('explicitStringType', true);
    }
    if (type.endsWith('string')) note('safeEscapes', isSafelyEscaped(token));
    if (type === 'iri' && !inDirective) note('relativeIris', isRelative(token.text.slice(1, -1)));
    if (!inDirective) note('fullOntologyIris', ontologyNames.get(token.text));
    if (type === 'label') note('numberedLabels', /^_:genid-?\d+$/.test(token.text));
    if (type === ',') note('spaceBeforeComma', previous!.end < token.start);
    if (type === 'GRAPH') note('graphKeyword', true);
    const isNamedGraph = type === '{' && GRAPH_NAMES.has(previous?.type);
    if (isNamedGraph && !wasDirective) found.graphKeyword.without++;
    if (inDirective || type === '.' || type === '{' || type === '}') margins.endStatement();
    else margins.see(token);
    wasDirective = inDirective;
    if (type === 'iri') inDirective = false;
    if (SPARQL_DIRECTIVES.has(type) || (type === 'tag' && /^@(?:prefix|base)$/.test(token.text))) {
      note('sparqlSyntax', type !== 'tag');
      inDirective = true;
    }
    braces += Number(type === '{') - Number(type === '}');
    if ((type === '.' || type === '}') && braces === 0) ends.push(token.end);
    previous = token;
  }
  found.graphKeyword.without -= found.graphKeyword.with;
  return { ...found, indentation: margins.usual(), ends };
}

/** Maps both spellings of each ontology IRI that has a shorter one to whether it is the full one. */
function ontologyNamesIn(document: Document): Map<string, boolean> {
  const speller = new IriSpeller(document, { ...DEFAULT_STYLE, relativeIris: false });
  const names = new Map<string, boolean>();
  for (const iri of ontologyIrisOf(document)) {
    const { prefix, text } = speller.spell(iri);
    if (prefix) names.set(text, false).set(`<${iri.value}>`, true);
  }
  return names;
}

/** Tells of a reference whether it is relative, if that is for an option to decide. */
function relativityIn(document: Document): (reference: string) => boolean | undefined {
  const base = absoluteBaseOf(document.directives);
  if (base === undefined) return () => undefined;
  const speller = new IriSpeller(document);
  return (reference) => {
    const { prefix, name } = speller.spell(document.terms.iri(resolveIri(reference, base)));
    return prefix || isAbsolute(name) ? undefined : !isAbsolute(reference);
  };
}

/** Undefined for a string that is written alike under both kinds of escapes. */
function isSafelyEscaped({ type, text }: Token): boolean | undefined {
  if (hasInvisible(text) || (type === 'long-string' && isFragile(text))) return false;
  if (!text.includes('\\')) return undefined;
  const value = unescape(text, 1, text.length - 1, 'string');
  return hasInvisible(value) || (type === 'string' && isFragile(value)) || undefined;
}

/**
 * How much further in than its first line the second line of each statement starts. A line that is
 * aligned under the first predicate says nothing of the indentation.
 */
class Margins {
  private readonly steps: string[] = [];
  private first: string | undefined;
  private isSettled = false;
  /** The column of the first predicate, if that stands beside the subject. */
  private predicateAt: number | undefined;

  constructor(private readonly text: string) {}

  endStatement(): void {
    this.first = undefined;
    this.isSettled = false;
    this.predicateAt = undefined;
  }

  see({ start }: Token): void {
    if (this.isSettled) return;
    const margin = lineUpTo(this.text, start);
    if (!startsLine(this.text, start)) {
      this.predicateAt ??= margin.length;
      return;
    }
    if (this.first !== undefined) {
      const isAligned =
        !margin.includes('\t') &&
        margin.length > MAX_USUAL_STEP &&
        margin.length === this.predicateAt;
      this.steps.push(isAligned ? '' : margin.slice(this.first.length));
    }
    this.isSettled = this.first !== undefined;
    this.first = margin;
  }

  usual(): Style['indentation'] | undefined {
    const groups = groupBy(this.steps, (step) => (step.includes('\t') ? 'tab' : step.length));
    const [step] = [...groups].find(([, { length }]) => length * 2 > this.steps.length) ?? [];
    return step === 'tab' || (step && step <= MAX_INDENTATION) ? step : undefined;
  }
}
