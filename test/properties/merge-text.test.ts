// One side tidies a file, and the other edits its triples. The merge has both, whichever side is ours.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mergeInGit } from '../../src/merge/merge.js';
import { dice, RUNS } from '../support/arbitraries.js';

const PREDICATES = ['label', 'note', 'seeAlso', 'broader'];

function ontology(roll) {
  const names = Array.from({ length: 5 + roll(6) }, (_, number) => `t${(number * 7) % 11}`);
  const subjects = names.map((name) => ({
    name,
    note: roll(3) === 0 ? `# About ${name}.\n` : '',
    values: PREDICATES.slice(0, 2 + roll(3)).map((each) => [each, `"${each} of ${name}"`]),
  }));
  return {
    prefix: 'ex',
    margin: '    ',
    lineBreak: '\n',
    subjects,
    deprecated: undefined,
    isSorted: false,
  };
}

function textOf({ prefix, margin, lineBreak, subjects, deprecated, isSorted }) {
  const statement = ({ name, note, values }) =>
    `\n${note}${prefix}:${name} ${values.map(([verb, value]) => `${prefix}:${verb} ${value}`).join(` ;\n${margin}`)} .\n`;
  const all = isSorted ? subjects.toSorted((a, b) => (a.name < b.name ? -1 : 1)) : subjects;
  const [current, old] = [true, false].map((is) =>
    all
      .filter(({ name }) => (name !== deprecated) === is)
      .map(statement)
      .join(''),
  );
  return `@prefix ${prefix}: <http://example.org/> .\n${current}${old && `\n# ---- Deprecated\n${old}`}`.replaceAll(
    '\n',
    lineBreak,
  );
}

const TIDYINGS = [
  () => ({ isSorted: true }),
  () => ({ margin: '\t' }),
  () => ({ prefix: 'zoo' }),
  () => ({ lineBreak: '\r\n' }),
  ({ subjects }, roll) => ({ deprecated: subjects[roll(subjects.length - 1)].name }),
];

const EDITS = [
  (_, subject) => (subject.values[0][1] = '"edited"'),
  (_, subject) => subject.values.push(['status', `"new ${subject.values.length}"`]),
  (_, subject) => subject.values.length > 2 && subject.values.pop(),
  (_, subject) => (subject.note = `# Said anew of ${subject.name}.\n`),
  (all, subject) => all.splice(all.indexOf(subject), 1),
  (all, subject) =>
    all.splice(all.indexOf(subject) + 1, 0, {
      name: `n${subject.name}`,
      note: '',
      values: [
        ['label', '"new"'],
        ['note', '"a"'],
      ],
    }),
];

test('the result has the tidying of one side and the edits of the other', () =>
  fc.assert(
    fc.asyncProperty(dice, async (newDice) => {
      const roll = newDice();
      const base = ontology(roll);
      const tidying = Object.assign(
        {},
        ...[0, 1].map(() => TIDYINGS[roll(TIDYINGS.length)](base, roll)),
      );
      const edited = structuredClone(base);
      const edits = new Set([roll(EDITS.length), roll(EDITS.length)]);
      for (const edit of edits) {
        // To delete the only subject under a new heading, or to add one beside it, is another question.
        const subjects = edited.subjects.filter(
          ({ name }) => (edit < 4 || name !== tidying.deprecated) && name.startsWith('t'),
        );
        EDITS[edit](edited.subjects, subjects[roll(subjects.length)]);
      }
      const sides = [textOf({ ...base, ...tidying }), textOf(edited)];
      for (const [ours, theirs] of [sides, sides.toReversed()]) {
        const result = await mergeInGit(
          { base: textOf(base), ours, theirs },
          { keepText: true },
          { byLines: false },
        );
        expect(result, `${textOf(base)}\n---\n${ours}\n---\n${theirs}`).toEqual({
          text: textOf({ ...edited, ...tidying }),
          conflicts: [],
        });
      }
    }),
    RUNS,
  ));
