// The globs of `.editorconfig`, which differ from all others: `**` also crosses directories in the
// middle of a name, `{1..9}` is a range of numbers, and a leading `!` or `#` means itself.

const TOKEN =
  /\\[^]|(?<=^|[/{,])\*\*\/|\*\*|\[!?(?:\\[^]|[^\]\\/])+\]|\{[+-]?\d+\.\.[+-]?\d+\}|[^]/gu;
const WILDCARDS = new Map([
  ['**/', '(?:.*/)?'],
  ['**', '.*'],
  ['*', '[^/]*'],
  ['?', '[^/]'],
]);

/** Whether the name of a section covers a path, which starts at the directory of its file. */
export function sectionCovers(name: string, path: string): boolean {
  const tokens = (name.includes('/') ? name.replace(/^\//, '') : `**/${name}`).match(TOKEN) ?? [];
  const choices = choiceMarks(tokens);
  const ranges: number[][] = [];
  const source = tokens.map((token, index) => {
    if (/^\{./.test(token)) {
      ranges.push(token.slice(1, -1).split('..').map(Number));
      return '([+-]?(?:0|[1-9]\\d*))';
    }
    return (
      choices.get(index) ??
      WILDCARDS.get(token) ??
      (/^\[./.test(token) ? classOf(token) : literal(token))
    );
  });
  const numbers = matchOf(source.join(''), path)?.slice(1) as (string | undefined)[] | undefined;
  const isInRange = (text: string | undefined, index: number): boolean =>
    text === undefined ||
    (Number(text) >= ranges[index]![0]! && Number(text) <= ranges[index]![1]!);
  return numbers?.every(isInRange) ?? false;
}

function matchOf(source: string, path: string): string[] | null {
  try {
    return new RegExp(`^${source}$`, 'su').exec(path);
  } catch {
    // A class such as [z-a] covers nothing.
    return null;
  }
}

/** The braces and commas that offer a choice, by their index. All others mean themselves. */
function choiceMarks(tokens: string[]): Map<number, string> {
  const marks = new Map<number, string>();
  const open: number[][] = [];
  tokens.forEach((token, index) => {
    if (token === '{') open.push([index]);
    if (token === ',') open.at(-1)?.push(index);
    const [start, ...commas] = (token === '}' && open.pop()) || [];
    if (commas.length === 0) return;
    marks.set(start!, '(?:').set(index, ')');
    for (const comma of commas) marks.set(comma, '|');
  });
  return marks;
}

function classOf(token: string): string {
  const isNegated = token.startsWith('[!');
  const members = token.slice(isNegated ? 2 : 1, -1).replace(/\\[^]|[^-]/gu, literal);
  return isNegated ? `[^/${members}]` : `[${members}]`;
}

function literal(token: string): string {
  return `\\u{${token
    .replace(/^\\(?=[^])/, '')
    .codePointAt(0)!
    .toString(16)}}`;
}
