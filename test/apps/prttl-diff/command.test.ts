import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { MESSY, repository, ROOT, scratch, TIDY } from '../../support/scratch.js';
import { range } from '../../support/turtle.js';

const triple = (value) => `<x:s> <x:p> "${value}" .\n`;
const many = (last) =>
  range(20)
    .map((n) => `<x:s> <x:p${n}> "${n === 19 ? last : n}" .\n`)
    .join('');
const filesOf = (dir, args, options) =>
  JSON.parse(dir.prttlDiff(['--format', 'json', ...args], options).stdout).files.map(
    ({ path, status, added, removed }) => `${path} ${status} +${added.length} -${removed.length}`,
  );

test('the exit status says whether the graphs differ, whatever their syntax', () => {
  const dir = scratch({
    'a.nt': triple(1),
    'b.ttl': `# note\n${triple(1)}`,
    'c.trig': `<x:g> { ${triple(1)} }`,
  });
  expect(dir.prttlDiff(['a.nt', 'b.ttl'])).toMatchObject({
    status: 0,
    stdout: 'a.nt → b.ttl: same graph; comments changed\n',
  });
  expect(dir.prttlDiff(['a.nt', 'c.trig'])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('in graph <x:g>'),
  });
  for (const args of [
    ['a.nt'],
    ['a.nt', 'none.ttl'],
    ['a.nt', '.'],
    ['--max-size', '1', 'a.nt', 'b.ttl'],
  ]) {
    expect(dir.prttlDiff(args).status).toBe(2);
  }
});

test('directories are compared file by file, past an invalid one', () => {
  const dir = scratch({
    'a/bad.ttl': '<s> <p> .',
    'b/bad.ttl': TIDY,
    'a/same.ttl': TIDY,
    'b/same.ttl': TIDY,
    'a/x/gone.ttl': TIDY,
    'b/new.nq': triple(1),
    'a/data.nt': triple(1),
    'b/data.ttl': triple(2),
  });
  expect(dir.prttlDiff(['a', 'b'])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^a\/bad\.ttl:1:9: error/),
  });
  expect(filesOf(dir, ['a', 'b'])).toEqual([
    'bad.ttl modified +0 -0',
    'data.ttl renamed +1 -1',
    'new.nq added +1 -0',
    'x/gone.ttl deleted +0 -2',
  ]);
});

describe('in git', () => {
  test('the working tree is compared with HEAD, from any directory', () => {
    const dir = repository({ 'a.ttl': triple(1), 'sub/b.ttl': MESSY, 'c.txt': '' });
    expect(dir.prttlDiff([])).toMatchObject({ status: 0, stdout: '' });
    dir.write('sub/b.ttl', TIDY);
    expect(dir.prttlDiff([])).toMatchObject({
      status: 0,
      stdout: 'sub/b.ttl: same graph; comments unchanged\n',
    });
    dir.write('a.ttl', triple(2));
    dir.write('new.ttl', triple(3));
    expect(filesOf(dir, [], { cwd: 'sub' })).toEqual([
      'a.ttl modified +1 -1',
      'new.ttl added +1 -0',
      'sub/b.ttl modified +0 -0',
    ]);
  });

  test('revisions, paths and renames are read as git reads them', () => {
    const dir = repository({ 'old.ttl': many('a'), 'gone.ttl': TIDY, '-p.ttl': triple(1) });
    dir.git('checkout', '-q', '-b', 'topic');
    dir.git('mv', 'old.ttl', 'new.ttl');
    dir.git('rm', '-q', 'gone.ttl');
    dir.commit({ 'new.ttl': many('b'), '-p.ttl': triple(2) });
    dir.git('checkout', '-q', 'main');
    dir.commit({ 'later.ttl': triple(5) });
    const changes = ['-p.ttl modified +1 -1', 'gone.ttl deleted +0 -2', 'new.ttl renamed +1 -1'];
    expect(filesOf(dir, ['--git', 'main...topic'])).toEqual(changes);
    expect(filesOf(dir, ['--git', 'main', 'topic', 'later.ttl'])).toEqual([
      'later.ttl deleted +0 -1',
    ]);
    expect(filesOf(dir, ['--git', 'main...topic', '--', '-p.ttl'])).toEqual(changes.slice(0, 1));
    expect(dir.prttlDiff(['--git', 'mian...topic'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('no revision'),
    });
  });

  test('no argument becomes an option of git', () => {
    const dir = repository({ 'a.ttl': TIDY });
    for (const args of [['--output=x'], ['--', '--output=x'], ['HEAD', '--', '--output=x']]) {
      dir.prttlDiff(['--git', ...args]);
    }
    expect(existsSync(dir.path('x'))).toBe(false);
  });

  test('a checkout with CR LF changes no long string', () => {
    const dir = repository({
      'a.ttl': '<s> <p> """a\nb""" .\n',
      '.gitattributes': '*.ttl text eol=crlf',
    });
    dir.write('a.ttl', '<s>  <p> """a\r\nb""" .\r\n');
    expect(filesOf(dir, [])).toEqual(['a.ttl modified +0 -0']);
  });
});

describe('as git diff does, --git reads', () => {
  test('the index', () => {
    const dir = repository({ 'a.ttl': triple(1), 'b.ttl': triple(1) });
    dir.write('a.ttl', triple(2));
    dir.git('add', '.');
    for (const name of ['a.ttl', 'b.ttl', 'new.ttl']) dir.write(name, 'not staged');
    for (const args of [
      ['--git', '--cached'],
      ['--staged'],
      ['--git', '--cached', 'HEAD', '--', 'a.ttl'],
    ]) {
      expect(filesOf(dir, args)).toEqual(['a.ttl modified +1 -1']);
    }
  });

  test('a bare repository', () => {
    const dir = repository({ 'a.ttl': triple(1) });
    dir.commit({ 'a.ttl': triple(2) });
    dir.git('clone', '-q', '--bare', '.', 'bare.git');
    expect(filesOf(dir, ['--git', 'HEAD~', 'HEAD'], { cwd: 'bare.git' })).toEqual([
      'a.ttl modified +1 -1',
    ]);
  });

  test('through a smudge filter', () => {
    const dir = repository({ '.gitattributes': '*.ttl filter=secret' });
    dir.git('config', 'filter.secret.clean', 'base64');
    dir.git('config', 'filter.secret.smudge', 'base64 -d');
    dir.commit({ 'a.ttl': triple(1) });
    dir.commit({ 'a.ttl': triple(2) });
    expect(filesOf(dir, ['--git', 'HEAD~', 'HEAD'])).toEqual(['a.ttl modified +1 -1']);
  });

  test('a partial clone, with one request for all blobs', () => {
    const files = (value) =>
      Object.fromEntries(range(5).map((n) => [`${n}.ttl`, triple(`${value}${n}`)]));
    const dir = repository(files('old'));
    dir.commit(files('new'));
    dir.git('config', 'uploadpack.allowFilter', 'true');
    dir.git(
      'clone',
      '-q',
      '--filter=blob:none',
      '--no-checkout',
      pathToFileURL(dir.root).href,
      'partial',
    );
    const env = { GIT_TRACE: dir.path('trace') };
    expect(filesOf(dir, ['--git', 'HEAD~', 'HEAD'], { cwd: 'partial', env })).toHaveLength(5);
    expect(dir.read('trace').match(/built-in: git fetch/g)).toHaveLength(1);
  });

  test.runIf(process.platform === 'linux')('the files beside one whose name is not UTF-8', () => {
    const dir = repository({ 'z.ttl': triple(1) });
    dir.write('z.ttl', triple(2));
    dir.must('sh', ['-c', `touch "$(printf 'caf\\351.ttl')"`]);
    expect(dir.prttlDiff([])).toMatchObject({
      status: 2,
      stdout: expect.stringContaining('"1" → "2"'),
      stderr: expect.stringContaining('the name is not valid UTF-8'),
    });
  });
});

describe('the action', () => {
  const yaml = readFileSync(join(ROOT, 'action.yml'), 'utf8');
  const script = yaml.match(/(?<=run: ).*/g).at(-1);

  /** A shallow checkout of a pull request with twelve unformatted files, whose base has moved on. */
  function pullRequest(ref, untouched = triple(0)) {
    const origin = repository({ 'a.ttl': triple('old'), 'untouched.ttl': untouched });
    origin.git('checkout', '-q', '-b', 'topic');
    origin.commit({ 'a.ttl': triple('new'), 'onto/top.ttl': triple('top') });
    const head = origin.commit(Object.fromEntries(range(12).map((n) => [`m,${n}.ttl`, MESSY])));
    origin.git('checkout', '-q', 'main');
    const base = origin.commit({ 'later.ttl': triple(1) });
    origin.git('checkout', '-q', '-b', 'trial');
    origin.git('merge', '-q', 'topic');
    const dir = scratch({
      'event.json': JSON.stringify({ pull_request: { base: { sha: base }, head: { sha: head } } }),
    });
    dir.git('clone', '-q', '--depth=1', '-b', ref, pathToFileURL(origin.root).href, 'work');
    dir.act = (inputs, cwd = 'work') => {
      const env = {
        GITHUB_ACTION_PATH: ROOT,
        GITHUB_WORKSPACE: dir.path(cwd),
        GITHUB_EVENT_PATH: dir.path('event.json'),
        GITHUB_STEP_SUMMARY: dir.path('summary'),
        ...inputs,
      };
      return {
        ...dir.run('bash', ['-ec', script], { cwd, env }),
        summary: dir.read('summary'),
      };
    };
    return dir;
  }

  // On pull_request_target, the checkout is main.
  test.each(['trial', 'topic', 'main'])(
    'annotates, lists all files and shows the diff, on a checkout of %s',
    (ref) => {
      const { status, stdout, summary } = pullRequest(ref).act();
      expect([
        status,
        stdout.match(/^::error file=m%2C/gm).length,
        summary.match(/^- `m,\d+\.ttl`/gm).length,
      ]).toEqual([1, 12, 12]);
      expect(summary).toContain('"old" → "new"');
      expect(summary).not.toContain('later.ttl');
    },
  );

  test('passes on the paths that are formatted', () => {
    const { status, summary } = pullRequest('trial').act({ INPUT_PATHS: 'a.ttl\nlater.ttl\n' });
    expect([status, summary]).toEqual([
      0,
      expect.stringMatching(/All files are formatted[^]*\n1 file\./),
    ]);
  });

  test('lints if it is asked to', () => {
    const dir = pullRequest('trial');
    dir.write('work/a.ttl', '<x:s> <http://www.w3.org/2000/01/rdf-schema#lable> 1 .\n');
    expect(dir.act({ INPUT_PATHS: 'a.ttl' }).status).toBe(0);
    expect(dir.act({ INPUT_PATHS: 'a.ttl', INPUT_LINT: 'true' })).toMatchObject({
      status: 1,
      summary: expect.stringMatching(/## Lint[^]*- `a.ttl`: `.*unknown-term/),
    });
  });

  test('lints a pull request for what it brings, and a push for all', () => {
    const dir = pullRequest('trial', '<x:s> <http://www.w3.org/2000/01/rdf-schema#lable> 1 .\n');
    const inputs = { INPUT_LINT: 'true', INPUT_CHECK: 'false' };
    expect(dir.act(inputs).status).toBe(0);
    dir.write('event.json', '{}');
    expect(dir.act(inputs).status).toBe(1);
  });

  test.each([
    [{ INPUT_FAIL_ON: 'removal' }, 0],
    [{ INPUT_FAIL_ON: 'any' }, 1],
    [{ INPUT_FAIL_ON: 'any', INPUT_EXCLUDE: 'onto/\n*.ttl' }, 0],
    [{ INPUT_FAIL_ON: 'everything' }, 2],
  ])('with %j, has the status %i', (inputs, status) => {
    const dir = pullRequest('trial');
    dir.write('summary', '');
    expect(dir.act({ INPUT_CHECK: 'false', ...inputs }).status).toBe(status);
  });

  test('reads a glob alike for the check and for the diff', () => {
    const { status, summary } = pullRequest('trial').act({ INPUT_PATHS: 'onto/**/*.ttl' });
    expect([status, summary]).toEqual([0, expect.stringMatching(/\n1 file\.[^]*top\.ttl:1/)]);
  });

  test.each(['', 'work', 'work/*.ttl'])(
    'finds a checkout in a sub-path, with the paths %j',
    (paths) => {
      const { stdout, summary } = pullRequest('trial').act({ INPUT_PATHS: paths }, '.');
      expect(stdout).toMatch(/^::error file=m%2C/m);
      expect(summary).toContain('"old" → "new"');
    },
  );

  test('says what to set if it cannot fetch', () => {
    const dir = pullRequest('trial');
    dir.git('-C', 'work', 'remote', 'remove', 'origin');
    expect(dir.act({ INPUT_CHECK: 'false' })).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^::warning.*fetch-depth: 0/),
    });
  });
});
