// Keys by which the values of the old graph and of the save are paired. They decide nothing:
// whatever differs in a pair counts as an edit, unless a row explains it.
import { getOrCreate } from '../base/collections.js';
import { describeTerm } from '../model/term-text.js';
import { type Iri, RDF_TYPE } from '../model/terms.js';
import { CARDINALITY, isExpression, isPlaceholder, takesList, takesSet } from './owl.js';
import { looseKeyOf } from './spellings.js';
import {
  isNested,
  nameOf,
  type Nested,
  type Node,
  type Property,
  type Value,
  valueIn,
} from './values.js';

/** Equal values share an `exact` key. A `loose` key is also blind to the commonest side effects. */
export type Precision = 'exact' | 'loose';

const LOST = '[]';

export class Keys {
  private readonly numbers = new Map<string, string>();
  private readonly known = { exact: new Map<Nested, string>(), loose: new Map<Nested, string>() };

  constructor(private readonly isTyped: (property: Value | undefined) => boolean) {}

  ofProperty({ predicate, value }: Property, precision: Precision): string {
    return `${predicate.id} ${this.of(value, predicate, precision)}`;
  }

  of(value: Value, predicate: Iri, precision: Precision): string {
    if (precision === 'loose') {
      if (isPlaceholder(value) || this.isUnreadable(value)) return '?';
      if (value.kind === 'list' && !takesList(predicate)) return LOST;
      if (value.kind === 'literal') return looseKeyOf(value);
    }
    if (value.kind === 'iri') return String(value.id);
    if (!isNested(value)) return describeTerm(value, ({ id }) => `_:${id}`);
    return getOrCreate(this.known[precision], value, () => {
      const text = this.textOf(value, predicate, precision);
      // A number keeps the keys of deep values short.
      return text === '' ? LOST : getOrCreate(this.numbers, text, () => `#${this.numbers.size}`);
    });
  }

  /** The OWL API cannot read a cardinality unless it knows the kind of its property. */
  private isUnreadable(value: Value): boolean {
    return (
      value.kind === 'node' &&
      value.properties.some(({ predicate }) => CARDINALITY.test(nameOf(predicate))) &&
      valueIn(value, 'owl:onProperty')?.kind === 'iri' &&
      !this.isTyped(valueIn(value, 'owl:onProperty'))
    );
  }

  private textOf(value: Nested, predicate: Iri, precision: Precision): string {
    if (value.kind === 'node') {
      const properties = precision === 'loose' ? essenceOf(value) : value.properties;
      return properties
        .map((each) => this.ofProperty(each, precision))
        .sort()
        .join(';');
    }
    const items = value.items.map((item) => this.of(item, predicate, precision));
    if (precision === 'exact') return `(${value.cellType?.id ?? ''} ${items.join()}`;
    return `(${(takesSet(predicate) ? [...new Set(items)].sort() : items).join()}`;
  }
}

/** Of an expression, the OWL API keeps only what OWL gives a meaning. */
function essenceOf(node: Node): readonly Property[] {
  if (!isExpression(node)) return node.properties;
  return node.properties.filter(
    ({ predicate }) => predicate !== RDF_TYPE && nameOf(predicate).startsWith('owl:'),
  );
}
