// Chooses the white space and the separators in a sequence from which items go, and to which items
// come. An item that stays keeps its gap. A new one asks its siblings, then the habits of the file,
// and then the style. The same rules serve statements, predicates, objects and list items.
import { commonest, least } from '../../base/collections.js';
import type { Utf8Text } from '../../base/text/utf8.js';
import { hasLineBreak, indentOf } from '../../base/text/whitespace.js';
import { marginOf } from '../../format/print/line-writer.js';
import type { Style } from '../../options/style.js';
import { AS_PARSED, isNew } from '../../tree/parts.js';
import type { Gap, Item, Statement, SyntaxTree } from '../../tree/syntax-tree.js';
import type { TreeEdits } from '../../tree/tree-edits.js';
import { writeTree, type Cursor, type GapChooser } from '../../tree/write-tree.js';
import { around, Habits } from '../habits/habits.js';
import { Layout } from '../habits/layout.js';
import { spaceOf, type Anchors } from '../habits/leads.js';
import { formOf, roleOf, shapeOf, type Shape } from '../habits/shape.js';

/** How many siblings on each side are looked at, and how many of them count. */
const REACH = 8;
const EXAMPLES = 3;
const SEPARATORS: Partial<Record<Item['kind'], string>> = { predicate: ';', object: ',' };

/** Writes a tree with its edits. `models` gives each new statement the old one whose habits it follows. */
export function writeEdited(
  tree: SyntaxTree,
  edits: TreeEdits,
  {
    style,
    lineBreak,
    habits = new Habits(tree),
    models,
  }: {
    style: Style;
    lineBreak: string;
    habits?: Habits;
    models?: Map<Statement, Statement | undefined>;
  },
): Utf8Text {
  return writeTree(tree, edits, lineBreak, (cursor) => {
    const { statement } = cursor;
    const near = statement && isNew(statement) ? models?.get(statement) : statement;
    return new Gaps(
      cursor,
      tree,
      edits,
      new Layout(habits.near(near), marginOf(style.indentation, 1)),
      lineBreak,
    );
  });
}

class Gaps implements GapChooser {
  /** The items as they were parsed. */
  private readonly olds: readonly Item[];
  /** The position of the first of them that has been neither written nor passed over. */
  private next = 0;
  private previous: Item | undefined;

  constructor(
    private readonly cursor: Cursor,
    private readonly tree: SyntaxTree,
    private readonly edits: TreeEdits,
    private readonly layout: Layout,
    private readonly lineBreak: string,
  ) {
    this.olds = isNew(cursor.sequence) ? [] : cursor.sequence.items;
  }

  before(item: Item): Gap {
    const { previous, next, edits } = this;
    const isInPlace = edits.isInPlace(item);
    const followsAsParsed = isInPlace && item.position === next && previous === this.olds[next - 1];
    const isInBody = this.cursor.sequence.kind === 'body';
    const gap =
      followsAsParsed && isInBody
        ? item.gap!
        : this.gapWith(this.leadOf(item), previous !== undefined);
    if (isInPlace) this.next = item.position + 1;
    else if (this.takesVacancy(item)) this.next++;
    this.previous = item;
    return gap;
  }

  closing(): Gap {
    const { cursor, layout, olds, previous } = this;
    const { kind, gap } = cursor.sequence;
    if (kind === 'body') {
      return this.gapWith(olds.length > 0 || !previous ? gap!.lead : this.lineBreak, false);
    }
    if (!previous) {
      const lead = kind === 'predicates' ? layout.beforePunctuation() : '';
      return olds.length === 0 && gap ? gap : this.gapWith(lead, false);
    }
    if (olds.length > 0 && !this.unfolds()) return this.gapWith(gap!.lead, gap!.separator !== '');
    const shape = this.shape();
    const hasSeparator = kind !== 'list' && layout.hasLastSeparator(shape);
    const under = kind === 'predicates' ? cursor.first : cursor.parent;
    return this.gapWith(this.space(layout.closer(shape, hasSeparator), under), hasSeparator);
  }

  /** The separator, and white space at the end of the line, stay with the item before the gap. */
  private gapWith(lead: string, isSeparated: boolean): Gap {
    const { previous } = this;
    const own = !previous
      ? this.gapAt(0)
      : isNew(previous)
        ? undefined
        : this.gapAt(previous.position + 1);
    const separator = isSeparated ? this.separatorAfter(previous!, own?.separator) : '';
    return { separator, trail: /^[\r\n]/.test(lead) ? (own?.trail ?? '') : '', lead };
  }

  private separatorAfter(item: Item, own: string | undefined): string {
    const { cursor, layout, edits } = this;
    const mark = cursor.sequence.kind === 'list' ? undefined : SEPARATORS[item.kind];
    if (mark === undefined) return '';
    const form = formOf(item, edits);
    if (own && (item.kind === 'object' || form === formOf(item, AS_PARSED))) return own;
    // Some layouts give the semicolon a line of its own only after several objects.
    const shape = this.shape();
    const [one, many] = ['one', 'many'].map((each) => hasLineBreak(layout.separator(shape, each)));
    const examples = [...this.examplesFor(item), cursor.sequence.gap].flatMap(
      (gap) => gap?.separator || [],
    );
    const usual = one === many ? own || commonest(examples) : undefined;
    const parent = item.kind === 'predicate' ? cursor.previous : cursor.parent;
    return usual ?? this.space(layout.separator(shape, form), undefined, parent) + mark;
  }

  private leadOf(item: Item): string {
    const { previous, olds, next, edits } = this;
    if (!previous) return this.firstLead();
    const isInPlace = edits.isInPlace(item);
    if (previous.kind === 'prose' && !(isInPlace && item.kind === 'prose' && !isNew(previous))) {
      const follower = isNew(previous) ? undefined : olds[previous.position + 1];
      const breaks = isNew(previous) ? Math.max(1, previous.breaksAfter) : 2;
      return follower?.gap!.lead ?? this.lineBreak.repeat(breaks) + this.margin();
    }
    // A blank line between two runs of items stays when the first item of the second run goes.
    // The lead of the very first item, or of the first under a heading, has gone to another by now.
    const passed = olds.slice(
      next,
      isInPlace ? item.position + 1 : next + Number(this.takesVacancy(item)),
    );
    const leads = passed
      .filter(
        ({ position }) =>
          position > 0 &&
          (position > next || olds[position - 1]!.kind !== 'prose' || item.kind === 'prose'),
      )
      .map(({ gap }) => gap!.lead);
    if (leads.length > 0) return least(leads.reverse(), (a, b) => linesIn(b) - linesIn(a));
    const examples = previous.kind === item.kind ? this.examplesFor(item) : [];
    // In a tie, a blank line is more likely to part two runs than to be the habit.
    const usual = examples
      .map(({ lead }) => lead)
      .sort((a, b) => Number(linesIn(a) > 1) - Number(linesIn(b) > 1));
    return commonest(usual) ?? this.usualLead(item, previous);
  }

  private firstLead(): string {
    const { cursor, layout, olds, edits } = this;
    const { kind, parent } = cursor.sequence;
    const own = olds[0]?.gap!.lead;
    if (kind === 'annotations') return own ?? ' ';
    if (kind === 'body') return own ?? (parent ? this.lineBreak + this.margin() : '');
    if (
      own !== undefined &&
      (kind !== 'objects' || (olds.length === 1) === (cursor.items.length === 1))
    ) {
      return own;
    }
    const shape = this.shape();
    // Some layouts have a lone object beside its predicate, and several below it.
    const [one, many] = (['one', 'many'] as const).map((size) =>
      hasLineBreak(layout.first({ ...shape, size })),
    );
    const keepsOwn = one === many || cursor.items.some((each) => formOf(each, edits) !== 'term');
    return own !== undefined && keepsOwn ? own : this.space(layout.first(shape));
  }

  /** The lead of a later item where its siblings show none. */
  private usualLead(item: Item, previous: Item): string {
    const { cursor, lineBreak } = this;
    const { sequence } = cursor;
    if (sequence.kind === 'annotations') return ' ';
    if (sequence.kind === 'body') {
      const isInOneLine = sequence.parent && this.olds.length > 0 && this.isOneLine();
      if (isInOneLine && item.kind !== 'prose') return ' ';
      // Statements of one line stand close together, unless the one before has a blank line above it.
      const isShort = !hasLineBreak(cursor.out.textFrom(cursor.previous));
      const isTight =
        item.kind === 'directive' || (isShort && linesIn(previous.gap?.lead ?? '') < 2);
      return lineBreak.repeat(isTight && previous.kind === item.kind ? 1 : 2) + this.margin();
    }
    const first = cursor.out.lineAt(cursor.first);
    const startsLine = indentOf(first) === first;
    if (this.olds.length > 0 && sequence.kind === 'node' && this.isOneLine()) return ' ';
    const alignsWithFirst = this.olds.length > 0 && startsLine && sequence.kind !== 'list';
    const lead = alignsWithFirst
      ? '^0'
      : this.layout.next(this.shape(), formOf(item, this.edits), startsLine);
    return this.space(lead, cursor.first);
  }

  /** The gaps before the nearest siblings of an item's kind. Those of its very form count first. */
  private examplesFor(item: Item): Gap[] {
    const { olds, edits } = this;
    const siblings = around(olds, this.next, REACH).filter(
      ({ kind, position }) => kind === item.kind && olds[position - 1]?.kind === kind,
    );
    const keyOf = (each: Item): string =>
      each.kind === 'statement'
        ? `${each.term.kind} ${each.triples.length === 1}`
        : each.kind === 'object'
          ? formOf(each, edits)
          : '';
    const alike = siblings.filter((each) => keyOf(each) === keyOf(item));
    return (alike.length > 0 || item.kind === 'object' ? alike : siblings)
      .slice(0, EXAMPLES)
      .map(({ gap }) => gap!);
  }

  /** A new item stands where a removed one of its kind stood. */
  private takesVacancy(item: Item): boolean {
    const old = this.olds[this.next];
    return (
      old?.kind === item.kind &&
      this.edits.isRemoved(old) &&
      (item.kind !== 'object' || formOf(old, AS_PARSED) === formOf(item, this.edits))
    );
  }

  /** A statement of one line that gets a second predicate ends as the longer ones do. */
  private unfolds(): boolean {
    const { sequence, items } = this.cursor;
    return (
      sequence.kind === 'predicates' &&
      sequence.closer === '.' &&
      this.olds.length === 1 &&
      items.length > 1 &&
      this.isOneLine()
    );
  }

  /** The indentation of the statements in a body. */
  private margin(): string {
    const { tree, cursor } = this;
    if (!cursor.sequence.parent) return '';
    const isModel = ({ gap, parent }: Item): boolean =>
      parent !== tree.body && hasLineBreak(gap!.lead);
    const model = this.olds.find(isModel) ?? tree.statements.findLast(isModel);
    return model ? /[ \t]*$/.exec(model.gap!.lead)![0] : this.layout.fallbackIndent;
  }

  private gapAt(position: number): Gap | undefined {
    return this.olds.length > 0 ? (this.olds[position] ?? this.cursor.sequence).gap : undefined;
  }

  private shape(): Shape {
    const { sequence, predicate, parent, out } = this.cursor;
    return shapeOf(sequence, roleOf(predicate), out.lineAt(parent), this.edits);
  }

  private space(lead: string, under?: number, parent = this.cursor.parent): string {
    const { out } = this.cursor;
    const anchors: Anchors = {
      parent: out.lineAt(parent),
      under: under === undefined ? undefined : out.lineAt(under),
    };
    return spaceOf(lead, anchors, out.lineAt(), this.lineBreak);
  }

  private isOneLine(): boolean {
    const { start, end } = this.cursor.sequence;
    return !this.tree.text.bytes.subarray(start, end).includes(0x0a);
  }
}

function linesIn(space: string): number {
  return space.split('\n').length - 1;
}
