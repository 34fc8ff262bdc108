import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { format, merge } from '../../src/index.js';
import { ruleOf, settled } from '../merge/support.js';
import {
  dice,
  directives,
  edited,
  options,
  RUNS,
  SYNTAXES,
  written,
} from '../support/arbitraries.js';
import { commentsOf, isSameGraph, quadsOf } from '../support/oracle.js';
import { withComments } from '../support/comments.js';

const sides = ['ours', 'theirs'];
const messagesOf = ({ conflicts }) => conflicts.map(({ message }) => message);
const rulesOf = ({ conflicts }) => conflicts.map(({ rule }) => rule).sort();
const placesOf = ({ conflicts }) =>
  conflicts
    .map(({ rule, subject, predicate, graph }) => [rule, subject, predicate, graph].join(' '))
    .sort();

/** Merges texts in random orders. If only those disagree, the graph is the same on both sides of the markers. */
async function mergeGraphs(...inputs) {
  const { text, conflicts } = await merge(...inputs);
  if (conflicts[0]?.rule !== 'not taken') return { text, conflicts };
  const [ours, theirs] = sides.map((side) => settled(text, () => side));
  expect(isSameGraph(ours, theirs), text).toBe(true);
  return { text: ours, conflicts: [] };
}

function expectSameOutcomes(a, b, sideOfB = (side) => side) {
  expect(rulesOf(b)).toEqual(rulesOf(a));
  for (const side of sides) {
    const [textA, textB] = [settled(a.text, () => side), settled(b.text, () => sideOfB(side))];
    expect(isSameGraph(textA, textB), `${a.text}\n-----\n${b.text}`).toBe(true);
  }
}

describe.each(SYNTAXES)('%s', (syntax, quads) => {
  const check = (body) =>
    fc.assert(
      fc.asyncProperty(
        directives,
        quads,
        quads,
        options,
        dice,
        (head, base, material, style, newDice) => {
          const roll = newDice();
          const [ours, theirs] = sides.map(() => edited(base, material, roll));
          const text = (each) => head + written(each, roll, { relabel: true });
          return body({ base, ours, theirs, text, roll, style: { ...style, syntax } }).catch(
            (error) => {
              const shown = [base, ours, theirs].map((each) => written(each, () => 1));
              error.message += `\n${shown.join('-----\n')}`;
              throw error;
            },
          );
        },
      ),
      RUNS,
    );

  test('merging with an unchanged side gives the other side', () =>
    check(async ({ base, ours, text, style }) => {
      const changed = text(ours);
      for (const pair of [
        [changed, text(base)],
        [text(base), changed],
      ]) {
        const result = await mergeGraphs(text(base), ...pair, style);
        expect(messagesOf(result)).toEqual([]);
        expect(isSameGraph(result.text, changed), result.text).toBe(true);
      }
    }));

  test('a change that both sides made is made once', () =>
    check(async ({ base, ours, text, style }) => {
      const result = await mergeGraphs(text(base), text(ours), text(ours), style);
      expect(messagesOf(result)).toEqual([]);
      expect(isSameGraph(result.text, text(ours)), result.text).toBe(true);
    }));

  test('swapping the sides gives the same graph and the same conflicts', () =>
    check(async ({ base, ours, theirs, text, style }) => {
      const [o, a, b] = [base, ours, theirs].map(text);
      const other = (side) => sides.find((each) => each !== side);
      const results = [await mergeGraphs(o, a, b, style), await mergeGraphs(o, b, a, style)];
      expect(placesOf(results[1])).toEqual(placesOf(results[0]));
      expectSameOutcomes(...results, other);
    }));

  test('shuffling or relabelling a side changes nothing', () =>
    check(async ({ base, ours, theirs, text, style }) => {
      const [o, a] = [base, ours].map(text);
      expectSameOutcomes(
        await mergeGraphs(o, a, text(theirs), style),
        await mergeGraphs(o, a, text(theirs), style),
      );
    }));

  test('any choice of sides leaves a valid text, and no new comment is lost', () =>
    check(async ({ base, ours, theirs, text, roll, style }) => {
      const inputs = [];
      for (const [index, each] of [base, ours, theirs].entries()) {
        inputs.push(withComments(await format(text(each), { syntax }), roll, `v${index}`));
      }
      const result = await merge(...inputs, style);
      expect(/^<{7}/m.test(result.text)).toBe(result.conflicts.length > 0);
      for (let trial = 0; trial < 4; trial++) {
        const chosen = settled(result.text, () => sides[roll(2)]);
        expect(() => quadsOf(chosen), result.text).not.toThrow();
      }
      const kept = sides.flatMap((side) => commentsOf(settled(result.text, () => side)));
      const added = inputs
        .slice(1)
        .flatMap(commentsOf)
        .filter((comment) => comment !== '#');
      expect(kept).toEqual(expect.arrayContaining(added));
    }));

  test('no three valid texts end in an error, however unrelated', () => {
    const text = fc
      .tuple(directives, quads, dice)
      .map(([head, each, newDice]) => withComments(head + written(each, newDice()), newDice()));
    const property = fc.asyncProperty(text, text, text, options, async (o, a, b, style) => {
      const result = await merge(o, a, b, { ...style, syntax });
      for (const side of sides) {
        expect(() => quadsOf(settled(result.text, () => side))).not.toThrow();
      }
    });
    return fc.assert(property, RUNS);
  });

  test('comments stay as the only changed side has them', () =>
    check(async ({ base, ours, text, roll, style }) => {
      const [before, after] = [withComments(text(base), roll), withComments(text(ours), roll)];
      const result = await merge(before, before, after, style);
      expect(messagesOf(result)).toEqual([]);
      expect(commentsOf(result.text)).toEqual(commentsOf(after));
    }));
});

test('edits to different subjects never conflict', async () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom('1', '2', '"a"@en', '<s0>', '<s1>'),
      tie('node'),
      tie('list'),
    ),
    node: fc
      .array(fc.tuple(fc.constantFrom('<p>', '</name>'), tie('value')), { maxLength: 3 })
      .map((pairs) => `[ ${pairs.map((pair) => pair.join(' ')).join(' ; ')} ]`),
    list: fc.array(tie('value'), { maxLength: 3 }).map((items) => `( ${items.join(' ')} )`),
  }));
  const values = fc.array(value, { maxLength: 3 });
  const subject = fc.record({
    before: values,
    after: values,
    editor: fc.constantFrom('nobody', ...sides),
  });

  const property = fc.asyncProperty(fc.array(subject, { maxLength: 5 }), async (subjects) => {
    const text = (...editors) =>
      '<s> <p> 0 .\n' +
      subjects
        .flatMap(({ before, after, editor }, index) =>
          (editors.includes(editor) ? after : before).map(
            (object) => `<s${index}> <p> ${object} .\n`,
          ),
        )
        .join('');
    const result = await merge(text(), text('ours'), text('theirs'));
    expect(result).toEqual({ text: await format(text(...sides)), conflicts: [] });
  });
  await fc.assert(property, RUNS);
});

test("a merge of lines that git finds clean keeps git's graph, but for what is found", async () => {
  const folder = mkdtempSync(join(tmpdir(), 'prttl-lines-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const predicate = fc.constantFrom(':p', ':q', 'rdfs:range', 'rdfs:comment');
  const value = fc.constantFrom(
    '1',
    '2',
    '"A cat."',
    '"A dog."',
    ':a',
    ':b',
    '( 1 2 )',
    '[ :p 1 ]',
  );
  const pair = fc.tuple(predicate, value).map((terms) => terms.join(' '));
  // Each line is valid after any other, so that a new subject takes over the lines below it.
  const line = fc.oneof(
    pair.map((text) => `  ; ${text}`),
    fc.tuple(fc.constantFrom(':a', ':b', ':c', ':d'), pair).map((parts) => `. ${parts.join(' ')}`),
  );
  const edit = fc.record({
    at: fc.nat(30),
    removed: fc.nat(1),
    added: fc.array(line, { maxLength: 2 }),
  });
  const edits = fc.array(edit, { minLength: 1, maxLength: 2 });
  const head = 'PREFIX : <x:>\nPREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#>\n:z :z :z\n';
  let compared = 0;

  const property = fc.asyncProperty(
    fc.array(line, { minLength: 8, maxLength: 20 }),
    edits,
    edits,
    fc.boolean(),
    async (lines, ourEdits, theirEdits, keepText) => {
      // The comments make each line of the base unique, so that any two diffs align them alike.
      const base = lines.map((text, index) => `${text} # ${index}`);
      const [o, a, b] = [[], ourEdits, theirEdits].map((own, index) => {
        const changed = own.reduce(
          (all, { at, removed, added }) => all.toSpliced(at % all.length, removed, ...added),
          base,
        );
        const text = `${head}${changed.join('\n')}\n.\n`;
        writeFileSync(join(folder, `${index}`), text);
        return text;
      });
      const git = spawnSync('git', ['merge-file', '--stdout', '1', '0', '2'], {
        cwd: folder,
        encoding: 'utf8',
      });
      if (git.status !== 0) return;
      const rules = [];
      const onWarning = (warning) => rules.push(ruleOf(warning));
      const { text, conflicts } = await merge(o, a, b, { keepText, onWarning });
      for (const { rule } of conflicts) expect(['two values', 'two new subjects']).toContain(rule);
      if (conflicts.length > 0 || rules.includes('added twice')) return;
      compared++;
      if (keepText) expect(text).toBe(git.stdout);
      else expect(isSameGraph(text, git.stdout), text).toBe(true);
    },
  );
  await fc.assert(property, RUNS);
  expect(compared).toBeGreaterThan(0);
});
