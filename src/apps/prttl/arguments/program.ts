import { Command, Option } from 'commander';
import { collect } from '../../../node/commander.js';
import { styleFlags } from './style-flags.js';

export const SHORT_USAGE = `Usage: prttl [OPTIONS] <FILE_OR_DIR>...

  prttl --init         write the config that suits this repository
  prttl file.ttl       format a file in place
  prttl .              format all .ttl and .trig files below this directory
  prttl --check .      change nothing; print what would change
  prttl --lint .       change nothing; list typos such as rdfs:lable
  prttl - < file.ttl   format standard input

Run "prttl --help" for the options.
`;

const OPPOSITES = 'Every on/off option has an opposite, with "--no-" added or taken away.';

const EPILOGUE = `
Examples:
  prttl ontology.ttl                   format one file in place
  prttl --check .                      in CI: print a patch, and fail if there is one
  prttl --keep-text .                  after a tool has saved: your own text, plus the real edits
  prttl --lint --since main .          list the typos that this branch has brought
  prttl --stdout --prefix ex=http://example.org/ data.nt > data.ttl

Exit status: 0 if all is well, 1 if a check or the lint found something, 2 on any error.
`;

const RUN_FLAGS: Record<string, [flags: string, help: string][]> = {
  'What to do:': [
    ['-c, --check', 'write nothing; print a patch for each file that is not formatted'],
    ['--list-different', 'as --check, but print only the names of the files'],
    ['--lint', 'write nothing; list misspelt terms and other slips'],
    ['--init', 'write the .prttlrc.json that suits the files of a directory (default: .)'],
    ['--stdout', 'print one formatted file, and leave it as it is'],
    ['--update-from <FILE>', 'give one file the graph of FILE, or of "-", and keep its text'],
    ['--undo', 'give files back the text that --keep-text has replaced'],
    ['--cross-check', 'use an output only if N3.js, too, finds the same graph in it'],
  ],
  'Input:': [
    ['--since <REV>', 'take only the files that changed since the merge base with REV'],
    ['--keep-text-from <REV>', 'where --keep-text finds old texts (default: as --since, or HEAD)'],
    ['--saved-by <WHO>', 'tool or person: overrule the guess of --keep-text'],
    ['--stdin-filepath <PATH>', 'the path that chooses config and syntax for standard input'],
    ['--prefix <NAME=IRI>', 'declare a prefix for N-Triples or N-Quads; repeatable'],
    ['--config <FILE>', 'use this config file instead of the nearest'],
    ['--no-config', 'use no config file and no .editorconfig'],
    ['--jobs <NUM>', 'threads for large runs (default: one for each core)'],
  ],
  'Messages:': [
    ['--reporter <NAME>', 'text (default), or github to add workflow annotations'],
    ['-q, --quiet', 'print only warnings and errors'],
    ['-v, --verbose', 'also name the config files, and unchanged and ignored files'],
    ['-V, --version', 'print the version'],
    ['-h, --help', 'print the usual options'],
    ['--help-all', 'print all options'],
  ],
};

/** With `args`, the program may know only the options that they name. */
export function createProgram(args?: readonly string[]): Command {
  const program = new Command('prttl')
    .usage('[OPTIONS] <FILE_OR_DIR>...')
    .description(
      'Formats RDF Turtle and TriG in place, so that git diffs are as small as the edit.',
    )
    .argument('[FILE_OR_DIR...]', 'files, globs, directories to search, or "-" for standard input')
    .helpOption(false);
  const runFlags = Object.entries(RUN_FLAGS).flatMap(([group, entries]) =>
    entries.map(([flags, help]) => new Option(flags, help).helpGroup(group)),
  );
  runFlags.find(({ long }) => long === '--prefix')!.argParser(collect);
  const options = [...runFlags, ...styleFlags()];
  for (const option of args ? neededFor(args, options) : options) program.addOption(option);
  return program;
}

/**
 * Commander compares each option that it is given with all others, which takes a tenth of a short
 * run. So if each flag is spelled exactly, only those flags and their opposites are needed.
 */
function neededFor(args: readonly string[], options: Option[]): Option[] {
  const flags = new Set(args.filter((each) => /^-(?!-?$)/.test(each)));
  const named = options.filter(({ long = '', short = '' }) => flags.has(long) || flags.has(short));
  if (named.length < flags.size) return options;
  const positive = ({ long = '' }: Option): string => long.replace('--no-', '--');
  return options.filter((option) => named.some((each) => positive(each) === positive(option)));
}

const USUAL_FLAGS = [
  ...['--init', '--check', '--lint', '--stdout', '--update-from', '--undo', '--since', '--config'],
  ...[
    '--keep-text',
    '--layout',
    '--indentation',
    '--quiet',
    '--verbose',
    '--version',
    '--help-all',
  ],
];

export function helpText(isComplete: boolean): string {
  const program = createProgram();
  if (isComplete) return `${program.helpInformation()}\n${OPPOSITES}\n${EPILOGUE}`;
  for (const option of program.options) {
    option.helpGroup('Options:').hideHelp(!USUAL_FLAGS.includes(option.long!));
  }
  return program.helpInformation() + EPILOGUE;
}
