import { sameItems } from '../../base/collections.js';
import { indentOf, skipForward } from '../../base/text/whitespace.js';
import type { Item } from '../../format/arrange/tree.js';
import type { Resource, Term } from '../../model/terms.js';
import type { Triple } from '../../model/triple-set.js';
import type {
  Span,
  Written,
  WrittenBlock,
  WrittenGroup,
  WrittenList,
  WrittenObject,
  WrittenStatement,
  WrittenValue,
} from '../../parse/spans/written.js';
import { isNewItem, type Additions } from '../additions.js';
import { hasLineBreak, readGap } from '../habits/gaps.js';
import { sizeOf, type BlockShape, type Role, type ValueKind } from '../habits/traits.js';
import type { Plan } from '../match/plan.js';
import { isOld, type NewGroup, type ObjectEntry } from '../place/item-order.js';
import { groupShape, kindOfValue, NewText, type Pen } from './new-text.js';
import type { Output } from './output.js';
import { writeSequence } from './sequence.js';

/** What becomes of the parts of the old text, and what is new in them. */
export interface TextChanges {
  readonly written: Written;
  readonly plan: Plan;
  readonly additions: Additions;
}

export function staysObject(object: WrittenObject, { plan }: TextChanges): boolean {
  return plan.tripleOf(object) !== undefined;
}

function hasContent(block: WrittenBlock, changes: TextChanges): boolean {
  return (
    changes.additions.inBlocks.has(block) ||
    block.groups.some(({ objects }) => objects.some((each) => staysObject(each, changes)))
  );
}

/** Tells whether a statement still states anything. */
export function staysStatement(statement: WrittenStatement, changes: TextChanges): boolean {
  const { subject } = statement;
  if (!changes.plan.subjects.has(statement)) return false;
  const standsAlone =
    subject.kind === 'node'
      ? hasContent(subject, changes)
      : subject.kind === 'term' && subject.reifications.length > 0;
  return standsAlone || hasContent(statement, changes);
}

/** Writes a statement of the old text again, with the same bytes wherever nothing has changed. */
export class StatementEditor {
  private readonly written: Written;
  private readonly plan: Plan;
  private readonly out: Output;
  private readonly fresh: NewText;

  constructor(
    private readonly changes: TextChanges,
    private readonly pen: Pen,
    /** Gives the pen for the value that replaces an old one. */
    private readonly penLike: (value: WrittenValue, role: Role) => Pen,
  ) {
    ({ written: this.written, plan: this.plan } = changes);
    this.out = pen.out;
    this.fresh = new NewText(pen);
  }

  /** The comment at the end of its last line is left waiting in the output. */
  statement(statement: WrittenStatement): void {
    const { out } = this;
    const [parent, subject] = [out.line, this.plan.subjects.get(statement)!];
    const old = statement.subject;
    if (old.term.kind === 'iri' && old.term !== subject) {
      const isTight = skipForward(this.written.text, old.end, ' \t\r\n') === old.end;
      this.token(old.end, this.pen.speller.term(subject, 'subject') + (isTight ? ' ' : ''));
    } else this.value(old, subject, 'subject');
    this.block(statement, subject, 'statement', 'subject', parent);
    if (statement.close < statement.end) out.write('.');
  }

  private block(
    block: WrittenBlock,
    subject: Resource,
    kind: BlockShape['kind'],
    role: Role,
    parent: string,
  ): void {
    const {
      out,
      changes,
      pen: { layout, order },
    } = this;
    const items = changes.additions.inBlocks.get(block) ?? [];
    if (!hasContent(block, changes) || block.groups.length === 0) {
      if (items.length > 0) this.fresh.block(items, subject, kind, role, parent);
      else if (block.groups.length === 0) {
        out.gap(readGap(this.written, block.open, block.close).text);
      } else if (kind === 'statement') out.lead(layout.beforePunctuation(), { parent });
      return;
    }
    const { entries, objectsOf } = order.inBlock(block, items, subject, (object) =>
      staysObject(object, changes),
    );
    const shape: BlockShape = { kind, size: 'many', role };
    const countOf = (entry: WrittenGroup | NewGroup): number =>
      (isOld(entry) ? objectsOf.get(entry)! : entry.items).length;
    // A statement of one line that gets a second predicate ends as the longer ones do.
    const unfolds =
      kind === 'statement' &&
      block.groups.length === 1 &&
      entries.length > 1 &&
      this.isOneLine(block);
    const isInline = kind === 'node' && this.isOneLine(block);
    let [under, own] = [undefined as string | undefined, parent];
    writeSequence<WrittenGroup, NewGroup>(
      {
        olds: block.groups,
        entries,
        open: block.open,
        close: block.close,
        write: (entry) => {
          const isAsItWas = entry === block.groups[0] && !this.plan.verbs.has(entry);
          if (under === undefined && !isAsItWas && kind === 'statement') this.separate();
          under ??= out.line;
          own = out.line;
          if (isOld(entry)) this.group(entry, objectsOf.get(entry)!, subject);
          else this.fresh.group(entry, subject);
        },
        nextLead: () => {
          const startsItsLine = indentOf(under!) === under;
          return isInline
            ? ' '
            : out.space(startsItsLine ? '^0' : layout.nextVerb(shape, false), { parent, under });
        },
        terminator: (entry, old, usual) => {
          const size = sizeOf(countOf(entry));
          if (old !== undefined && isOld(entry) && sizeOf(entry.objects.length) === size) {
            return old;
          }
          const dependsOnSize =
            hasLineBreak(layout.semicolon('many')) !== hasLineBreak(layout.semicolon('one'));
          return (
            (dependsOnSize ? undefined : (old ?? usual)) ??
            `${out.space(layout.semicolon(size), { parent: own })};`
          );
        },
        ending:
          unfolds && block.close < block.end
            ? () => {
                const hasSeparator = layout.hasLastSemicolon(shape);
                return {
                  hasSeparator,
                  lead: out.space(layout.closer(shape, hasSeparator), { parent, under }),
                };
              }
            : undefined,
      },
      this.written,
      out,
    );
  }

  private group(group: WrittenGroup, entries: ObjectEntry[], subject: Resource): void {
    const {
      out,
      pen: { layout, speller },
    } = this;
    const [parent, predicate] = [out.line, this.plan.predicateOf(group)];
    const shape = groupShape(predicate, entries.length, parent);
    if (predicate === group.predicate) this.copy(group.start, group.verbEnd);
    else this.token(group.verbEnd, speller.verb(predicate));
    const kindOf = (entry: ObjectEntry): ValueKind =>
      isOld(entry) ? entry.value.kind : kindOfValue(entry.object);
    // Some layouts have a lone object beside its predicate, and several below it.
    const [one, many] = (['one', 'many'] as const).map((size) =>
      layout.firstObject({ ...shape, size }, 'term'),
    );
    const moves =
      sizeOf(group.objects.length) !== shape.size &&
      hasLineBreak(one!) !== hasLineBreak(many!) &&
      entries.every((each) => kindOf(each) === 'term');
    let under: string | undefined;
    writeSequence<WrittenObject, Item>(
      {
        olds: group.objects,
        entries,
        open: group.verbEnd,
        kindOf,
        firstLead: moves ? out.space(shape.size === 'one' ? one! : many!, { parent }) : undefined,
        write: (entry) => {
          if (under === undefined && entry !== this.keptFirst(group)) this.separate();
          under ??= out.line;
          this.entry(entry, subject, shape.role);
        },
        nextLead: (entry) =>
          out.space(indentOf(under!) === under ? '^0' : layout.nextObject(shape, kindOf(entry)), {
            parent,
            under,
          }),
        terminator: (entry, old, usual) =>
          old ?? usual ?? `${out.space(layout.comma(kindOf(entry)), { parent })},`,
      },
      this.written,
      out,
    );
  }

  private keptFirst({ objects: [first], predicate }: WrittenGroup): WrittenObject | undefined {
    return this.plan.kept.get(first!)?.predicate === predicate ? first : undefined;
  }

  private entry(entry: ObjectEntry, subject: Resource, role: Role): void {
    if (!isOld(entry)) {
      this.fresh.object(entry, subject, role);
      return;
    }
    const { additions } = this.changes;
    const triple = this.plan.tripleOf(entry)!;
    const item = this.plan.kept.has(entry) ? undefined : additions.items.get(triple)!;
    if (item) {
      new NewText(this.penLike(entry.value, role)).valueOf(item, triple.subject, role);
      this.token(entry.value.end, '');
    } else this.value(entry.value, triple.object, role);
    const followsName = this.annotations(entry);
    this.fresh.annotations(
      item?.annotations ?? additions.annotations.get(entry) ?? [],
      followsName,
    );
  }

  /** Writes the annotations that stay, and tells whether the last is a `~` with no block. */
  private annotations({ value, annotations }: WrittenObject): boolean {
    const { out, written } = this;
    let followsName = false;
    annotations.forEach((annotation, index) => {
      const { start, nameEnd, block } = annotation;
      const reifier = this.plan.kept.get(annotation)?.subject;
      if (!reifier) return;
      out.gap(readGap(written, annotations[index - 1]?.end ?? value.end, start).text);
      const hasBlock = block !== undefined && hasContent(block, this.changes);
      if (nameEnd > start) this.copy(start, nameEnd);
      else if (!hasBlock || followsName) out.write(hasBlock ? '~ ' : '~');
      if (hasBlock) {
        out.gap(readGap(written, nameEnd, block.start).text);
        this.value(block, reifier, 'verb');
      }
      followsName = !hasBlock;
    });
    return followsName;
  }

  private value(value: WrittenValue, term: Term, role: Role): void {
    const parent = this.out.line;
    if (value.kind === 'term') this.copy(value.start, value.end);
    else if (value.kind === 'list') this.list(value, role);
    else {
      this.copy(value.start, value.open);
      this.block(value, term as Resource, 'node', role, parent);
      this.copy(value.close, value.end);
    }
  }

  private list(list: WrittenList, role: Role): void {
    const { out, changes } = this;
    const parent = out.line;
    const entries = this.plan.lists.get(list)!;
    const isSame =
      sameItems(entries, list.items) && list.items.every((item) => this.plan.kept.has(item));
    let under: string | undefined;
    this.copy(list.start, list.start + 1);
    writeSequence<WrittenObject, Triple>(
      {
        olds: list.items,
        entries,
        open: list.start + 1,
        close: list.end - 1,
        write: (entry) => {
          if (!isSame && under !== undefined) this.separate();
          under ??= out.line;
          if (isNewItem(entry)) {
            this.fresh.valueOf(changes.additions.items.get(entry)!, entry.subject, role);
          } else this.entry(entry, list.term, role);
        },
        nextLead: () =>
          out.space(this.pen.layout.nextItem(list.items[0]!.value.kind, role, under!), {
            parent,
            under,
          }),
        terminator: () => '',
      },
      this.written,
      out,
    );
    this.copy(list.end - 1, list.end);
  }

  /** `<s><p>"a"` needs no spaces, but a token that takes the place of one of those may. */
  private separate(): void {
    if (/\S$/.test(this.out.line)) this.out.write(' ');
  }

  private copy(start: number, end: number): void {
    this.token(end, this.written.text.slice(start, end));
  }

  /** Writes a token in the place of the one that ends at an offset, whose comment it takes over. */
  private token(end: number, text: string): void {
    this.out.write(text);
    this.out.takeCommentAfter(this.written, end);
  }

  private isOneLine({ start, end }: Span): boolean {
    return !this.written.text.bytes.subarray(start, end).includes(0x0a);
  }
}
