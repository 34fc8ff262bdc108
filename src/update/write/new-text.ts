import { indentOf } from '../../base/text/whitespace.js';
import {
  termOf,
  type Item,
  type List,
  type Nested,
  type Statement,
  type Value,
} from '../../format/arrange/tree.js';
import type { Iri, Resource } from '../../model/terms.js';
import type { Annotation } from '../additions.js';
import type { Layout } from '../habits/layout.js';
import type { Speller } from '../habits/speller.js';
import {
  roleOf,
  sizeOf,
  TRAITS,
  type BlockShape,
  type GroupShape,
  type Role,
  type ValueKind,
} from '../habits/traits.js';
import type { ItemOrder, NewGroup } from '../place/item-order.js';
import type { Output } from './output.js';

/** All that the writing of one statement needs. */
export interface Pen {
  readonly out: Output;
  readonly layout: Layout;
  readonly speller: Speller;
  readonly order: ItemOrder;
  /** Gives the donor's text for a new value, if that suits the place where the output stands. */
  readonly borrow: (subject: Resource, item: Item) => string | undefined;
}

/** Writes what is new, in the layout of the old text. */
export class NewText {
  constructor(private readonly pen: Pen) {}

  statement({ subject, items }: Statement): void {
    const { out, layout } = this.pen;
    const parent = out.line;
    const isBare = subject.kind === 'nested' && layout.is(TRAITS.bareRoot());
    if (isBare) out.write('[]');
    else this.value(subject, 'subject');
    const own = isBare ? subject.items : items;
    if (own.length > 0) {
      this.block(own, termOf(subject) as Resource, 'statement', 'subject', parent);
    } else out.lead(layout.beforePunctuation(), { parent });
    out.write('.');
  }

  /** Writes all from the end of a subject or an opening bracket up to the closer. */
  block(
    items: Item[],
    subject: Resource,
    kind: BlockShape['kind'],
    role: Role,
    parent: string,
  ): void {
    const { out, layout, order } = this.pen;
    const isSingle = items.length === 1 && kindOfValue(items[0]!.object) === 'term';
    const shape: BlockShape = { kind, size: isSingle ? 'one' : 'many', role };
    const groups = order.groups([], order.groupsOf(items, subject), subject) as NewGroup[];
    const hasLastSemicolon = layout.hasLastSemicolon(shape);
    out.lead(layout.firstVerb(shape), { parent });
    const under = out.line;
    groups.forEach((group, index) => {
      const own = out.line;
      this.group(group, subject);
      const isLast = index === groups.length - 1;
      if (!isLast || hasLastSemicolon) {
        out.gap(`${out.space(layout.semicolon(sizeOf(group.items.length)), { parent: own })};`);
      }
      if (!isLast) out.lead(layout.nextVerb(shape, indentOf(under) === under), { parent, under });
    });
    out.lead(layout.closer(shape, hasLastSemicolon), {
      parent,
      under: kind === 'node' ? parent : under,
    });
  }

  group({ predicate, items }: NewGroup, subject: Resource): void {
    const { out, layout, speller } = this.pen;
    const parent = out.line;
    const shape = groupShape(predicate, items.length, parent);
    out.write(speller.verb(predicate));
    out.lead(layout.firstObject(shape, kindOfValue(items[0]!.object)), { parent });
    const under = out.line;
    items.forEach((item, index) => {
      const kind = kindOfValue(item.object);
      if (index > 0) {
        out.gap(`${out.space(layout.comma(kind), { parent })},`);
        out.lead(layout.nextObject(shape, kind), { parent, under });
      }
      this.object(item, subject, shape.role);
    });
  }

  object(item: Item, subject: Resource, role: Role): void {
    this.valueOf(item, subject, role);
    this.annotations(item.annotations ?? [], false);
  }

  valueOf(item: Item, subject: Resource, role: Role): void {
    const borrowed = this.pen.borrow(subject, item);
    if (borrowed === undefined) this.value(item.object, role);
    else this.pen.out.write(borrowed);
  }

  /** A block right after `~ name` would describe that reifier, so it then gets a `~` of its own. */
  annotations(annotations: readonly Annotation[], followsName: boolean): void {
    const { out, speller } = this.pen;
    annotations.forEach((reifier, index) => {
      if (reifier.kind !== 'nested') out.write(` ~ ${speller.term(reifier, 'subject')}`);
      else if (reifier.items.length === 0) out.write(' ~');
      else {
        out.write(followsName && index === 0 ? ' ~ ' : ' ');
        this.node(reifier, 'verb', '{|', '|}');
      }
    });
  }

  private value(value: Value, role: Role): void {
    if (value.kind === 'nested') this.node(value, role, '[', ']');
    else if (value.kind === 'list') this.list(value, role);
    else this.pen.out.write(this.pen.speller.term(value, role));
  }

  private node({ items, term }: Nested, role: Role, open: string, close: string): void {
    const { out } = this.pen;
    const parent = out.line;
    out.write(open);
    if (items.length > 0) this.block(items, term, 'node', role, parent);
    out.write(close);
  }

  private list({ items, cells }: List, role: Role): void {
    const { out, layout } = this.pen;
    if (items.length === 0) {
      out.write(layout.habit(TRAITS.nil()) ?? '()');
      return;
    }
    const [parent, kind, size] = [out.line, kindOfValue(items[0]!.object), sizeOf(items.length)];
    out.write('(');
    out.lead(layout.habit(TRAITS.firstItem(kind, size, role)) ?? ' ', { parent });
    const under = out.line;
    items.forEach((item, index) => {
      if (index > 0) out.lead(layout.nextItem(kind, role, under), { parent, under });
      this.valueOf(item, cells[index]!, role);
    });
    out.lead(layout.habit(TRAITS.listCloser(kind, size, role)) ?? ' ', { parent });
    out.write(')');
  }
}

export function kindOfValue(value: Value): ValueKind {
  if (value.kind === 'nested') return 'node';
  return value.kind === 'list' && value.items.length > 0 ? 'list' : 'term';
}

/** `line` is what precedes the predicate on its line. */
export function groupShape(predicate: Iri, objects: number, line: string): GroupShape {
  return { size: sizeOf(objects), role: roleOf(predicate), startsLine: indentOf(line) === line };
}
