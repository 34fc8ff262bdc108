import type { Reified } from '../../format/arrange/tree.js';
import { withEscapes } from '../../format/spell/invisible.js';
import { isBare, quotedLong, quotedOnOneLine } from '../../format/spell/literals.js';
import { isAbsolute, relativeTo, SEAM } from '../../model/iri.js';
import {
  type Blank,
  type Iri,
  type Literal,
  RDF_TYPE,
  type Term,
  XSD_STRING,
} from '../../model/terms.js';
import type { Style } from '../../options/style.js';
import type { Scope } from '../../tree/scope.js';
import type { Habit } from './habits.js';
import { bestName, HiddenByBase, type NewPrefixes } from './prefixes.js';
import { type Role, roleOf } from './shape.js';
import { TRAITS } from './traits.js';

/** What the spelling of a term depends on, apart from its place in the text. */
export interface Spelling {
  readonly newPrefixes: NewPrefixes;
  readonly labelOf: (node: Blank) => string;
  /** Gives a language tag in the letter case that the texts have for it. */
  readonly tagOf: (tag: string) => string;
  readonly lineBreak: string;
  readonly escapes: Style['escapes'];
}

/** Spells new terms as the old text does. */
export class Speller {
  constructor(
    private readonly spelling: Spelling,
    private readonly scope: Scope,
    private readonly habit: Habit,
  ) {}

  verb(predicate: Iri): string {
    const isShort = predicate === RDF_TYPE && this.habit(TRAITS.shortType()) !== 'no';
    return isShort ? 'a' : this.iri(predicate, 'verb');
  }

  term(term: Term | Reified, role: Role, isOnOneLine = false): string {
    if (term.kind === 'iri') return this.iri(term, role);
    if (term.kind === 'literal') return this.literal(term, role, isOnOneLine);
    if (term.kind === 'blank') return `_:${this.spelling.labelOf(term)}`;
    const { subject, predicate, object } = term;
    const inner = `${this.term(subject, 'subject')} ${this.verb(predicate)} ${this.term(object, roleOf(predicate), true)}`;
    return term.kind === 'triple' ? `<<( ${inner} )>>` : `<< ${inner} >>`;
  }

  /** How an IRI would be written with the prefixes that there are. It declares none. */
  sortText(iri: Iri): string {
    return this.nameInScope(iri.value) ?? `<${iri.value}>`;
  }

  /** Whether the old text would write an IRI as a name, with a prefix that it has. */
  wouldShorten(iri: Iri): boolean {
    return (
      this.habit(TRAITS.iri(iri, 'subject')) !== '<' && this.nameInScope(iri.value) !== undefined
    );
  }

  private iri(iri: Iri, role: Role): string {
    const [{ scope }, { newPrefixes }] = [this, this.spelling];
    const { value } = iri;
    if (value.includes(SEAM)) return this.nameInScope(value) ?? newPrefixes.nameForSeamed(value);
    const usual = this.habit(TRAITS.iri(iri, role));
    const name = usual?.slice(0, -1) ?? '';
    const namespace = usual?.endsWith(':') ? scope.prefixes.get(name) : undefined;
    if (usual !== '<' && usual !== '.') {
      const best = this.nameInScope(value);
      const habitual =
        namespace === undefined ? undefined : bestName([{ name, namespace }], value)?.text;
      // A longer namespace has a shorter local name, and beats the habit.
      const chosen =
        habitual !== undefined && localOf(habitual) === localOf(best!) ? habitual : best;
      if (chosen !== undefined) return chosen;
    }
    if (!isAbsolute(value)) {
      if (scope.base !== undefined) throw new HiddenByBase();
      return this.bracketed(value);
    }
    const wantsRelative =
      usual === '.' || (usual === undefined && this.habit(TRAITS.relative(role)) === 'yes');
    // Under a base with a "#", rdflib reads a relative IRI as another one.
    const base = scope.base?.includes('#') ? undefined : scope.base;
    const reference =
      wantsRelative && base !== undefined && isAbsolute(base) ? relativeTo(base, value) : undefined;
    if (reference !== undefined) return this.bracketed(reference);
    return (usual === '<' ? undefined : newPrefixes.nameFor(value)) ?? this.bracketed(value);
  }

  private nameInScope(iri: string): string | undefined {
    return bestName(
      [...this.scope.prefixes].map(([name, namespace]) => ({ name, namespace })),
      iri,
    )?.text;
  }

  private bracketed(reference: string): string {
    return `<${withEscapes(reference, this.spelling.escapes)}>`;
  }

  private literal(literal: Literal, role: Role, isOnOneLine: boolean): string {
    const { value, language, datatype } = literal;
    if (isBare(literal) && this.habit(TRAITS.bareNumber(role)) !== 'no') return value;
    const text = withEscapes(this.quoted(literal, role, isOnOneLine), this.spelling.escapes);
    if (language) return `${text}@${this.spelling.tagOf(language)}`;
    const isTyped = datatype !== undefined || this.habit(TRAITS.stringType(role)) === 'yes';
    return isTyped ? `${text}^^${this.iri(datatype ?? XSD_STRING, 'verb')}` : text;
  }

  private quoted(literal: Literal, role: Role, isOnOneLine: boolean): string {
    const { value } = literal;
    const mark = this.habit(['quotes', role])?.[0] ?? '"';
    const quotes =
      this.habit(TRAITS.quotes(literal, role)) ?? (value.includes('\n') ? mark.repeat(3) : mark);
    const quote = (text: string): string =>
      quotes.length === 3 && !isOnOneLine
        ? quotedLong(text, this.spelling.lineBreak === '\r\n')
        : quotedOnOneLine(text);
    return quotes.startsWith('"') ? quote(value) : swapQuotes(quote(swapQuotes(value)));
  }
}

function localOf(name: string): string {
  return name.slice(name.indexOf(':'));
}

function swapQuotes(text: string): string {
  return text.replace(/["']/g, (mark) => (mark === '"' ? "'" : '"'));
}
