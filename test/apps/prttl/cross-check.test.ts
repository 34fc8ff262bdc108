import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { crossCheck } from '../../../src/apps/prttl/workers/cross-check.js';
import { MESSY, ROOT, scratch, TIDY } from '../../support/scratch.js';

test('the summary counts what N3.js confirmed, and a file that it cannot read is still formatted', () => {
  const dir = scratch({
    'a.ttl': MESSY,
    'b.trig': '<g> { [] <p> 1 {| <q> 2 |} }',
    'c.ttl': TIDY,
    'd.ttl': '_:a..b  <p> 1.',
  });
  const { status, stderr } = dir.prttl(['--cross-check', '.']);
  expect([status, dir.read('a.ttl'), dir.read('d.ttl')]).toEqual([0, TIDY, '[ <p> 1 ] .\n']);
  expect(stderr).toMatch(/^d\.ttl: warning: not cross-checked: N3.js cannot read the input/m);
  expect(stderr).toContain('3 files formatted, 1 unchanged, 3 confirmed by N3.js');
});

test('it catches a text that prttl reads wrongly twice', () => {
  // In this copy of prttl, the lexer takes \t for a space.
  const bundle = readFileSync(join(ROOT, 'dist/prttl.cjs'), 'utf8');
  const broken = bundle.replace('["\\\\t","\t"]', '["\\\\t"," "]');
  const text = '<x:s> <x:p> "a\\tb" .\n';
  const dir = scratch({ 'broken.cjs': broken, 'a.ttl': text });
  expect(dir.must(process.execPath, ['broken.cjs', '--stdout', 'a.ttl'])).toContain('"a b"');
  expect(dir.run(process.execPath, ['broken.cjs', '--cross-check', 'a.ttl'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(
      'N3.js finds another graph in the output, which lacks <x:s> <x:p> "a\\tb"',
    ),
  });
  expect(dir.read('a.ttl')).toBe(text);
});

test.each([
  ['<s> <p> _:a, _:b .', '<s> <p> _:a .', 'contradicted'],
  ['<s> <p> <../a> .', '<s> <p> <a> .', 'contradicted'],
  ['<s> <p> 1 .', '<s> <p> 1', 'contradicted'],
  ['<s> <p> _:a . _:a <q> "x"@EN .', '<s> <p> [ <q> "x"@en ] .', 'confirmed'],
])('%s and %s are %s', async (input, output, verdict) => {
  const texts = [input, output].map((text) => ({ bytes: Buffer.from(text), syntax: 'turtle' }));
  expect(await crossCheck(...texts)).toMatchObject({ verdict });
});
