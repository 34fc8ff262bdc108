// The examples in the docs are run, and their lists are compared with the code.
import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { format, update } from '../src/index.js';
import { parseConfig } from '../src/node/config/config-file.js';
import { PRESETS } from '../src/options/presets.js';
import { OPTIONS } from '../src/options/table.js';
import { ROWS } from '../src/side-effects/table.js';
import { RULES } from './merge/support.js';
import { MESSY, PRTTL, PRTTL_DIFF, ROOT, scratch, TIDY } from './support/scratch.js';

const PAGES = [
  'README.md',
  'CHANGELOG.md',
  'CONTRIBUTING.md',
  'DesignDecisions.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const blocksIn = (page, language) =>
  [...read(page).matchAll(RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm'))].map(
    ([, text]) => text,
  );

test.each(['README.md', 'docs/library.md'])('the scripts in %s print what it shows', (page) => {
  const outputs = blocksIn(page, 'js').map((input) =>
    execFileSync(process.execPath, ['--input-type=module'], { cwd: ROOT, input, encoding: 'utf8' }),
  );
  expect(outputs.length).toBeGreaterThan(0);
  expect(outputs.map((text) => `${text.trimEnd()}\n`)).toEqual(blocksIn(page, 'text'));
});

test('the README shows the example, its output and the diff of an edit', async () => {
  const [before, after] = blocksIn('README.md', 'turtle');
  expect([before, after]).toEqual([read('examples/shapes.ttl'), await format(before)]);
  const [diff] = blocksIn('README.md', 'diff');
  const [old, edited] = [diff.replace(/^\+.*\n|^ /gm, ''), diff.replace(/^./gm, '')];
  expect(await format(before.replace('sh:minCount 1', '$&; sh:maxCount 1'))).toBe(
    after.replace(old, edited),
  );
});

test('the page on Protégé has each side effect', () => {
  const names = [...read('docs/protege.md').matchAll(/^\| `([\w -]+)` /gm)].map(([, name]) => name);
  expect(names.sort()).toEqual(Object.keys(ROWS).sort());
});

test('the README shows a real update', async () => {
  const [before, after] = blocksIn('README.md', 'ttl').map((text) => `@prefix : <x:> .\n\n${text}`);
  expect(await update(before, '<x:Lynx> <x:label> "lynx" ; a <x:Cat> .')).toBe(after);
});

test('the README shows a real graph diff', () => {
  const [, args, output] = /^\$ prttl-diff (.*)\n([^]*)/.exec(blocksIn('README.md', 'console')[0]);
  expect(
    spawnSync(process.execPath, [PRTTL_DIFF, ...args.split(' ')], { cwd: ROOT, encoding: 'utf8' })
      .stdout,
  ).toBe(output);
});

test('the sort keys give the orders that the docs promise', () => {
  const orders = {
    'thesaurus.ttl': ['99', '100'],
    'classes.ttl': ['001.433', '001.5', '20', 'T1--09'],
  };
  const turtleOf = (names) => names.map((name) => `<http://e.org/${name}> <p> 1 .\n`).join('\n');
  const commands = blocksIn('docs/options.md', 'sh').filter((text) => text.includes('--sort-key'));
  const dir = scratch();
  for (const [name, order] of Object.entries(orders)) dir.write(name, turtleOf(order.toReversed()));
  dir.must('sh', ['-ec', `prttl() { node "$0/bin/prttl.js" "$@"; }; ${commands.join('')}`, ROOT]);
  for (const [name, order] of Object.entries(orders)) expect(dir.read(name)).toBe(turtleOf(order));
});

test('the plain git hook checks the staged text, under CRLF settings too', () => {
  const hook = blocksIn('docs/pull-requests.md', 'sh').find((text) => text.startsWith('#!'));
  const dir = scratch({
    '.gitattributes': '*.ttl text eol=crlf',
    '.prttlrc.json': '{ "endOfLine": "crlf" }',
    'bin/prttl': `#!/bin/sh\nexec node "${PRTTL}" "$@"`,
  });
  chmodSync(dir.path('bin/prttl'), 0o755);
  dir.git('init');
  const statusOf = (staged) => {
    dir.write('a b.ttl', staged.replaceAll('\n', '\r\n'));
    dir.git('add', 'a b.ttl');
    dir.write('a b.ttl', 'not staged');
    return dir.run('sh', ['-c', hook], { env: { PATH: `${dir.path('bin')}:${process.env.PATH}` } })
      .status;
  };
  expect([statusOf(TIDY) === 0, statusOf(MESSY) === 0]).toEqual([true, false]);
});

test('the example config is valid', () => {
  const [config] = blocksIn('docs/config.md', 'json');
  expect(parseConfig('.prttlrc.json', config).overrides).toHaveLength(1);
});

test('every option and preset is documented', () => {
  const page = read('docs/options.md');
  for (const key of Object.keys(OPTIONS)) expect(page).toContain(`| \`${key}\``);
  for (const list of Object.values(PRESETS).flatMap(Object.values)) {
    const names = new Set(list.map((name) => name.replace(/^(rr|rml1?):/, '')));
    expect(page).toContain([...names].join(', '));
  }
});

test('the rules of the merge are documented, under their names', () => {
  const documented = read('docs/merge-rules.md').match(/(?<=^\| `)[a-z ]+(?=`)/gm);
  expect([...new Set(documented)].sort()).toEqual(RULES);
});

test.each(PAGES)('the links in %s lead somewhere', (page) => {
  const anchorsOf = (path) =>
    (read(path).match(/(?<=^#+ ).*/gm) ?? []).map((title) =>
      title
        .toLowerCase()
        .replace(/[^\p{L}\d -]/gu, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...read(page).matchAll(/\]\((?!https:)([^#)]*)#?([^)]*)\)/g)].filter(
    ([, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
