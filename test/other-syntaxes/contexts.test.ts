// Contexts of JSON-LD that stand in files of their own.
import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { repository, scratch } from '../support/scratch.js';

const context = (iri) => JSON.stringify({ '@context': { p: iri } });
const document = (name, value = 1) => JSON.stringify({ '@context': name, '@id': 'x:s', p: value });
const changesIn = ({ stdout }) =>
  JSON.parse(stdout).files.flatMap(({ added = [], removed = [] }) =>
    [...removed, ...added].map((line) => /<x:(\w+)> "(\d)/.exec(line).slice(1).join('')),
  );

test.each([
  ['c.jsonld', '../c.jsonld'],
  ['c.json', { '@version': 1.1, '@import': '../c.json' }],
])('each side takes %s from its own revision', (name, reference) => {
  const dir = repository({ [name]: context('x:first'), 'data/a.jsonld': document(reference) });
  dir.git('branch', 'start');
  dir.commit({ [name]: context('x:second'), 'data/a.jsonld': document(reference, 2) });
  dir.write(name, context('x:staged'));
  dir.git('add', '.');
  dir.write(name, context('x:saved'));
  const changes = (...args) => changesIn(dir.prttlDiff(['--format', 'json', '--git', ...args]));
  for (const range of [
    ['start', 'HEAD'],
    ['start...HEAD'],
    ['HEAD^!'],
    ['--merge-base', 'start', 'HEAD'],
  ]) {
    expect(changes(...range)).toEqual(['first1', 'second2']);
  }
  expect(changes('--cached')).toEqual(['second2', 'staged2']);
  expect(changes()).toEqual(['second2', 'saved2']);
});

test('two directories differ in a document whose context alone has changed, and in no other', () => {
  const side = (name, iri) => ({
    [`${name}/c.json`]: context(iri),
    [`${name}/a.jsonld`]: document('c.json'),
    [`${name}/remote.jsonld`]: document('http://e.org/c'),
  });
  const dir = scratch({
    ...side('old', 'x:old'),
    ...side('new', 'x:new'),
    ...side('same', 'x:old'),
  });
  expect(changesIn(dir.prttlDiff(['--format', 'json', 'old', 'new']))).toEqual(['old1', 'new1']);
  expect(dir.prttlDiff(['old', 'same'])).toMatchObject({ status: 0, stdout: '', stderr: '' });
});

test.each([
  ['../c.json', /outside/],
  ['%2E%2E/c.json', /outside/],
  ['link.json', /outside/],
  ['/c.json', /nothing is ever fetched/],
  ['file:///c.json', /nothing is ever fetched/],
  ['missing.json', /"missing.json" was not found/],
  ['broken.json', /cannot be read at its line 1/],
])('the context %s is refused, in a repository and outside one', (name, reason) => {
  const dir = scratch({
    'c.json': context('x:p'),
    'work/a.jsonld': document(name),
    'work/broken.json': '{',
  });
  symlinkSync('../c.json', dir.path('work/link.json'));
  const refused = { status: 2, stdout: '', stderr: expect.stringMatching(reason) };
  expect(dir.prttl(['--stdout', 'work/a.jsonld'])).toMatchObject(refused);
  dir.git('init', '-q', 'work');
  expect(dir.prttl(['--stdout', 'work/a.jsonld'])).toMatchObject(refused);
});
