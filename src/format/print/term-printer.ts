import type { Utf8Writer } from '../../base/text/writer.js';
import {
  type Blank,
  type Iri,
  type Literal,
  RDF_TYPE,
  type Term,
  XSD_STRING,
} from '../../model/terms.js';
import type { Labels, Reified } from '../arrange/tree.js';
import { withEscapes } from '../spell/invisible.js';
import type { IriSpeller } from '../spell/iris.js';
import { isBare, isFragile, quoted, quotedOnOneLine } from '../spell/literals.js';

/** Writes what takes no more than one line, and notes what it has written. */
export class TermPrinter {
  /** The blank nodes that were written with no label, in the order that a parser meets them. */
  readonly anonymous: Blank[] = [];

  constructor(
    private readonly speller: IriSpeller,
    private readonly labels: Labels,
    private readonly rawCrLf: boolean,
    /** Whether to write `rdf:type` instead of `a`, where a prefix allows it. */
    private readonly namesType = false,
  ) {}

  term(term: Term | Reified): string {
    switch (term.kind) {
      case 'iri':
        return this.iri(term);
      case 'literal':
        return this.literal(term);
      case 'blank':
        return `_:${this.labels.get(term)!}`;
      case 'triple':
        return `<<( ${this.triple(term)} )>>`;
      case 'reified': {
        const text = `<< ${this.triple(term)} >>`;
        this.anonymous.push(term.term);
        return text;
      }
    }
  }

  /** As `term`, but a literal that needs no new spelling is copied from the input. */
  writeLiteral(literal: Literal, writer: Utf8Writer): void {
    const mayCopy = this.speller.style.escapes === 'minimal' && !isBare(literal);
    writer.write(mayCopy && literal.copyTo(writer) ? this.suffix(literal) : this.literal(literal));
  }

  onOneLine(term: Term | Reified): string {
    return term.kind === 'literal' ? this.literal(term, quotedOnOneLine) : this.term(term);
  }

  verb(predicate: Iri): string {
    const isShort =
      predicate === RDF_TYPE && !(this.namesType && this.speller.spell(predicate).prefix);
    return isShort ? 'a' : this.iri(predicate);
  }

  private triple({ subject, predicate, object }: Omit<Reified, 'kind' | 'term'>): string {
    // A triple term stays on one line, and some parsers take no long string in it.
    return `${this.term(subject)} ${this.verb(predicate)} ${this.onOneLine(object)}`;
  }

  private iri(iri: Iri): string {
    return this.speller.spell(iri).text;
  }

  private literal(literal: Literal, quote = quoted): string {
    const { value } = literal;
    if (isBare(literal)) return value;
    const { escapes } = this.speller.style;
    const needsOneLine = escapes === 'safe' && isFragile(value);
    const text = withEscapes(
      (needsOneLine ? quotedOnOneLine : quote)(value, this.rawCrLf),
      escapes,
    );
    return text + this.suffix(literal);
  }

  private suffix({ language, datatype }: Literal): string {
    if (language) return `@${language}`;
    return datatype || this.speller.style.explicitStringType
      ? `^^${this.iri(datatype ?? XSD_STRING)}`
      : '';
  }
}
