// Asks git which files have changed, and what texts they had.
import { readInput } from '../../node/files/read.js';
import type { FileHistory, Histories } from '../../node/history.js';
import { Refusal, type Problem } from '../../node/problem.js';
import type { Run } from './arguments/invocation.js';
import type { Source } from './workers/plan.js';
import type { UpdateTask } from './workers/task.js';

export class OldTexts {
  private histories: Promise<Histories> | undefined;
  private hasWarnedOfMerge = false;

  constructor(
    private readonly run: Run,
    private readonly warn: (problem: Problem) => void,
  ) {}

  async hasChanged(path: string): Promise<boolean> {
    const history = await this.historyOf(path);
    if (!history) throw new Refusal('--since needs git, and this is in no work tree');
    return history.status !== 'unchanged';
  }

  /** How to keep the text of a file. Undefined if it has no old text, and is to be formatted. */
  async updateFor({ path, input }: Source): Promise<UpdateTask | undefined> {
    const history = await this.historyOf(path);
    if (!history) {
      throw new Refusal(
        '--keep-text takes the old text from git, and this is in no work tree; to name both texts, use --update-from',
      );
    }
    if (history.isMerging) {
      if (!this.hasWarnedOfMerge) {
        this.warn({ message: 'a merge is under way, so --keep-text leaves the files as they are' });
      }
      this.hasWarnedOfMerge = true;
      return { old: undefined };
    }
    if (history.status === 'new') return undefined;
    if (history.status === 'unchanged' && !input) return { old: undefined };
    // A checkout may have CR LF, which git takes out again.
    return { old: history.readOld((input ?? readInput(path)).includes(0x0d)) };
  }

  private async historyOf(path: string): Promise<FileHistory | undefined> {
    const { since, keepTextFrom } = this.run;
    const baseline = {
      revision: keepTextFrom ?? since ?? 'HEAD',
      isMergeBase: since !== undefined,
    };
    this.histories ??= import('../../node/history.js').then(
      ({ Histories }) => new Histories(baseline),
    );
    return (await this.histories).of(path);
  }
}
