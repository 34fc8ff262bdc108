// Noise is what a new text changes of an old one without changing the graph: spelling, order, layout.
// A tool that saves a file makes noise in most statements, and a person who edits it in few.
import { groupBy } from '../base/collections.js';
import type { Pair } from '../base/pair.js';
import { characterAt, skipBack, skipForward, startsLine } from '../base/text/whitespace.js';
import { anonymously, describeProperty } from '../model/term-text.js';
import type { Term } from '../model/terms.js';
import {
  forEachObject,
  type Span,
  type Written,
  type WrittenDirective,
  type WrittenStatement,
} from '../parse/spans/written.js';
import { sizeOf } from './habits/traits.js';

export interface Noise {
  /** The subjects and prefixes that both texts have. */
  readonly common: number;
  /** Those that the new text spells or orders otherwise. */
  readonly noisy: number;
}

/** Once this many are known to be noisy, the rest cannot matter. */
const ENOUGH = 200;

export function noiseBetween(old: Written, fresh: Written): Noise {
  const keyOf = (each: WrittenStatement): Term | undefined =>
    each.subject.term.kind === 'iri' ? each.subject.term : undefined;
  const after = groupBy(fresh.statements, keyOf);
  let [common, noisy, previous] = [0, 0, -1];
  for (const [subject, statements] of groupBy(old.statements, keyOf)) {
    const others = after.get(subject);
    if (!others || noisy >= ENOUGH) continue;
    const isOutOfOrder = subject !== undefined && others[0]!.index < previous;
    if (subject) previous = others[0]!.index;
    common++;
    if (isOutOfOrder || isRespelled(old, statements, fresh, others)) noisy++;
  }
  const textOf = ({ text }: Written, { start, end }: Span): string => text.slice(start, end);
  const declared = new Map(
    fresh.directives.map((each) => [`${each.name} ${each.iri ?? ''}`, textOf(fresh, each)]),
  );
  const isRedeclared = (each: WrittenDirective): boolean =>
    (declared.get(`${each.name} ${each.iri ?? ''}`) ?? textOf(old, each)) !== textOf(old, each);
  return { common, noisy: noisy + Number(old.directives.some(isRedeclared)) };
}

/** Tells whether any triple that two runs of statements share is spelled or placed otherwise. */
export function isRespelled(
  old: Written,
  before: WrittenStatement[],
  fresh: Written,
  after: WrittenStatement[],
): boolean {
  const isSame = ({ start, end }: Span, index: number): boolean => {
    const other = after[index]!;
    return (
      end - start === other.end - other.start &&
      old.text.matches(start, fresh.text.view, other.start, end - start)
    );
  };
  if (before.length === after.length && before.every(isSame)) return false;
  const others = leavesOf(fresh, after);
  let previous: Pair<Leaf> | undefined;
  for (const [key, leaf] of leavesOf(old, before)) {
    const other = others.get(key);
    if (!leaf || !other) continue;
    const differs = (name: string): boolean =>
      other.looks.has(name) && other.looks.get(name) !== leaf.looks.get(name);
    if ([...leaf.looks.keys()].some(differs)) return true;
    const isParted =
      previous &&
      (previous[0].statement === leaf.statement) !== (previous[1].statement === other.statement);
    if (isParted || other.start < (previous?.[1].start ?? 0)) return true;
    previous = [leaf, other];
  }
  return false;
}

/** An object that is a term, and how it and its surroundings look. */
interface Leaf {
  readonly start: number;
  readonly statement: WrittenStatement;
  readonly looks: Map<string, string>;
}

/** The leaves by their predicate and term. Where several have the same, there is none. */
function leavesOf(written: Written, statements: WrittenStatement[]): Map<string, Leaf | undefined> {
  const { text } = written;
  const leaves = new Map<string, Leaf | undefined>();
  const spaceBefore = (offset: number): string => text.slice(skipBack(text, offset), offset);
  for (const statement of statements) {
    const { subject } = statement;
    forEachObject(statement, ({ triple, value, start, end }, group) => {
      if (value.kind !== 'term' || value.term.kind === 'blank') return;
      const looks = new Map([['term', text.slice(value.start, value.end)]]);
      if (subject.term.kind === 'iri') looks.set('subject', text.slice(subject.start, subject.end));
      if (group) looks.set('verb', text.slice(group.start, group.verbEnd));
      // A neighbour that comes or goes changes what a token follows, so each look names that.
      const place = `${group === statement.groups[0] ? 'first' : 'later'} of ${sizeOf(statement.groups.length)}`;
      const isOwn = triple.subject === subject.term;
      if (group && isOwn) {
        looks.set(`${place} verb`, `${startsLine(text, group.start)}${spaceBefore(group.start)}`);
      }
      if (group?.objects.length === 1 && isOwn) {
        looks.set('object', `${startsLine(text, start)}${spaceBefore(start)}`);
      }
      const next = skipForward(text, end);
      if (';,.'.includes(characterAt(text, next))) {
        looks.set(characterAt(text, next), spaceBefore(next));
      }
      const key = `${isOwn} ${describeProperty(triple, anonymously)}`;
      leaves.set(key, leaves.has(key) ? undefined : { start, statement, looks });
    });
  }
  return leaves;
}
