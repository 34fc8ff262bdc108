// Asks git which files have changed, and where their old texts are.
import { getOrCreate } from '../../base/collections.js';
import type { Baseline, Histories, History } from '../../node/history/histories.js';
import { Refusal, type Problem } from '../../node/problem.js';
import { quoteForUser } from '../../node/shell.js';
import type { Run } from './arguments/invocation.js';
import type { Source } from './workers/plan.js';
import type { KeepTextTask, UpdateTask } from './workers/update-task.js';

/** What all files of one work tree have in common. */
interface WorkTree {
  readonly gitDirectory: string;
  readonly isMidway: boolean;
  /** The flags that make a later run compare with the same commit. */
  readonly baselineFlags: string[];
}

export class OldTexts {
  private histories: Promise<Histories> | undefined;
  private readonly workTrees = new Map<History, WorkTree>();

  constructor(
    private readonly run: Run,
    private readonly warn: (problem: Problem) => void,
  ) {}

  async hasChanged(path: string): Promise<boolean> {
    const file = await this.find(path);
    if (!file) throw new Refusal('--since needs git, and this is in no work tree');
    return file.history.hasChanged(file.name);
  }

  /** With `isEditor`, a file that git knows is only read. */
  async updateFor({ path, input }: Source, isEditor: boolean): Promise<UpdateTask | undefined> {
    const file = await this.find(path);
    if (!file) {
      throw new Refusal(
        '--keep-text takes the old text from git, and this is in no work tree; to name both texts, use --update-from',
      );
    }
    const { history, name } = file;
    const workTree = getOrCreate(this.workTrees, history, () => this.workTreeOf(history));
    if (workTree.isMidway || (!input && !history.hasChanged(name))) return { kind: 'read' };
    if (isEditor) return history.firstVersionOf(name) && { kind: 'read' };
    return this.keepTextTask(history, name, workTree);
  }

  private keepTextTask(history: History, name: string, workTree: WorkTree): KeepTextTask {
    const { savedBy, keepTextFrom, config } = this.run;
    const first = history.firstVersionOf(name);
    // Whoever names both the text and the author wants nothing to be guessed.
    const isExact = first && savedBy === 'tool' && keepTextFrom !== undefined;
    const past = {
      root: history.repository.root,
      gitDirectory: workTree.gitDirectory,
      name,
      start: history.start,
      versions: isExact ? [first] : history.versionsOf(name),
      gone: first ? [] : history.gone(),
    };
    const configFlags = config
      ? ['--config', quoteForUser(config)]
      : config === false
        ? ['--no-config']
        : [];
    const command = ['prttl', '--keep-text', ...configFlags, ...workTree.baselineFlags].join(' ');
    return {
      kind: 'keep text',
      past,
      savedBy,
      command,
      isCommitted: history.start !== history.head,
    };
  }

  private workTreeOf({ repository, start, head }: History): WorkTree {
    const isMidway = repository.isMidway();
    if (isMidway) {
      this.warn({ message: 'a merge is under way, so --keep-text leaves the files as they are' });
    }
    const { since } = this.run;
    const baselineFlags =
      start === head || start === undefined
        ? []
        : since === undefined
          ? [repository.isAncestor(start) ? '--since' : '--keep-text-from', start.slice(0, 12)]
          : ['--since', quoteForUser(since)];
    return { gitDirectory: repository.gitDirectory(), isMidway, baselineFlags };
  }

  private async find(path: string): Promise<ReturnType<Histories['of']>> {
    this.histories ??= import('../../node/history/histories.js').then(
      ({ Histories }) => new Histories(baselineOf(this.run)),
    );
    return (await this.histories).of(path);
  }
}

function baselineOf({ since, keepTextFrom, mode, paths }: Run): Baseline {
  if (keepTextFrom !== undefined) return { kind: 'revision', revision: keepTextFrom };
  if (since !== undefined) return { kind: 'merge base', revision: since };
  const checksFiles = (mode === 'check' || mode === 'list') && paths.length > 0;
  return { kind: checksFiles ? 'last change' : 'last commit' };
}
