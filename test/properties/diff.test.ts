import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { diff, format } from '../../src/index.js';
import {
  dice,
  directives,
  edited,
  options,
  RUNS,
  shuffled,
  SYNTAXES,
  written,
} from '../support/arbitraries.js';
import { isSameGraph, quadsOf } from '../support/oracle.js';
import { range } from '../support/turtle.js';

/** In RDF the case of a tag means nothing, but the oracle keeps it. */
const folded = (quads) =>
  quads.map(function fold(term) {
    if (Array.isArray(term)) return term.map(fold);
    if (term.triple) return { triple: fold(term.triple) };
    return term.tag ? { ...term, tag: term.tag.toLowerCase() } : term;
  });

async function expectExactDiff(before, after, syntax) {
  const result = await diff(before, after, { syntax });
  const linesOf = (text, kind) => quadsOf(text, undefined, kind).map((row) => `${row.join(' ')} .`);
  const [old, removed, added] = [
    linesOf(before),
    ...[result.removed, result.added].map((each) => linesOf(each.join('\n'), 'n-quads')),
  ];
  expect(old).toEqual(expect.arrayContaining(removed));
  expect(added.filter((line) => old.includes(line))).toEqual([]);
  const patched = [...old.filter((line) => !removed.includes(line)), ...added].join('\n');
  expect(isSameGraph(after, patched, undefined, 'n-quads')).toBe(true);

  const isSame = isSameGraph(before, after);
  expect(result.verdict).toBe(isSame ? 'same' : 'different');
  expect(result.subjects.length + result.moves.length === 0).toBe(isSame);
  expect(JSON.stringify(result.subjects)).not.toMatch(/[" ]_:|undefined|\|item\|/);
  return isSame;
}

describe.each(SYNTAXES)('%s', (syntax, quads) => {
  test('the old graph, less "removed" and plus "added", is the new graph', () =>
    fc.assert(
      fc.asyncProperty(
        directives,
        quads.map(folded),
        quads.map(folded),
        dice,
        async (head, old, material, newDice) => {
          const roll = newDice();
          const now = edited(old, roll(2) ? material : [], roll);
          await expectExactDiff(
            head + written(old, roll),
            written(now, roll, { relabel: true }),
            syntax,
          );
        },
      ),
      RUNS,
    ));

  test('order, spelling and labels never show', () =>
    fc.assert(
      fc.asyncProperty(directives, quads, options, dice, async (head, body, style, newDice) => {
        const roll = newDice();
        const formatted = await format(head + written(body, roll, { relabel: true }), {
          ...style,
          syntax,
        });
        expect(await diff(head + written(body, roll), formatted, { syntax })).toMatchObject({
          verdict: 'same',
          added: [],
          subjects: [],
        });
      }),
      RUNS,
    ));
});

test('graphs whose nodes all look alike are told apart exactly', async () => {
  const verdicts = new Set();
  const property = fc.asyncProperty(
    fc.integer({ min: 2, max: 7 }),
    fc.integer({ min: 1, max: 2 }),
    dice,
    async (size, degree, newDice) => {
      const roll = newDice();
      const regular = () =>
        range(degree)
          .flatMap(() =>
            shuffled(range(size), roll).map((to, from) => `_:n${from} <x:p> _:n${to} .\n`),
          )
          .join('');
      verdicts.add(await expectExactDiff(regular(), regular(), 'turtle'));
    },
  );
  await fc.assert(property, RUNS);
  expect(verdicts.size).toBe(2);
});
