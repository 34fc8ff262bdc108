import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { connect } from './support/lsp.js';
import { MESSY, ONLINE, repository, ROOT, scratch, TIDY } from './support/scratch.js';

const NPM_INSTALL = ['install', '--allow-git=root', '--prefer-offline', '--no-audit', '--no-fund'];
const USER_SCRIPT = `import { format } from 'prttl';
  process.stdout.write(await format(${JSON.stringify(MESSY)}));`;
const TYPED_SCRIPT = `import { format, type FormatOptions } from 'prttl';
  const options: FormatOptions = { indentation: 4 };
  export const text: string = await format('', options);
  // @ts-expect-error The types must be precise enough to refuse this.
  await format('', { comments: 'drop' });`;

/** The working tree as a repository of its own, with nothing installed or built. */
function checkout() {
  const dir = scratch({}, ONLINE);
  const names = dir.must('git', ['-C', ROOT, 'ls-files', '-zco', '--exclude-standard']).split('\0');
  for (const name of names.filter((each) => each && existsSync(join(ROOT, each)))) {
    cpSync(join(ROOT, name), dir.path(name));
  }
  dir.git('init');
  dir.git('add', '.');
  dir.git('commit', '-m', 'release');
  return dir;
}

const project = () =>
  scratch({ 'package.json': '{}', 'use.mjs': USER_SCRIPT, 'use.mts': TYPED_SCRIPT }, ONLINE);

/** Uses each library that the commands load only when they need it. */
async function expectWorkingCommands(bin) {
  const dir = scratch({
    '.gitignore': 'other.ttl',
    '.editorconfig': '[*]\nindent_size = 2',
    '.prttlrc.json': '{ "overrides": [{ "files": "b.*", "options": { "canonicalize": true } }] }',
    'a.ttl': MESSY,
    'b.ttl': '<s> <p> _:x. <t> <p> _:x.',
    'large.ttl': `<s> <p> "${'x'.repeat(11e6)}" .\n`,
  });
  expect(dir.run(join(bin, 'prttl'), ['--check', 'a.ttl']).stdout).toContain('+++ b/a.ttl');
  dir.must(join(bin, 'prttl'), ['--cross-check', '.']);
  expect(dir.read('a.ttl')).toBe(TIDY);
  expect(dir.read('b.ttl')).toContain('_:c14n0');
  dir.must(join(bin, 'prttl-merge'), ['a.ttl', 'a.ttl', 'b.ttl']);
  expect(dir.read('a.ttl')).toBe(dir.read('b.ttl'));
  expect(dir.must(join(bin, 'prttl-diff'), ['a.ttl', 'b.ttl'])).toContain('same graph');
  dir.write('c.jsonld', '{ "@id": "x:s", "x:p": 1 }');
  expect(dir.must(join(bin, 'prttl'), ['--stdout', 'c.jsonld'])).toBe('<x:s> <x:p> 1 .\n');
  dir.must(join(bin, 'prttl-diff'), ['c.jsonld', 'c.jsonld']);
  const client = await connect(dir, [join(bin, 'prttl-lsp')]);
  expect(await (await client.open('c.ttl', MESSY)).formatted()).toBe(TIDY);
}

/** Runs each command of the README that starts with `prttl`, in a repository of the examples. */
function expectWorkingReadme(bin) {
  const dir = repository({
    'examples/shapes.ttl': readFileSync(join(ROOT, 'examples/shapes.ttl')),
    'examples/shapes-edited.ttl': readFileSync(join(ROOT, 'examples/shapes-edited.ttl')),
  });
  const blocks = readFileSync(join(ROOT, 'README.md'), 'utf8').match(
    /^```(?:sh|console)\n[^]*?^```/gm,
  );
  const commands = blocks.join('\n').match(/(?<=^|^\$ )prttl.*/gm);
  expect(commands.length).toBeGreaterThan(6);
  for (const command of commands) {
    const { status, stderr } = dir.run('sh', ['-c', command], {
      env: { PATH: `${bin}:${process.env.PATH}` },
      input: '',
    });
    expect([command, status]).toEqual([command, expect.toBeOneOf([0, 1])]);
    // A crash has the status 1 too, and Node ends its report with its version.
    expect(stderr).not.toMatch(/^Node\.js v/m);
  }
}

async function expectWorkingPackage(dir) {
  await expectWorkingCommands(dir.path('node_modules/.bin'));
  expectWorkingReadme(dir.path('node_modules/.bin'));
  expect(dir.must(process.execPath, ['use.mjs'])).toBe(TIDY);
  const [, input] = /```js\n([^]*?)```/.exec(readFileSync(join(ROOT, 'README.md'), 'utf8'));
  expect(dir.must(process.execPath, ['--input-type=module'], { input })).toContain('miaou');
  const prettier = [
    join(ROOT, 'node_modules/.bin/prettier'),
    ['--plugin', 'prttl/prettier', '--stdin-filepath', 'a.ttl'],
  ];
  expect(dir.must(...prettier, { input: MESSY })).toBe(TIDY);
  const tsc = join(ROOT, 'node_modules/.bin/tsc');
  dir.must(tsc, ['--noEmit', '--strict', '--module', 'nodenext', 'use.mts']);
}

describe.runIf(process.env.TEST_INSTALL)('outside the checkout', () => {
  test('the tarball installs locally and globally', async () => {
    const source = checkout();
    source.must('npm', ['ci', '--prefer-offline', '--ignore-scripts']);
    const tarball = source.path(source.must('npm', ['pack']).trim());
    const dir = project();
    dir.must('npm', [...NPM_INSTALL, '--save-dev', tarball]);
    await expectWorkingPackage(dir);
    dir.must('npm', [...NPM_INSTALL, '--global', '--prefix', dir.path('global'), tarball]);
    await expectWorkingCommands(dir.path('global/bin'));
  });

  test('a git URL installs locally and globally', async () => {
    const url = `git+${pathToFileURL(checkout().root)}`;
    const dir = project();
    dir.must('npm', [...NPM_INSTALL, '--save-dev', url]);
    await expectWorkingPackage(dir);
    dir.must('npm', [...NPM_INSTALL, '-g', '--install-links', '--prefix', dir.path('global'), url]);
    await expectWorkingCommands(dir.path('global/bin'));
  });

  test('with no build, a command says how to make it', async () => {
    const dir = project();
    dir.must('npm', [...NPM_INSTALL, '--ignore-scripts', `git+${pathToFileURL(checkout().root)}`]);
    // Some versions of npm build a git dependency all the same.
    rmSync(dir.path('node_modules/prttl/dist'), { recursive: true, force: true });
    const { status, stderr } = dir.run(dir.path('node_modules/.bin/prttl'), ['-V']);
    expect(status).toBe(2);
    dir.must('sh', ['-c', stderr.trim().split('\n').at(-1)]);
    await expectWorkingPackage(dir);
  });

  test('the hooks of pre-commit stop a commit, and let the next one pass', () => {
    const source = checkout();
    const env = { ...ONLINE, PRE_COMMIT_HOME: scratch().root };
    const dir = scratch({ 'a b.ttl': MESSY, 'c.TRIG': MESSY, 'd.txt': MESSY });
    const commitWith = (id) => {
      const rev = source.git('rev-parse', 'HEAD').trim();
      const repos = [{ repo: pathToFileURL(source.root), rev, hooks: [{ id }] }];
      dir.write('.pre-commit-config.yaml', JSON.stringify({ repos }));
      dir.git('add', '.');
      return dir.run('git', ['commit', '--allow-empty', '-m', 'edit'], { env });
    };
    dir.git('init');
    dir.must('pre-commit', ['install'], { env });

    const checked = commitWith('prttl-check');
    expect(checked.stderr).toContain('2 files would be formatted');
    expect([checked.status, dir.read('a b.ttl')]).toEqual([1, MESSY]);
    expect(commitWith('prttl').status).toBe(1);
    expect(['a b.ttl', 'c.TRIG', 'd.txt'].map(dir.read)).toEqual([TIDY, TIDY, MESSY]);
    expect(commitWith('prttl').status).toBe(0);
    expect(commitWith('prttl-check').status).toBe(0);
    dir.write('typo.ttl', '<s> <http://www.w3.org/2000/01/rdf-schema#lable> 1 .\n');
    expect(commitWith('prttl-lint')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('[unknown-term]'),
    });
  });
});
