// What `--init` prints: its advice, what it has written, and the next steps.

import { join, resolve } from 'node:path';
import { plural } from '../../../base/text/plural.js';
import type { PlainChoice, Suggestion } from '../../../init/infer-config.js';
import { quoteForUser } from '../../../node/shell.js';
import type { Learnt } from './learn.js';
import { looksOf } from './looks.js';
import type { Repository } from './repository.js';

export interface Circumstances {
  readonly directory: string;
  readonly files: number;
  readonly invalidFiles: number;
  readonly repository: Repository | undefined;
  readonly advice: Learnt['advice'];
  readonly isVerbose: boolean;
  /** The text of the config, and the file that holds one already. */
  readonly text: string;
  readonly existing: string | undefined;
  /** The lines that list invalid files and releases, and whether they were written to a new `.prttlignore`. */
  readonly ignored: readonly string[];
  readonly wroteIgnoreFile: boolean;
}

export function explain({ choices, forecast }: Suggestion, circumstances: Circumstances): string[] {
  const { directory, files, text, existing, isVerbose } = circumstances;
  const keepsText = !forecast;
  const paragraphs = [
    [`Read ${plural(files, 'file')}.`, ...describeAdvice(circumstances, keepsText)],
    isVerbose ? choices.flatMap(describeChoice) : [],
    existing === undefined
      ? [
          `Wrote ${join(directory, '.prttlrc.json')}.${isVerbose ? '' : ' With --verbose, --init gives the evidence for each option.'}`,
        ]
      : [
          `${existing} exists, and was left as it is. The suggestion:`,
          '',
          ...text.trimEnd().split('\n'),
        ],
    describeIgnored(circumstances),
    existing === undefined ? nextSteps(circumstances, keepsText) : [],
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

function describeAdvice({ advice, existing }: Circumstances, keepsText: boolean): string[] {
  const kept = [
    'The text is kept: the first run changes 0 lines, and later ones only what was edited.',
    'sideEffects is "revert", as Protégé and other tools change the graph when they save. prttl takes that back, and keeps your edits.',
  ];
  if (!advice) return kept;
  const { lines, changed, isEstimate } = advice.forecast;
  const amount = isEstimate
    ? `about ${Number(changed.toPrecision(2)).toLocaleString('en')}`
    : changed.toLocaleString('en');
  const cost = `The first run changes ${amount} of ${lines.toLocaleString('en')} lines (${Math.round((100 * changed) / lines)}%).`;
  const [other, flag] = keepsText ? ['format', '--no-keep-text'] : ['keep the text', '--keep-text'];
  return [
    advice.reasons.length > 0
      ? `Recommended: keep the text, as ${advice.reasons.join('; and ')}.`
      : 'Recommended: format once, which gives one graph one form.',
    ...(keepsText ? kept : [cost]),
    `To ${other} instead, ${existing === undefined ? 'delete .prttlrc.json and ' : ''}run "prttl --init ${flag}".`,
  ];
}

function describeIgnored({
  directory,
  ignored,
  invalidFiles,
  wroteIgnoreFile,
}: Circumstances): string[] {
  if (ignored.length === 0) return [];
  const path = join(directory, '.prttlignore');
  const releases = ignored.length / 2 - invalidFiles;
  const listed = [
    invalidFiles > 0 && plural(invalidFiles, 'invalid file'),
    releases > 0 && plural(releases, 'published release'),
  ]
    .filter(Boolean)
    .join(' and ');
  if (wroteIgnoreFile) {
    return [`Wrote ${path}, which lists ${listed}, each with its reason. prttl leaves them alone.`];
  }
  return [`To leave ${listed} alone, first add these lines to ${path}:`, '', ...ignored];
}

const HOOKS = String.raw`
For a hook, put this in .pre-commit-config.yaml, and run "pre-commit install":
    repos:
    - repo: local
      hooks:
      - { id: prttl, name: prttl, entry: prttl, language: system, files: '\.(ttl|trig)$' }
      - { id: lint, name: lint, entry: prttl --lint --since HEAD, language: system, files: '\.(ttl|trig)$' }`;

function hookAndCi({ defaultBranch }: Repository, keepsText: boolean): string[] {
  const since = `--since ${quoteForUser(defaultBranch)}`;
  return [
    ...HOOKS.split('\n'),
    '',
    'In CI, fetch the whole history, install prttl, and run:',
    `    prttl --check ${keepsText ? `${since} ` : ''}. && prttl --lint ${since} .`,
  ];
}

function nextSteps(
  { directory, repository, ignored }: Circumstances,
  keepsText: boolean,
): string[] {
  const isInGit = repository !== undefined;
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
        `git config blame.ignoreRevsFile ${quoteForUser(`${repository.prefix}.git-blame-ignore-revs`)}`,
        'git add .git-blame-ignore-revs && git commit -m "Hide formatting from blame"',
      ],
    ['Check:', 'prttl --check .'],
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
    ...(repository ? hookAndCi(repository, keepsText) : []),
  ];
}
