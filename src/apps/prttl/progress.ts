import { stderr } from '../../node/report/terminal.js';
import type { Verbosity } from './arguments/invocation.js';

const DELAY_MS = 1000;
const REFRESH_MS = 200;
const ERASE_LINE = '\r\x1b[K';

/** A line on the terminal that says how far a long run has come. */
export class Progress {
  private readonly started = Date.now();
  private readonly timer = setInterval(() => this.draw(), REFRESH_MS).unref();
  private done = 0;
  private drawnAt: number | undefined;
  private stage = '';

  private constructor(private readonly total: number) {}

  static ifWanted(total: number, verbosity: Verbosity): Progress | undefined {
    const isWanted = verbosity !== 'quiet' && process.env.TERM !== 'dumb' && stderr.isTerminal;
    return isWanted ? new Progress(total) : undefined;
  }

  advance(): void {
    this.done++;
    this.tell('');
  }

  // The timer does not fire while this thread is formatting, so each step also redraws.
  tell(stage: string): void {
    this.stage = stage && `${stage}, `;
    if (Date.now() - (this.drawnAt ?? 0) >= REFRESH_MS) this.draw();
  }

  /** Makes room for other output. */
  erase(): void {
    if (this.drawnAt !== undefined) stderr.write(ERASE_LINE);
    this.drawnAt = undefined;
  }

  stop(): void {
    clearInterval(this.timer);
    this.erase();
  }

  private draw(): void {
    const elapsed = Date.now() - this.started;
    if (elapsed < DELAY_MS) return;
    stderr.write(
      `${ERASE_LINE}${this.done}/${this.total} files, ${this.stage}${Math.floor(elapsed / 1000)} s`,
    );
    this.drawnAt = Date.now();
  }
}
