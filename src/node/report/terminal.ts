import { fstatSync, writeSync } from 'node:fs';
import { defused, visible } from '../../base/text/sanitize.js';
import { errorCode } from '../problem.js';

const COLOURS = { bold: 1, red: 31, green: 32, yellow: 33, cyan: 36 };
export type Colour = keyof typeof COLOURS;

const DESCRIPTORS = { stdout: 1, stderr: 2 };

/** Standard output or standard error. Its stream is slow to open, so that waits until it is needed. */
export class Channel {
  /** Why output was lost, unless the reader merely went away. */
  failure: unknown;
  private isDevice: boolean | undefined;
  private opened: NodeJS.WriteStream | undefined;

  constructor(private readonly name: 'stdout' | 'stderr') {}

  get isTerminal(): boolean {
    this.isDevice ??= fstatSync(DESCRIPTORS[this.name]).isCharacterDevice();
    return this.isDevice && this.stream().isTTY;
  }

  get hasColour(): boolean {
    return this.isTerminal && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  }

  paint(colour: Colour, text: string): string {
    return this.hasColour ? `\x1b[${COLOURS[colour]}m${text}\x1b[0m` : text;
  }

  /** Writes a message. All messages pass here, so that none can be a command to a CI runner. */
  write(message: string): void {
    this.writeExactly(defused(message));
  }

  /** Writes what a program will read: a formatted file, a patch, or prttl's own annotations. */
  writeExactly(data: string | Uint8Array): void {
    let rest = typeof data === 'string' ? Buffer.from(data) : data;
    try {
      while (!this.isTerminal && !this.opened && rest.length > 0) {
        rest = rest.subarray(writeSync(DESCRIPTORS[this.name], rest));
      }
    } catch {
      // The stream can wait for a full pipe, and reports any other failure.
    }
    if (rest.length > 0) this.stream().write(rest);
  }

  /** Writes a file's text exactly, except to a terminal. */
  writeUserText(
    bytes: Uint8Array,
    colourOf: (line: string) => Colour | undefined = () => undefined,
  ): void {
    if (!this.isTerminal) {
      this.writeExactly(bytes);
      return;
    }
    const lines = new TextDecoder().decode(bytes).split(/\r?\n/).map(visible);
    const painted = lines.map((line) => {
      const colour = colourOf(line);
      return colour ? this.paint(colour, line) : line;
    });
    this.writeExactly(painted.join('\n'));
  }

  private stream(): NodeJS.WriteStream {
    return (this.opened ??= process[this.name].on('error', (error) => {
      if (errorCode(error) !== 'EPIPE') this.failure = error;
    }));
  }
}

export const stdout = new Channel('stdout');
export const stderr = new Channel('stderr');
