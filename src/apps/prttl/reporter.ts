import { plural } from '../../base/text/plural.js';
import { visible } from '../../base/text/sanitize.js';
import type { Problem } from '../../node/problem.js';
import { describeProblem, type Severity } from '../../node/report/describe.js';
import { annotation, shielded } from '../../node/report/github.js';
import { stderr, stdout, type Colour } from '../../node/report/terminal.js';
import { namesIn, unresolvedWarning } from '../../options/order-lists.js';
import type { Run } from './arguments/invocation.js';
import { KeepTextMessages } from './keep-text-messages.js';
import { Progress } from './progress.js';
import type { Outcome, Task } from './workers/task.js';
import type { FileWarning } from './workers/update-task.js';

const PATCH_COLOURS: [RegExp, Colour][] = [
  [/^(?:--- "?a|\+\+\+ "?b)\//, 'bold'],
  [/^@@/, 'cyan'],
  [/^-/, 'red'],
  [/^\+/, 'green'],
];

const DONE = { format: 'formatted', update: 'updated' };
type Action = keyof typeof DONE;

/** Says all that a run has to say, and knows its exit status. */
export class Reporter {
  private readonly changed = { format: 0, update: 0 };
  /** What is done to the files of this run. */
  private readonly actions = new Set<Action>();
  private unchanged = 0;
  private ignored = 0;
  private confirmed = 0;
  private readonly errors = new Set<string>();
  private progress: Progress | undefined;
  /** For each name in an order list, whether it has meant something in any file. */
  private readonly resolved = new Map<string, boolean>();

  constructor(private readonly run: Run) {}

  start(files: number): void {
    this.progress = Progress.ifWanted(files, this.run.verbosity);
  }

  detail(message: string): void {
    if (this.run.verbosity === 'verbose') this.say(visible(message));
  }

  /** A path that the user named, and that an ignore file lists. */
  ignore(path: string): void {
    this.ignored++;
    this.detail(`ignored ${path}`);
  }

  /** An error that many files share, as one in their config, is reported once. */
  error(problem: Problem): void {
    const key = JSON.stringify(problem);
    if (!this.errors.has(key)) this.problem('error', problem);
    this.errors.add(key);
  }

  warning(problem: Problem): void {
    this.problem('warning', problem);
  }

  outcome(task: Task, outcome: Outcome): void {
    const { path, mode, update } = task;
    const { error, warnings, opinion, verdict, firstChangedLine, output } = outcome;
    this.actions.add(update ? 'update' : 'format');
    if (error) {
      this.error(error);
    } else {
      this.warnings(task, warnings);
      const doubt =
        update?.kind === 'keep text' && new KeepTextMessages(path, update, verdict).doubt();
      if (doubt) this.warning({ path, message: doubt });
      if (opinion?.verdict === 'confirmed') this.confirmed++;
      else if (opinion) this.warning({ path, message: `not cross-checked: ${opinion.reason}` });
      if (mode === 'print') this.print(output!);
      else if (firstChangedLine === undefined) this.sameness(path);
      else this.difference(task, outcome);
    }
    this.progress?.advance();
  }

  print(text: Uint8Array): void {
    this.progress?.erase();
    stdout.writeUserText(text);
  }

  finish(): number {
    this.progress?.stop();
    for (const [name, isResolved] of this.resolved) {
      if (!isResolved) this.warning(unresolvedWarning(name));
    }
    const { mode } = this.run;
    if (mode === 'write' || mode === 'check') this.inform(this.summary());
    if (this.errors.size > 0) return 2;
    return mode !== 'write' && this.changed.format + this.changed.update > 0 ? 1 : 0;
  }

  private warnings({ path, options }: Task, warnings: FileWarning[]): void {
    for (const name of namesIn(options)) {
      const failed = warnings.some(({ message }) => message === unresolvedWarning(name).message);
      this.resolved.set(name, !failed || this.resolved.get(name) === true);
    }
    for (const { code, message, detail, line, column } of warnings) {
      if (code !== 'unresolved-name') {
        this.warning({ path, line, column, message: this.inTense(message) });
      }
      if (detail) this.detail(`  ${detail}`);
    }
  }

  private difference({ path, update }: Task, outcome: Outcome): void {
    const { firstChangedLine, output, verdict, warnings } = outcome;
    const { mode, reporter } = this.run;
    const isUpdate = update?.kind === 'update from' || verdict?.author === 'tool';
    const action = isUpdate ? 'update' : 'format';
    const kept =
      update?.kind === 'keep text' ? new KeepTextMessages(path, update, verdict) : undefined;
    this.actions.add(action);
    this.changed[action]++;
    this.progress?.erase();
    const keptSideEffects = warnings.some(({ code }) => code === 'side-effects');
    const notes =
      mode === 'write'
        ? kept?.afterWriting(keptSideEffects)
        : isUpdate
          ? kept?.afterChecking()
          : undefined;
    if (mode === 'list') {
      // With "./" before it, a name that starts like a workflow command is still that file's.
      stdout.write(`${visible(path).replace(/^(?=\s*::)/, './')}\n`);
    } else {
      this.inform(`${mode === 'write' ? DONE[action] : `would ${action}`} ${visible(path)}`);
      for (const note of notes ?? []) this.inform(`  ${visible(note)}`);
    }
    if (mode === 'check') {
      const colourOf = (text: string): Colour | undefined =>
        PATCH_COLOURS.find(([start]) => start.test(text))?.[1];
      const isOnGithub = reporter === 'github' || process.env.GITHUB_ACTIONS === 'true';
      stdout.writeUserText(isOnGithub ? shielded(output!) : output!, colourOf);
    }
    if (mode !== 'write') {
      const message =
        update?.kind === 'update from'
          ? `lacks the graph of ${this.run.updateFrom}`
          : (notes?.join('\n') ?? kept?.formatting() ?? 'not formatted; run prttl on this file');
      this.annotate('error', { path, line: firstChangedLine, message });
    }
  }

  private sameness(path: string): void {
    this.unchanged++;
    this.detail(`unchanged ${path}`);
  }

  private summary(): string {
    const { changed, unchanged, errors } = this;
    const actions = (['format', 'update'] as const).filter((each) => this.actions.has(each));
    const would = this.run.mode === 'write' ? '' : 'would be ';
    const parts = [
      ...(actions.length > 0 ? actions : ['format' as const]).map(
        (each) => `${plural(changed[each], 'file')} ${would}${DONE[each]}`,
      ),
      `${unchanged} unchanged`,
    ];
    if (this.run.crossCheck) parts.push(`${this.confirmed} confirmed by N3.js`);
    if (this.ignored > 0) parts.push(`${this.ignored} ignored`);
    if (errors.size > 0) parts.push(plural(errors.size, 'error'));
    return parts.join(', ');
  }

  // A check removes and converts nothing.
  private inTense(message: string): string {
    if (this.run.mode === 'write' || this.run.mode === 'print') return message;
    return message
      .replace(/^removed/, 'would remove')
      .replace(/^took back/, 'would take back')
      .replace(/^dropped/, 'would drop')
      .replace(/^converted/, 'would be converted');
  }

  private problem(severity: Severity, problem: Problem): void {
    for (const line of describeProblem(severity, problem)) this.say(line);
    this.annotate(severity, problem);
  }

  private annotate(severity: Severity, problem: Problem): void {
    if (this.run.reporter !== 'github') return;
    (this.run.mode === 'print' ? stderr : stdout).writeExactly(annotation(severity, problem));
  }

  private inform(line: string): void {
    if (this.run.verbosity !== 'quiet') this.say(line);
  }

  private say(line: string): void {
    this.progress?.erase();
    stderr.write(`${line}\n`);
  }
}
