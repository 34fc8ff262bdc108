import { copyFileSync, cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { format } from 'prettier';
import { expect, test } from 'vitest';
import { connect } from '../support/lsp.js';
import { PLUGIN, ROOT, scratch } from '../support/scratch.js';

const FIXTURES = join(ROOT, 'fixtures');
const NAMES = readdirSync(FIXTURES, { recursive: true }).filter((name) =>
  /\.(ttl|trig)$/.test(name),
);

function copy() {
  const dir = scratch();
  cpSync(FIXTURES, dir.root, { recursive: true });
  return dir;
}

test('the command, the server, the plugin and the single file agree on every fixture', async () => {
  const [byCommand, bySingleFile, original] = [copy(), copy(), copy()];
  const refused = byCommand.prttl(['.']).stderr.match(/^\S+?:(?=\S* error: )/gm);
  copyFileSync(join(ROOT, 'dist/prttl.cjs'), bySingleFile.path('prttl.cjs'));
  bySingleFile.run(process.execPath, ['prttl.cjs', '.']);
  const client = await connect(original);

  expect(
    NAMES.filter((name) => byCommand.read(name) !== original.read(name)).length,
  ).toBeGreaterThan(50);
  for (const name of NAMES) {
    const [text, expected] = [original.read(name), byCommand.read(name)];
    expect(bySingleFile.read(name), name).toBe(expected);
    expect(await (await client.open(name, text)).formatted(), name).toBe(expected);
    const byPlugin = format(text, { filepath: original.path(name), plugins: [PLUGIN] });
    if (refused.includes(`${name}:`)) await expect(byPlugin, name).rejects.toThrow();
    // Prettier puts a byte-order mark back after any plugin.
    else expect((await byPlugin).replace(/^\uFEFF/, ''), name).toBe(expected);
  }
});

test('the single file needs nothing beside it, and carries its licences', () => {
  const bundle = readFileSync(join(ROOT, 'dist/prttl.cjs'), 'utf8');
  const large = `<s>  <p> "${'x'.repeat(11e6)}", _:x . <t> <p> _:x .\n`;
  const dir = scratch({ 'tool.cjs': bundle, 'a.ttl': large, 'b.ttl': large });
  dir.must(process.execPath, ['tool.cjs', '--canonicalize', 'a.ttl']);
  // With so little heap, the file gets a process instead of a thread.
  dir.must(process.execPath, ['--max-old-space-size=200', 'tool.cjs', '--canonicalize', 'b.ttl']);
  expect(['a.ttl', 'b.ttl'].map((name) => dir.read(name).includes('_:c14n0'))).toEqual([
    true,
    true,
  ]);
  expect(dir.must(process.execPath, ['tool.cjs', '-V'])).toBe(dir.prttl(['-V']).stdout);
  expect(bundle.match(/(?<=^\/\/ )\S+(?= \d+\.\d+\.\d+$)/gm)).toEqual(
    expect.arrayContaining(['prttl', 'commander', 'rdf-canonize']),
  );
});
