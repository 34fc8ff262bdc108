import { indentOf } from '../../base/text/whitespace.js';
import type { Habit } from './habits.js';
import {
  TRAITS,
  yesOrNo,
  type BlockShape,
  type GroupShape,
  type Role,
  type Trait,
  type ValueKind,
} from './traits.js';

/** The leads of new text: the old text's habits, and what follows from them where it has no example. */
export class Layout {
  constructor(
    readonly habit: Habit,
    /** One level of indentation, if the text shows none. */
    private readonly fallbackIndent: string,
  ) {}

  is(trait: Trait): boolean {
    return this.habit(trait) === 'yes';
  }

  firstVerb(shape: BlockShape): string {
    const isBroken = shape.kind === 'node' && shape.size === 'many';
    const lead = this.habit(TRAITS.firstVerb(shape)) ?? (isBroken ? this.deeper() : ' ');
    return shape.kind === 'node' ? lead : parting(lead);
  }

  nextVerb(shape: BlockShape, firstStartsLine: boolean): string {
    return this.habit(TRAITS.nextVerb(shape, firstStartsLine)) ?? this.deeper();
  }

  semicolon(objects: 'one' | 'many'): string {
    return this.habit(TRAITS.semicolon(objects)) ?? this.beforePunctuation();
  }

  hasLastSemicolon(shape: BlockShape): boolean {
    const ofStatements =
      shape.size === 'many' && this.is(TRAITS.lastSemicolon({ ...shape, kind: 'statement' }));
    return (this.habit(TRAITS.lastSemicolon(shape)) ?? yesOrNo(ofStatements)) === 'yes';
  }

  closer(shape: BlockShape, afterSemicolon: boolean): string {
    const otherwise =
      shape.kind === 'statement' ? this.beforePunctuation() : shape.size === 'many' ? '\n' : ' ';
    return this.habit(TRAITS.closer(shape, afterSemicolon)) ?? otherwise;
  }

  firstObject(shape: GroupShape, kind: ValueKind): string {
    const lead =
      this.habit(TRAITS.firstObject(shape, kind)) ??
      this.habit(TRAITS.firstObject({ ...shape, size: 'one' }, kind)) ??
      ' ';
    return kind === 'term' ? parting(lead) : lead;
  }

  comma(kind: ValueKind): string {
    return this.habit(TRAITS.comma(kind)) ?? this.beforePunctuation();
  }

  nextObject(shape: GroupShape, kind: ValueKind): string {
    const isAligned = this.habit(['next verb of a statement'])?.startsWith('^');
    return this.habit(TRAITS.nextObject(shape, kind)) ?? (isAligned ? '^0' : ' ');
  }

  /** `first` is what precedes the first item on its line. */
  nextItem(kind: ValueKind, role: Role, first: string): string {
    return parting(
      this.habit(TRAITS.nextItem(kind, role)) ?? (indentOf(first) === first ? '^0' : ' '),
    );
  }

  beforePunctuation(): string {
    const examples = ['semicolon', 'comma', 'end of a statement'].map((name) => this.habit([name]));
    return examples.find((lead) => lead === '' || lead === ' ') ?? ' ';
  }

  /** A line that is one level deeper than that of its parent. */
  private deeper(): string {
    const examples = [
      'next verb of a statement',
      'first verb of a statement',
      'next verb of a node',
    ].map((name) => this.habit([name]));
    return (
      examples.find((lead) => lead !== undefined && /^\n[ \t]/.test(lead)) ??
      `\n${this.fallbackIndent}`
    );
  }
}

/** `<s><p>` needs no space, but two names in its place would run together. */
function parting(lead: string): string {
  return lead === '' ? ' ' : lead;
}
