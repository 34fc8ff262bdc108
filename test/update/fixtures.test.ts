import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { update } from '../../src/index.js';
import { ROOT } from '../support/scratch.js';

const folder = join(ROOT, 'fixtures/updates');

test.each(readdirSync(folder))('%s', async (name) => {
  const [old, wanted, expected] = ['old', 'new', 'expected'].map((file) =>
    readFileSync(join(folder, name, `${file}.ttl`), 'utf8'),
  );
  expect(await update(old, wanted)).toBe(expected);
  // A check of the result finds no noise, and a second update changes nothing.
  expect([await update(old, expected), await update(expected, wanted)]).toEqual([
    expected,
    expected,
  ]);
});
