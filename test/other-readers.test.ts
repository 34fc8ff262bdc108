// What rapper and rdflib read before the first run, they read after it.
// RDF_REPOS names a folder of real repositories.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { filesIn, isInstalled, ROOT, scratch } from './support/scratch.js';
import { python } from './support/tools.js';

const repos = process.env.RDF_REPOS;
const FOLDERS = [
  join(ROOT, 'fixtures/cases/readers'),
  join(ROOT, 'fixtures/cases/comments'),
  ...(repos ? readdirSync(repos).map((name) => join(repos, name)) : []),
];

if (!repos) test.skip('the tests on real repositories need RDF_REPOS');

/** Both readers give the triples with no labels of blank nodes. A plain string is an xsd:string. */
const READERS = {
  rapper: (dir, paths) =>
    paths.map((path) => {
      const syntax = path.endsWith('.trig') ? 'trig' : 'turtle';
      const { status, stdout } = dir.run('rapper', [
        '-q',
        '-i',
        syntax,
        '-o',
        'nquads',
        path,
        'http://base.example/a/b',
      ]);
      const plain = stdout
        .replace(/(?<=^| )_:\w+/gm, '_')
        .replaceAll('^^<http://www.w3.org/2001/XMLSchema#string>', '');
      return status === 0 ? [...new Set(plain.split('\n'))].sort() : null;
    }),
  rdflib: (dir, paths) =>
    JSON.parse(
      dir.must(python, [join(ROOT, 'test/support/readers.py')], { input: JSON.stringify(paths) }),
    ),
};

test.skipIf(!python || !isInstalled('rapper')).each(FOLDERS)('%s', (folder) => {
  const files = filesIn(folder);
  const dir = scratch(files);
  const paths = Object.keys(files).filter((name) => /\.(ttl|trig)$/.test(name));
  const readAll = () => Object.values(READERS).map((read) => read(dir, paths));
  const before = readAll();
  expect([dir.prttl(['--init', '--no-keep-text']).status, dir.prttl(['.']).status]).toEqual([0, 0]);
  const after = readAll();
  Object.keys(READERS).forEach((reader, at) => {
    expect(before[at].some(Boolean)).toBe(true);
    paths.forEach((path, index) => {
      if (before[at][index]) {
        expect.soft(after[at][index], `${reader} on ${path}`).toEqual(before[at][index]);
      }
    });
  });
});
