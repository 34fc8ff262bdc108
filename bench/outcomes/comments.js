// How often --keep-text brings comments back after a real tool's save.
// It adds two notes to real files, commits them, edits a label and saves.
// COMMAND saves the files that follow it in place.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Utf8Text } from '../../dist/lib/base/text/utf8.js';
import { parseTree } from '../../dist/lib/tree/parse-tree.js';
import { namedFiles, scratchDirectory } from '../support/files.js';
import { printTable } from '../support/report.js';
import { ROOT } from '../support/revision.js';

const SAMPLE = 100;
const NOTES = ['# Checked with the owner of this term.', '# Do not rename: others link to it.'];
const LABEL = /((?:label|prefLabel|preferredName|title|name)>?\s+")(?!")/;

const all = namedFiles('npm run bench:outcomes -- comments DIR COMMAND...');
const [program, ...args] = process.argv.slice(3);
const saver = program.includes('/') ? resolve(process.env.INIT_CWD ?? '.', program) : program;

/** The text with a note above its second and its last named subject. Undefined if it has too few. */
function withNotes(text) {
  try {
    const written = parseTree(Utf8Text.of(text), { syntax: 'turtle' });
    const starts = written.statements
      .filter(({ term, start }) => term.kind === 'iri' && written.text.bytes[start - 1] === 10)
      .map(({ start }) => start);
    if (starts.length < 3 || !LABEL.test(text)) return undefined;
    const cuts = [0, starts[1], starts.at(-1), written.text.length];
    return [0, 1, 2]
      .map(
        (at) => (at > 0 ? `${NOTES[at - 1]}\n` : '') + written.text.slice(cuts[at], cuts[at + 1]),
      )
      .join('');
  } catch {
    return undefined;
  }
}

function trial(title, isSavedFirst) {
  const cwd = scratchDirectory();
  const read = (name) => readFileSync(join(cwd, name), 'utf8');
  const write = (name, text) => writeFileSync(join(cwd, name), text);
  const git = (...rest) =>
    execFileSync('git', ['-c', 'user.name=bench', '-c', 'user.email=bench@example.org', ...rest], {
      cwd,
    });
  const save = (names) => spawnSync(saver, [...args, ...names], { cwd });
  const prttl = () =>
    spawnSync(process.execPath, [join(ROOT, 'bin/prttl.js'), '--keep-text', '.'], {
      cwd,
      encoding: 'utf8',
    });
  const usable = all.filter(({ path }) => withNotes(readFileSync(path, 'utf8')));
  const sample = usable.filter((_, index) => index % Math.ceil(usable.length / SAMPLE) === 0);
  let names = sample.map(({ name, path }) => {
    write(name.replaceAll('/', '_'), readFileSync(path));
    return name.replaceAll('/', '_');
  });
  if (isSavedFirst) save(names);
  names = names.filter((name) => withNotes(read(name)));
  for (const name of names) write(name, withNotes(read(name)));
  git('init', '-q');
  git('add', '.');
  git('commit', '-qm', 'notes');
  for (const name of names) write(name, read(name).replace(LABEL, '$1new '));
  save(names);
  const saved = names.filter((name) => !read(name).includes(NOTES[0]));
  const { stderr } = prttl();
  const missed = saved.filter((name) => !NOTES.every((note) => read(name).includes(note)));
  const linesOf = (name) => stderr.split('\n').filter((line) => line.startsWith(`${name}:`));
  for (const name of missed) console.error(linesOf(name).join('\n') || `${name}: nothing was said`);
  const once = saved.map(read);
  prttl();
  return [
    title,
    saved.length,
    saved.length - missed.length,
    missed.filter((name) => linesOf(name).length > 0).length,
    saved.filter((name, index) => read(name) !== once[index]).length,
  ];
}

printTable(
  [program, ...args].join(' '),
  ['Layout before', 'Files saved', 'Notes back', 'Warned instead', 'Changed by a second run'],
  [trial("the authors'", false), trial("the tool's", true)],
);
