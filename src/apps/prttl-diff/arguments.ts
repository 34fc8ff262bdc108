import { Command, Option } from 'commander';
import { type Gate, GATES } from '../../diff/gate.js';
import { DIFF_FORMATS, type DiffFormatName } from '../../diff/output/formats.js';
import { COMMENT_BYTES, MIN_MARKDOWN_BYTES } from '../../diff/output/markdown.js';
import { checkIri } from '../../model/validate.js';
import { collect, parseWith } from '../../node/commander.js';
import type { Comparing } from '../../node/file-pairs/compare-files.js';
import { type GitRange, rangeOf } from '../../node/file-pairs/in-git.js';
import { version } from '../../node/package.js';
import { Refusal } from '../../node/problem.js';
import { checkStyle } from '../../options/validate-options.js';

export interface DiffRequest extends Comparing {
  readonly source: GitRange | { readonly old: string; readonly new: string };
  readonly format: DiffFormatName;
  readonly maxSize: number;
  readonly summary?: boolean;
  readonly failOn: Gate;
}

interface Flags extends Omit<DiffRequest, 'source' | 'maxSize' | 'style'> {
  git?: boolean;
  cached?: boolean;
  staged?: boolean;
  mergeBase?: boolean;
  maxSize: string;
  blankNodeKey?: string[];
  help?: boolean;
  version?: boolean;
}

const EPILOGUE = `
Examples:
  prttl-diff old.ttl new.ttl            two files, or two directories
  prttl-diff                            the working tree against HEAD
  prttl-diff --git main...HEAD src      revisions and paths, as git diff reads them
  prttl-diff --summary --git v1 v2      notes for a release

Exit status: 0 if the graphs are the same, 1 if they differ (see --fail-on), 2 on any error.
`;

function createDiffProgram(): Command {
  return new Command('prttl-diff')
    .usage('[OPTIONS] [OLD NEW | --git [REVISION...] [--] [PATH...]]')
    .description('Shows what changed in an RDF graph, whatever its order and spelling.')
    .allowExcessArguments()
    .helpOption(false)
    .option('--git', 'compare revisions, or one with the working tree')
    .option('--cached', 'compare what is staged, and not the working tree')
    .option('--staged', 'the same as --cached')
    .option(
      '--merge-base',
      'start from the merge base of the first revision and the second, or HEAD',
    )
    .addOption(
      new Option('--format <NAME>', 'what to print')
        .choices(Object.keys(DIFF_FORMATS))
        .default('text'),
    )
    .option('--summary', 'print only what release notes need')
    .option('--all', 'show each edit under its subject, and all triples of a new or deleted file')
    .option(
      '--exclude <PATTERN>',
      'leave files out, such as tests/ or archive/; repeatable',
      collect,
    )
    .addOption(
      new Option('--fail-on <KIND>', 'which changes give status 1').choices(GATES).default('any'),
    )
    .option('--language <TAG>', 'the language of labels', 'en')
    .option('--max-size <BYTES>', 'the most Markdown to print', String(COMMENT_BYTES))
    .option('--base <IRI>', 'what relative IRIs are resolved against')
    .option(
      '--blank-node-key <PREDICATE>',
      'what identifies sibling blank nodes; repeatable',
      collect,
    )
    .option('--config <FILE>', 'use this config file instead of the nearest')
    .option('--no-config', 'use no config file')
    .option('-V, --version', 'print the version')
    .option('-h, --help', 'print this help');
}

/** What to compare, or a text to print instead. */
export function parseDiffArguments(args: string[]): DiffRequest | string {
  const program = parseWith(createDiffProgram(), args);
  const {
    git,
    cached,
    staged,
    mergeBase,
    maxSize,
    blankNodeKey,
    help,
    version: wantsVersion,
    ...flags
  } = program.opts<Flags>();
  if (help) return program.helpInformation() + EPILOGUE;
  if (wantsVersion) return `prttl-diff ${version()}\n`;
  if (!/^\d+$/.test(maxSize) || Number(maxSize) < MIN_MARKDOWN_BYTES) {
    throw new Refusal(`--max-size must be a whole number from ${MIN_MARKDOWN_BYTES} up`);
  }
  if (flags.base !== undefined) checkIri(flags.base, true, 'invalid-option');
  const options = { ...flags, maxSize: Number(maxSize), style: checkStyle({ blankNodeKey }, []) };

  const words = program.args;
  const gitFlags = [
    ...((cached ?? staged) ? ['--cached'] : []),
    ...(mergeBase ? ['--merge-base'] : []),
  ];
  if (git || gitFlags.length > 0 || words.length === 0) {
    const dashes = args.indexOf('--');
    const range = rangeOf(words, dashes < 0 ? undefined : args.length - dashes - 1);
    return { ...options, source: { ...range, flags: gitFlags } };
  }
  if (words.length !== 2) {
    throw new Refusal('name two files or two directories, or use --git; see --help');
  }
  return { ...options, source: { old: words[0]!, new: words[1]! } };
}
