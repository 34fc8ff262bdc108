// What the readers of other syntaxes share: the text, the output and the messages.
import type { PrttlError } from '../../base/errors.js';
import { errorAt, locate } from '../../base/text/location.js';
import { MAX_BRACKET_DEPTH } from '../../parse/grammar/term-parser.js';
import type { Problem } from '../problem.js';
import { TurtleText } from './turtle-text.js';

const MAX_WARNINGS = 10;

export class Reading {
  readonly output = new TurtleText();
  private readonly dropped = new Map<string, () => number>();

  constructor(
    readonly text: string,
    private readonly syntax: string,
  ) {}

  invalid(offset: number, reason: string): PrttlError {
    return errorAt(this.text, offset, 'syntax', `this is no valid ${this.syntax}: ${reason}`);
  }

  tooDeep(offset: number): PrttlError {
    const message = `nodes are nested more than ${MAX_BRACKET_DEPTH} deep; give some of them labels`;
    return errorAt(this.text, offset, 'syntax', message);
  }

  /** Notes a part that gives no triple. Its offset is only looked for if it is shown. */
  drop(what: string, offset: () => number): void {
    if (!this.dropped.has(what)) this.dropped.set(what, offset);
  }

  get warnings(): Problem[] {
    const shown: Problem[] = [...this.dropped].slice(0, MAX_WARNINGS).map(([what, offset]) => ({
      message: `a part of this ${this.syntax} gives no triple: ${what}`,
      ...locate(this.text, offset()),
    }));
    const more = this.dropped.size - shown.length;
    return more > 0 ? [...shown, { message: `further parts that give no triple: ${more}` }] : shown;
  }
}
