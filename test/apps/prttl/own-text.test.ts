// --keep-text leaves a person's text alone, undoes a tool's save, and overwrites nothing for good.
import { readdirSync, readFileSync, renameSync, rmSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { filesIn, repository, ROOT, scratch } from '../../support/scratch.js';

const FOLDER = join(ROOT, 'fixtures/own-text');
const caseOf = (name) =>
  Object.fromEntries(
    readdirSync(join(FOLDER, name)).map((file) => [
      file.replace('.ttl', ''),
      readFileSync(join(FOLDER, name, file), 'utf8'),
    ]),
  );
const CASES = readdirSync(FOLDER).map((name) => [name, caseOf(name)]);
const { old, saved, expected } = caseOf('advice-mends');
const withText = (text = old) =>
  repository({ '.prttlrc.json': '{ "keepText": true }', 'a.ttl': text });

/** Runs the command that a message names after some words. */
const follow = (dir, message, words) =>
  dir.prttl(new RegExp(`${words}.*?run: prttl (.*?)(?:%0A|$)`, 'm').exec(message)[1].split(' '));

describe('who saved a file', () => {
  test.each(CASES.filter(([, each]) => each.edited))("%s is a person's", (_, each) => {
    const dir = withText(each.old);
    dir.write('a.ttl', each.edited);
    expect([dir.prttl(['.']).status, dir.read('a.ttl')]).toEqual([0, each.edited]);
    dir.commit();
    expect(dir.prttl(['--check', '.']).status).toBe(0);
  });

  test.each(CASES.filter(([name, each]) => each.expected && name !== 'changed-value-moves'))(
    "%s is a tool's",
    (_, each) => {
      const dir = withText(each.old);
      dir.write('a.ttl', each.saved);
      expect(dir.prttl(['.']).stderr).toMatch(/a tool saved it: .*\n.*\n.*prttl --undo a\.ttl/);
      expect(dir.read('a.ttl')).toBe(each.expected);
      rmSync(dir.path('.git/prttl'), { recursive: true });
      expect(dir.prttl(['.']).stderr).toBe('0 files updated, 1 unchanged\n');
    },
  );

  test('is in doubt if one comment is gone, and the warning says how to get it back', () => {
    const { old } = caseOf('one-comment-in-doubt');
    const dir = withText(old);
    const edited = old.replace('links', 'lynx');
    dir.write('a.ttl', edited.replace(/^#.*\n/m, ''));
    const { status, stderr } = dir.prttl(['.']);
    expect([status, stderr]).toEqual([0, expect.stringMatching(/warning: left as it is.*1998/)]);
    follow(dir, stderr, 'if a tool did that');
    expect(dir.read('a.ttl')).toBe(edited);
  });

  test('is a tool even if a person then adds a comment, which stays', () => {
    const dir = withText();
    dir.write('a.ttl', saved.replace(/^<\S*#Owl> /m, '# Sleeps by day.\n$&'));
    dir.prttl(['.']);
    expect(dir.read('a.ttl')).toBe(expected.replace(/^:Owl /m, '# Sleeps by day.\n$&'));
  });

  test("is a person who types TopBraid's header above statements that stay", () => {
    const dir = withText();
    const edited = `# baseURI: http://example.org/zoo\n\n${old}`;
    dir.write('a.ttl', edited);
    expect([dir.prttl(['.']).stderr, dir.read('a.ttl')]).toEqual([
      '0 files updated, 1 unchanged\n',
      edited,
    ]);
    dir.write('a.ttl', `# baseURI: http://example.org/zoo\n\n${saved}`);
    expect(dir.prttl(['.']).stderr).toContain("TopBraid's header is new");
  });

  test('may be stated, and a text that has passed stays', () => {
    const dir = withText();
    dir.write('a.ttl', saved);
    dir.prttl(['--saved-by', 'person', '.']);
    expect([dir.prttl(['--check', '.']).status, dir.read('a.ttl')]).toEqual([0, saved]);
    dir.prttl(['--saved-by', 'tool', '.']);
    expect(dir.read('a.ttl')).toBe(expected);
  });

  test('is judged again if notes were committed after a text had passed', () => {
    const dir = withText();
    dir.write('a.ttl', saved);
    dir.prttl(['--saved-by', 'person', '.']);
    dir.commit();
    const noted = saved.replace(/^<\S*#(?:Owl|Wren)> /gm, '# About $&\n$&');
    dir.commit({ 'a.ttl': noted });
    dir.write('a.ttl', saved);
    dir.prttl(['.']);
    expect(dir.read('a.ttl')).toBe(noted);
  });

  test.each([
    [['--saved-by', 'tool', 'a.ttl'], /needs --keep-text/],
    [['--keep-text', '--saved-by', 'cat', 'a.ttl'], /--saved-by/],
    [['--undo', '--check', 'a.ttl'], /no other option/],
  ])('%j is an error', (args, message) => {
    expect(repository({ 'a.ttl': old }).prttl(args)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
  });
});

describe('--undo', () => {
  function updated() {
    const dir = withText();
    dir.write('a.ttl', saved);
    dir.prttl(['.']);
    return dir;
  }

  test('brings back the replaced text, which later runs leave alone', () => {
    const dir = updated();
    expect(dir.prttl(['--undo', 'a.ttl']).status).toBe(0);
    dir.prttl(['.']);
    expect([dir.read('a.ttl'), dir.git('status', '--short')]).toEqual([saved, ' M a.ttl\n']);
    expect(dir.prttl(['--undo', 'a.ttl']).stderr).toContain('nothing to undo');
  });

  test('refuses if the file has been edited since, and says where the text is', () => {
    const dir = updated();
    dir.write('a.ttl', `${expected}# More.\n`);
    const { status, stderr } = dir.prttl(['--undo', 'a.ttl']);
    expect([status, dir.read(/is in (\S+)/.exec(stderr)[1])]).toEqual([2, saved]);
    expect(dir.read('a.ttl')).toContain('# More.');
  });

  test('has a bounded number of copies, and no old ones', () => {
    const dir = updated();
    const [first] = readdirSync(dir.path('.git/prttl/undo'));
    utimesSync(dir.path(`.git/prttl/undo/${first}`), 0, 0);
    for (let number = 0; number < 250; number++) dir.write(`.git/prttl/passed/${number}`, '');
    dir.write('a.ttl', saved.replace('lynx', 'bobcat'));
    dir.prttl(['.']);
    expect(Object.values(filesIn(dir.path('.git/prttl/undo'))).map(String)).toEqual([
      saved.replace('lynx', 'bobcat'),
    ]);
    expect(readdirSync(dir.path('.git/prttl/passed'))).toHaveLength(201);
  });

  test('is always possible: a file is not replaced if no copy can be kept', () => {
    const dir = withText();
    dir.write('.git/prttl', 'in the way');
    dir.write('a.ttl', saved);
    expect([dir.prttl(['.']).status, dir.read('a.ttl')]).toEqual([2, saved]);
  });
});

describe('the old text', () => {
  test('is the staged one', () => {
    const dir = withText();
    const note = (text) => text.replace(/^:Owl /m, '# Sleeps by day.\n$&');
    dir.write('a.ttl', note(old));
    dir.git('add', 'a.ttl');
    dir.write('a.ttl', saved);
    dir.prttl(['.']);
    expect(dir.read('a.ttl')).toBe(note(expected));
  });

  test('is not a raw save that is staged', () => {
    const dir = withText();
    dir.write('a.ttl', saved);
    dir.git('add', 'a.ttl');
    dir.write('a.ttl', saved.replace('lynx', 'bobcat'));
    dir.prttl(['.']);
    expect(dir.read('a.ttl')).toBe(expected.replace('lynx', 'bobcat'));
  });

  test.each([
    ['with git', (dir) => dir.git('mv', 'a.ttl', 'b.ttl'), false],
    ['without git', (dir) => renameSync(dir.path('a.ttl'), dir.path('b.ttl')), false],
    ['and staged', (dir) => renameSync(dir.path('a.ttl'), dir.path('b.ttl')), true],
  ])('follows a file that was moved %s', (_, move, isStaged) => {
    const dir = withText();
    move(dir);
    dir.write('b.ttl', saved);
    if (isStaged) dir.git('add', '-A');
    dir.prttl(['.']);
    expect(dir.read('b.ttl')).toBe(expected);
  });

  test('is not that of a deleted file with other triples', () => {
    const dir = withText();
    rmSync(dir.path('a.ttl'));
    dir.write('b.ttl', saved.replaceAll('example.org', 'other.example'));
    expect(dir.prttl(['.']).stderr).toMatch(/^formatted b\.ttl/);
  });

  test('is used again after a rebase that had stopped', () => {
    const dir = withText();
    dir.git('checkout', '-qb', 'side');
    dir.commit({ x: '1' });
    dir.git('checkout', '-q', 'main');
    dir.commit({ x: '2' });
    dir.git('checkout', '-q', 'side');
    dir.run('git', ['rebase', 'main']);
    expect(dir.prttl(['.']).stderr).toContain('under way');
    dir.write('x', '3');
    dir.git('add', 'x');
    dir.git('rebase', '--continue');
    dir.write('a.ttl', saved);
    dir.prttl(['.']);
    expect(dir.read('a.ttl')).toBe(expected);
  });

  test('is not written in UTF-8 where git expects UTF-16', () => {
    const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
    const dir = repository({
      '.gitattributes': '*.ttl text working-tree-encoding=UTF-16',
      'a.ttl': utf16(old),
    });
    dir.write('a.ttl', utf16(saved));
    for (const flag of ['--keep-text', '--no-keep-text']) {
      expect(dir.prttl([flag, '.'])).toMatchObject({
        status: 2,
        stderr: expect.stringContaining('git expects UTF-16'),
      });
    }
    expect(readFileSync(dir.path('a.ttl'))).toEqual(utf16(saved));
  });
});

describe('a raw save that is committed', () => {
  function committed(message = 'Save') {
    const dir = withText();
    dir.git('checkout', '-qb', 'side');
    dir.write('a.ttl', saved);
    dir.git('commit', '-qam', message);
    return dir;
  }
  const statuses = (dir) =>
    [[], ['--since', 'main']].map((flags) => dir.prttl(['--check', ...flags, '.']).status);

  test.each([[[]], [['--since', 'main']], [['--keep-text-from', 'main']]])(
    'fails a check with %j, whose advice mends it for the hook and for CI',
    (flags) => {
      const dir = committed();
      const { status, stdout } = dir.prttl(['--check', '--reporter', 'github', ...flags, '.']);
      expect(status).toBe(1);
      follow(dir, stdout, '::error');
      rmSync(dir.path('.git/prttl'), { recursive: true });
      dir.git('add', 'a.ttl');
      dir.prttl(['a.ttl']);
      dir.commit();
      expect([dir.read('a.ttl'), ...statuses(dir)]).toEqual([expected, 0, 0]);
    },
  );

  test('may be mended in a file that has no comments', () => {
    const bare = (text) =>
      text.replace(/(?:^| +)#.*\n?/gm, (each) => (each.startsWith(' ') ? '\n' : ''));
    const dir = withText(bare(old));
    dir.commit({ 'a.ttl': saved });
    expect(dir.prttl(['--check', '.']).status).toBe(1);
    dir.commit({ 'a.ttl': bare(old) });
    expect(dir.prttl(['--check', '.']).status).toBe(0);
  });

  test('passes with the trailer, and is the old text from then on', () => {
    const dir = committed('Take the export\n\nPrttl: accept');
    expect(statuses(dir)).toEqual([0, 0]);
    dir.commit({ 'a.ttl': saved.replace('lynx', 'bobcat') });
    expect(statuses(dir)).toEqual([0, 0]);
  });

  test('passes after an empty commit with the trailer, but not after one about another file', () => {
    const dir = committed();
    dir.write('x', '1');
    dir.git('add', 'x');
    dir.git('commit', '-qm', 'Other\n\nPrttl: accept');
    expect(statuses(dir)[1]).toBe(1);
    dir.git('commit', '-q', '--allow-empty', '-m', 'Keep it\n\nPrttl: accept');
    expect(statuses(dir)[1]).toBe(0);
  });

  function shallowClone(origin) {
    const clone = scratch();
    clone.git('clone', '-q', '--depth=1', `file://${origin.root}`, '.');
    return clone;
  }

  test('needs its parent in a shallow clone', () => {
    const clone = shallowClone(committed());
    expect(clone.prttl(['--check', '.'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('git fetch --deepen=1'),
    });
    clone.git('fetch', '-q', '--deepen=1');
    expect(clone.prttl(['--check', '.']).status).toBe(1);
  });

  describe.each([
    ['Save', 1],
    ['Save\n\nPrttl: accept', 0],
  ])('as %j ends the action with %i', (message, status) => {
    test.each([
      ['a push', (base, commits) => ({ before: base, commits })],
      ['the first push of a branch', (_, commits) => ({ before: '0'.repeat(40), commits })],
      ['a merge queue', (base) => ({ merge_group: { base_sha: base } })],
      [
        'a pull request',
        (base, commits) => ({
          pull_request: { base: { sha: base }, head: { sha: commits[1].id }, commits: 2 },
        }),
      ],
    ])('on %s', (_, eventOf) => {
      const origin = committed(message);
      origin.commit({ x: 'later' });
      const [base, ...ids] = origin.git('rev-list', '--reverse', 'HEAD').trim().split('\n');
      const clone = shallowClone(origin);
      clone.write(
        '.git/event.json',
        JSON.stringify(
          eventOf(
            base,
            ids.map((id) => ({ id })),
          ),
        ),
      );
      const env = { GITHUB_EVENT_PATH: '.git/event.json' };
      expect(clone.run(process.execPath, [join(ROOT, 'dist/cli/action.js')], { env }).status).toBe(
        status,
      );
    });
  });
});

describe('--update-from', () => {
  test('keeps every comment when the new text has none', () => {
    const { old, saved } = caseOf('comments-after-flat-save');
    const dir = scratch({ 'a.ttl': old, 'new.ttl': saved });
    dir.prttl(['--update-from', 'new.ttl', 'a.ttl']);
    expect(dir.read('a.ttl')).toBe(old.replace('"t"', '"u"'));
  });

  test('edits each value where it stands, wherever the new text has it', () => {
    const { old, saved, expected } = caseOf('changed-value-moves');
    const dir = scratch({ 'a.ttl': old, 'new.ttl': saved });
    dir.prttl(['--update-from', 'new.ttl', 'a.ttl']);
    expect(dir.read('a.ttl')).toBe(expected);
  });

  test.each(['-', 'new.ttl', 'new.rdf'])('refuses %s if it has no triple', (source) => {
    const dir = scratch({ 'a.ttl': old, 'new.ttl': '@prefix : <x:> .', 'new.rdf': '' });
    expect([dir.prttl(['--update-from', source, 'a.ttl']).status, dir.read('a.ttl')]).toEqual([
      2,
      old,
    ]);
  });
});
