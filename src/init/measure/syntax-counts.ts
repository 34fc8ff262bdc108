import { groupBy } from '../../base/collections.js';
import { lineUpTo, startsLine } from '../../base/text/whitespace.js';
import { hasInvisible } from '../../format/spell/invisible.js';
import { IriSpeller } from '../../format/spell/iris.js';
import { isFragile } from '../../format/spell/literals.js';
import { absoluteBaseOf } from '../../model/directive.js';
import type { Document } from '../../model/document.js';
import { isAbsolute, resolveIri } from '../../model/iri.js';
import type { Style } from '../../options/style.js';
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
  readonly relativeIris: Counts;
  readonly explicitStringType: Counts;
  readonly safeEscapes: Counts;
  /** Undefined if the file has no usual one. */
  readonly indentation: Style['indentation'] | undefined;
  /** The offsets at which a statement or a graph has ended. */
  readonly ends: number[];
}

const SPARQL_DIRECTIVES = new Set<TokenType>(['PREFIX', 'BASE']);
const MAX_INDENTATION = 8;

export function countSyntax(text: string, document: Document): SyntaxCounts {
  const counts = (): Counts => ({ with: 0, without: 0 });
  const found = {
    sparqlSyntax: counts(),
    relativeIris: counts(),
    explicitStringType: counts(),
    safeEscapes: counts(),
  };
  const note = (key: keyof typeof found, isSo: boolean | undefined): void => {
    if (isSo !== undefined) found[key][isSo ? 'with' : 'without']++;
  };
  const isRelative = relativityIn(document);
  const margins = new Margins(text);
  const ends: number[] = [];
  let braces = 0;
  let inDirective = false;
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
    if (inDirective || type === '.' || type === '{' || type === '}') margins.endStatement();
    else margins.see(token);
    if (type === 'iri') inDirective = false;
    if (SPARQL_DIRECTIVES.has(type) || (type === 'tag' && /^@(?:prefix|base)$/.test(token.text))) {
      note('sparqlSyntax', type !== 'tag');
      inDirective = true;
    }
    braces += Number(type === '{') - Number(type === '}');
    if ((type === '.' || type === '}') && braces === 0) ends.push(token.end);
    previous = token;
  }
  return { ...found, indentation: margins.usual(), ends };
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

/** How much further in than its first line the second line of each statement starts. */
class Margins {
  private readonly steps: string[] = [];
  private first: string | undefined;
  private isSettled = false;

  constructor(private readonly text: string) {}

  endStatement(): void {
    this.first = undefined;
    this.isSettled = false;
  }

  see({ start }: Token): void {
    if (this.isSettled || !startsLine(this.text, start)) return;
    const margin = lineUpTo(this.text, start);
    if (this.first !== undefined) this.steps.push(margin.slice(this.first.length));
    this.isSettled = this.first !== undefined;
    this.first = margin;
  }

  usual(): Style['indentation'] | undefined {
    const groups = groupBy(this.steps, (step) => (step.includes('\t') ? 'tab' : step.length));
    const [step] = [...groups].find(([, { length }]) => length * 2 > this.steps.length) ?? [];
    return step === 'tab' || (step && step <= MAX_INDENTATION) ? step : undefined;
  }
}
