import type { Pair } from '../../base/pair.js';
import { IndexedDocument } from '../../compare/indexed-document.js';
import { isAbsolute } from '../../model/iri.js';
import type { Iri, Term } from '../../model/terms.js';
import type { DisplayOptions } from '../result.js';
import { isOpaque, TermDisplay } from '../term-display.js';
import { ClassExpressions } from './class-expressions.js';
import { LabelBook } from './label-book.js';

/** In a class expression, a longer name than this gives way to its label. */
const MAX_OPAQUE_NAME = 30;

/** Writes terms as a reader knows them: class expressions as in Protégé, and labels from any file. */
export class ReviewDisplay extends TermDisplay {
  constructor(
    versions: Pair<IndexedDocument>,
    options: DisplayOptions,
    private readonly book: LabelBook,
  ) {
    super(versions, options);
  }

  override labelOf(iri: Iri): string | undefined {
    const mayBeElsewhere = isOpaque(iri) && isAbsolute(iri.value);
    return super.labelOf(iri) ?? (mayBeElsewhere ? this.book.find(iri.value) : undefined);
  }

  override value(term: Term, version: IndexedDocument, depth = 0): string {
    const node = version.nodes.find(term);
    const mayBeExpression = node && (depth === 0 || version.fingerprints.isNestable(node));
    const text = mayBeExpression ? this.expression(term, version, depth) : undefined;
    if (text === undefined) return super.value(term, version, depth);
    return depth === 0 ? text : `(${text})`;
  }

  expression(term: Term, version: IndexedDocument, depth = 0): string | undefined {
    const other = (part: Term, level: number): string =>
      (part.kind === 'iri' && this.labelAlone(part)) || super.value(part, version, level);
    return new ClassExpressions(version, other).of(term, depth);
  }

  private labelAlone(iri: Iri): string {
    const isLong = isOpaque(iri) && this.name(iri).length > MAX_OPAQUE_NAME;
    const label = isLong ? this.labelOf(iri) : undefined;
    return label !== undefined && this.book.identifies(label, iri.value) ? `“${label}”` : '';
  }
}
