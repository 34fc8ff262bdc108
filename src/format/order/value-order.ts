import { getOrCreate } from '../../base/collections.js';
import {
  type Compare,
  compareCodePoints,
  compareNaturally,
  compareNumerals,
  compareOptional,
  compareSequences,
} from '../../base/comparators.js';
import type { Warn } from '../../base/errors.js';
import type { Text } from '../../base/text/utf8.js';
import type { Document } from '../../model/document.js';
import { DECIMAL, DOUBLE, INTEGER, whole } from '../../model/grammar.js';
import type { Blank, Iri, Literal, Term, TripleTerm } from '../../model/terms.js';
import { identityRank, SH_ORDER, SORTING_ID } from '../../model/vocabulary.js';
import { LAYOUTS } from '../../options/layouts.js';
import type { Ranks } from '../../options/order-lists.js';
import type { Style } from '../../options/style.js';
import type { Block, Item, Labels, List, Nested, Reified, Value } from '../arrange/tree.js';
import type { IriSpeller } from '../spell/iris.js';
import { shortLived } from './short-lived.js';

const OBJECT_GROUPS = { iri: 0, literal: 1, triple: 2, reified: 2, list: 3, nested: 4, blank: 5 };
const NUMERAL = whole(`${INTEGER}|${DECIMAL}|${DOUBLE}`);

export interface OrderContext {
  readonly document: Document;
  readonly style: Style;
  readonly speller: IriSpeller;
  readonly labels: Labels;
  readonly warn: Warn;
  /** The text that the document was read from. */
  readonly source?: Text;
}

/** The order of predicates and objects. The items inside a value must be sorted before it is compared. */
export class ValueOrder {
  readonly compareText: Compare<string>;
  private readonly sortsFullIris: boolean;
  private readonly sortingIds: Map<Term, string>;
  private readonly identities = new Map<Block, Item[]>();
  private readonly identityRanks = new Map<Iri, number>();

  constructor(
    private readonly context: OrderContext,
    private readonly ranks: Ranks,
  ) {
    const { style, document } = context;
    this.compareText = style.naturalSort ? compareNaturally : compareCodePoints;
    this.sortsFullIris = LAYOUTS[style.layout].isOwlApi;
    this.sortingIds = style.prtrSorting ? sortingIdsOf(document) : new Map<Term, string>();
  }

  readonly compareItems = shortLived((a: Item, b: Item): number => {
    if (a.predicate !== b.predicate) return this.comparePredicates(a.predicate, b.predicate);
    return (
      this.compareValues(a.object, b.object) ||
      compareSequences(a.annotations ?? [], b.annotations ?? [], this.compareValues)
    );
  });

  readonly compareValues = shortLived((a: Value, b: Value): number => {
    if (a === b) return 0;
    const byGroup = OBJECT_GROUPS[a.kind] - OBJECT_GROUPS[b.kind];
    if (byGroup !== 0) return byGroup;
    switch (a.kind) {
      case 'iri':
        return this.compareIris(a, b as Iri);
      case 'literal':
        return this.compareLiterals(a, b as Literal);
      case 'triple':
      case 'reified':
        return this.compareTriples(a, b as TripleTerm | Reified);
      case 'list':
        return compareSequences(a.items, (b as List).items, this.compareItems);
      case 'nested':
        return this.compareNested(a, b as Nested);
      case 'blank':
        return this.compareLabelled(a, b as Blank);
    }
  });

  readonly roughItemKey = shortLived(({ predicate, object }: Item): string =>
    [this.roughKey(predicate), this.roughKey(object)].join(' '),
  );

  roughKey(value: Value): string {
    return value.kind === 'iri' ? this.context.speller.spell(value).text : '';
  }

  private compareIris(a: Iri, b: Iri): number {
    if (this.sortsFullIris) return this.compareText(a.value, b.value);
    const left = this.context.speller.spell(a);
    const right = this.context.speller.spell(b);
    if (left.form !== right.form) return left.form - right.form;
    if (left.prefix === right.prefix) return this.compareText(left.name, right.name);
    return this.compareText(left.prefix!.name, right.prefix!.name);
  }

  private comparePredicates(a: Iri, b: Iri): number {
    const ranks = this.ranks.predicates;
    return (ranks.get(a) ?? ranks.size) - (ranks.get(b) ?? ranks.size) || this.compareIris(a, b);
  }

  private compareLiterals(a: Literal, b: Literal): number {
    if (a.datatype !== b.datatype) {
      return compareOptional(a.datatype, b.datatype, this.compareValues);
    }
    if (a.language === b.language) return this.compareText(a.value, b.value);
    return compareOptional(a.language || undefined, b.language || undefined, this.compareText);
  }

  private compareTriples(a: TripleTerm | Reified, b: TripleTerm | Reified): number {
    return (
      this.compareValues(a.subject, b.subject) ||
      (a.predicate === b.predicate ? 0 : this.comparePredicates(a.predicate, b.predicate)) ||
      this.compareValues(a.object, b.object) ||
      Number(a.kind === 'reified') - Number(b.kind === 'reified')
    );
  }

  private compareLabelled(a: Blank, b: Blank): number {
    const { labels } = this.context;
    return this.compareSortingIds(a, b) || this.compareText(labels.get(a)!, labels.get(b)!);
  }

  private compareNested(a: Nested, b: Nested): number {
    return this.compareUnlabelled(a.term, b.term, a, b);
  }

  /** Compares two nodes by their properties, unless the author's order is to stay. */
  compareUnlabelled(termA: Blank, termB: Blank, a: Block, b: Block): number {
    const byId = this.compareSortingIds(termA, termB);
    if (byId !== 0 || this.context.style.blankNodeOrder === 'input') return byId;
    return (
      compareSequences(this.identityOf(a), this.identityOf(b), this.compareIdentifying, 'longer') ||
      compareSequences(a.items, b.items, this.compareItems)
    );
  }

  private compareSortingIds(a: Blank, b: Blank): number {
    const ids = this.sortingIds;
    return ids.size === 0 ? 0 : compareOptional(ids.get(a), ids.get(b), compareNumerals);
  }

  private readonly compareIdentifying = shortLived((a: Item, b: Item): number => {
    const byRank = this.identityRank(a) - this.identityRank(b);
    const mayBeNumber = a.predicate.value === SH_ORDER || this.ranks.keys.has(a.predicate);
    if (byRank !== 0 || !mayBeNumber) return byRank || this.compareItems(a, b);
    const left = numeralOf(a.object);
    const right = numeralOf(b.object);
    return (left ?? right)
      ? compareOptional(left, right, compareNumerals)
      : this.compareItems(a, b);
  });

  private identityOf(node: Block): Item[] {
    return getOrCreate(this.identities, node, () =>
      node.items.filter((item) => this.identityRank(item) >= 0).sort(this.compareIdentifying),
    );
  }

  private identityRank({ predicate }: Item): number {
    return getOrCreate(this.identityRanks, predicate, () => {
      const { keys } = this.ranks;
      return keys.get(predicate) ?? keys.size + (identityRank(predicate.value) ?? -Infinity);
    });
  }
}

function numeralOf(value: Value): string | undefined {
  return value.kind === 'literal' && NUMERAL.test(value.value) ? value.value : undefined;
}

/** The least `prtr:sortingId` of each node that has one. */
function sortingIdsOf({ terms, triples }: Document): Map<Term, string> {
  const ids = new Map<Term, string>();
  const sortingId = terms.findIri(SORTING_ID);
  for (const { subject, predicate, object } of sortingId ? triples.all : []) {
    const id = predicate === sortingId ? numeralOf(object) : undefined;
    if (id !== undefined && compareOptional(id, ids.get(subject), compareNumerals) < 0) {
      ids.set(subject, id);
    }
  }
  return ids;
}
