// Finds how a new text writes the triples that it shares with an old one in another way.
import { groupBy, longestAscending } from '../../base/collections.js';
import type { Pair } from '../../base/pair.js';
import { characterAt, skipBack, skipForward, startsLine } from '../../base/text/whitespace.js';
import { anonymously, describeProperty } from '../../model/term-text.js';
import type { Term } from '../../model/terms.js';
import { hasSameBytes, objectsIn, predicateOf } from '../../tree/parts.js';
import type { Statement, SyntaxTree } from '../../tree/syntax-tree.js';
import { sizeOf } from '../habits/shape.js';

/** A way to write the same triples otherwise. Line endings are none: editors and git change those. */
export type Respelling =
  | 'names and literals'
  | 'indentation'
  | 'spacing'
  | 'line breaks'
  | 'order of predicates and values'
  | 'order of subjects';

/** So many subjects, spread over the text, stand for all. */
const SAMPLE = 200;

/** For each subject that has a triple in both texts, how the new text respells it. */
export function respellingsBetween(old: SyntaxTree, fresh: SyntaxTree): Set<Respelling>[] {
  const nameOf = ({ term }: Statement): Term | undefined =>
    term.kind === 'iri' ? term : undefined;
  const after = groupBy(fresh.statements, nameOf);
  const common = [...groupBy(old.statements, nameOf)].filter(([name]) => after.has(name));
  const names = common.flatMap(([name]) => name ?? []);
  const unmoved = new Set(longestAscending(names, (name) => after.get(name)![0]!.index));
  const step = Math.ceil(common.length / SAMPLE);
  return common
    .filter((_, index) => index % step === 0)
    .flatMap(([name, statements]) => {
      const found = respellingsOf(old, statements, fresh, after.get(name)!);
      if (name && !unmoved.has(name)) found?.add('order of subjects');
      return found ?? [];
    });
}

export function isMostlyRespelled(respellings: Set<Respelling>[]): boolean {
  return 2 * respellings.filter(({ size }) => size > 0).length > respellings.length;
}

/** Compares the statements of one subject. Undefined if they share no triple. */
export function respellingsOf(
  old: SyntaxTree,
  before: Statement[],
  fresh: SyntaxTree,
  after: Statement[],
): Set<Respelling> | undefined {
  const isSame = (each: Statement, index: number): boolean =>
    hasSameBytes([old, each], [fresh, after[index]!]);
  const found = new Set<Respelling>();
  if (before.length === after.length && before.every(isSame)) return found;
  const others = looksOf(fresh, after);
  let previous: Pair<Look> | undefined;
  for (const [triple, look] of looksOf(old, before)) {
    const other = others.get(triple);
    if (!look || !other) continue;
    for (const [name, [kind, text]] of look.details) {
      if ((other.details.get(name)?.[1] ?? text) !== text) found.add(kind);
    }
    if (previous) {
      const wasJoined = previous[0].statement === look.statement;
      if (wasJoined !== (previous[1].statement === other.statement)) found.add('line breaks');
      if (other.start < previous[1].start) found.add('order of predicates and values');
    }
    previous = [look, other];
  }
  return previous && found;
}

/** How one triple is written. Two looks are compared only in the details that both have. */
interface Look {
  readonly start: number;
  readonly statement: Statement;
  readonly details: Map<string, [Respelling, string]>;
}

/** The looks of the triples, by their predicate and object. Those that several share have none. */
function looksOf({ text }: SyntaxTree, statements: Statement[]): Map<string, Look | undefined> {
  const looks = new Map<string, Look | undefined>();
  const spaceBefore = (offset: number): string => text.slice(skipBack(text, offset), offset);
  for (const statement of statements) {
    const { subject, predicates } = statement;
    for (const object of objectsIn(statement)) {
      const { triple, value, start, end } = object;
      const predicate = predicateOf(object);
      if (value.kind !== 'term' || value.term.kind === 'blank') continue;
      const details: Look['details'] = new Map();
      const noteToken = (name: string, from: number, to: number): void =>
        void details.set(name, ['names and literals', text.slice(from, to)]);
      const noteSpace = (name: string, offset: number): void => {
        const isFirst = startsLine(text, offset);
        details.set(`break before ${name}`, ['line breaks', String(isFirst)]);
        const kind = isFirst ? 'indentation' : 'spacing';
        details.set(`${kind} before ${name}`, [kind, spaceBefore(offset)]);
      };
      noteToken('object', value.start, value.end);
      if (subject.term.kind === 'iri') noteToken('subject', subject.start, subject.end);
      if (predicate) noteToken('predicate', predicate.start, predicate.verb.end);
      const isNested = triple.subject !== subject.term;
      if (predicate && !isNested) {
        // The first predicate is often indented unlike the later ones, so white space is compared
        // only between predicates in the same position.
        noteSpace(
          `${predicate.position === 0 ? 'first' : 'later'} of ${sizeOf(predicates.items)}`,
          predicate.start,
        );
        if (predicate.objects.items.length === 1) noteSpace('object', start);
      }
      const next = skipForward(text, end);
      if (';,.'.includes(characterAt(text, next))) noteSpace(characterAt(text, next), next);
      // Some layouts end a statement with `;` and give its dot a line of its own.
      details.set('dot', ['spacing', String(startsLine(text, statement.end - 1))]);
      const key = `${isNested} ${describeProperty(triple, anonymously)}`;
      looks.set(key, looks.has(key) ? undefined : { start, statement, details });
    }
  }
  return looks;
}
