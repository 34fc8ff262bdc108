import { plural } from '../../../base/text/plural.js';
import type { Decision } from '../../../init/config-builder.js';
import type { Suggestion } from '../../../init/infer-config.js';
import { quoteForUser } from '../../../node/shell.js';

const WIDTH = 100;
const MAX_GLOBS_SHOWN = 3;

interface Circumstances {
  readonly directory: string;
  readonly files: number;
  /** Where the config goes, and its text. */
  readonly path: string;
  readonly text: string;
  /** The config that is there already. */
  readonly existing: string | undefined;
}

/** JSON with each list or object on one line, where that fits. */
export function configText(value: unknown, margin = '', used = WIDTH): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const [open, close] = Array.isArray(value) ? ['[', ']'] : ['{ ', ' }'];
  const inner = `${margin}  `;
  const parts = Object.entries(value).map(([key, each]) => {
    const start = Array.isArray(value) ? '' : `${JSON.stringify(key)}: `;
    return start + configText(each, inner, inner.length + start.length);
  });
  if (parts.length === 0) return JSON.stringify(value);
  const line = open + parts.join(', ') + close;
  if (used + line.length < WIDTH && !line.includes('\n')) return line;
  return `${open.trim()}\n${parts.map((part) => inner + part).join(',\n')}\n${margin}${close.trim()}`;
}

export function explain(
  { decisions, changedLines }: Suggestion,
  { directory, files, path, text, existing }: Circumstances,
): string[] {
  const amount = (lines: number): string =>
    changedLines.isEstimate
      ? `about ${Number(lines.toPrecision(2)).toLocaleString('en')}`
      : lines.toLocaleString('en');
  return [
    `Read ${plural(files, 'file')}.${decisions.length === 0 ? ' The defaults suit them.' : ''}`,
    '',
    ...decisions.flatMap(describeDecision),
    ...(decisions.length > 0 ? [''] : []),
    `The first run changes ${amount(changedLines.with)} lines with this config, and ${amount(changedLines.without)} with none.`,
    ...(existing === undefined
      ? [`Wrote ${path}.`, '', ...nextSteps(directory, path)]
      : [
          `${existing} exists, and was left as it is. The suggestion:`,
          '',
          ...text.trimEnd().split('\n'),
        ]),
  ];
}

function describeDecision({ globs, options, evidence }: Decision): string[] {
  const settings = Object.entries(options).map(
    ([key, value]) => `${key}: ${JSON.stringify(value)}`,
  );
  const more = globs.length > MAX_GLOBS_SHOWN ? ` and ${globs.length - MAX_GLOBS_SHOWN} more` : '';
  const scope = globs.length > 0 ? ` for ${globs.slice(0, MAX_GLOBS_SHOWN).join(', ')}${more}` : '';
  return [settings.join(', ') + scope, `    ${evidence}`];
}

function nextSteps(...paths: [directory: string, config: string]): string[] {
  const [path, config] = paths.map((each) =>
    quoteForUser(each.startsWith('-') ? `./${each}` : each),
  );
  return [
    'Next:',
    '  1. Format, in a commit of its own:',
    `       prttl ${path} && git add ${config} && git commit -a -m "Format with prttl"`,
    '  2. Hide that commit from blame:',
    '       git rev-parse HEAD >> .git-blame-ignore-revs',
    '       git config blame.ignoreRevsFile .git-blame-ignore-revs',
    '  3. Format on commit: add the hook "prttl" to .pre-commit-config.yaml (see Recipes in the docs), and run',
    '       pre-commit install',
    '  4. Check in CI:',
    `       prttl --check ${path}`,
    '  5. Merge by triples, once in each clone:',
    '       prttl-merge --install',
  ];
}
