// Git knows lines, and not whose they are. These findings are about lines that it has taken for others.
import { groupBy } from '../../base/collections.js';
import type { Warning } from '../../base/errors.js';
import { OTHER, SIDES, type Side } from '../../base/three-way.js';
import type { Triple } from '../../model/triple-set.js';
import type { Statement, SyntaxTree } from '../../tree/syntax-tree.js';
import { listOf } from '../accounts.js';
import { factOf, type LineMerge } from './line-merge.js';

function isGround({ subject, object }: Triple): boolean {
  return subject.kind === 'iri' && object.kind !== 'blank';
}

/** The triples that a side has deleted, and that the result has all the same. */
function undeleted({ result, versions }: LineMerge, side: Side): Triple[] {
  return versions.base.document.triples.all.filter(
    (triple) => isGround(triple) && !versions[side].has(triple) && result.has(triple),
  );
}

/**
 * One side deleted a line, and the other added a subject with such a line, from which it is gone.
 *
 *     base:   :a :p 1 ; :q 2 .
 *     ours:   :a :p 1 .
 *     theirs: :a :q 2 . :b :p 1 ; :q 2 .
 */
export function* deletedElsewhere(merge: LineMerge): Generator<Warning> {
  const { result, versions, names } = merge;
  const { base } = versions;
  for (const side of SIDES) {
    const deleted = groupBy(undeleted(merge, side), (triple) => factOf(triple, base));
    const other = versions[OTHER[side]];
    const isLost = (triple: Triple): boolean =>
      isGround(triple) && !result.has(triple) && (!base.has(triple) || versions[side].has(triple));
    for (const triple of deleted.size > 0 ? other.document.triples.all.filter(isLost) : []) {
      const [meant] = deleted.get(factOf(triple, other)) ?? [];
      if (!meant) continue;
      yield {
        code: 'other-subject',
        message: `${side} deleted ${listOf([meant], base, names, true)} from ${names.wayTo(meant.subject)}, and it is now gone from ${names.wayTo(triple.subject)}`,
      };
    }
  }
}

/**
 * One side deleted what the other moved. Git sees the same deletion twice, and an addition.
 *
 *     base:   :a :p 1 . :b :p 2 .
 *     ours:   :b :p 2 .
 *     theirs: :b :p 2 . :a :p 1 .
 */
export function* broughtBack(merge: LineMerge): Generator<Warning> {
  const { versions, names } = merge;
  for (const side of SIDES) {
    for (const [subject, triples] of groupBy(undeleted(merge, side), (triple) => triple.subject)) {
      const name = names.wayTo(subject);
      const what = versions[side].subjects.has(subject)
        ? `${listOf(triples, versions.base, names, true)} from ${name}`
        : name;
      yield {
        code: 'brought-back',
        message: `${side} deleted ${what}, and the lines of ${OTHER[side]} have brought that back`,
      };
    }
  }
}

/**
 * Both sides added a subject, or moved it, to different places.
 *
 *     base:   :a :p 1 . :b :p 2 . :c :p 3 .
 *     ours:   :b :p 2 . :a :p 1 . :c :p 3 .
 *     theirs: :b :p 2 . :c :p 3 . :a :p 1 .
 */
export function* standsTwice({ tree, trees, versions, names }: LineMerge): Generator<Warning> {
  const bySubject = ({ statements }: SyntaxTree): Map<string, Statement[]> =>
    groupBy(
      statements.filter(({ term }) => term.kind === 'iri'),
      ({ graph, term }) => `${graph?.id ?? ''} ${term.id}`,
    );
  const isRepeated = (statements: Statement[]): boolean => {
    const triples = statements.flatMap((each) => [...new Set(each.triples)]);
    return new Set(triples).size < triples.length;
  };
  // Both sides may well add a statement about one subject, if they say different things.
  const repeated = [...bySubject(tree)].filter(
    ([, statements]) => statements.length > 1 && isRepeated(statements),
  );
  const before = repeated.length > 0 ? SIDES.map((side) => bySubject(trees[side])) : [];
  for (const [key, statements] of repeated) {
    const counts = before.map((each) => each.get(key)?.length ?? 0);
    if (Math.min(...counts) === 0 || Math.max(...counts) >= statements.length) continue;
    const { term } = statements[0]!;
    const verb = versions.base.subjects.has(term) ? 'moved' : 'added';
    yield {
      code: 'stands-twice',
      message: `both sides ${verb} ${names.wayTo(term)}, in different places, so it now stands twice`,
    };
  }
}
