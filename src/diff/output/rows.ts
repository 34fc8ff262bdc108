// The lines that all formats for people have in common.

import { groupBy, sum } from '../../base/collections.js';
import { plural } from '../../base/text/plural.js';
import type { FileDiff, Title, ValueChange } from '../result.js';
import type { Entry, Equivalent, MassEdit, Review, SourceLine } from '../review/result.js';
import { changedLinesOf, linesOfValue } from './long-strings.js';
import { isText, markWords, type Stretch, toldApart, withContextOnly } from './word-diff.js';

export interface Row {
  readonly sign: '+' | '-' | '~' | '>' | '=';
  /** 0 for a subject, 1 for a change, 2 for one of its long values. */
  readonly depth: number;
  readonly stretches: readonly Stretch[];
  readonly at?: SourceLine;
}

export const SIGNS = {
  added: '+',
  removed: '-',
  changed: '~',
  replaced: '~',
  renamed: '>',
  moved: '>',
} as const;
const MARKS = { removed: ['[-', '-]'], added: ['{+', '+}'] };
/** Past this, an old and a new value are not shown side by side. */
const MAX_PAIR = 70;
const FIRST_NAMES = 3;

function row(sign: Row['sign'], depth: number, text: string): Row {
  return { sign, depth, stretches: [{ text }] };
}

export function textOfRow({ stretches }: Row): string {
  return stretches.map(({ text, mark }) => (mark ? MARKS[mark].join(text) : text)).join('');
}

/** Such as `zoo.ttl:12`. In the section of its own file, it needs no folder. */
export function placeOf(
  { file, line, isOldLine }: SourceLine,
  section: FileDiff | undefined,
): string {
  const name = file === section?.path ? file.slice(file.lastIndexOf('/') + 1) : file;
  return `${isOldLine ? 'was ' : ''}${name}:${line}`;
}

/** Gives the first of some rows the line of what they show. */
function placed([first, ...rest]: Row[], { file, line, isOldLine }: Partial<SourceLine>): Row[] {
  return [
    line === undefined ? first! : { ...first!, at: { file: file!, line, isOldLine } },
    ...rest,
  ];
}

export function rowOfMove(
  { kind, from, to, files }: Review['moves'][number],
  namesFiles: boolean,
): Row {
  const where = files.length > 1 ? plural(files.length, 'file') : files[0]!;
  return row('>', 0, `${kind} ${from} → ${to}${namesFiles ? ` (${where})` : ''}`);
}

export function rowsOfEntry(entry: Entry, namesFiles: boolean): Row[] {
  const changes = entry.changes.flatMap((each) => placed(rowsOfChange(each, 1), each));
  return [...placed([headingOf(entry, namesFiles)], entry), ...changes];
}

export function nameWithLabel({ name, label }: Title): string {
  return label === undefined ? name : `${name} “${label}”`;
}

function headingOf(entry: Entry, namesFiles: boolean): Row {
  const { status, oldName, oldFile, graph, files, references = [], staleIn } = entry;
  const count = sum(references.map((each) => each.count));
  const notes = [
    namesFiles && oldFile === undefined && someOf(files),
    count > 0 &&
      `${plural(count, 'reference')} in ${someOf(references.map(({ file }) => file))} follow${count === 1 ? 's' : ''}`,
    staleIn && `the old name is still used in ${someOf(staleIn)}`,
    entry.isElsewhere && `another file ${status === 'added' ? 'had it already' : 'still has it'}`,
  ].filter(Boolean);
  const parts = [
    oldName && `${oldName} → `,
    nameWithLabel(entry),
    graph && ` in graph ${graph}`,
    oldFile !== undefined && `: ${oldFile} → ${someOf(files)}`,
    notes.length > 0 && ` (${notes.join('; ')})`,
  ];
  return row(SIGNS[status], 0, parts.filter(Boolean).join(''));
}

function rowsOfChange({ kind, place, old = '', new: now = '' }: ValueChange, depth: number): Row[] {
  if (kind === 'added' || kind === 'removed') {
    const [first, ...rest] = linesOfValue(old + now);
    return [
      row(SIGNS[kind], depth, `${place} ${first!}`),
      ...rest.map((line) => row(SIGNS[kind], depth + 1, line)),
    ];
  }
  const hunks = changedLinesOf(old, now);
  if (hunks) {
    return [row('~', depth, `${place}:`), ...hunks.flatMap((hunk) => rowsOfLines(hunk, depth + 1))];
  }
  if (old.length + now.length <= MAX_PAIR) {
    const remark =
      old.normalize() === now.normalize() && old !== now
        ? ' (only the Unicode normalization differs)'
        : '';
    return [row('~', depth, `${place}: ${toldApart(old, now).join(' → ')}${remark}`)];
  }
  const marked = markWords(old, now);
  if (marked && isText(old) && isText(now)) {
    return [{ sign: '~', depth, stretches: [{ text: `${place}: ` }, ...withContextOnly(marked)] }];
  }
  const side = (sign: '+' | '-', text: string, other: Stretch['mark']): Row => ({
    sign,
    depth: depth + 1,
    stretches: marked?.filter(({ mark }) => mark !== other) ?? [{ text }],
  });
  const [before, after] = toldApart(old, now);
  return [row('~', depth, `${place}:`), side('-', before, 'added'), side('+', after, 'removed')];
}

/** One line that replaces another shows the words that differ. */
function rowsOfLines({ old, new: now }: { old: string[]; new: string[] }, depth: number): Row[] {
  const marked =
    old.length === 1 && now.length === 1 ? markWords(`"${old[0]!}"`, `"${now[0]!}"`) : undefined;
  if (marked) return [{ sign: '~', depth, stretches: withContextOnly(marked) }];
  return [...old.map((line) => row('-', depth, line)), ...now.map((line) => row('+', depth, line))];
}

export function rowsOfMassEdit(edit: MassEdit): Row[] {
  const [first] = edit.members;
  return placed(headlineOf(edit), (edit.pattern !== 'subjects' && first!.changes[0]) || first!);
}

function headlineOf(edit: MassEdit): Row[] {
  const { pattern, kind, place, old = '', new: now = '', members } = edit;
  const names = [...new Map(members.map((each) => [each.iri ?? each, shortName(each)])).values()];
  const files = new Set(members.flatMap((each) => each.files));
  const inFiles = files.size > 1 ? ` in ${plural(files.size, 'file')}` : '';
  const subjects = plural(names.length, 'subject');
  if (pattern === 'subjects') {
    // What is gone is always named.
    const list = kind === 'removed' ? names.join(', ') : someOf(names);
    const what = kind === 'moved' ? `moved unchanged, ${old} → ${now}` : `alike${inFiles}`;
    const changes = members[0]!.changes.flatMap((each) => rowsOfChange(each, 1));
    return [row(SIGNS[kind], 0, `${subjects} ${what}: ${list}`), ...changes];
  }
  const values =
    sum(members.map(({ changes }) => changes.length)) / (pattern === 'predicate' ? 2 : 1);
  const times = values > names.length ? `${values} times ` : '';
  const extent = `, ${times}on ${subjects}${inFiles}: ${someOf(names)}`;
  const headlines = {
    predicate: `predicate ${old} → ${now}, values unchanged`,
    part: `${place}: ${old} → ${now} within the value`,
    language: `${place}: language tag ${old} → ${now}, texts unchanged`,
    datatype: `${place}: datatype ${old} → ${now}, values unchanged`,
  };
  if (pattern !== 'same') {
    return [row(pattern === 'predicate' ? '>' : '~', 0, headlines[pattern] + extent)];
  }
  const [first, ...rest] = rowsOfChange(edit, 0);
  if (rest.length > 0) return [row('~', 0, place + extent), ...rest];
  return [{ ...first!, stretches: [...first!.stretches, { text: extent }] }];
}

/** A name that is a number says little without its label. */
function shortName(title: Title): string {
  return /\d{3}/.test(title.name) ? nameWithLabel(title) : title.name;
}

export function rowsOfEquivalents(heading: string, equivalents: readonly Equivalent[]): Row[] {
  const parts = [...groupBy(equivalents, ({ what }) => what)].map(([what, all]) => {
    const names = [...new Set(all.map(({ subject }) => subject))].filter((name) => name !== '[]');
    return `${all.length} ${what}${names.length > 0 ? ` (${someOf(names)})` : ''}`;
  });
  return parts.length > 0 ? [row('=', 0, `${heading}: ${parts.join('; ')}`)] : [];
}

export function rowOfDamage({ what }: Equivalent): Row {
  return row('-', 0, `Damaged by a tool: ${what}`);
}

export function rowOfCopy(original: string): Row {
  return row('=', 0, `A copy of ${original}; what it repeats is not told`);
}

/** Counts the statements with no name of a new or deleted file, such as its `owl:Axiom`s. */
export function rowOfUnnamed(entries: readonly Entry[]): Row {
  return placed(
    [row(SIGNS[entries[0]!.status], 0, `${plural(entries.length, 'statement')} with no name`)],
    entries[0]!,
  )[0]!;
}

export function someOf(names: readonly string[], most = FIRST_NAMES): string {
  return names.length > most + 1 ? `${names.slice(0, most).join(', ')}, …` : names.join(', ');
}
