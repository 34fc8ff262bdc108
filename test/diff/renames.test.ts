// The command, its JSON, the library and the merge ask one detector what was renamed.
import { expect, test } from 'vitest';
import { diff, merge } from '../../src/index.js';
import { scratch } from '../support/scratch.js';

const HEAD = '@prefix : <http://e.org/> .\n';
const cat = (name, legs, more = '') =>
  `${HEAD}:${name} a :Class ; :says "A small furry animal." ; :legs ${legs}${more} .\n`;

async function renamesIn(old, fresh) {
  const dir = scratch({ 'old.ttl': old, 'new.ttl': fresh });
  const json = JSON.parse(dir.prttlDiff(['--format', 'json', 'old.ttl', 'new.ttl']).stdout);
  const command = /(\d+) renamed/.exec(dir.prttlDiff(['old.ttl', 'new.ttl']).stdout)[1];
  const library = await diff(old, fresh);
  return [Number(command), json.summary.subjects.renamed, library.summary.subjects.renamed];
}

test('a rename with an edit is one rename everywhere', async () => {
  const [old, fresh] = [cat('Cat', 4), cat('Feline', 3)];
  expect(await renamesIn(old, fresh)).toEqual([1, 1, 1]);
  expect((await diff(old, fresh)).subjects).toMatchObject([
    { status: 'renamed', name: ':Feline', oldName: ':Cat', changes: [{ kind: 'replaced' }] },
  ]);
  const { text, conflicts } = await merge(old, fresh, cat('Cat', 4, ' ; :tail 1'));
  expect([conflicts, text]).toEqual([[], expect.stringMatching(/:Feline[^]*:tail 1/)]);
});

test('a rename that a reference has not followed is one in a diff, but none in a merge', async () => {
  const stale = ':tom a :Cat .\n';
  const [old, fresh] = [cat('Cat', 4) + stale, cat('Feline', 4) + stale];
  expect(await renamesIn(old, fresh)).toEqual([1, 1, 1]);
  const { conflicts } = await merge(old, fresh, cat('Cat', 4, ' ; :tail 1') + stale);
  expect(conflicts).toHaveLength(1);
});

test.each([
  [':conversionNote', 1],
  [':lastModifiedBy', 0],
])('a text under %s counts for %i renames', async (predicate, count) => {
  const text = (name) => `${HEAD}:${name} ${predicate} "One and only one." .`;
  expect(await renamesIn(text('A'), text('B'))).toEqual([count, count, count]);
});
