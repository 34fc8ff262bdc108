import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { format, merge } from '../../src/index.js';
import { quadsOf } from '../support/oracle.js';
import { ROOT } from '../support/scratch.js';
import { settled } from './support.js';

const folder = join(ROOT, 'fixtures/merges');

describe.each(readdirSync(folder).filter((name) => name !== 'README.md'))('%s', (name) => {
  const path = (file) => join(folder, name, file);
  const isTrig = existsSync(path('base.trig'));
  const read = (version) => readFileSync(path(`${version}.${isTrig ? 'trig' : 'ttl'}`), 'utf8');
  const config = existsSync(path('options.json'))
    ? JSON.parse(readFileSync(path('options.json')))
    : {};
  const options = { ...config, syntax: isTrig ? 'trig' : 'turtle' };
  const [verdict, term] = readFileSync(path('verdict'), 'utf8').trim().split(' ');

  test.each([
    ['ours', 'theirs'],
    ['theirs', 'ours'],
  ])(`${verdict}, with %s first`, async (first, second) => {
    const warnings = [];
    const onWarning = ({ message }) => warnings.push(message);
    const { text, conflicts } = await merge(read('base'), read(first), read(second), {
      ...options,
      onWarning,
    });
    if (verdict === 'conflict') {
      expect(text).toMatch(/^<{7} ours/m);
      for (const side of ['ours', 'theirs']) {
        expect(() => quadsOf(settled(text, () => side))).not.toThrow();
      }
      return;
    }
    expect(conflicts).toEqual([]);
    if (verdict === 'warn') expect(warnings.join()).toContain(term);
    else expect([text, warnings]).toEqual([await format(read('expected'), options), []]);
  });
});
