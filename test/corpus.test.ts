// Real files. RDF_CORPUS names a folder of .ttl files.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { expectPromisesKept, isSameGraph, LAYOUTS } from './support/oracle.js';
import { scratch } from './support/scratch.js';

const corpus = process.env.RDF_CORPUS;
const names = corpus ? readdirSync(corpus).filter((name) => name.endsWith('.ttl')) : [];

if (!corpus) test.skip('the tests on real files need RDF_CORPUS');

describe.each(names)('%s', (name) => {
  const text = readFileSync(join(corpus, name), 'utf8');

  test.each(['default', 'one-triple-per-line'])(
    'keeps its graph and comments: %s',
    async (layout) => {
      await expectPromisesKept(text, LAYOUTS[layout]);
    },
  );

  test('gets a patch that leads to the formatted file', () => {
    const directory = scratch({ [`patched/${name}`]: text, [`written/${name}`]: text });
    const { stdout: patch } = directory.prttl(['--check', '-f', '.'], { cwd: 'patched' });
    directory.must('git', ['apply', '--allow-empty'], { cwd: 'patched', input: patch });
    expect(directory.prttl(['-f', 'written']).status).toBe(0);
    expect(directory.read(`patched/${name}`) === directory.read(`written/${name}`)).toBe(true);
    expect(isSameGraph(text, directory.read(`written/${name}`))).toBe(true);
    expect(directory.prttl(['--check', '.']).status).toBe(0);
  });
});
