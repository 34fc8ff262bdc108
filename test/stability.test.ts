import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { format } from '../src/index.js';
import { ROOT } from './support/scratch.js';

const FILES = ['format-1', 'format-2', 'format-3'].flatMap((version) =>
  readdirSync(join(ROOT, 'fixtures', version))
    .filter((name) => name.endsWith('.json'))
    .map((name) => `${version}/${name}`),
);

describe.each(FILES)('%s', (name) => {
  const { options, outputs } = JSON.parse(readFileSync(join(ROOT, 'fixtures', name), 'utf8'));

  test.each(Object.entries(outputs))('what that release wrote for %s stays', async (_, text) => {
    const warnings = [];
    const onWarning = (warning) => warnings.push(warning);
    expect(await format(text, { ...options, syntax: 'trig', onWarning })).toBe(text);
    expect(warnings).toEqual([]);
  });
});
