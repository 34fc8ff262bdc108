import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DEFAULT_STYLE } from '../../src/options/table.js';
import { keepText } from '../../src/update/keep-text.js';
import { dice, RUNS } from '../support/arbitraries.js';
import { commentsOf, isSameGraph } from '../support/oracle.js';

const HEAD = '@prefix ex: <http://example.org/> .\n';
const PREDICATES = ['ex:label', 'ex:note', 'ex:seeAlso', 'ex:broader'];

/** A file that is kept by hand, as statements: each has lines above it, a subject and predicates. */
function handWritten(roll) {
  const commentRate = [1, 3, 1000][roll(3)];
  return Array.from({ length: 6 + roll(10) }, (_, number) => ({
    above: roll(commentRate) === 0 ? [`# Note on term ${number}.`] : [],
    subject: `ex:t${number}`,
    lines: PREDICATES.slice(0, 2 + roll(3)).map((name, at) => `${name} "v${number}-${at}"`),
    margin: '    ',
  }));
}

const textOf = (statements, head = HEAD) =>
  head +
  statements
    .map(
      ({ above, subject, lines, margin }) =>
        `\n${[...above, subject].join('\n')} ${lines.join(` ;\n${margin}`)} .\n`,
    )
    .join('');

/** Each edit changes one statement, or moves it. */
const EDITS = [
  (all, one, roll) => all.splice(roll(all.length), 0, ...all.splice(all.indexOf(one), 1)),
  (all, one) => all.splice(all.indexOf(one), 1),
  (_, one) => one.lines.reverse(),
  (_, one) => one.lines.push('ex:status "new"'),
  (_, one) => (one.lines[0] = one.lines[0].replaceAll('"', "'")),
  (_, one) => (one.lines[0] = one.lines[0].replace('v', 'edited ')),
  (_, one) => (one.subject = one.subject.replace(/^ex:(.*)/, '<http://example.org/$1>')),
  (_, one) => (one.margin = '\t'),
  (_, one) => one.above.push('# ---- Deprecated'),
  (_, one) => (one.above = one.above.map(() => '# Said in other words.')),
  (_, one) => (one.above = []),
];
/** Each chore changes the whole text in one way. */
const CHORES = [
  (all) => textOf(all),
  (all) => textOf(all).replaceAll('ex:', 'zoo:'),
  (all) => textOf(all).replaceAll('    ', '  '),
  (all) => textOf(all).replaceAll('\n', '\r\n'),
  (all) => textOf(all.toReversed()),
  (all) => textOf(all, `@base <http://example.org/> .\n${HEAD}`),
];

const kept = (old, fresh, warn = () => undefined) =>
  keepText(Buffer.from(fresh), {
    syntax: 'turtle',
    style: DEFAULT_STYLE,
    warn,
    history: [{ bytes: Buffer.from(old), isAccepted: true }],
    prehistory: [],
  });

test("a person's edits are left alone", () =>
  fc.assert(
    fc.asyncProperty(dice, async (newDice) => {
      const roll = newDice();
      const statements = handWritten(roll);
      const old = textOf(statements);
      const one = () => statements[roll(statements.length)];
      for (let left = 1 + roll(2); left > 0; left--) {
        EDITS[roll(EDITS.length)](statements, one(), roll);
      }
      const fresh = CHORES[roll(2) * roll(CHORES.length)](statements);
      expect((await kept(old, fresh)).text, `${old}\n---\n${fresh}`).toBeUndefined();
    }),
    RUNS,
  ));

test('after a save that drops all comments, each is back or quoted', () =>
  fc.assert(
    fc.asyncProperty(dice, async (newDice) => {
      const roll = newDice();
      const statements = handWritten(roll);
      const old = textOf(statements);
      const saved = statements
        .filter(() => roll(5) > 0)
        .flatMap(({ subject, lines }) => lines.map((line) => `${subject} ${line} .\n`));
      const fresh = HEAD + saved.reverse().join('');
      const warnings = [];
      const { text, lost } = await kept(old, fresh, ({ message }) => warnings.push(message));
      if (saved.length < 8) return;
      expect(isSameGraph(String(text), fresh)).toBe(true);
      const said = [String(text), ...warnings].join('\n');
      expect(commentsOf(old).filter((comment) => !said.includes(comment))).toEqual([]);
      expect(commentsOf(String(text))).toEqual(expect.arrayContaining(lost));
    }),
    RUNS,
  ));
