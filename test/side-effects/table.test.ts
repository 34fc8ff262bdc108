import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROWS } from '../../src/side-effects/table.js';
import { isSameGraph } from '../support/oracle.js';
import { ROOT, scratch } from '../support/scratch.js';
import { SAVERS } from '../support/tools.js';
import { EXAMPLES } from './examples.js';
import { oldText, savedText, updated } from './support.js';

test('each row has an example', () => {
  expect(Object.keys(EXAMPLES).sort()).toEqual(Object.keys(ROWS).sort());
});

describe.each(Object.entries(EXAMPLES))('%s', (row, { old, saved, edit, tool }) => {
  test('is taken back, and named', async () => {
    const { text, said } = await updated(oldText(old), savedText(saved, tool));
    expect(text).toBe(oldText(old));
    expect(said).toMatch(new RegExp(`^took back .* \\d ${row}`));
  });

  test('stays by default, and is named', async () => {
    const { text, said } = await updated(oldText(old), savedText(saved, tool), 'keep');
    expect(isSameGraph(text, savedText(saved, tool))).toBe(true);
    expect(said).toMatch(new RegExp(`--side-effects revert:.* \\d ${row}`));
  });

  test("leaves a person's look-alike", async () => {
    const { text } = await updated(oldText(old), savedText(edit, tool));
    expect(isSameGraph(text, savedText(edit, tool)), text).toBe(true);
  });

  test("is not looked for in a person's text", async () => {
    const typed = oldText(saved);
    const { text, said } = await updated(oldText(old), typed);
    expect([isSameGraph(text, typed), said]).toEqual([
      true,
      expect.not.stringContaining('side effects'),
    ]);
  });
});

describe.each([
  ['the OWL API', undefined],
  ['rdflib', 'rdflib'],
])('a real save by %s', (name, tool) => {
  test.skipIf(!SAVERS[name])('has the effect of each row, and comes back', async () => {
    const rows = Object.entries(EXAMPLES).filter(
      ([, each]) => each.tool === tool && !each.needsOwnTurtle,
    );
    const files = Object.fromEntries(
      rows.map(([, { old }], at) => [`sub/${at}.ttl`, oldText(old)]),
    );
    const dir = scratch(files);
    SAVERS[name](dir, Object.keys(files));
    for (const [at, [row, { old }]] of rows.entries()) {
      const { text, said } = await updated(oldText(old), dir.read(`sub/${at}.ttl`));
      expect.soft([row, text, said]).toEqual([row, oldText(old), expect.stringContaining(row)]);
    }
  });
});

const FIXTURES = join(ROOT, 'fixtures/side-effects');

test.each(readdirSync(FIXTURES))('%s: only the label changes', async (name) => {
  const [old, saved, expected] = ['old', 'saved', 'expected'].map((each) =>
    readFileSync(join(FIXTURES, name, `${each}.ttl`), 'utf8'),
  );
  expect((await updated(old, saved)).text).toBe(expected);
});
