// What `--init` prints: its choices, the two ways to start, and the next steps.

import { join, resolve } from 'node:path';
import { plural } from '../../../base/text/plural.js';
import type { Forecast } from '../../../init/forecast.js';
import type { PlainChoice, Suggestion } from '../../../init/infer-config.js';
import { quoteForUser } from '../../../node/shell.js';
import { looksOf } from './looks.js';

const MAX_FILES_NAMED = 2;
/** With this share of the lines in generated files, formatting is undone too often to be worth it. */
const MOSTLY_GENERATED = 0.5;

export interface Circumstances {
  readonly directory: string;
  readonly files: number;
  /** The path of the directory in its git repository; undefined if it is in none. */
  readonly inGit: string | undefined;
  /** The text of the config, and the file that holds one already. */
  readonly text: string;
  readonly existing: string | undefined;
  /** The lines that list the invalid files, and whether they were written to a new `.prttlignore`. */
  readonly ignored: readonly string[];
  readonly wroteIgnoreFile: boolean;
}

export function explain({ choices, forecast }: Suggestion, circumstances: Circumstances): string[] {
  const { directory, files, text, existing } = circumstances;
  const paragraphs = [
    [`Read ${plural(files, 'file')}.${choices.length === 0 ? ' The defaults suit them.' : ''}`],
    choices.flatMap(describeChoice),
    forecast
      ? bothWays(forecast, circumstances)
      : [
          'The text is kept: the first run changes 0 lines. The other options are for new files.',
          'sideEffects is "revert", as Protégé and other tools change the graph when they save: they declare terms, and can empty lists. prttl takes that back, and keeps your edits.',
        ],
    existing === undefined
      ? [`Wrote ${join(directory, '.prttlrc.json')}.`]
      : [
          `${existing} exists, and was left as it is. The suggestion:`,
          '',
          ...text.trimEnd().split('\n'),
        ],
    describeIgnored(circumstances),
    existing === undefined ? nextSteps(circumstances, !forecast) : [],
  ];
  return paragraphs
    .filter(({ length }) => length > 0)
    .flatMap((lines, index) => (index > 0 ? ['', ...lines] : lines));
}

function describeChoice({ glob, options, evidence }: PlainChoice): string[] {
  const settings = Object.entries(options).map(
    ([key, value]) => `${key}: ${JSON.stringify(value)}`,
  );
  return [
    settings.join(', ') + (glob === undefined ? '' : ` for ${glob}`),
    `    ${looksOf(options)}`.trimEnd(),
    `    (${evidence})`,
  ].filter(Boolean);
}

function bothWays(forecast: Forecast, { existing }: Circumstances): string[] {
  const {
    lines,
    changed,
    changedWithout,
    isEstimate,
    withPartedComments,
    generated,
    generatedShare,
  } = forecast;
  const amount = (count: number): string =>
    isEstimate
      ? `about ${Number(count.toPrecision(2)).toLocaleString('en')}`
      : count.toLocaleString('en');
  const some = (paths: string[]): string =>
    `${plural(paths.length, 'file')} (${paths.slice(0, MAX_FILES_NAMED).join(', ')}${paths.length > MAX_FILES_NAMED ? ', …' : ''})`;
  const reasons = [
    withPartedComments.length > 0 &&
      `formatting would part comments from their statements in ${some(withPartedComments)}`,
    generatedShare >= MOSTLY_GENERATED &&
      `a program writes ${some(generated)}, and would undo the formatting at each save`,
  ].filter(Boolean);
  return [
    'There are two ways to start:',
    `  Format once: the first run changes ${amount(changed)} of ${lines.toLocaleString('en')} lines (${Math.round((100 * changed) / lines)}%) with this config, and ${amount(changedWithout)} with none.`,
    `  Keep the text: it changes 0 lines, and later only what was edited. For that, ${existing === undefined ? 'delete .prttlrc.json and run "prttl --init --keep-text"' : 'set "keepText": true and "sideEffects": "revert"'}.`,
    reasons.length > 0
      ? `Recommended: keep the text, as ${reasons.join('; and ')}.`
      : 'Recommended: format once, which gives one graph one form.',
  ];
}

function describeIgnored({ directory, ignored, wroteIgnoreFile }: Circumstances): string[] {
  if (ignored.length === 0) return [];
  const [path, files] = [
    join(directory, '.prttlignore'),
    plural(ignored.length / 2, 'invalid file'),
  ];
  if (wroteIgnoreFile) {
    return [`Wrote ${path}, which lists ${files}, each with its error. prttl leaves them alone.`];
  }
  return [
    `prttl would stop at ${files}. Mend each, or first add these lines to ${path}:`,
    '',
    ...ignored,
  ];
}

function nextSteps({ directory, inGit, ignored }: Circumstances, keepsText: boolean): string[] {
  const isInGit = inGit !== undefined;
  const configs = ['.prttlrc.json', ...(ignored.length > 0 ? ['.prttlignore'] : [])].join(' ');
  const message = keepsText ? 'Set up prttl' : 'Format with prttl';
  const path = quoteForUser(directory.startsWith('-') ? `./${directory}` : directory);
  const steps: (false | [title: string, ...commands: string[]])[] = [
    resolve(directory) !== resolve() && ['Go there:', `cd ${path}`],
    isInGit
      ? [
          `${keepsText ? 'Run prttl once' : 'Format'}, with a second reader's check, and commit:`,
          `prttl --cross-check . && git add ${configs} && git commit -a -m "${message}"`,
        ]
      : ["Run prttl, with a second reader's check:", 'prttl --cross-check .'],
    isInGit &&
      !keepsText && [
        'Hide that commit from blame:',
        'git rev-parse HEAD >> .git-blame-ignore-revs',
        `git config blame.ignoreRevsFile ${quoteForUser(`${inGit}.git-blame-ignore-revs`)}`,
        'git add .git-blame-ignore-revs && git commit -m "Hide formatting from blame"',
      ],
    [
      keepsText
        ? 'Check, here and in CI (there with "--since origin/main"):'
        : 'Check, here and in CI:',
      'prttl --check .',
    ],
    isInGit && ['Merge by triples, once in each clone:', 'prttl-merge --install'],
  ];
  return [
    'Next:',
    ...steps
      .filter((step) => step !== false)
      .flatMap(([title, ...commands], index) => [
        `  ${index + 1}. ${title}`,
        ...commands.map((each) => `       ${each}`),
      ]),
    '',
    'To run prttl at each commit, add the pre-commit hook of docs/recipes.md.',
  ];
}
