import { truncateSync } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { Progress } from '../../../src/apps/prttl/progress.js';
import { threadsFor } from '../../../src/apps/prttl/workers/schedule.js';
import { stderr } from '../../../src/node/report/terminal.js';
import { limitTest } from '../../support/limits.js';
import { MESSY, PRTTL, scratch, TIDY } from '../../support/scratch.js';
import { range } from '../../support/turtle.js';

const sized = (count, size) => range(count).map(() => ({ size }));

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

test('only large runs start workers', async () => {
  expect(await threadsFor(sized(20, 50_000), 2)).toBe(0);
  expect(await threadsFor(sized(1000, 50_000), 1)).toBe(0);
  expect(await threadsFor(sized(1000, 50_000), 2)).toBe(2);
});

test('workers give the same output in the same order', () => {
  const content = (n) =>
    n % 7 === 3 ? '?' : `<s> <p> "${'x'.repeat(n % 2 ? 9 : 600_000)}", ${n}.`;
  const files = Object.fromEntries(range(40).map((n) => [`${n}.ttl`, content(n)]));
  const [serial, parallel] = ['1', '2'].map((jobs) => {
    const dir = scratch(files);
    const runs = [['--check'], []].map((flags) => dir.prttl([...flags, '--jobs', jobs, '.']));
    const said = runs.map(({ status, stdout, stderr }) => ({ status, stdout, stderr }));
    return { said, texts: dir.list().map(dir.read) };
  });
  expect(serial.said[1].stderr).toMatch(/34 files formatted, 0 unchanged, 6 errors\n$/);
  expect(parallel).toEqual(serial);
});

limitTest.each([
  [
    'many triples',
    () =>
      range(300_000)
        .map((n) => `<s${n}> <p> [ <q> ${n} ].\n`)
        .join(''),
  ],
  ['a dense list', () => `<s> <p> (${' 1'.repeat(1e6)}).`],
  ['one long string', () => `<s> <p> "日\\u0041${'x'.repeat(6e7)}".`],
])('running out of memory on %s is reported, and harms no file', (_, generate) => {
  const text = generate();
  const dir = scratch({ 'a.ttl': text, 'b.ttl': MESSY });
  const result = dir.run(process.execPath, ['--max-old-space-size=50', PRTTL, '.']);
  expect(result.stderr).toContain('a.ttl: error: ran out of memory');
  expect([result.status, dir.read('a.ttl') === text, dir.read('b.ttl')]).toEqual([2, true, TIDY]);
});

test('a file that comes near the heap limit is formatted', () => {
  const value = 'x'.repeat(5e6);
  const dir = scratch({ 'a.ttl': `<s> <p> "${value}".` });
  dir.must(process.execPath, ['--max-old-space-size=50', PRTTL, '.']);
  expect(dir.read('a.ttl') === `<s> <p> "${value}" .\n`).toBe(true);
});

test('a file past the size limit is refused', () => {
  const dir = scratch({ 'a.ttl': '' });
  truncateSync(dir.path('a.ttl'), 3e9);
  const { status, stderr } = dir.prttl(['a.ttl']);
  expect(status).toBe(2);
  expect(stderr).toContain('larger than the limit of 250 MB');
});

test('progress shows after a second, and is erased at the end', () => {
  vi.useFakeTimers();
  const write = vi.spyOn(stderr, 'write').mockReturnValue();
  const progress = new Progress(3);
  progress.advance();
  vi.advanceTimersByTime(900);
  expect(write).not.toHaveBeenCalled();
  vi.advanceTimersByTime(200);
  progress.stop();
  expect(write.mock.calls).toEqual([['\r\x1b[K1/3 files, 1 s'], ['\r\x1b[K']]);
});
