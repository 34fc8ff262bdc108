// The Prettier plugin. Its parser does all the work, and its printer passes the text on.

import { format } from '../../format/format.js';
import { optionsForBuffer } from '../../node/config/editor-options.js';
import { toProblem } from '../../node/problem.js';
import { summaryOf } from '../../node/report/describe.js';
import type { Syntax } from '../../options/style.js';
import { withLineBreaksOf } from './line-breaks.js';

/** The little of Prettier's options that counts. The style is that of prttl's config. */
interface PrettierOptions {
  readonly filepath?: string;
  /** Set for a fence in Markdown. */
  readonly parentParser?: string;
  endOfLine: string;
}

interface Formatted {
  readonly text: string;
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

export const printers = { prttl: { print: ({ node }: { node: Formatted }): string => node.text } };

/** With `auto`, Prettier tells which line ending it found. */
export const defaultOptions = { endOfLine: 'auto' };

function parserFor(syntax: Syntax, extension: string): object {
  const parse = async (text: string, options: PrettierOptions): Promise<Formatted> => {
    const { filepath, parentParser, endOfLine } = options;
    const path = filepath && !parentParser ? filepath : (filepath ?? 'stdin') + extension;
    try {
      const source = parentParser ? text : withLineBreaksOf(text, filepath, endOfLine);
      const style = await optionsForBuffer(path, syntax);
      const formatted = style
        ? await format(source, parentParser ? { ...style, endOfLine: 'lf' } : style)
        : source;
      // The line breaks are final. Prettier would convert those inside long strings too.
      options.endOfLine = 'lf';
      return { text: formatted };
    } catch (error) {
      throw forPrettier(error);
    }
  };
  return { astFormat: 'prttl', parse, locStart: () => 0, locEnd: () => 0 };
}

function forPrettier(error: unknown): Error {
  const problem = toProblem(error);
  const { path, line, column, message } = problem;
  if (path !== undefined) return new Error(summaryOf(problem));
  if (line === undefined) return new Error(message);
  return Object.assign(new SyntaxError(`${message} (${line}:${column!})`), {
    loc: { start: { line, column } },
  });
}
