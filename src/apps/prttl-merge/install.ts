import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { git, repositoryRoot } from '../../node/git.js';
import { packagePath } from '../../node/package.js';
import { shellQuote } from '../../node/shell.js';
import { CONFLICT_STATUS } from './request.js';

const PATTERNS = ['*.ttl', '*.trig'];

/** Sets the driver up in the current repository, and returns what it did. */
export function install(): string[] {
  const root = repositoryRoot();
  return [
    configure('merge.prttl.name', 'merge Turtle and TriG by their triples'),
    configure('merge.prttl.driver', `${commandFor([])} %O %A %B %P %L %S %X %Y`),
    configure('merge.prttl.recursive', 'prttl-ancestor'),
    configure('merge.prttl-ancestor.driver', `${commandFor(['--ancestor'])} %O %A %B %P %L`),
    ...PATTERNS.map((pattern) => addAttribute(join(root, '.gitattributes'), pattern)),
  ];
}

/**
 * The shell command that runs the driver. If that cannot start, the command lets git merge the
 * lines. Otherwise git would report a conflict in a file that is ours, with no markers.
 */
function commandFor(flags: string[]): string {
  // By its path, as git does not search node_modules/.bin. Git expands a "%" in the command.
  const script = shellQuote(packagePath('bin/prttl-merge.js').replaceAll(sep, '/')).replaceAll(
    '%',
    '%%',
  );
  const { variable, value } = CONFLICT_STATUS;
  const steps = [
    `${variable}=${value} ${['node', script, ...flags].join(' ')} "$@"`,
    `case $? in 0) return 0;; ${value}) return 1;; esac`,
    'echo "prttl-merge did not run, so git merges the lines; to mend that, run prttl-merge --install" >&2',
    'git merge-file --marker-size="${5:-7}" -L ours -L base -L theirs "$2" "$1" "$3" || return 1',
  ];
  return `prttl_merge() { ${steps.join('; ')}; }; prttl_merge`;
}

function configure(key: string, value: string): string {
  const current = git(['config', '--local', '--get', key], { highestStatus: 1 }).stdout.toString();
  if (current === `${value}\n`) return `${key} is already set in the git config`;
  git(['config', '--local', '--replace-all', key, value]);
  return `${current === '' ? 'set' : 'updated'} ${key} in the git config`;
}

function addAttribute(path: string, pattern: string): string {
  const line = `${pattern} merge=prttl`;
  // Latin-1 maps bytes to characters one to one, so a file in any encoding stays as it is.
  const text = existsSync(path) ? readFileSync(path, 'latin1') : '';
  const lines = text.split(/(?<=\n)/);
  const isThere = lines.some((each) => {
    const [first, ...attributes] = each.trim().split(/\s+/);
    return first === pattern && attributes.includes('merge=prttl');
  });
  if (isThere) return `"${line}" is already in .gitattributes`;
  const lineBreak = text.includes('\r\n') ? '\r\n' : '\n';
  const place = placeAmong(lines);
  const above = lines.slice(0, place).join('');
  const gap = above === '' || above.endsWith('\n') ? '' : lineBreak;
  writeFileSync(path, above + gap + line + lineBreak + lines.slice(place).join(''), 'latin1');
  return `added "${line}" to .gitattributes; commit it`;
}

/** A later line overrules an earlier one, so ours goes above all that may choose another driver. */
function placeAmong(lines: string[]): number {
  const macros = lines.flatMap((line) => /^\[attr\](\S+)/.exec(line)?.[1] ?? []);
  const setsDriver = (attribute: string): boolean =>
    attribute !== 'merge=prttl' &&
    ['merge', 'binary', ...macros].includes(attribute.replace(/^[-!]|=.*/g, ''));
  const first = lines.findIndex((line) => {
    const [pattern = '', ...attributes] = line.trim().split(/\s+/);
    const isOtherKind = /\.\w+$/.test(pattern) && !/^"|\.(?:ttl|trig)$/i.test(pattern);
    return !/^#|^\[attr\]/.test(pattern) && !isOtherKind && attributes.some(setsDriver);
  });
  if (first < 0) return lines.length;
  // A comment stays with the line below it.
  return lines.slice(0, first).findLastIndex((line) => !line.startsWith('#')) + 1;
}
