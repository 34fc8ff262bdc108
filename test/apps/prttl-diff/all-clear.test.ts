// What a review must not pass in silence, and where it says that a change stands.
import { describe, expect, test } from 'vitest';
import { PRTTL_DIFF, repository } from '../../support/scratch.js';

const HEAD = 'PREFIX : <http://e.org/> PREFIX owl: <http://www.w3.org/2002/07/owl#>\n';
const zoo = (...names) =>
  HEAD + names.map((name) => `:${name} a owl:Class ;\n  :says "${name}!" .\n`).join('');

function changed(before, after) {
  const dir = repository(before);
  for (const [name, text] of Object.entries(after)) dir.write(name, text);
  return { dir, diff: (...args) => dir.run(process.execPath, [PRTTL_DIFF, ...args]) };
}

describe('a copy', () => {
  test('that is new hides no removal, and brings no new terms', () => {
    const old = zoo('Cat', 'Cow', 'Dog');
    const { diff } = changed(
      { 'zoo.ttl': old },
      { 'zoo.ttl': zoo('Cat', 'Cow'), 'v1/zoo-1.ttl': old },
    );
    expect(diff('--summary').stdout).toBe(
      'Data or queries could break: 1 term removed.\n\nRemoved classes: :Dog\n',
    );
    expect(diff().stdout).toContain('A copy of zoo.ttl');
  });

  test('that is edited too hides none either', () => {
    const old = zoo('Cat', 'Cow', 'Dog');
    const { diff } = changed(
      { 'zoo.ttl': old, 'v1.ttl': old },
      { 'zoo.ttl': zoo('Cat', 'Cow'), 'v1.ttl': `${old}:a :b 1 .` },
    );
    expect(diff('--summary').stdout).toContain('Removed classes: :Dog');
  });

  test('is not seen in a file that takes most terms over', () => {
    const { diff } = changed(
      { 'zoo.ttl': zoo('Cat', 'Cow', 'Dog') },
      { 'zoo.ttl': zoo('Cat'), 'farm.ttl': zoo('Cow', 'Dog') },
    );
    expect(diff('--summary').stdout).toMatch(/keep working[^]*Moved to another file: :Cow, :Dog/);
  });
});

test.each([
  ['a context', 'c.jsonld', '{"@context":{"a":"x:a"}}', '{"@context":{"a":"x:b"}}'],
  [
    'a key that gives no triple',
    'a.jsonld',
    '{"@id":"x:s","x:p":1,"k":1}',
    '{"@id":"x:s","x:p":1,"k":2}',
  ],
  ['a prefix that is no longer declared', 'a.ttl', 'PREFIX p: <x:> p:s p:p 1 .', 'p:s p:p 1 .'],
  ['a syntax that is not read', 'a.obo', 'format-version: 1', 'format-version: 2'],
])('%s is named in each format, and fails each gate', (_, name, before, after) => {
  const { diff } = changed({ [name]: before }, { [name]: after });
  for (const format of ['text', 'markdown', 'html']) {
    const { status, stdout } = diff('--summary', '--format', format, '--fail-on', 'removal');
    expect([status, stdout]).toEqual([1, expect.stringContaining(name)]);
    expect(stdout).toContain('is unknown');
  }
});

test('an undeclared prefix does not hide an edit', () => {
  const { diff } = changed(
    { 'a.ttl': '<s> p:p 1 ; <q> "a" .' },
    { 'a.ttl': '<s> p:p 1 ; <q> "b" .' },
  );
  expect(diff()).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/Triples: 1 added, 1 removed[^]*"a" → "b"/),
    stderr: expect.stringContaining('does not declare "p:"'),
  });
});

test('a branch with the other usual name is suggested', () => {
  const dir = repository({ 'a.ttl': HEAD });
  dir.git('branch', '-m', 'master');
  for (const { stderr } of [
    dir.prttlDiff(['--git', 'main']),
    dir.prttl(['--check', '--since', 'main', '.']),
  ]) {
    expect(stderr).toMatch(/did you mean "master"\?$/m);
  }
});

test('a file with a conflict is not called deleted', () => {
  const { dir, diff } = changed({ 'a.ttl': '<s> <p> 1 .' }, { 'a.ttl': '<s> <p> 2 .' });
  dir.git('stash', '-q');
  dir.write('a.ttl', '<s> <p> 3 .');
  dir.git('commit', '-qam', 'other');
  dir.run('git', ['stash', 'pop']);
  expect(diff('--cached')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^a.ttl: not compared, as it has a conflict/),
  });
});

test.each([
  ['an addition', zoo('Cat', 'Dog', 'Cow'), [0, 0, 1]],
  ['a change of logic', `${zoo('Cat', 'Dog')}:Cat owl:disjointWith :Dog .`, [0, 1, 1]],
  ['a removal', zoo('Cat'), [1, 1, 1]],
])('--fail-on judges %s', (_, text, statuses) => {
  const { diff } = changed({ 'a.ttl': zoo('Cat', 'Dog') }, { 'a.ttl': text });
  expect(['removal', 'breaking', 'any'].map((gate) => diff('--fail-on', gate).status)).toEqual(
    statuses,
  );
});

test('--exclude leaves files out, and counts them', () => {
  const { diff } = changed(
    { 'a.ttl': zoo('Cat'), 'tests/a.ttl': zoo('Dog') },
    { 'a.ttl': zoo('Cat', 'Cow'), 'tests/a.ttl': HEAD },
  );
  expect(diff('--exclude', 'tests/', '--fail-on', 'removal', '--format', 'markdown')).toMatchObject(
    {
      status: 0,
      stdout: expect.stringMatching(/^1 file, and 1 left out\./),
    },
  );
});

test('each change has its file and line', () => {
  const text = (list, count, more) =>
    `${HEAD}${more}:S :in (\n  ${list}\n) ;\n  :property [\n    :path :p ;\n    :max ${count}\n  ] .\n`;
  const { diff } = changed(
    { 'a.ttl': text('1\n2', 1, ':Gone :p 1 .\n') },
    { 'a.ttl': text('1\n3\n4', 2, '') },
  );
  const { entries } = JSON.parse(diff('--format', 'json').stdout).review;
  expect(
    entries
      .flatMap(({ changes }) => changes)
      .map(({ place, file, line, isOldLine }) => [place, file, line, isOldLine]),
  ).toEqual([
    [':p', 'a.ttl', 2, true],
    [':in position 2', 'a.ttl', 4, undefined],
    [':in position 3:', 'a.ttl', 5, undefined],
    [':property [ :path :p ] :max', 'a.ttl', 9, undefined],
  ]);
  expect(diff('--format', 'markdown').stdout).toContain('1 → 2  (a.ttl:9)');
  expect(diff('--format', 'html').stdout).toMatch(
    /<h1>Graph diff: HEAD → the working tree[^]*<small>a.ttl:9</,
  );
});

test('a query is shown in its own lines, and its edit by the lines that differ', () => {
  const query = (limit) => `${HEAD}:S :select """SELECT ?s {\n  ?s ?p "o" .\n} LIMIT ${limit}""" .`;
  const { dir, diff } = changed({ 'a.ttl': HEAD }, { 'a.ttl': query(1) });
  expect(diff().stdout).toContain('+ :select """SELECT ?s {\n        +   ?s ?p "o" .\n');
  dir.git('commit', '-qam', 'query');
  dir.write('a.ttl', query(2));
  expect(diff().stdout).toMatch(/~ :select:\n +~ .*LIMIT \[-1-\]\{\+2\+\}.*\n$/);
});

test('a new file is told by its terms, unless --all is given', () => {
  const { diff } = changed(
    { 'a.ttl': HEAD },
    { 'b.ttl': `${zoo('Cat', 'Dog')}[] :p 1 . [] :p 2 .` },
  );
  expect(diff().stdout).toMatch(/\n\+ :Cat\n\+ :Dog\n\+ 2 statements with no name\n$/);
  expect(diff('--all').stdout).toContain('+ :says "Cat!"');
});
