import { getOrCreate } from '../base/collections.js';
import { mixText } from '../base/hash.js';
import type { Utf8Text } from '../base/text/utf8.js';
import type { Utf8Writer } from '../base/text/writer.js';
import { RDF, XSD } from './vocabulary.js';

export interface Iri {
  readonly kind: 'iri';
  readonly id: number;
  /** Absolute, or relative where the document has no absolute base (see `iri.ts`). */
  readonly value: string;
}

export interface Blank {
  readonly kind: 'blank';
  readonly id: number;
  /** The author's label; undefined for `[ ]`, list cells and unnamed reifiers. */
  label: string | undefined;
}

/** Most literals are only copied from the input to the output, and never get a value of their own. */
export class Literal {
  readonly kind = 'literal';

  /**
   * `content` is the value, or else a text that has it in its usual spelling, quotes included, from
   * `start` to `end`.
   */
  constructor(
    private content: string | Utf8Text,
    /** The tag as written, with its direction if it has one; empty if there is none. */
    readonly language: string,
    /** Undefined for plain and language-tagged strings. */
    readonly datatype: Iri | undefined,
    private readonly start = 0,
    private readonly end = 0,
  ) {}

  get value(): string {
    const { content, start, end } = this;
    if (typeof content === 'string') return content;
    const quotes =
      end - start > 2 && content.charCodeAt(start + 1) === content.charCodeAt(start) ? 3 : 1;
    const text = content.slice(start + quotes, end - quotes);
    return (this.content = text.includes('\\') ? text.replace(/\\(.)/g, '$1') : text);
  }

  /** Writes the value in its usual spelling, if that is at hand. */
  copyTo(writer: Pick<Utf8Writer, 'copy'>): boolean {
    if (typeof this.content === 'string') return false;
    writer.copy(this.content, this.start, this.end);
    return true;
  }

  equals(other: Literal): boolean {
    if (this.language !== other.language || this.datatype !== other.datatype) return false;
    const { content, start, end } = this;
    if (typeof content === 'string' || typeof other.content === 'string') {
      return this.value === other.value;
    }
    // A value has one usual spelling.
    return (
      end - start === other.end - other.start &&
      content.matches(start, other.content.view, other.start, end - start)
    );
  }
}

export interface TripleTerm {
  readonly kind: 'triple';
  readonly id: number;
  readonly subject: Resource;
  readonly predicate: Iri;
  readonly object: Term;
}

export type Resource = Iri | Blank;
export type Term = Resource | Literal | TripleTerm;

const BUILT_IN: Iri[] = [];

function builtIn(value: string): Iri {
  const iri: Iri = { kind: 'iri', id: BUILT_IN.length, value };
  BUILT_IN.push(iri);
  return iri;
}

export const RDF_TYPE = builtIn(`${RDF}type`);
export const RDF_FIRST = builtIn(`${RDF}first`);
export const RDF_REST = builtIn(`${RDF}rest`);
export const RDF_NIL = builtIn(`${RDF}nil`);
export const RDF_REIFIES = builtIn(`${RDF}reifies`);
export const XSD_STRING = builtIn(`${XSD}string`);
export const XSD_BOOLEAN = builtIn(`${XSD}boolean`);
export const XSD_INTEGER = builtIn(`${XSD}integer`);
export const XSD_DECIMAL = builtIn(`${XSD}decimal`);
export const XSD_DOUBLE = builtIn(`${XSD}double`);

/**
 * Makes each term once, so that terms compare with `===` and their ids can index arrays.
 * Literals have no id, as most occur once and looking them up is slow: use `isSameTerm`.
 */
export class Terms {
  /** One more than the highest id. */
  count = BUILT_IN.length;
  private readonly iris = new Map(BUILT_IN.map((iri) => [iri.value, iri]));
  private readonly tripleTerms = new Map<string, TripleTerm>();

  /** `foldsTags` puts language tags in lower case, as their case means nothing. */
  constructor(private readonly foldsTags = false) {}

  get hasTripleTerms(): boolean {
    return this.tripleTerms.size > 0;
  }

  iri(value: string): Iri {
    let iri = this.iris.get(value);
    if (!iri) this.iris.set(value, (iri = { kind: 'iri', id: this.count++, value }));
    return iri;
  }

  findIri(value: string): Iri | undefined {
    return this.iris.get(value);
  }

  blank(label?: string): Blank {
    return { kind: 'blank', id: this.count++, label };
  }

  string(value: string, language = ''): Literal {
    return this.literal(value, language, undefined);
  }

  typed(value: string, datatype: Iri): Literal {
    return this.literal(value, '', datatype);
  }

  literal(
    content: string | Utf8Text,
    language: string,
    datatype: Iri | undefined,
    start?: number,
    end?: number,
  ): Literal {
    const tag = this.foldsTags ? language.toLowerCase() : language;
    return new Literal(content, tag, datatype === XSD_STRING ? undefined : datatype, start, end);
  }

  hasTripleTerm(subject: Resource, predicate: Iri, object: Term): boolean {
    return this.hasTripleTerms && this.tripleTerms.has(tripleKeyOf(subject, predicate, object));
  }

  tripleTerm(subject: Resource, predicate: Iri, object: Term): TripleTerm {
    return getOrCreate(this.tripleTerms, tripleKeyOf(subject, predicate, object), () => ({
      kind: 'triple',
      id: this.count++,
      subject,
      predicate,
      object,
    }));
  }
}

export function isSameTerm(a: Term, b: Term): boolean {
  return a === b || (a.kind === 'literal' && b.kind === 'literal' && a.equals(b));
}

/** A number that is the same for the same term, and seldom for another. */
export function hashTerm(term: Term): number {
  if (term.kind !== 'literal') return term.id;
  return mixText(mixText(term.datatype?.id ?? 0, term.language), term.value);
}

function tripleKeyOf(subject: Resource, predicate: Iri, object: Term): string {
  return `${subject.id} ${predicate.id} ${object.kind === 'literal' ? textOf(object) : object.id}`;
}

function textOf({ value, language, datatype }: Literal): string {
  return `@${language} ${datatype?.id ?? ''} ${value}`;
}

/** The blank nodes that a term is or holds, once for each time they occur. */
export function blanksIn(term: Term): Blank[] {
  const found: Blank[] = [];
  let rest = term;
  for (; rest.kind === 'triple'; rest = rest.object) {
    if (rest.subject.kind === 'blank') found.push(rest.subject);
  }
  if (rest.kind === 'blank') found.push(rest);
  return found;
}

/** The IRIs that a term is or holds, datatypes included. */
export function irisIn(term: Term | undefined): Iri[] {
  if (term?.kind === 'triple') return [term.subject, term.predicate, term.object].flatMap(irisIn);
  if (term?.kind === 'literal') return irisIn(term.datatype);
  return term?.kind === 'iri' ? [term] : [];
}
