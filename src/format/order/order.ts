import { LAYOUTS } from '../../options/layouts.js';
import { ranksOf, unresolvedNames, unresolvedWarning } from '../../options/order-lists.js';
import {
  allParts,
  type Block,
  blocksFirst,
  isStatement,
  type Tree,
  type Value,
} from '../arrange/tree.js';
import { gatherAxioms } from './axioms.js';
import { sort } from './sort.js';
import { SubjectOrder } from './subject-order.js';
import { TitleWatch } from './title-warning.js';
import { type OrderContext, ValueOrder } from './value-order.js';

/** Sorts a tree in place, from the inside out. */
export function order(tree: Tree, context: OrderContext): void {
  for (const name of unresolvedNames(context.style, context.document)) {
    context.warn(unresolvedWarning(name));
  }
  if (context.style.keepOrder) return;
  const ranks = ranksOf(context.style, tree.directives, context.document.terms);
  const values = new ValueOrder(context, ranks);
  const subjects = new SubjectOrder(context, values, ranks.types);

  tree.directives.prefixes.sort((a, b) => values.compareText(a.name, b.name));
  const titles = new TitleWatch(context);
  for (const part of allParts(tree)) {
    for (const statement of part.elements.filter(isStatement)) {
      sortValue(statement.subject, values);
      sortBlock(statement, values);
    }
    titles.around(part, () => subjects.sort(part));
    if (LAYOUTS[context.style.layout].isOwlApi) gatherAxioms(part, context.style.headings);
  }
}

function sortValue(value: Value, values: ValueOrder): void {
  if (value.kind === 'nested') sortBlock(value, values);
  if (value.kind === 'list') for (const item of value.items) sortValue(item.object, values);
}

function sortBlock({ items }: Block, values: ValueOrder): void {
  for (let index = 0; index < items.length; index++) {
    const { object, annotations } = items[index]!;
    sortValue(object, values);
    if (annotations) sortAnnotations(annotations, values);
  }
  sort(items, values.compareItems, values.roughItemKey);
}

function sortAnnotations(annotations: Value[], values: ValueOrder): void {
  for (const annotation of annotations) sortValue(annotation, values);
  annotations.sort((a, b) => blocksFirst(a, b) || values.compareValues(a, b));
}
