// The Prettier plugin. Its parser does all the work, and its printer passes the text on.

import { inert } from '../../base/text/sanitize.js';
import { format } from '../../format/format.js';
import { keepsItsText, optionsForBuffer } from '../../node/config/editor-options.js';
import { toProblem } from '../../node/problem.js';
import { summaryOf } from '../../node/report/describe.js';
import type { Syntax } from '../../options/style.js';
import { wordAtCursor } from './cursor.js';
import { endOfLineForRange, refuseReplacedBytes, withLineBreaksOf } from './original-text.js';

/** The little of Prettier's options that counts. The style is that of prttl's config. */
interface PrettierOptions {
  readonly filepath?: string;
  /** Set for a fence in Markdown. */
  readonly parentParser?: string;
  endOfLine: string;
  readonly cursorOffset: number;
  readonly rangeStart: number;
  readonly rangeEnd: number;
}

/** The text from `start` to `end` of the input has become `text`, and then the texts of its parts. */
interface Formatted {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  /** The word at the cursor, and what follows it. */
  readonly cursor?: Formatted;
  readonly rest?: string;
}

export const languages = [
  {
    name: 'Turtle',
    aliases: ['ttl'],
    extensions: ['.ttl'],
    parsers: ['turtle'],
    vscodeLanguageIds: ['turtle'],
  },
  { name: 'TriG', extensions: ['.trig'], parsers: ['trig'], vscodeLanguageIds: ['trig'] },
];

export const parsers = { turtle: parserFor('turtle', '.ttl'), trig: parserFor('trig', '.trig') };

export const printers = {
  prttl: {
    print: ({ node }: { node: Formatted }, _: unknown, print: (key: string) => unknown): unknown =>
      node.cursor ? [node.text, print('cursor'), node.rest] : node.text,
  },
};

/** With `auto`, Prettier tells which line ending it found. */
export const defaultOptions = { endOfLine: 'auto' };

function parserFor(syntax: Syntax, extension: string): object {
  const parse = async (text: string, options: PrettierOptions): Promise<Formatted> => {
    const { filepath, parentParser, endOfLine } = options;
    const path = filepath && !parentParser ? filepath : (filepath ?? 'stdin') + extension;
    try {
      const given = await optionsForBuffer(path, syntax);
      const style = given && !parentParser && keepsItsText(path, given) ? undefined : given;
      if (style && !parentParser) refuseReplacedBytes(text, filepath);
      const source = parentParser ? text : withLineBreaksOf(text, filepath, endOfLine);
      if (!parentParser && (options.rangeStart > 0 || options.rangeEnd < text.length)) {
        options.endOfLine = endOfLineForRange(source);
        return { start: 0, end: text.length, text };
      }
      const formatted = style
        ? await format(source, parentParser ? { ...style, endOfLine: 'lf' } : style)
        : source;
      // The line breaks are final. Prettier would convert those inside long strings too.
      options.endOfLine = 'lf';
      return withCursor(text, formatted, parentParser ? -1 : options.cursorOffset);
    } catch (error) {
      throw forPrettier(error);
    }
  };
  return {
    astFormat: 'prttl',
    parse,
    locStart: ({ start }: Formatted) => start,
    locEnd: ({ end }: Formatted) => end,
    hasPragma: (text: string) => hasPragma(text, ['format', 'prettier']),
    hasIgnorePragma: (text: string) => hasPragma(text, ['noformat', 'noprettier']),
  };
}

/** A pragma, such as `# @format`, is a line among the comments that a file starts with. */
function hasPragma(text: string, names: string[]): boolean {
  const lines = text.split('\n');
  const end = lines.findIndex((line) => !/^\s*(?:#|$)/.test(line));
  const pragmas = lines
    .slice(0, end < 0 ? undefined : end)
    .map((line) => /^[\s#]*@(\w+)\s*$/.exec(line)?.[1]);
  return names.some((name) => pragmas.includes(name));
}

function withCursor(text: string, formatted: string, offset: number): Formatted {
  const whole = { start: 0, end: text.length, text: formatted };
  const words = offset >= 0 ? wordAtCursor(text, offset, formatted) : undefined;
  if (!words) return whole;
  const [old, now] = words;
  const cursor = { start: old.start, end: Math.max(old.end, offset), text: now.text };
  return { ...whole, text: formatted.slice(0, now.start), cursor, rest: formatted.slice(now.end) };
}

function forPrettier(error: unknown): Error {
  const problem = toProblem(error);
  const { path, line, column } = problem;
  const message = inert(problem.message);
  if (path !== undefined) return new Error(inert(summaryOf(problem)));
  if (line === undefined) return new Error(message);
  return Object.assign(new SyntaxError(`${message} (${line}:${column!})`), {
    loc: { start: { line, column } },
  });
}
