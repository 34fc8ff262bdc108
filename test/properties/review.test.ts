// Grouping, moves and renames must hide nothing.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { asText } from '../../src/diff/output/text.js';
import { dataset, dice, edited, RUNS, written } from '../support/arbitraries.js';
import { plainly, reportOf } from '../support/review.js';
import { range } from '../support/turtle.js';

const PATHS = ['a.ttl', 'b.ttl', 'c.ttl'];
const VALUES = [':v', ':w', '1', '"x"', '"x"@en', '"v 1.0"', '"v 1.1"'];

/** Makes three files of simple triples, and edits them much as people do. */
function changeOf(roll) {
  const pick = (items) => items[roll(items.length)];
  const subjects = range(16).map((n) => `:s${n}`);
  const fresh = () => [pick(PATHS), pick(subjects), pick([':p', ':q', 'a']), pick(VALUES)];
  const old = subjects.flatMap((subject, n) => {
    const path = n < 12 ? PATHS[0] : pick(PATHS);
    const label = [path, subject, 'rdfs:comment', `"all about ${subject}"`];
    return [
      ...(roll(4) ? [label] : []),
      ...range(roll(4)).map(() => [path, subject, ...fresh().slice(2)]),
    ];
  });
  const edits = [
    (rows) => rows.filter(() => roll(8)),
    (rows) => [...rows, fresh(), fresh()],
    (rows, [, , , from], [, , , to]) =>
      rows.map((row) => (row[3] === from ? row.with(3, to) : row)),
    (rows) => rows.map((row) => (row[2] === ':p' ? row.with(2, ':r') : row)),
    (rows, [path, subject]) => rows.map((row) => (row[1] === subject ? row.with(0, path) : row)),
    (rows, [from], [to]) => rows.map((row) => (row[0] === from ? row.with(0, to) : row)),
    (rows, [, subject]) =>
      rows.map((row) => (row[1] === subject ? row.with(1, `${subject}x`) : row)),
  ];
  return [old, range(1 + roll(3)).reduce((rows) => pick(edits)(rows, fresh(), fresh()), old)];
}

const partsOf = ({ entries, massEdits }) => [
  ...entries,
  ...massEdits.flatMap(({ members }) => members),
];

test('doing what a review says turns the old files into the new ones', async () => {
  const seen = new Set();
  const property = fc.asyncProperty(dice, async (newDice) => {
    const [old, now] = changeOf(newDice());
    const textOf = (rows, path) =>
      rows.flatMap(([own, ...triple]) => (own === path ? `${triple.join(' ')} .` : [])).join('\n');
    const report = await reportOf(
      Object.fromEntries(PATHS.map((path) => [path, [textOf(old, path), textOf(now, path)]])),
    );
    const parts = partsOf(report.review);
    const keys = (rows) => new Set(rows.map((row) => row.join('|')));
    const wanted = keys(now);

    let rows = old;
    for (const { oldName, name } of parts) {
      rows = rows.map((row) => (row[1] === oldName ? row.with(1, name) : row));
    }
    for (const { oldFile, name, files } of parts) {
      const hasLeft = (row) => row[0] === oldFile && row[1] === name && !wanted.has(row.join('|'));
      rows = rows.map((row) => (hasLeft(row) ? row.with(0, files[0]) : row));
    }
    const result = keys(rows);
    for (const { name, files, changes } of parts) {
      for (const [path, change] of files.flatMap((file) => changes.map((each) => [file, each]))) {
        const key = (value) => [path, name, change.place, value].join('|');
        if (change.old) expect(result.delete(key(change.old))).toBe(true);
        if (change.new) result.add(key(change.new));
      }
    }
    expect(result).toEqual(wanted);

    const text = asText(report, plainly);
    for (const { members } of report.review.massEdits) {
      expect(text).toContain(` ${new Set(members.map(({ name }) => name)).size} subjects`);
    }
    for (const { pattern } of report.review.massEdits) seen.add(pattern);
    for (const { status } of parts) seen.add(status);
  });
  await fc.assert(property, RUNS);
  expect([...seen]).toEqual(
    expect.arrayContaining(['same', 'predicate', 'subjects', 'moved', 'renamed']),
  );
});

test('for any graphs, the groups hold what --all shows, and only the same graph shows nothing', () =>
  fc.assert(
    fc.asyncProperty(dataset, dataset, dice, async (a, b, newDice) => {
      const roll = newDice();
      const texts = (old, other) => [written(old, roll), written(edited(old, other, roll), roll)];
      const files = { 'a.trig': texts(a, b), 'b.trig': texts(b, a) };
      const [grouped, all] = [await reportOf(files), await reportOf(files, { all: true })];
      const changesOf = ({ review }) =>
        partsOf(review)
          .flatMap(({ name, files, changes }) =>
            changes.map((each) => JSON.stringify([name, files, each])),
          )
          .sort();
      expect(changesOf(grouped)).toEqual(changesOf(all));
      const { entries, moves, equivalents } = all.review;
      expect(entries.length + moves.length + equivalents.length === 0).toBe(
        all.files.every(({ diff }) => diff.verdict === 'same'),
      );
    }),
    RUNS,
  ));
