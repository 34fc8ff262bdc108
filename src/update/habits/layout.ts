import type { Habit } from './habits.js';
import type { Shape } from './shape.js';
import { TRAITS, yesOrNo } from './traits.js';

/** The leads of new text: the old text's habits, and what follows from them where it has no example. */
export class Layout {
  constructor(
    private readonly habit: Habit,
    /** One level of indentation, if the text shows none. */
    readonly fallbackIndent: string,
  ) {}

  first(shape: Shape): string {
    const lead = this.habit(TRAITS.first(shape));
    if (lead !== undefined) return lead;
    if (shape.kind === 'objects') return this.habit(TRAITS.first({ ...shape, size: 'one' })) ?? ' ';
    return shape.kind === 'node' && shape.size === 'many' ? this.deeper() : ' ';
  }

  /** `form` is that of the next item. */
  next(shape: Shape, form: string, firstStartsLine: boolean): string {
    const lead = this.habit(TRAITS.next(shape, form, firstStartsLine));
    if (lead !== undefined) return lead;
    if (shape.kind === 'list') return firstStartsLine ? '^0' : ' ';
    if (shape.kind !== 'objects') return this.deeper();
    return this.habit(['next in predicates'])?.startsWith('^') ? '^0' : ' ';
  }

  /** The lead of the `;` or `,` after an item of some form. */
  separator(shape: Shape, form: string): string {
    return this.habit(TRAITS.separator(shape, form)) ?? this.beforePunctuation();
  }

  hasLastSeparator(shape: Shape): boolean {
    const ofStatements =
      shape.size === 'many' &&
      this.habit(TRAITS.lastSeparator({ ...shape, kind: 'predicates' })) === 'yes';
    return (this.habit(TRAITS.lastSeparator(shape)) ?? yesOrNo(ofStatements)) === 'yes';
  }

  closer(shape: Shape, afterSeparator: boolean): string {
    const lead = this.habit(TRAITS.closer(shape, afterSeparator));
    if (shape.kind === 'predicates') return lead ?? this.beforePunctuation();
    return lead ?? (shape.kind === 'node' && shape.size === 'many' ? '\n' : ' ');
  }

  beforePunctuation(): string {
    const examples = ['semicolon', 'comma', 'end of predicates'].map((name) => this.habit([name]));
    return examples.find((lead) => lead === '' || lead === ' ') ?? ' ';
  }

  /** A line that is one level deeper than that of its parent. */
  private deeper(): string {
    const examples = ['next in predicates', 'first in predicates', 'next in node'].map((name) =>
      this.habit([name]),
    );
    return (
      examples.find((lead) => lead !== undefined && /^\n[ \t]/.test(lead)) ??
      `\n${this.fallbackIndent}`
    );
  }
}
