// What fits on one line. A comment inside an element keeps it from folding.
import type { Block, Item, Statement, Value } from '../arrange/tree.js';
import { hasComment } from './line-writer.js';

export function isEmpty({ items, comments }: Block): boolean {
  return items.length === 0 && !comments;
}

export function isSingleLeafed(value: Value): boolean {
  if (value.kind !== 'nested' && value.kind !== 'list') return true;
  const [item] = value.items;
  if (value.items.length > 1 || value.comments) return false;
  return !item || (!item.comments && hasSingleLeaves(item));
}

export function isSingleLeafedStatement(statement: Statement): boolean {
  const { subject } = statement;
  const block = subject.kind === 'nested' ? subject : statement;
  if (block.items.length > 1) return false;
  if (hasComment(block, 'after-subject') || hasComment(block, 'before-close')) return false;
  if (block !== subject && !isSingleLeafed(subject)) return false;

  const [item] = block.items;
  if (!item) return true;
  // The one comment that followed the dot can follow it again.
  const endsLine = item.comments?.length === 1 && hasComment(item, 'after-dot');
  if (item.comments && (!endsLine || hasComment(statement, 'after-close'))) return false;
  return hasSingleLeaves(item);
}

function hasSingleLeaves({ object, annotations }: Item): boolean {
  return isSingleLeafed(object) && (annotations?.every(isSingleLeafed) ?? true);
}
