// What a run says of a file whose text is kept.
import { plural } from '../../base/text/plural.js';
import { quoteForUser } from '../../node/shell.js';
import type { KeepTextTask, Verdict } from './workers/update-task.js';

const QUOTED_COMMENTS = 3;

export class KeepTextMessages {
  private readonly file: string;

  constructor(
    path: string,
    private readonly task: KeepTextTask,
    private readonly verdict: Verdict | undefined,
  ) {
    this.file = quoteForUser(path);
  }

  /** The lines below "updated FILE" or "formatted FILE". */
  afterWriting(keptSideEffects: boolean): string[] {
    const undo = `to get back the text that was replaced, run: prttl --undo ${this.file}`;
    if (this.verdict?.author !== 'tool') return [undo];
    const { length } = this.verdict.lost;
    const comments = length > 0 ? `, and brought back ${plural(length, 'comment')}` : '';
    const revert = `${this.task.command} --saved-by tool --side-effects revert ${this.file}`;
    return [
      this.finding(),
      `kept its edits, undid its changes of order and layout${comments}`,
      undo,
      ...(keptSideEffects ? [`to take the side effects back, run that, and then: ${revert}`] : []),
    ];
  }

  /** The lines below "would update FILE". */
  afterChecking(): string[] {
    const acceptance = this.task.isCommitted
      ? 'give a commit the trailer "Prttl: accept"'
      : `run: ${this.command('person')}`;
    return [
      this.finding(),
      `to get its old text back, with the edits, run: ${this.command('tool')}`,
      `to accept it as it is, ${acceptance}`,
    ];
  }

  /** How to format a file that a check has found to be no longer formatted. */
  formatting(): string {
    return `not formatted; run: ${this.task.command} ${this.file}`;
  }

  /** The warning for a file that was left in doubt. */
  doubt(): string | undefined {
    if (!this.verdict || this.verdict.author) return undefined;
    const { reasons, lost } = this.verdict;
    const more = lost.length > QUOTED_COMMENTS ? ` and ${lost.length - QUOTED_COMMENTS} more` : '';
    const quotes = lost.slice(0, QUOTED_COMMENTS).map((comment) => `"${comment}"`);
    const loss = lost.length > 0 ? `; it has lost ${quotes.join(', ')}${more}` : '';
    return `left as it is, but ${reasons.join(', and ')}${loss}; if a tool did that, run: ${this.command('tool')}`;
  }

  private finding(): string {
    const { reasons, movedFrom } = this.verdict!;
    const origin =
      movedFrom === undefined ? '' : `it has the triples of ${movedFrom}, which is gone, and `;
    return `${origin}a tool saved it${reasons.length > 0 ? `: ${reasons.join('; ')}` : ', as you said'}`;
  }

  private command(author: 'tool' | 'person'): string {
    return `${this.task.command} --saved-by ${author} ${this.file}`;
  }
}
