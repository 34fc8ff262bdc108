import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { filesIn, repository, ROOT, scratch } from '../../support/scratch.js';

const FOLDER = join(ROOT, 'fixtures/reviews');

// `wanted.txt` gives the content of each report, and `report.txt` its wording.
test.each(readdirSync(FOLDER))('%s', (name) => {
  const files = filesIn(join(FOLDER, name));
  const flags = String(files.flags ?? '').match(/\S+/g) ?? [];
  const { stdout, status } = scratch(files).prttlDiff([...flags, 'old', 'new']);
  expect([stdout, status]).toEqual([
    String(files['report.txt']),
    name === 'old-side-broken' ? 2 : 1,
  ]);
});

test('in git, a label comes from the new revision', () => {
  const term = (parent) => `<x:a> <x:p> <x:/C000${parent}> .`;
  const label = (text) => `<x:/C0002> <http://www.w3.org/2000/01/rdf-schema#label> "${text}" .`;
  const dir = repository({
    'a.ttl': term(1),
    'sub/top.ttl': label('committed'),
    'bad.ttl': 'C0002 {',
  });
  dir.commit({ 'a.ttl': term(2) });
  dir.write('sub/top.ttl', label('staged'));
  dir.git('add', '.');
  dir.write('sub/top.ttl', label('written'));
  for (const [args, text] of [
    [['HEAD~', 'HEAD'], 'committed'],
    [['HEAD~..'], 'committed'],
    [['--cached', 'HEAD~'], 'staged'],
    [['HEAD~'], 'written'],
  ]) {
    expect(dir.prttlDiff(['--git', ...args, '--', '../a.ttl'], { cwd: 'sub' }).stdout).toContain(
      `“${text}”`,
    );
  }
});
