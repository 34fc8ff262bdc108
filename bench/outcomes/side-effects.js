// How often the side effects of a real tool's save are taken back, and the edits are not.
// COMMAND saves the files that follow it in place. If DIR has edits (folders with old.ttl and new.ttl),
// it counts the authors' changes that the result lacks. Otherwise it edits one label in each ontology,
// and counts the files that come back.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { createPatch } from 'diff';
import { Utf8Text } from '../../dist/lib/base/text/utf8.js';
import { localNameOf } from '../../dist/lib/model/iri.js';
import { anonymously, describeTriple } from '../../dist/lib/model/term-text.js';
import { parseTree } from '../../dist/lib/tree/parse-tree.js';
import { namedFiles, scratchDirectory } from '../support/files.js';
import { DIRECTORY, measure, PRTTL } from '../support/processes.js';
import { printRatios, printTable } from '../support/report.js';
import { ROOT } from '../support/revision.js';

const LARGE_BYTES = 1_000_000;
const LABEL = /^((?:[^#"\n]|<[^>\n]*>)*?(?:label|prefLabel|title|name|comment)>?\s+"(?:"")?)(?!")/m;

const all = namedFiles('npm run bench:outcomes -- side-effects DIR COMMAND...');
const [program, ...args] = process.argv.slice(3);
const saver = program.includes('/') ? resolve(process.env.INIT_CWD ?? '.', program) : program;

/** By each triple of a text, with all blank nodes alike, the local name of the statement's subject. */
function triplesOf(text) {
  try {
    const { statements } = parseTree(Utf8Text.of(text), { syntax: 'turtle' });
    return new Map(
      statements.flatMap(({ term, triples }) =>
        triples.map((triple) => [
          describeTriple(triple, anonymously),
          term.kind === 'iri' ? localNameOf(term.value) : '[ … ]',
        ]),
      ),
    );
  } catch {
    return new Map();
  }
}

/** Commits the old texts, saves the new ones with the tool, and runs prttl. Leaves out what the tool cannot save. */
function roundTrip(files, isTold = false) {
  const cwd = scratchDirectory();
  const read = (name) => readFileSync(join(cwd, name), 'utf8');
  const git = (...rest) =>
    execFileSync('git', ['-c', 'user.name=bench', '-c', 'user.email=bench@example.org', ...rest], {
      cwd,
    });
  for (const { name, old } of files) writeFileSync(join(cwd, name), old);
  git('init', '-q');
  git('add', '.');
  git('commit', '-qm', 'old');
  for (const { name, edited } of files) writeFileSync(join(cwd, name), edited);
  spawnSync(saver, [...args, ...files.map(({ name }) => name)], { cwd });
  const saved = files.map((file) => ({ ...file, saved: read(file.name) }));
  const flags = [
    '--keep-text',
    '--side-effects',
    'revert',
    ...(isTold ? ['--saved-by', 'tool'] : []),
    '.',
  ];
  const { stderr } = spawnSync(process.execPath, [join(ROOT, 'bin/prttl.js'), ...flags], {
    cwd,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  const lines = stderr.split('\n');
  return saved
    .filter((file) => file.saved !== file.edited)
    .map((file) => ({
      ...file,
      isValid: triplesOf(file.saved).size > 0,
      result: read(file.name),
      said: lines.filter((line) => line.startsWith(`${file.name}:`)),
    }));
}

function labels() {
  const files = all
    .map(({ name, path }) => ({ name: name.replaceAll('/', '_'), old: readFileSync(path, 'utf8') }))
    .filter(
      ({ old }) => /owl[:#]Ontology\b/.test(old) && LABEL.test(old) && triplesOf(old).size > 0,
    )
    .map((file) => ({ ...file, edited: file.old.replace(LABEL, '$1new ') }));
  const rows = [false, true].map((isTold) => {
    const saved = roundTrip(files, isTold);
    const valid = saved.filter(({ isValid }) => isValid);
    const missed = valid.filter(({ edited, result }) => result !== edited);
    const title = isTold ? '--saved-by tool' : 'guessed';
    for (const { name, edited, result } of missed) {
      console.error(createPatch(name, edited, result, title, '', { context: 0 }).slice(0, 1000));
    }
    const back = valid.length - missed.length;
    return [
      title,
      saved.length,
      valid.length,
      back,
      `${((100 * back) / valid.length).toFixed(1)}%`,
    ];
  });
  return [['Author', 'Saved', 'As valid Turtle', 'Back but for the label', 'Share'], ...rows];
}

function edits(olds) {
  const files = olds.map(({ path }) => ({
    name: `${basename(dirname(path))}.ttl`,
    old: readFileSync(path, 'utf8'),
    edited: readFileSync(join(dirname(path), 'new.ttl'), 'utf8'),
  }));
  const valid = roundTrip(files).filter(({ isValid }) => isValid);
  const counts = { inSave: 0, named: 0, silent: 0 };
  for (const file of valid) {
    const [old, edited, saved, result] = [file.old, file.edited, file.saved, file.result].map(
      triplesOf,
    );
    for (const [triple, subject] of new Map([...old, ...edited])) {
      const isWanted = edited.has(triple);
      if (old.has(triple) === isWanted || saved.has(triple) !== isWanted) continue;
      counts.inSave++;
      if (result.has(triple) === isWanted) continue;
      const isNamed = subject !== '' && file.said.some((line) => line.includes(subject));
      counts[isNamed ? 'named' : 'silent']++;
      console.error(
        `${file.name}: ${isNamed ? 'named' : 'not named'}: ${isWanted ? '+' : '-'} ${triple}`,
      );
    }
  }
  return [
    ['Edits saved', 'Changed triples in the save', 'Taken back and named', 'Taken back in silence'],
    [valid.length, counts.inSave, counts.named, counts.silent],
  ];
}

/** Times an update from the save of each large ontology, with and without reverting. */
function times() {
  for (const { name, path } of all.filter(({ size }) => size > LARGE_BYTES)) {
    const text = readFileSync(path, 'utf8');
    writeFileSync(join(DIRECTORY, 'old.ttl'), text);
    writeFileSync(join(DIRECTORY, 'saved.ttl'), text.replace(LABEL, '$1new '));
    spawnSync(saver, [...args, 'saved.ttl'], { cwd: DIRECTORY });
    const jobs = ['keep', 'revert'].map((mode) => ({
      name: mode,
      command: [
        ...PRTTL,
        '--side-effects',
        mode,
        '--stdout',
        '--update-from',
        'saved.ttl',
        'old.ttl',
      ],
    }));
    printRatios(name, measure(jobs, 7));
  }
}

const olds = all.filter(({ name }) => basename(name) === 'old.ttl');
const [heads, ...rows] = olds.length > 0 ? edits(olds) : labels();
printTable([program, ...args].join(' '), heads, rows);
times();
