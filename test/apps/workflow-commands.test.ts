import { expect, test } from 'vitest';
import { MESSY, scratch } from '../support/scratch.js';

const COMMAND = /^\s*::|##\[/m;
const NAME = '::error::##[group]a.ttl';
const INVALID = '<s> <p> 1 .\n  ::set-output name=x::##[error] .\n';

test.each([
  ['prttl', ['.']],
  ['prttl', ['--list-different', '--verbose', '.']],
  ['prttl', ['--init']],
  ['prttlDiff', [NAME, 'invalid.ttl']],
  ['prttlMerge', ['empty', 'invalid.ttl', 'empty', NAME]],
  ['prttlMerge', ['base', 'ours', 'theirs', NAME]],
])('%s %j prints no workflow command from a file', (command, args) => {
  const dir = scratch({
    [NAME]: MESSY,
    [`${NAME}.ttl`]: INVALID,
    'invalid.ttl': INVALID,
    empty: '',
    base: '<##[x> <p> 1 .',
    ours: '<##[x> <p> 2 .',
    theirs: '<##[x> <p> 3 .',
  });
  const { stdout, stderr } = dir[command](args);
  expect(stdout + stderr).toMatch(/## \[/);
  expect(stdout + stderr).not.toMatch(COMMAND);
});

test('on GitHub a patch is shielded, and a formatted text stays exact', () => {
  const text = '<s> <p> """\n::error::x\n""" .\n';
  const dir = scratch({ 'a.ttl': `  ${text}` });
  const env = { GITHUB_ACTIONS: 'true' };
  expect(dir.prttl(['--check', 'a.ttl'], { env }).stdout).toMatch(/^::stop-commands::/);
  expect(dir.prttl(['--stdout', 'a.ttl'], { env }).stdout).toBe(text);
});
