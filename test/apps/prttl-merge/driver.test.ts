import { appendFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { settled } from '../../merge/support.js';
import { limitTest } from '../../support/limits.js';
import { PRTTL_MERGE, scratch } from '../../support/scratch.js';

const NAME = "it's a file.ttl";
const BASE = '<a> <p> 1 .\n';
const OURS = `${BASE}\n<b> <p> 1 .\n`;
const THEIRS = '<c> <p> 1. <a> <p> 1.';
const value = (number) => `<a> <p> ${number} .\n`;
const MERGED = `${OURS}\n<c> <p> 1 .\n`;

/** A repository with the driver, on the branch `main`, beside the branch `other`. */
function repository(base, ours, theirs, files = {}) {
  const dir = scratch(files);
  const commit = (text) => {
    if (text !== undefined) dir.write(NAME, text);
    dir.git('add', '.');
    dir.git('commit', '-m', 'edit');
  };
  dir.git('init', '-b', 'main');
  dir.prttlMerge(['--install']);
  commit(base);
  dir.git('checkout', '-b', 'other');
  commit(theirs);
  dir.git('checkout', 'main');
  commit(ours);
  return dir;
}

describe('under git', () => {
  test.each(['merge', 'rebase', 'cherry-pick'])('%s joins neighbouring additions', (command) => {
    const dir = repository(BASE, OURS, THEIRS);
    dir.git(command, 'other');
    expect(dir.read(NAME)).toBe(MERGED);
    expect(dir.git('status', '--porcelain')).toBe('');
  });

  test('a file that both sides added conflicts, if they differ', () => {
    const dir = repository(undefined, OURS, THEIRS);
    const { status, stderr } = dir.run('git', ['merge', 'other']);
    expect(status).toBe(1);
    expect(stderr).toContain('[no base]');
  });

  test('our text is kept if neither side was formatted', () => {
    const dir = repository(BASE, '<a> <p> 1; <q> 2.', '<a> <p> 1; <r> 3.');
    dir.git('merge', 'other');
    expect(dir.read(NAME)).toBe('<a> <p> 1; <r> 3; <q> 2.');
  });

  test('the config of the path applies', () => {
    const config = { overrides: [{ files: 'it*', options: { indentation: 4 } }] };
    const files = { '.prttlrc.json': JSON.stringify(config) };
    const dir = repository(
      BASE,
      '<a> <p> 1; <q> 2.',
      '<a>\n    <p> 1 ;\n    <r> 3 ;\n    .\n',
      files,
    );
    dir.git('merge', 'other');
    expect(dir.read(NAME)).toBe('<a>\n    <p> 1 ;\n    <q> 2 ;\n    <r> 3 ;\n    .\n');
  });

  test('a disagreement stops the merge, and is named', () => {
    const dir = repository(BASE, '<a> <p> 2 .\n', '<a> <p> 3 . <c> <p> 1 .');
    const { status, stderr } = dir.run('git', ['merge', 'other']);
    expect(status).toBe(1);
    expect(stderr).toMatch(
      /ttl:1: conflict: <a> <p>: ours changed 1 to 2, and theirs changed 1 to 3; the base has 1 \[replaced twice\]/,
    );
    expect(dir.git('status', '--porcelain')).toMatch(/^UU /);
    expect(settled(dir.read(NAME), () => 'ours')).toBe('<a> <p> 2 .\n\n<c> <p> 1 .\n');
    expect(dir.prttl([NAME]).stderr).toContain('conflict marker');
  });
});

describe('git', () => {
  const stopped = (dir, env) => {
    const { status, stderr } = dir.run('git', ['merge', 'other'], { env });
    expect(status).toBe(1);
    return stderr;
  };

  test('gets markers if the config is broken', () => {
    const dir = repository(BASE, value(2), value(3), { '.prttlrc.json': '{ "nope": 1 }' });
    expect(stopped(dir)).toMatch(
      /\.prttlrc\.json: warning: unknown option "nope"[^]*git merge-file/,
    );
    expect(dir.read(NAME)).toBe(`<<<<<<< ours\n${value(2)}=======\n${value(3)}>>>>>>> theirs\n`);
  });

  limitTest('gets markers if the merge runs out of memory', () => {
    const bulk = Array.from({ length: 150_000 }, (_, n) => `<s${n}> <p> [ <q> ${n} ] .\n`).join('');
    const dir = repository(bulk + BASE, bulk + value(2), bulk + value(3));
    expect(stopped(dir, { NODE_OPTIONS: '--max-old-space-size=24' })).toMatch(
      /out of memory[^]*git merge-file/,
    );
    expect(dir.read(NAME).slice(bulk.length)).toMatch(/^<{7} ours\n.* 2 \.\n={7}\n.* 3 \.\n>{7}/);
  });

  test('gets both whole versions if even it cannot merge them', () => {
    const dir = repository('\0', '\0a', '\0b');
    stopped(dir);
    expect(dir.read(NAME)).toBe('<<<<<<< ours\n\0a\n=======\n\0b\n>>>>>>> theirs\n');
  });

  test('stores the line ending that it stored before', () => {
    const files = {
      '.editorconfig': '[*]\nend_of_line = crlf\n',
      '.gitattributes': '*.ttl text eol=crlf\n',
    };
    const dir = repository(BASE, OURS, THEIRS, files);
    dir.git('merge', 'other');
    expect(dir.git('show', `HEAD:${NAME}`)).toBe(MERGED);
  });

  test('keeps its own bytes where nobody formats, unless they say something else', () => {
    const text = (a, z) => `<z>   <p> ${z}.\n\n\n\n<m> <p> [].\n\n\n\n<a>   <p> ${a}.\n`;
    const dir = repository(text(1, 1), text(2, 1), text(1, 3));
    dir.git('merge', 'other');
    expect(dir.read(NAME)).toBe(text(2, 3));

    const twice = repository(text(1, 1), text(1, '1. <n> <p> []'), text('1. <n> <p> []', 1));
    twice.git('merge', 'other');
    expect(twice.read(NAME).match(/<n>/g)).toHaveLength(1);
  });

  test.each(['diff3', 'zdiff3'])('sets the size of markers, and their style: %s', (style) => {
    const dir = repository(BASE, value(2), value(3), {
      '.gitattributes': '*.ttl conflict-marker-size=9\n',
    });
    dir.git('config', 'merge.conflictStyle', style);
    const marked = /^<{9} .*\n.* 2 \.\n\|{9} .*\n.* 1 \.\n={9}\n.* 3 \.\n>{9} .*\n$/;
    stopped(dir);
    expect(dir.read(NAME)).toMatch(marked);

    dir.git('merge', '--abort');
    const line = dir.git('config', 'merge.prttl.driver').replace(/ %L.*\n/, '');
    dir.git('config', 'merge.prttl.driver', line);
    stopped(dir);
    expect(dir.read(NAME)).toMatch(marked);
  });

  test('merges a criss-cross history whose bases disagree', () => {
    const dir = repository(BASE, value(2), value(3));
    const join = (branch, commit, text) => {
      dir.git('checkout', branch);
      dir.run('git', ['merge', commit]);
      dir.write(NAME, text);
      dir.git('commit', '-am', 'settle');
    };
    join('main', 'other', `${value(4)}\n<b> <p> 1 .\n`);
    join('other', 'main^', `${value(4)}\n<c> <p> 1 .\n`);
    expect(dir.git('merge-base', '--all', 'main', 'other').trim().split('\n')).toHaveLength(2);
    expect(dir.run('git', ['merge', 'main'])).toMatchObject({ status: 0, stderr: '' });
    expect(dir.read(NAME)).toBe(`${value(4)}\n<b> <p> 1 .\n\n<c> <p> 1 .\n`);
  });

  test("lets the user's own attributes win", () => {
    const dir = scratch({
      '.gitattributes': '* text\n# Large\nbig.ttl merge=lfs\ndumps/** binary\n',
    });
    dir.git('init');
    dir.prttlMerge(['--install']);
    expect(dir.git('check-attr', 'merge', 'a.ttl', 'big.ttl', 'dumps/a.trig')).toMatch(
      /prttl\n.*lfs\n.*unset\n/,
    );
    expect(dir.read('.gitattributes')).toContain('# Large\nbig.ttl');
  });
});

describe('prttl-merge', () => {
  const run = (files) => {
    const dir = scratch({ base: BASE, ours: OURS, theirs: THEIRS, ...files });
    return { ...dir.prttlMerge(['base', 'ours', 'theirs', 'a.ttl']), ours: dir.read('ours') };
  };

  test('writes to ours, and is silent when the merge is clean', () => {
    expect(run({})).toMatchObject({ status: 0, stdout: '', stderr: '', ours: MERGED });
  });

  test('merges lines if an input does not parse, and says so', () => {
    const clean = run({ theirs: `?\n${BASE}` });
    expect(clean).toMatchObject({ status: 0, ours: `?\n${OURS}` });
    expect(clean.stderr).toMatch(/a\.ttl:1:1: warning: theirs: [^]*git merge-file/);
    const conflicting = run({ theirs: `${BASE}?\n` });
    expect(conflicting.status).toBe(1);
    expect(conflicting.ours).toMatch(/<<<<<<< ours\n[^]*<b>[^]*\?\n>>>>>>> theirs/);
  });

  test('uses the labels that git passes', () => {
    const dir = scratch({ o: BASE, a: value(2), b: value(3) });
    expect(dir.prttlMerge(['o', 'a', 'b', 'a.ttl', '7', 'f00', 'HEAD', '-topic']).status).toBe(1);
    expect(dir.read('a')).toBe(`<<<<<<< HEAD\n${value(2)}=======\n${value(3)}>>>>>>> -topic\n`);
  });

  test.each([[[]], [['a', 'b']], [['a', 'b', 'c']], [['--install']]])('fails on %j', (args) => {
    const { status, stderr } = scratch().prttlMerge(args);
    expect(status).toBe(2);
    expect(stderr).toMatch(/^Usage: |error: /);
  });

  test('--install says what it did, and is safe to repeat', () => {
    const dir = scratch({ '.gitattributes': '*.png binary', 'sub/x': '' });
    dir.git('init');
    expect(dir.prttlMerge(['--install'], { cwd: 'sub' }).stdout).toContain('added "*.ttl merge');
    const config = dir.read('.git/config');
    expect(dir.prttlMerge(['--install']).stdout).toMatch(/^(.* already .*\n){6}$/);
    expect(dir.read('.git/config')).toBe(config);
    expect(dir.read('.gitattributes')).toBe(
      '*.png binary\n*.ttl merge=prttl\n*.trig merge=prttl\n',
    );
  });
});

describe('when the driver cannot do its work', () => {
  const markers = `<<<<<<< ours\n${value(2)}=======\n${value(3)}>>>>>>> theirs\n`;

  test.each([
    ['there is no node', / node /, ' no-such-node '],
    ['prttl has moved', /prttl-merge\.js/, 'gone.js'],
  ])('git merges the lines if %s', (_, pattern, replacement) => {
    const merged = (base, ours, theirs) => {
      const dir = repository(base, ours, theirs);
      const command = dir.git('config', 'merge.prttl.driver').trim();
      dir.git('config', 'merge.prttl.driver', command.replace(pattern, replacement));
      const { status, stderr } = dir.run('git', ['merge', 'other']);
      expect(stderr).toContain('prttl-merge --install');
      return [status, dir.read(NAME)];
    };
    expect(merged(BASE, value(2), value(3))).toEqual([1, markers]);
    expect(merged(BASE, `# a\n${BASE}`, `${BASE}# b\n`)).toEqual([0, `# a\n${BASE}# b\n`]);
  });

  test('--install upgrades an older command', () => {
    const dir = repository(BASE, value(2), value(3));
    const command = dir.git('config', 'merge.prttl.driver');
    dir.git('config', 'merge.prttl.driver', `node ${PRTTL_MERGE} %O %A %B %P %L %S %X %Y`);
    expect(dir.prttlMerge(['--install']).stdout).toContain('updated merge.prttl.driver');
    expect(dir.git('config', 'merge.prttl.driver')).toBe(command);
  });

  limitTest('a file past the size limit gets markers', () => {
    const dir = scratch({ base: BASE, ours: value(2), theirs: value(3) });
    appendFileSync(dir.path('theirs'), Buffer.alloc(250_001_000, `# ${'x'.repeat(997)}\n`));
    expect(dir.prttlMerge(['base', 'ours', 'theirs']).status).toBe(1);
    expect(dir.read('ours').startsWith(markers.replace(/>.*\n$/, ''))).toBe(true);
  });
});

test('a merge outside the cone of a sparse checkout has the config of its folder', () => {
  const dir = scratch({ 'sub/.prttlrc.json': '{ "indentation": 4 }', 'in/x': '' });
  const commit = (text) => {
    dir.write('sub/a.ttl', text);
    dir.git('add', '.');
    dir.git('commit', '-m', 'edit');
  };
  const block = (...lines) => `<a>\n${lines.map((line) => `    ${line} ;\n`).join('')}    .\n`;
  dir.git('init', '-b', 'main');
  dir.prttlMerge(['--install']);
  commit(BASE);
  dir.git('checkout', '-b', 'other');
  commit(block('<p> 1', '<r> 3'));
  dir.git('checkout', 'main');
  commit(block('<p> 1', '<q> 2'));
  dir.git('sparse-checkout', 'set', '--cone', 'in');
  dir.git('merge', 'other');
  expect(dir.git('show', 'HEAD:sub/a.ttl')).toBe(block('<p> 1', '<q> 2', '<r> 3'));
});
