import { existsSync } from 'node:fs';
import { checkIri, checkPrefixName } from '../../../model/validate.js';
import { parseWith } from '../../../node/commander.js';
import { isFormattable } from '../../../node/files/paths.js';
import { Refusal } from '../../../node/problem.js';
import type { Style } from '../../../options/style.js';
import { checkChoice } from '../../../options/validate-options.js';
import type { Author } from '../../../update/author/guess-author.js';
import { createProgram } from './program.js';
import { styleFromFlags } from './style-flags.js';

/** What becomes of the formatted text. */
export type Mode = 'write' | 'check' | 'list' | 'print';
export type Verbosity = 'quiet' | 'normal' | 'verbose';

export interface Run {
  action: 'run' | 'lint';
  mode: Mode;
  /** Empty for standard input. */
  paths: string[];
  stdinPath: string | undefined;
  style: Partial<Style>;
  prefixes: Record<string, string> | undefined;
  /** A file, false for none, or undefined for the nearest. */
  config: string | false | undefined;
  crossCheck: boolean;
  /** Only the files that have changed since the merge base with this revision count. */
  since: string | undefined;
  /** The revision that has the old texts, if that is not `since` or `HEAD`. */
  keepTextFrom: string | undefined;
  /** Who saved the files, if `--keep-text` is not to guess that. */
  savedBy: Author | undefined;
  /** The file whose graph the one named file is to get, or `-` for standard input. */
  updateFrom: string | undefined;
  jobs: number | undefined;
  reporter: 'text' | 'github';
  verbosity: Verbosity;
}

export interface Init {
  action: 'init';
  directory: string;
  /** Undefined if prttl is to choose. */
  keepText: boolean | undefined;
  verbosity: Verbosity;
}

export interface Undo {
  action: 'undo';
  paths: string[];
  verbosity: Verbosity;
}

export type Invocation =
  Run | Init | Undo | { action: 'help' | 'help-all' | 'usage' | 'version' | 'bare-version' };

interface Flags extends Record<string, unknown> {
  init?: true;
  undo?: true;
  savedBy?: string;
  lint?: true;
  check?: true;
  listDifferent?: true;
  stdout?: true;
  crossCheck?: true;
  since?: string;
  keepTextFrom?: string;
  updateFrom?: string;
  stdinFilepath?: string;
  prefix?: string[];
  config?: string | false;
  jobs?: string;
  reporter?: string;
  quiet?: true;
  verbose?: true;
  version?: true;
  help?: true;
}

const AUTHORS: Author[] = ['tool', 'person'];

export function parseArguments(args: readonly string[]): Invocation {
  const program = parseWith(createProgram(args), args.map(withoutLeadingDash));
  const flags = program.opts<Flags>();
  if (flags.helpAll) return { action: 'help-all' };
  if (flags.help) return { action: 'help' };
  if (flags.version) return { action: flags.quiet ? 'bare-version' : 'version' };

  const verbosity = flags.quiet ? 'quiet' : flags.verbose ? 'verbose' : 'normal';
  if (flags.init) {
    const directory = directoryToInit(flags, program.args);
    return {
      action: 'init',
      directory,
      keepText: flags.keepText as boolean | undefined,
      verbosity,
    };
  }
  if (flags.undo) {
    if (hasOnly(flags, 'undo') && program.args.length > 0) {
      return { action: 'undo', paths: program.args, verbosity };
    }
    throw new Refusal('--undo takes files, and no other option');
  }
  const style = styleFromFlags(flags);
  const paths = program.args.filter((path) => path !== '-');
  const readsStdin =
    program.args.includes('-') || (flags.stdinFilepath !== undefined && flags.updateFrom !== '-');
  if (
    flags.updateFrom !== undefined &&
    (readsStdin || paths.length !== 1 || flags.since !== undefined)
  ) {
    throw new Refusal('--update-from takes exactly one file to update, and no --since');
  }
  if (flags.since !== undefined && flags.keepTextFrom !== undefined) {
    throw new Refusal('--since cannot be combined with --keep-text-from');
  }
  if (flags.updateFrom !== undefined && flags.savedBy !== undefined) {
    throw new Refusal('--update-from always updates, so it takes no --saved-by');
  }
  if (!readsStdin && paths.length === 0) return { action: 'usage' };
  if (readsStdin && paths.length > 0) {
    throw new Refusal('standard input ("-" or --stdin-filepath) cannot be combined with files');
  }
  const writes = [
    flags.check,
    flags.listDifferent,
    flags.stdout,
    flags.updateFrom,
    flags.crossCheck,
  ];
  if (flags.lint && writes.some((flag) => flag !== undefined)) {
    throw new Refusal(
      '--lint formats nothing, so run it apart from --check, --stdout and the like',
    );
  }
  return {
    action: flags.lint ? 'lint' : 'run',
    mode: modeOf(flags, readsStdin),
    paths,
    stdinPath: flags.stdinFilepath,
    style,
    prefixes: flags.prefix && prefixesOf(flags.prefix),
    config: flags.config,
    since: flags.since,
    keepTextFrom: flags.keepTextFrom,
    savedBy:
      flags.savedBy === undefined ? undefined : checkChoice(flags.savedBy, AUTHORS, '--saved-by'),
    updateFrom: flags.updateFrom,
    crossCheck: flags.crossCheck ?? false,
    jobs: flags.jobs === undefined ? undefined : jobsOf(flags.jobs),
    reporter: checkChoice(flags.reporter ?? 'text', ['text', 'github'], '--reporter'),
    verbosity,
  };
}

/** A hook passes the names of files with no `--` before them, so `-x.ttl` must not be a flag. */
function withoutLeadingDash(argument: string): string {
  const isFile = argument.startsWith('-') && isFormattable(argument) && existsSync(argument);
  return isFile ? `./${argument}` : argument;
}

function hasOnly(flags: Flags, action: 'init' | 'undo'): boolean {
  return Object.keys(flags).every((key) => [action, 'keepText', 'quiet', 'verbose'].includes(key));
}

function directoryToInit(flags: Flags, [directory = '.', ...others]: string[]): string {
  if (hasOnly(flags, 'init') && others.length === 0) return directory;
  throw new Refusal(
    '--init takes one directory at most, and no other option but --keep-text or --no-keep-text',
  );
}

function modeOf({ check, listDifferent, stdout }: Flags, readsStdin: boolean): Mode {
  if (stdout && (check ?? listDifferent)) {
    throw new Refusal(`--stdout cannot be combined with ${check ? '--check' : '--list-different'}`);
  }
  if (listDifferent) return 'list';
  if (check) return 'check';
  return (stdout ?? readsStdin) ? 'print' : 'write';
}

function jobsOf(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new Refusal(`--jobs must be a whole number from 1, not "${text}"`);
}

function prefixesOf(declarations: string[]): Record<string, string> {
  const prefixes = new Map<string, string>();
  for (const declaration of declarations) {
    const [, name, iri] = /^([^=]*?):?=(.*)$/s.exec(declaration) ?? [];
    if (name === undefined) throw new Refusal(`--prefix takes NAME=IRI, not "${declaration}"`);
    if ((prefixes.get(name) ?? iri) !== iri) {
      throw new Refusal(`--prefix gives "${name}" two namespaces`);
    }
    prefixes.set(checkPrefixName(name), checkIri(iri, true));
  }
  return Object.fromEntries(prefixes);
}
