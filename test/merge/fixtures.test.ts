import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { format, merge } from '../../src/index.js';
import { quadsOf } from '../support/oracle.js';
import { ROOT } from '../support/scratch.js';
import { ruleOf, RULES, settled } from './support.js';

const folder = join(ROOT, 'fixtures/merges');

const names = readdirSync(folder).filter((name) => name !== 'README.md');

function rulesOf(name) {
  const path = join(folder, name, 'rules');
  return existsSync(path) ? readFileSync(path, 'utf8').trim().split('\n') : [];
}

// These depend on git or on `keepText`, so `text.test.ts` and `test/side-effects/` have their cases.
const TEXT_RULES = ['deleted elsewhere', 'not taken', 'raw save', 'side effect', 'stands twice'];

test('each rule has a fixture', () => {
  expect([...new Set([...names.flatMap(rulesOf), ...TEXT_RULES])].sort()).toEqual(RULES);
});

describe.each(names)('%s', (name) => {
  const path = (file) => join(folder, name, file);
  const isTrig = existsSync(path('base.trig'));
  const read = (version) => readFileSync(path(`${version}.${isTrig ? 'trig' : 'ttl'}`), 'utf8');
  const config = existsSync(path('options.json'))
    ? JSON.parse(readFileSync(path('options.json')))
    : {};
  const options = { ...config, syntax: isTrig ? 'trig' : 'turtle' };
  const [verdict, term] = readFileSync(path('verdict'), 'utf8').trim().split(' ');

  test.each([
    ['ours', 'theirs', false],
    ['theirs', 'ours', false],
    ['ours', 'theirs', true],
    ['theirs', 'ours', true],
  ])(`${verdict}, with %s before %s, and keepText %s`, async (first, second, keepText) => {
    const warnings = [];
    const { text, conflicts } = await merge(read('base'), read(first), read(second), {
      ...options,
      keepText,
      onWarning: (warning) => warnings.push(warning),
    });
    const rules = new Set([...conflicts.map(({ rule }) => rule), ...warnings.map(ruleOf)]);
    expect([...rules].sort()).toEqual(rulesOf(name));
    if (verdict === 'warn') {
      expect([...warnings, ...conflicts].map(({ message }) => message).join()).toContain(term);
    } else if (verdict === 'clean') {
      expect(conflicts).toEqual([]);
      expect(keepText ? await format(text, options) : text).toBe(
        await format(read('expected'), options),
      );
    } else {
      expect(conflicts).not.toEqual([]);
      if (keepText && first === 'ours') await expect(text).toMatchFileSnapshot(path('marked.txt'));
    }
    for (const { line } of conflicts) expect(text.split('\n')[line - 1]).toMatch(/^<{7} ours/);
    for (const side of ['ours', 'theirs']) {
      expect(() => quadsOf(settled(text, () => side))).not.toThrow();
    }
  });
});
